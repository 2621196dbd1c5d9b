import { type Day, dayOf } from '../../common/time/day.js';
import { type Fact, moodScore } from '../facts.js';
import { sum } from '../statistics.js';

/** Entries of one day share that day's mood, so ten of them are no more evidence than one. */
export interface DayValue {
  day: Day;
  /** The mean over the day's entries. */
  value: number;
}

/** How a kind of value is judged. */
export interface Scale {
  /** Values that have all been alike so far still hide some spread. */
  leastDeviation: number;
  /** A smaller difference is not worth telling, and is what drifting moods leave behind. */
  leastDifference: number;
}

export const MOOD_SCALE: Scale = { leastDeviation: 0.6, leastDifference: 0.5 };
export const SHARE_SCALE: Scale = { leastDeviation: 0.3, leastDifference: 0.1 };

/** The days that each side of a comparison needs. */
export const MINIMUM_DAYS = 5;

/** Oldest first. An entry whose value is null is left out. */
export function dailyMeans(
  entries: Fact[],
  dayStartHour: number,
  valueOf: (entry: Fact) => number | null,
): DayValue[] {
  const byDay = new Map<Day, DayValue & { count: number }>();
  for (const entry of entries) {
    const value = valueOf(entry);
    if (value === null) continue;
    const day = dayOf(entry, dayStartHour);
    const soFar = byDay.get(day) ?? { day, value: 0, count: 0 };
    soFar.count++;
    soFar.value += (value - soFar.value) / soFar.count;
    byDay.set(day, soFar);
  }
  return [...byDay.values()].sort((a, b) => a.day - b.day);
}

export function dailyMoods(entries: Fact[], dayStartHour: number): DayValue[] {
  return dailyMeans(entries, dayStartHour, ({ mood }) => mood && moodScore(mood));
}

export interface Sample {
  size: number;
  mean: number;
  variance: number;
}

export function sampleOf(values: number[]): Sample {
  const size = values.length;
  const mean = sum(values) / size;
  return { size, mean, variance: sum(values.map((value) => (value - mean) ** 2)) / (size - 1) };
}

/**
 * The variances to judge two samples by. A few days easily look steadier than they are, so neither
 * counts as less than that of both together.
 */
export function cautiousVariances(a: Sample, b: Sample, scale: Scale): [number, number] {
  const pooled = (a.variance * (a.size - 1) + b.variance * (b.size - 1)) / (a.size + b.size - 2);
  const least = Math.max(pooled, scale.leastDeviation ** 2);
  return [Math.max(a.variance, least), Math.max(b.variance, least)];
}
