import { Expose } from 'class-transformer';
import { Goal, type GoalKind } from '../database/entities/goal.entity.js';
import { Skip } from '../database/entities/skip.entity.js';
import { ApiColumn } from '../http/fields/property.decorators.js';
import { PageOf } from '../http/paging/page.dto.js';
import { isOwnedBy, VisibleIf } from '../http/serialization/visibility.js';
import { ColumnField, Satisfies } from '../http/fields/field.decorator.js';

const OnlyWithBuild = (): PropertyDecorator =>
  Satisfies(
    'is only for a goal to build',
    (value, dto) => value === undefined || Reflect.get(dto, 'goal') === 'build',
  );

export class GoalInputDto {
  @ColumnField(Goal, { nullable: true }) goal!: GoalKind | null;
  @ColumnField(Goal, { default: undefined }) @OnlyWithBuild() times?: number;
  @ColumnField(Goal, { default: undefined }) @OnlyWithBuild() days?: number;

  @ColumnField(Goal, {
    required: false,
    description: 'By default, the day on which it was first set.',
  })
  @Satisfies(
    'needs a goal',
    (value, dto) => value === undefined || Reflect.get(dto, 'goal') !== null,
  )
  since?: string;
}

@VisibleIf(isOwnedBy)
class SkipDto {
  @Expose() @ApiColumn(Skip) day!: string;
}

export class SkipPageDto extends PageOf(SkipDto) {}
