import { groupBy, listsBy } from '../../common/collections/groups.js';
import { pluck } from '../../common/collections/pick.js';
import type { Day } from '../../common/time/day.js';
import { actedOn, type Fact, type Facts } from '../facts.js';
import { sum } from '../statistics.js';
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

/** The daily moods of a loop's entries that were acted on, or of those that were resisted. */
interface Side extends Sample {
  byStretch: Map<number, Pick<Sample, 'size' | 'mean'>>;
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
    const moods = loops.map((loop) => ({
      behaviorId: loop[0]?.behaviorId ?? '',
      acted: dailyMoods(actedOn(loop), dayStartHour),
      resisted: dailyMoods(
        loop.filter(({ resisted }) => resisted),
        dayStartHour,
      ),
    }));
    const stretches = stretchesOf(moods.flatMap(({ acted, resisted }) => [...acted, ...resisted]));
    let comparable = 0;
    for (const { behaviorId, ...days } of moods) {
      const [acted, resisted] = [sideOf(days.acted, stretches), sideOf(days.resisted, stretches)];
      this.sides.set(triggerId + behaviorId, { acted, resisted });
      if (acted) comparable++;
      if (acted && resisted) this.comparisons++;
    }
    this.comparisons += comparable * (comparable - 1);
  }

  private compare(habit: Side | undefined, other: Side | undefined): Doubt | null {
    if (!habit || !other) return 'fewDays';
    const [ofHabit, ofOther] = cautiousVariances(habit, other, MOOD_SCALE);
    const stretches = [...habit.byStretch].flatMap(([stretch, a]) => {
      const b = other.byStretch.get(stretch);
      if (!b) return [];
      // A stretch says most when it has many days of both.
      const weight = (a.size * b.size) / (a.size + b.size);
      const variance = ofHabit / a.size + ofOther / b.size;
      return { weight, gain: weight * (b.mean - a.mean), variance: weight ** 2 * variance };
    });
    const weight = sum(pluck(stretches, 'weight'));
    if (weight < MINIMUM_DAYS / 4) return 'differentWeeks';

    const gain = sum(pluck(stretches, 'gain'));
    if (gain / weight < MOOD_SCALE.leastDifference) return 'smallDifference';
    const errors = gain / Math.sqrt(sum(pluck(stretches, 'variance')));
    // As if neither side had more days than the smaller, since false alarms come mostly from few.
    const freedom = 2 * (Math.min(habit.size, other.size) - 1);
    return isBeyondChance(errors, freedom, this.comparisons) ? null : 'couldBeChance';
  }
}

/** The number of each day's stretch. A new day moves no earlier one, so verdicts do not flicker. */
function stretchesOf(moods: DayValue[]): Map<Day, number> {
  const days = [...new Set(pluck(moods, 'day'))].sort((a, b) => a - b);
  return new Map(days.map((day, index) => [day, Math.floor(index / STRETCH_DAYS)]));
}

function sideOf(days: DayValue[], stretches: Map<Day, number>): Side | undefined {
  if (days.length < MINIMUM_DAYS) return undefined;
  const byStretch: Side['byStretch'] = new Map();
  for (const [stretch, values] of listsBy(days, ({ day, value }) => [
    stretches.get(day) ?? 0,
    value,
  ]))
    byStretch.set(stretch, { size: values.length, mean: sum(values) / values.length });
  return { ...sampleOf(pluck(days, 'value')), byStretch };
}
