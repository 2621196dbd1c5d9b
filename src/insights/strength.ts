import type { Goal } from '../database/entities/goal.entity.js';
import type { GoalDays } from './streaks.js';

/** A daily habit that is dropped loses half its strength in this many days. */
const HALF_LIFE_DAYS = 13;

/**
 * The habit score of Loop Habit Tracker: each day moves it toward how well the last days met the
 * goal. That target changes only now and then, so each stretch between is taken in one step.
 */
export function strengthOf(
  { times, days }: Pick<Goal, 'times' | 'days'>,
  { done, skipped, today }: GoalDays,
): number {
  const decay = 0.5 ** (Math.sqrt(times / days) / HALF_LIFE_DAYS);
  // Twice the window forgives doing it on other weekdays than last week.
  const scale = times < days ? 2 : 1;
  const [isDone, isSkipped] = [new Set(done), new Set(skipped)];
  // Today is not a missed day until it is over.
  const end = isDone.has(today) ? today + 1 : today;
  const leavesWindow = done.map((day) => day + days * scale);
  const turns = [...new Set([...done, ...leavesWindow, ...skipped])]
    .filter((day) => day < end)
    .sort((a, b) => a - b);

  let strength = 0;
  let doneInWindow = 0;
  turns.forEach((day, index) => {
    doneInWindow += Number(isDone.has(day)) - Number(isDone.has(day - days * scale));
    const target = Math.min(1, doneInWindow / (times * scale));
    // A day off can add strength like any other day, and never takes any away.
    const isSpared = isSkipped.has(day) && target < strength;
    const steps = (turns[index + 1] ?? end) - day - Number(isSpared);
    strength = target + (strength - target) * decay ** steps;
  });
  return strength;
}
