import { Expose } from 'class-transformer';
import { Goal, type GoalKind } from '../database/entities/goal.entity.js';
import { Skip } from '../database/entities/skip.entity.js';
import { ApiColumn } from '../http/fields/property.decorators.js';
import { PageOf } from '../http/paging/page.dto.js';
import { isOwnedBy, VisibleIf } from '../http/serialization/visibility.js';
import { ColumnField, Satisfies } from '../http/fields/field.decorator.js';
import { BEHAVIOR_MESSAGES } from './behaviors.messages.js';

const NeedsGoal = (): PropertyDecorator =>
  Satisfies(
    BEHAVIOR_MESSAGES.needsGoal(),
    (value, dto) => (value ?? null) === null || Reflect.get(dto, 'goal') !== null,
  );

export class GoalInputDto {
  @ColumnField(Goal, { nullable: true }) goal!: GoalKind | null;

  // Null is what a goal with an amount is read with, so a client may send it back.
  @ColumnField(Goal, { default: undefined, nullable: true })
  @Satisfies(
    BEHAVIOR_MESSAGES.onlyForGoalToBuild(),
    (value, dto) => (value ?? null) === null || Reflect.get(dto, 'goal') === 'build',
  )
  times?: number | null;

  @ColumnField(Goal, { default: undefined }) @NeedsGoal() days?: number;
  @ColumnField(Goal) @NeedsGoal() amount?: number | null;

  @ColumnField(Goal, {
    required: false,
    description: 'By default, the day on which it was first set.',
  })
  @NeedsGoal()
  since?: string;
}

@VisibleIf(isOwnedBy)
class SkipDto {
  @Expose() @ApiColumn(Skip) day!: string;
}

export class SkipPageDto extends PageOf(SkipDto) {}
