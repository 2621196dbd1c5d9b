import { type Day, dayOf, dayOfDate, formatDay } from '../../common/time/day.js';
import type { GoalSettings } from '../../database/entities/goal.entity.js';
import { Calendar } from '../calendar.js';
import { actedOn } from '../facts.js';
import { daysOff, type GoalFacts, type Viewpoint } from '../goals.js';
import { periodsOf, type Span } from '../periods.js';
import { daysNeeded } from '../streaks.js';
import type { GoalDayDto, RunningGoalDto, RunningPeriodDto } from './recent.dto.js';

const RECENT_DAYS = 7;
export const MAX_RUNNING_GOALS = 100;

/** The earliest day whose entries `runningGoalOf` needs. */
export function firstDayNeeded(goals: GoalSettings[], viewpoint: Viewpoint): Day {
  const starts = goals
    .filter(({ goal }) => goal === 'build')
    .map((goal) => runningPeriodOf(goal, viewpoint).first);
  return Math.min(viewpoint.today - RECENT_DAYS + 1, ...starts);
}

export function runningGoalOf(
  { behavior, entries, skips }: GoalFacts,
  viewpoint: Viewpoint,
): RunningGoalDto {
  const { today, dayStartHour } = viewpoint;
  const off = daysOff(skips, entries, viewpoint);
  const calendar = new Calendar(dayStartHour);
  for (const entry of entries) calendar.add(entry);
  const recent = Array.from({ length: RECENT_DAYS }, (_, index): GoalDayDto => {
    const day = today - RECENT_DAYS + 1 + index;
    return { date: formatDay(day), ...calendar.countsAt(day), dayOff: off.includes(day) };
  });
  const done = new Set(actedOn(entries).map((entry) => dayOf(entry, dayStartHour)));
  const period = behavior.goal === 'build' ? progressOf(behavior, [...done], off, viewpoint) : null;
  return { behavior, goal: behavior.goal, period, recent };
}

function runningPeriodOf({ days, since }: GoalSettings, { today, weekStart }: Viewpoint): Span {
  const periods = periodsOf(days, dayOfDate(since), weekStart);
  const running = periods.numberOf(today);
  let first = today;
  while (periods.numberOf(first - 1) === running) first--;
  return { first, last: first + periods.lengthOf(running) - 1 };
}

function progressOf(
  goal: GoalSettings,
  done: Day[],
  off: Day[],
  viewpoint: Viewpoint,
): RunningPeriodDto {
  const { first, last } = runningPeriodOf(goal, viewpoint);
  const countUpTo = (end: Day, days: Day[]): number =>
    days.filter((day) => day >= first && day <= end).length;
  return {
    from: formatDay(first),
    to: formatDay(last),
    done: countUpTo(viewpoint.today, done),
    needed: daysNeeded(goal.times, last - first + 1, countUpTo(last, off)),
  };
}
