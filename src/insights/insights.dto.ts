import { Behavior } from '../database/entities/behavior.entity.js';
import { Entry } from '../database/entities/entry.entity.js';
import { Goal, type GoalKind } from '../database/entities/goal.entity.js';
import { Filter } from '../http/validation/field.decorator.js';
import { AutoOutput, Nested, Output } from '../http/serialization/output.js';
import { ListOf } from '../http/paging/read-page.js';
import { DayRangeQuery } from '../http/validation/query.dto.js';
import { MAX_ROWS, MAX_SWAPS } from './facts.js';

export class FilteredRangeQuery extends DayRangeQuery {
  @Filter(Entry) triggerId?: string;
  @Filter(Entry) behaviorId?: string;
}

const Count = (description: string): PropertyDecorator => Output({ type: 'integer', description });
const Days = (description: string): PropertyDecorator =>
  Output({ type: 'integer', nullable: true, description });
const Figure = (description: string): PropertyDecorator =>
  Output({ type: Number, nullable: true, description });

class NamedDto {
  @AutoOutput(Behavior) id!: string;
  @AutoOutput(Behavior, { description: undefined }) name!: string;
}

class IntervalDto {
  @Output({ type: Number }) low!: number;
  @Output({ type: Number }) high!: number;
}

class CountsDto {
  @Count('Entries that were acted on.') count!: number;
  @Count('Urges that were not.') resisted!: number;
}

class OutcomeDto extends CountsDto {
  @Nested(NamedDto) behavior!: NamedDto;
  @Count('Acted-on entries that have a mood.') rated!: number;
  @Figure('Of those, from -2 (struggling) to 2 (great).') meanMood!: number | null;
}

export class LoopDto extends OutcomeDto {
  @Nested(NamedDto) trigger!: NamedDto;
  @Figure("Of the trigger's acted-on entries.") share!: number | null;

  @Nested(IntervalDto, { nullable: true, description: 'The 95% Wilson interval for the share.' })
  shareInterval!: IntervalDto | null;

  @Figure("The behavior's share under your other triggers.") baseline!: number | null;
  @Figure('Of all entries that have an urge, resisted ones too.') meanUrge!: number | null;
  @Figure('Weighted to recent entries. Below `meanMood`, the payoff is fading.') recentMood!:
    number | null;
  @Output({ type: String, format: 'date-time' }) firstAt!: string;
  @Output({ type: String, format: 'date-time' }) lastAt!: string;
}

export class SwapDto extends OutcomeDto {
  @Nested(NamedDto) trigger!: NamedDto;

  @Output({
    type: String,
    enum: ['goal', 'mood'],
    description: 'You want to break it, or it goes with feeling bad.',
  })
  reason!: 'goal' | 'mood';

  @Nested([OutcomeDto], {
    description: 'What went with a better mood after that trigger, best first.',
  })
  alternatives!: OutcomeDto[];

  @Output({ type: String }) summary!: string;
}

export class GoalProgressDto extends CountsDto {
  @Nested(NamedDto) behavior!: NamedDto;
  @AutoOutput(Goal) goal!: GoalKind;
  @Days('To build: days in a row, alive until today ends.') currentStreak!: number | null;
  @Days('To build.') longestStreak!: number | null;
  @Figure('To build: from 0 to 1, with a half-life of 13 days.') strength!: number | null;
  @Days('To break: null if you never did it.') daysSinceLast!: number | null;
  @Days('To break: the highest that `daysSinceLast` has been.') longestGap!: number | null;
  @Figure('To break: the share of urges that you resisted.') resistedShare!: number | null;
}

export class CalendarDayDto extends CountsDto {
  @Output({ type: String, format: 'date' }) date!: string;
}

export class RhythmCellDto extends CountsDto {
  @Count('1 is Monday, 7 is Sunday.') weekday!: number;
  @Count('0 to 23, on the clock where it happened.') hour!: number;
}

const Truncated = (description: string): PropertyDecorator =>
  Output({ type: Boolean, description });

export class LoopListDto extends ListOf(LoopDto) {
  @Truncated(`There are over ${MAX_ROWS} loops, and the rarest were left out.`) truncated!: boolean;
}

export class GoalListDto extends ListOf(GoalProgressDto) {
  @Truncated(`There are over ${MAX_ROWS} goals, and the last by name were left out.`)
  truncated!: boolean;
}

export class CalendarDto extends ListOf(CalendarDayDto) {}
export class RhythmDto extends ListOf(RhythmCellDto) {}

export class SwapListDto extends ListOf(SwapDto) {
  @Count('Entries with a mood that a behavior needs, after a trigger, to be compared.')
  minimumSample!: number;

  @Truncated(
    `There are over ${MAX_SWAPS} swaps or ${MAX_ROWS} loops to compare, and the rarest were left out.`,
  )
  truncated!: boolean;
}
