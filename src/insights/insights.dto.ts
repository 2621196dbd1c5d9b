import { applyDecorators } from '@nestjs/common';
import { ApiProperty } from '@nestjs/swagger';
import { Expose } from 'class-transformer';
import { Behavior } from '../database/entities/behavior.entity.js';
import { Entry } from '../database/entities/entry.entity.js';
import { Goal, type GoalKind } from '../database/entities/goal.entity.js';
import { Plan } from '../database/entities/plan.entity.js';
import type { Trigger } from '../database/entities/trigger.entity.js';
import { Unit } from '../database/entities/unit.entity.js';
import { ApiColumn, Nested } from '../http/fields/property.decorators.js';
import { ListOf } from '../http/serialization/envelope.js';
import { isOwnedBy, VisibleIf } from '../http/serialization/visibility.js';
import { ColumnFilter } from '../http/fields/field.decorator.js';
import { DayRangeQuery } from '../http/validation/query.dto.js';
import { isBehaviorVisibleTo } from '../journal/record.dto.js';
import { type Change, CHANGES } from './evidence/changes.js';
import { type Doubt, DOUBTS } from './evidence/mood-comparisons.js';
import { MAX_ROWS, MAX_SWAPS } from './facts.js';

export class FilteredRangeQuery extends DayRangeQuery {
  @ColumnFilter(Entry) triggerId?: string;
  @ColumnFilter(Entry) behaviorId?: string;
}

function exposedAs(
  type: 'integer' | 'number' | 'boolean',
  nullable?: true,
): (description: string) => PropertyDecorator {
  return (description) => applyDecorators(Expose(), ApiProperty({ type, nullable, description }));
}

export const Count = exposedAs('integer');
export const WholeOrNull = exposedAs('integer', true);
export const Figure = exposedAs('number', true);
export const Sum = exposedAs('number');
export const Flag = exposedAs('boolean');

function MoodCounts(description: string): PropertyDecorator {
  return applyDecorators(Expose(), ApiProperty({ type: 'integer', isArray: true, description }));
}

const EVIDENCE = ['clear', 'unclear'] as const;
export type Evidence = (typeof EVIDENCE)[number];

function oneOf(
  enumName: string,
  values: readonly string[],
): (description: string, nullable?: true) => PropertyDecorator {
  return (description, nullable) =>
    applyDecorators(Expose(), ApiProperty({ enum: [...values], enumName, nullable, description }));
}

const EvidenceOf = oneOf('Evidence', EVIDENCE);
const DoubtOf = oneOf('EvidenceDoubt', DOUBTS);
export const ChangeOf = oneOf('Change', CHANGES);

@VisibleIf((parent: Trigger | Behavior, viewer) =>
  'userId' in parent ? isOwnedBy(parent, viewer) : isBehaviorVisibleTo(parent, viewer),
)
export class NamedDto {
  @Expose() @ApiColumn(Behavior) id!: string;
  @Expose() @ApiColumn(Behavior, { description: undefined }) name!: string;
}

class IntervalDto {
  @Expose() @ApiProperty() low!: number;
  @Expose() @ApiProperty() high!: number;
}

export class CountsDto {
  @Count('Entries that were acted on.') count!: number;
  @Count('Urges that were not.') resisted!: number;
}

class OutcomeDto extends CountsDto {
  @Expose() @Nested(NamedDto) behavior!: NamedDto;
  @Count('Acted-on entries that have a mood.') rated!: number;
  @Figure('Of those, from -2 (struggling) to 2 (great).') meanMood!: number | null;
  @Count('Resisted entries that have a mood.') resistedRated!: number;
  @Figure('Of those: how you felt after resisting.') resistedMood!: number | null;
}

export class LoopDto extends OutcomeDto {
  @Expose() @Nested(NamedDto) trigger!: NamedDto;
  @Figure("Of the trigger's acted-on entries.") share!: number | null;

  @Expose()
  @Nested(IntervalDto, { nullable: true, description: 'The 95% Wilson interval for the share.' })
  shareInterval!: IntervalDto | null;

  @Figure("The behavior's share under your other triggers, without placeholders.") baseline!:
    number | null;
  @Figure('Of all entries that have an urge, resisted ones too.') meanUrge!: number | null;
  @Figure('Weighted to recent entries.')
  recentMood!: number | null;
  @MoodCounts('Acted-on entries with each mood, from struggling to great.') moods!: number[];
  @MoodCounts('The same for resisted entries.') resistedMoods!: number[];
  @Expose() @ApiProperty({ format: 'date-time' }) firstAt!: string;
  @Expose() @ApiProperty({ format: 'date-time' }) lastAt!: string;
}

export class AlternativeDto extends OutcomeDto {
  @EvidenceOf('Whether its higher mood is more than chance.') evidence!: Evidence;
  @DoubtOf('Why it is unclear, or null if it is clear.', true) doubt!: Doubt | null;
}

export class SwapDto extends OutcomeDto {
  @Expose() @Nested(NamedDto) trigger!: NamedDto;

  @Expose()
  @ApiProperty({
    enum: ['goal', 'mood'],
    enumName: 'SwapReason',
    description: 'You want to break it, or it goes with feeling bad.',
  })
  reason!: 'goal' | 'mood';

  @Expose()
  @Nested([AlternativeDto], {
    description: 'What had a higher mean mood after that trigger, highest first.',
  })
  alternatives!: AlternativeDto[];

  @EvidenceOf('The same for resisting. Null unless that had a higher mean mood.', true)
  resistingEvidence!: Evidence | null;

  @DoubtOf('Why `resistingEvidence` is unclear, if it is.', true) resistingDoubt!: Doubt | null;

  @Expose() @ApiProperty() summary!: string;
}

export class GoalProgressDto extends CountsDto {
  @Expose() @Nested(NamedDto) behavior!: NamedDto;
  @Expose() @ApiColumn(Goal) goal!: GoalKind;
  @Expose() @ApiColumn(Goal, { nullable: true }) times!: number | null;
  @Expose() @ApiColumn(Goal, { nullable: true }) days!: number | null;
  @Expose() @ApiColumn(Goal) amount!: number | null;
  @Expose() @ApiColumn(Unit, { nullable: true }) unit!: string | null;
  @Expose() @ApiColumn(Goal) since!: string;
  @Figure('With an amount: the sum of the running period.') amountThisPeriod!: number | null;
  @WholeOrNull('To build: the days done in the running period.') doneThisPeriod!: number | null;
  @WholeOrNull(
    'To build: periods in a row, of which the running one breaks nothing. Under a limit: finished periods in a row within it, and 0 once the running one is over it.',
  )
  currentStreak!: number | null;
  @WholeOrNull('To build, or under a limit.') longestStreak!: number | null;
  @Figure('To build: from 0 to 1. Recent days weigh most.') strength!: number | null;
  @WholeOrNull('To break: since the last lapse or `since`, whichever is later.') daysFree!:
    number | null;
  @WholeOrNull('To break: null if you never did it.') daysSinceLast!: number | null;
  @WholeOrNull('To break: the highest that `daysSinceLast` has been.') longestGap!: number | null;
  @Figure('To break: the share of urges that you resisted.') resistedShare!: number | null;
}

export class PlanSideDto {
  @Count("The trigger's acted-on entries.") count!: number;
  @Count('Those with the planned behavior.') followed!: number;
  @Figure('`followed` of `count`.') share!: number | null;

  @Expose()
  @Nested(IntervalDto, { nullable: true, description: 'The 95% Wilson interval for the share.' })
  shareInterval!: IntervalDto | null;

  @Figure('Of all in `count` that have a mood.') meanMood!: number | null;
}

export class NamedPlanDto {
  @Expose() @Nested(NamedDto) trigger!: NamedDto;
  @Expose() @Nested(NamedDto) behavior!: NamedDto;
  @Expose() @ApiColumn(Plan) since!: string;
}

export class PlanProgressDto extends NamedPlanDto {
  @Expose() @Nested(PlanSideDto, { description: 'Before `since`.' }) before!: PlanSideDto;
  @Expose() @Nested(PlanSideDto, { description: 'From `since` on.' }) after!: PlanSideDto;
  @ChangeOf('Whether you clearly follow it more or less often since.') shareChange!: Change;
  @ChangeOf('Whether your mood after the trigger clearly changed.') moodChange!: Change;
  @Expose() @ApiProperty() summary!: string;
}

export class CalendarDayDto extends CountsDto {
  @Expose() @ApiProperty({ format: 'date' }) date!: string;

  @Expose()
  @ApiProperty({ required: false, description: "With `behaviorId`: the sum of the day's amounts." })
  amount?: number;
}

export class RhythmCellDto extends CountsDto {
  @Count('1 is Monday, 7 is Sunday.') weekday!: number;
  @Count('0 to 23, on the clock where it happened.') hour!: number;
}

export class LoopListDto extends ListOf(LoopDto) {
  @Flag(`There are over ${MAX_ROWS} loops, and the rarest were left out.`)
  truncated!: boolean;
}

export class GoalListDto extends ListOf(GoalProgressDto) {
  @Flag(`There are over ${MAX_ROWS} goals, and the last by name were left out.`)
  truncated!: boolean;
}

export class PlanListDto extends ListOf(PlanProgressDto) {
  @Flag(`There are over ${MAX_ROWS} plans, and the last by trigger were left out.`)
  truncated!: boolean;
}

export class CalendarDto extends ListOf(CalendarDayDto) {}

export class RhythmDto extends ListOf(RhythmCellDto) {
  @WholeOrNull('The hour that clearly has more entries than any other, if one does.')
  busiestHour!: number | null;

  @WholeOrNull('The weekday that clearly has more entries than any other, if one does.')
  busiestWeekday!: number | null;
}

export class SwapListDto extends ListOf(SwapDto) {
  @Expose()
  @Nested([SwapDto], {
    description: 'Habits with no `alternatives`, for which resisting had a higher mean mood.',
  })
  resisting!: SwapDto[];

  @Count('Entries with a mood that a behavior needs, after a trigger, to be compared.')
  minimumSample!: number;

  @Flag(
    `There are over ${MAX_SWAPS} swaps or ${MAX_ROWS} loops to compare, and the rarest were left out.`,
  )
  truncated!: boolean;
}
