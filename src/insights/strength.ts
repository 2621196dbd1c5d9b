import type { Day } from '../common/time/day.js';
import type { Goal } from '../database/entities/goal.entity.js';
import type { GoalDays } from './streaks.js';

/** A daily habit that is dropped loses half its strength in this many days. */
const HALF_LIFE_DAYS = 13;

export function strengthOf(
  goal: Pick<Goal, 'times' | 'days'>,
  { done, skipped, today }: GoalDays,
): number {
  return strengthOfShares(goal, new Map(done.map((day) => [day, 1])), skipped, today);
}

/**
 * The habit score of Loop Habit Tracker: each day moves it toward how well the last days met the
 * goal. That target changes only now and then, so the days between are taken in one step.
 * `shares` says how much each day counts toward `times`.
 */
export function strengthOfShares(
  { times, days }: Pick<Goal, 'times' | 'days'>,
  shares: Map<Day, number>,
  skipped: Day[],
  today: Day,
): number {
  const decay = 0.5 ** (Math.sqrt(times / days) / HALF_LIFE_DAYS);
  // Twice the window forgives doing it on other weekdays than last week.
  const scale = times < days ? 2 : 1;
  const [done, isSkipped] = [[...shares.keys()], new Set(skipped)];
  // Today is not a missed day until it is over.
  const end = shares.has(today) ? today + 1 : today;
  const leavesWindow = done.map((day) => day + days * scale);
  const turns = [...new Set([...done, ...leavesWindow, ...skipped])]
    .filter((day) => day < end)
    .sort((a, b) => a - b);

  let strength = 0;
  let doneInWindow = 0;
  turns.forEach((day, index) => {
    doneInWindow += (shares.get(day) ?? 0) - (shares.get(day - days * scale) ?? 0);
    const target = Math.max(0, Math.min(1, doneInWindow / (times * scale)));
    // A day off can add strength like any other day, and never takes any away.
    const isSpared = isSkipped.has(day) && target < strength;
    const steps = (turns[index + 1] ?? end) - day - Number(isSpared);
    strength = target + (strength - target) * decay ** steps;
  });
  return strength;
}
