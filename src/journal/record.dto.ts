import { ApiProperty } from '@nestjs/swagger';
import { Expose, Transform } from 'class-transformer';
import {
  Behavior,
  type BehaviorType,
  type Visibility,
} from '../database/entities/behavior.entity.js';
import { Entry, type Mood } from '../database/entities/entry.entity.js';
import {
  type BehaviorWithGoal,
  Goal,
  type GoalKind,
  type GoalTerms,
  shownTermsOf,
} from '../database/entities/goal.entity.js';
import { Plan, planOf, type TriggerWithPlan } from '../database/entities/plan.entity.js';
import { Reminder } from '../database/entities/reminder.entity.js';
import { Trigger, type TriggerCategory } from '../database/entities/trigger.entity.js';
import { Unit } from '../database/entities/unit.entity.js';
import { User } from '../database/entities/user.entity.js';
import { ApiColumn, Nested } from '../http/fields/property.decorators.js';
import { contextOf, type From } from '../http/serialization/context.js';
import { isOwnedBy, VisibleIf } from '../http/serialization/visibility.js';
import type { ViewerId } from '../http/viewer.js';

export function isBehaviorVisibleTo(
  behavior: Pick<Behavior, 'visibility' | 'creatorId'>,
  viewer: ViewerId | undefined,
): boolean {
  return behavior.visibility === 'shared' || behavior.creatorId === viewer?.id;
}

/** Every record has these three columns. */
export class RecordDto {
  @Expose() @ApiColumn(User) id!: string;
  @Expose() @ApiColumn(User) createdAt!: string;
  @Expose() @ApiColumn(User) updatedAt!: string;
}

@VisibleIf((user: User, viewer) => user.id === viewer.id)
export class UserDto extends RecordDto {
  @Expose() @ApiColumn(User) username!: string;
  @Expose() @ApiColumn(User) timeZone!: string;
  @Expose() @ApiColumn(User) dayStartHour!: number;
  @Expose() @ApiColumn(User) weekStart!: number;
  @Expose() @ApiColumn(User) language!: string | null;
}

class PlanDto {
  @Expose() @ApiColumn(Plan) behaviorId!: string;
  @Expose() @ApiColumn(Plan) note!: string | null;
  @Expose() @ApiColumn(Plan) since!: string;
}

const IfItApplies = (term: keyof GoalTerms): PropertyDecorator =>
  Transform(({ obj }: From<BehaviorWithGoal>): unknown => shownTermsOf(obj)[term]);

@VisibleIf(isOwnedBy)
export class TriggerDto extends RecordDto {
  @Expose() @ApiColumn(Trigger) name!: string;
  @Expose() @ApiColumn(Trigger) description!: string | null;
  @Expose() @ApiColumn(Trigger) category!: TriggerCategory | null;
  @Expose() @ApiColumn(Trigger) userId!: string;
  @Expose() @ApiColumn(Trigger) archived!: boolean;
  @Expose() @ApiColumn(Trigger) placeholder!: boolean;

  @Expose()
  @Nested(PlanDto, { nullable: true, description: 'What you mean to do when it comes.' })
  @Transform(({ obj }: From<TriggerWithPlan>) => planOf(obj))
  plan!: PlanDto | null;
}

@VisibleIf(isBehaviorVisibleTo)
export class BehaviorDto extends RecordDto {
  @Expose() @ApiColumn(Behavior) name!: string;
  @Expose() @ApiColumn(Behavior) description!: string | null;
  @Expose() @ApiColumn(Behavior) type!: BehaviorType;
  @Expose() @ApiColumn(Behavior) visibility!: Visibility;
  @Expose() @ApiColumn(Goal, { nullable: true }) goal!: GoalKind | null;
  @Expose() @ApiColumn(Goal, { nullable: true }) @IfItApplies('times') times!: number | null;
  @Expose() @ApiColumn(Goal, { nullable: true }) @IfItApplies('days') days!: number | null;
  @Expose() @ApiColumn(Goal) amount!: number | null;
  @Expose() @ApiColumn(Goal, { nullable: true }) since!: string | null;
  @Expose() @ApiColumn(Unit, { nullable: true }) unit!: string | null;
  @Expose() @ApiColumn(Unit) usualAmount!: number | null;
  @Expose() @ApiColumn(Trigger) archived!: boolean;

  @Expose()
  @ApiProperty({ description: 'You created it.' })
  @Transform(({ obj, options }: From<Behavior>) => obj.creatorId === contextOf(options).viewer?.id)
  mine!: boolean;
}

@VisibleIf(isOwnedBy)
export class EntryDto extends RecordDto {
  @Expose() @ApiColumn(Entry) triggerId!: string;
  @Expose() @ApiColumn(Entry) behaviorId!: string;
  @Expose() @ApiColumn(Entry) occurredAt!: string;
  @Expose() @ApiColumn(Entry) timeKnown!: boolean;
  @Expose() @ApiColumn(Entry) description!: string | null;
  @Expose() @ApiColumn(Entry) reward!: string | null;
  @Expose() @ApiColumn(Entry) result!: string | null;
  @Expose() @ApiColumn(Entry) mood!: Mood | null;
  @Expose() @ApiColumn(Entry) urge!: number | null;
  @Expose() @ApiColumn(Entry) resisted!: boolean;
  @Expose() @ApiColumn(Entry) amount!: number | null;
}

export const WEEKDAYS = {
  type: 'array',
  items: { type: 'integer', minimum: 1, maximum: 7 },
  minItems: 1,
  maxItems: 7,
  uniqueItems: true,
  description:
    'From 1 for Monday to 7, and all by default. Each day lasts until your `dayStartHour`.',
} as const;

@VisibleIf(isOwnedBy)
export class ReminderDto extends RecordDto {
  @Expose() @ApiColumn(Reminder) triggerId!: string | null;
  @Expose() @ApiColumn(Reminder) behaviorId!: string | null;
  @Expose() @ApiColumn(Reminder) time!: string;
  @Expose() @ApiProperty(WEEKDAYS) weekdays!: number[];
  @Expose() @ApiColumn(Reminder) discreet!: boolean;
  @Expose() @ApiColumn(Reminder) paused!: boolean;
}
