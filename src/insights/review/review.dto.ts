import { ApiProperty } from '@nestjs/swagger';
import { Expose } from 'class-transformer';
import { DATE_RULES } from '../../database/entities/columns.js';
import { Goal, type GoalKind } from '../../database/entities/goal.entity.js';
import { Unit } from '../../database/entities/unit.entity.js';
import { QueryField, RepeatedQueryField } from '../../http/fields/field.decorator.js';
import { ApiColumn, Nested } from '../../http/fields/property.decorators.js';
import { ListOf } from '../../http/serialization/envelope.js';
import { DayRangeQuery, NotLaterThanTo } from '../../http/validation/query.dto.js';
import { TargetDto } from '../amounts/amounts.dto.js';
import type { Change } from '../evidence/changes.js';
import {
  ChangeOf,
  Count,
  CountsDto,
  WholeOrNull,
  Figure,
  Flag,
  NamedDto,
  NamedPlanDto,
  PlanSideDto,
  Sum,
} from '../insights.dto.js';

const MAX_IDS = 100;

function Ids(description: string): PropertyDecorator {
  return RepeatedQueryField({ type: 'string', format: 'uuid', description }, MAX_IDS);
}

function Targets(): PropertyDecorator {
  return Nested([TargetDto], {
    description: "The amounts of the behavior's goal in that time, oldest first.",
  });
}

export class ScopeQuery extends DayRangeQuery {
  @Ids('Only these triggers.') triggerId?: string[];
  @Ids('Only these behaviors.') behaviorId?: string[];
  @Ids('Not these triggers.') withoutTriggerId?: string[];
  @Ids('Not these behaviors.') withoutBehaviorId?: string[];
}

export class ReviewQuery extends ScopeQuery {
  @QueryField({ type: 'string', ...DATE_RULES, description: 'By default, six days before `to`.' })
  @NotLaterThanTo()
  override from?: string;

  @QueryField({ type: 'string', ...DATE_RULES, description: 'By default, today.' })
  override to?: string;
}

export class TotalsDto extends CountsDto {
  @Count('The entries whose mood is in `meanMood`.') rated!: number;
  @Figure('From -2 (struggling) to 2 (great).') meanMood!: number | null;
}

export class PeriodDto extends TotalsDto {
  @Expose() @ApiProperty({ format: 'date' }) from!: string;
  @Expose() @ApiProperty({ format: 'date' }) to!: string;
  @Count('`count` and `resisted` together.') entries!: number;
  @Count('Days that have an entry.') daysLogged!: number;
}

export class ReviewedLoopDto {
  @Expose() @Nested(NamedDto) trigger!: NamedDto;
  @Expose() @Nested(NamedDto) behavior!: NamedDto;
  @Expose() @Nested(TotalsDto) period!: TotalsDto;
  @Expose() @Nested(TotalsDto) previous!: TotalsDto;
}

export class GoalInPeriodDto extends CountsDto {
  @Count('Days on which you did it.') daysDone!: number;
  @WholeOrNull(
    "To build, with no amount: the goal's rate, over the days so far since it was set, without days off.",
  )
  daysNeeded!: number | null;

  @Sum('The sum of the amounts.') amount!: number;
  @Expose() @Targets() targets!: TargetDto[];
}

export class ReviewedGoalDto {
  @Expose() @Nested(NamedDto) behavior!: NamedDto;
  @Expose() @ApiColumn(Goal) goal!: GoalKind;
  @Expose() @ApiColumn(Goal, { nullable: true }) times!: number | null;
  @Expose() @ApiColumn(Goal, { nullable: true }) days!: number | null;
  @Expose() @ApiColumn(Goal) amount!: number | null;
  @Expose() @ApiColumn(Unit, { nullable: true }) unit!: string | null;
  @Expose() @ApiColumn(Goal) since!: string;
  @Expose() @Nested(GoalInPeriodDto) period!: GoalInPeriodDto;
  @Expose() @Nested(GoalInPeriodDto) previous!: GoalInPeriodDto;
}

export class ReviewedPlanDto extends NamedPlanDto {
  @Expose() @Nested(PlanSideDto) period!: PlanSideDto;
  @Expose() @Nested(PlanSideDto) previous!: PlanSideDto;
}

export class ReviewDto {
  @Expose() @Nested(PeriodDto) period!: PeriodDto;

  @Expose()
  @Nested(PeriodDto, { description: 'As many days, ending on the day before `from`.' })
  previous!: PeriodDto;

  @ChangeOf('The mood of the period, against that of the previous one.') moodChange!: Change;

  @Expose()
  @Nested([ReviewedLoopDto], { description: 'The ten commonest.' })
  loops!: ReviewedLoopDto[];

  @Expose() @Nested([ReviewedGoalDto]) goals!: ReviewedGoalDto[];
  @Expose() @Nested([ReviewedPlanDto]) plans!: ReviewedPlanDto[];

  @Flag('There are more goals or plans than it lists, and the last by name were left out.')
  truncated!: boolean;
}

export class HabitWeekDto extends CountsDto {
  @Expose()
  @ApiProperty({ format: 'date', description: 'The first day of the week.' })
  from!: string;

  @Sum('The sum of the amounts.') amount!: number;
}

export class WeekDto extends TotalsDto {
  @Expose()
  @ApiProperty({ format: 'date', description: 'The first day of the week.' })
  from!: string;
}

export class HabitWeeksDto extends CountsDto {
  @Expose() @Nested(NamedDto) behavior!: NamedDto;
  @Expose() @ApiColumn(Unit, { nullable: true }) unit!: string | null;
  @Sum('The sum of the amounts.') amount!: number;
  @Expose() @Targets() targets!: TargetDto[];
  @Expose() @Nested([HabitWeekDto]) weeks!: HabitWeekDto[];

  @Expose()
  @Nested([NamedPlanDto], { description: 'Those that name it, or a trigger that it has followed.' })
  plans!: NamedPlanDto[];
}

export class WeekListDto extends ListOf(WeekDto) {
  @Expose()
  @Nested([HabitWeeksDto], { description: 'The same for each behavior, the commonest first.' })
  habits!: HabitWeeksDto[];

  @Expose()
  @Nested([NamedPlanDto], { description: 'The plans that began in the range, oldest first.' })
  plans!: NamedPlanDto[];

  @Flag('There are more behaviors or plans than it lists. The rarest and the oldest were left out.')
  truncated!: boolean;
}
