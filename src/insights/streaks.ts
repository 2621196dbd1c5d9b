import { countBy } from '../common/collections/groups.js';
import type { Day } from '../common/time/day.js';
import type { Periods } from './periods.js';

/** The days of one goal, each list in order. */
export interface GoalDays {
  /** Up to today. */
  done: Day[];
  /** May go on past today, since a day off that lies ahead lowers the running period's need. */
  skipped: Day[];
  today: Day;
}

export interface Streaks {
  currentStreak: number;
  longestStreak: number;
  doneThisPeriod: number;
}

/** The days that a period needs done, given its length and its days off. */
export function daysNeeded(times: number, length: number, daysOff: number): number {
  const open = length - daysOff;
  return Math.min(open, Math.round((times * open) / length));
}

/** A streak that was over before the day `first` is not the longest. Any other counts in full. */
export function streaksOf(
  times: number,
  periods: Periods,
  { done, skipped, today }: GoalDays,
  first?: Day,
): Streaks {
  const doneIn = countBy(done, (day) => periods.numberOf(day));
  const skippedIn = countBy(skipped, (day) => periods.numberOf(day));
  const running = periods.numberOf(today);
  const firstShown = first === undefined ? -Infinity : periods.numberOf(first);
  // Only periods with something in them are visited. Any other in between was missed.
  const visited = [...new Set([...doneIn.keys(), ...skippedIn.keys(), running])]
    .filter((period) => period <= running)
    .sort((a, b) => a - b);

  let streak = 0;
  let longestStreak = 0;
  visited.forEach((period, index) => {
    if (visited[index - 1] !== period - 1) streak = 0;
    const count = doneIn.get(period) ?? 0;
    const need = daysNeeded(times, periods.lengthOf(period), skippedIn.get(period) ?? 0);
    if (count < need && period !== running) streak = 0;
    if (count >= need && count > 0) streak++;
    if (period >= firstShown) longestStreak = Math.max(longestStreak, streak);
  });
  return {
    currentStreak: streak,
    longestStreak: Math.max(longestStreak, streak),
    doneThisPeriod: doneIn.get(running) ?? 0,
  };
}
