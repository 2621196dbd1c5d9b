import { groupBy } from '../../common/collections/groups.js';
import { pluck } from '../../common/collections/pick.js';
import { type Day, dayOf } from '../../common/time/day.js';
import { actedOn, type Fact, type Facts } from '../facts.js';
import type { Span } from '../periods.js';
import { isBeyondChance } from './chance.js';
import {
  cautiousVariances,
  dailyMoods,
  type DayValue,
  MINIMUM_DAYS,
  MOOD_SCALE,
  type Sample,
  sampleOf,
} from './days.js';

export const DOUBTS = ['fewDays', 'differentWeeks', 'smallDifference', 'couldBeChance'] as const;

/** Why a difference is not clear. */
export type Doubt = (typeof DOUBTS)[number];

/** Moods drift, so days are compared only within a stretch of this many of a trigger's days. */
const STRETCH_DAYS = 16;

/** About what three days of each in one stretch weigh. */
const LEAST_WEIGHT = 1.25;

/** The daily moods of a loop's entries that were acted on, or of those that were resisted. */
interface Side extends Sample, Span {
  byStretch: Map<number, { size: number; total: number }>;
}

/** Both are undefined with too few days. */
interface Sides {
  acted: Side | undefined;
  resisted: Side | undefined;
}

/** Judges whether one response to a trigger went with a better mood than another. */
export class MoodComparisons {
  private readonly sides = new Map<string, Sides>();
  /** All that could be made, since those that are shown were picked for looking good. */
  private comparisons = 0;

  constructor({ loops, placeholderIds }: Facts, dayStartHour: number) {
    for (const [triggerId = '', ofTrigger] of groupBy(loops, (loop) => loop[0]?.triggerId)) {
      if (!placeholderIds.has(triggerId)) this.addTrigger(triggerId, ofTrigger, dayStartHour);
    }
  }

  /** Null if the other behavior clearly went better than the habit. */
  doubtAbout(triggerId: string, habitId: string, otherId: string): Doubt | null {
    const [habit, other] = [habitId, otherId].map((id) => this.sides.get(triggerId + id)?.acted);
    return this.compare(habit, other);
  }

  /** Null if resisting the habit clearly went better than doing it. */
  doubtAboutResisting(triggerId: string, habitId: string): Doubt | null {
    const habit = this.sides.get(triggerId + habitId);
    return this.compare(habit?.acted, habit?.resisted);
  }

  private addTrigger(triggerId: string, loops: Fact[][], dayStartHour: number): void {
    const stretches = stretchesOf(loops, dayStartHour);
    let comparable = 0;
    for (const loop of loops) {
      const [acted, resisted] = [actedOn(loop), loop.filter((entry) => entry.resisted)].map(
        (entries) => sideOf(dailyMoods(entries, dayStartHour), stretches),
      );
      this.sides.set(triggerId + (loop[0]?.behaviorId ?? ''), { acted, resisted });
      if (acted) comparable++;
      if (acted && resisted) this.comparisons++;
    }
    this.comparisons += comparable * (comparable - 1);
  }

  private compare(habit: Side | undefined, other: Side | undefined): Doubt | null {
    if (!habit || !other) return 'fewDays';
    // One took the other's place, so whatever else changed then would count for it.
    if (habit.last < other.first || other.last < habit.first) return 'differentWeeks';
    const [ofHabit, ofOther] = cautiousVariances(habit, other, MOOD_SCALE);
    let [weight, gain, variance] = [0, 0, 0];
    for (const [stretch, a] of habit.byStretch) {
      const b = other.byStretch.get(stretch);
      if (!b) continue;
      // A stretch says most when it has many days of both.
      const share = (a.size * b.size) / (a.size + b.size);
      weight += share;
      gain += share * (b.total / b.size - a.total / a.size);
      variance += share ** 2 * (ofHabit / a.size + ofOther / b.size);
    }
    if (weight < LEAST_WEIGHT) return 'differentWeeks';
    if (gain / weight < MOOD_SCALE.leastDifference) return 'smallDifference';
    const errors = gain / Math.sqrt(variance);
    // As if neither side had more days than the smaller, since false alarms come mostly from few.
    const freedom = 2 * (Math.min(habit.size, other.size) - 1);
    return isBeyondChance(errors, freedom, this.comparisons) ? null : 'couldBeChance';
  }
}

/** The number of each day's stretch. A new day moves no earlier one, so verdicts do not flicker. */
function stretchesOf(loops: Fact[][], dayStartHour: number): Map<Day, number> {
  const rated = new Set<Day>();
  for (const loop of loops) {
    for (const entry of loop) if (entry.mood) rated.add(dayOf(entry, dayStartHour));
  }
  const days = [...rated].sort((a, b) => a - b);
  return new Map(days.map((day, index) => [day, Math.floor(index / STRETCH_DAYS)]));
}

function sideOf(days: DayValue[], stretches: Map<Day, number>): Side | undefined {
  if (days.length < MINIMUM_DAYS) return undefined;
  const byStretch: Side['byStretch'] = new Map();
  for (const { day, value } of days) {
    const stretch = stretches.get(day) ?? 0;
    const soFar = byStretch.get(stretch) ?? { size: 0, total: 0 };
    soFar.size++;
    soFar.total += value;
    byStretch.set(stretch, soFar);
  }
  const [first, last] = [days[0]?.day ?? 0, days.at(-1)?.day ?? 0];
  return { ...sampleOf(pluck(days, 'value')), first, last, byStretch };
}
