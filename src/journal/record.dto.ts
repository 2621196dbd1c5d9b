import {
  Behavior,
  type BehaviorType,
  type Visibility,
} from '../database/entities/behavior.entity.js';
import { Entry, type Mood } from '../database/entities/entry.entity.js';
import { Goal, type GoalKind } from '../database/entities/goal.entity.js';
import { Trigger, type TriggerCategory } from '../database/entities/trigger.entity.js';
import { User } from '../database/entities/user.entity.js';
import { AutoOutput, Output } from '../http/serialization/output.js';
import { Computed } from '../http/serialization/serialize.js';

/** Every record has these three columns. */
export class RecordDto {
  @AutoOutput(User) id!: string;
  @AutoOutput(User) createdAt!: string;
  @AutoOutput(User) updatedAt!: string;
}

export class UserDto extends RecordDto {
  @AutoOutput(User) username!: string;
  @AutoOutput(User) timeZone!: string;
  @AutoOutput(User) dayStartHour!: number;
}

export class TriggerDto extends RecordDto {
  @AutoOutput(Trigger) name!: string;
  @AutoOutput(Trigger) description!: string | null;
  @AutoOutput(Trigger) category!: TriggerCategory | null;
  @AutoOutput(Trigger) userId!: string;
}

export class BehaviorDto extends RecordDto {
  @AutoOutput(Behavior) name!: string;
  @AutoOutput(Behavior) description!: string | null;
  @AutoOutput(Behavior) type!: BehaviorType;
  @AutoOutput(Behavior) visibility!: Visibility;
  @AutoOutput(Goal, { nullable: true }) goal!: GoalKind | null;

  @Output({ type: Boolean, description: 'You created it.' })
  @Computed((behavior: Behavior, { viewer }) => behavior.creatorId === viewer?.id)
  mine!: boolean;
}

/** Keep it flat and free of `@Computed`: the views copy it with `exposedFieldCopier`. */
export class EntryDto extends RecordDto {
  @AutoOutput(Entry) triggerId!: string;
  @AutoOutput(Entry) behaviorId!: string;
  @AutoOutput(Entry) occurredAt!: string;
  @AutoOutput(Entry) description!: string | null;
  @AutoOutput(Entry) reward!: string | null;
  @AutoOutput(Entry) result!: string | null;
  @AutoOutput(Entry) mood!: Mood | null;
  @AutoOutput(Entry) urge!: number | null;
  @AutoOutput(Entry) resisted!: boolean;
}
