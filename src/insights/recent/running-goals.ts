import { sumOfAmounts } from '../../common/amounts.js';
import { type Day, dayOf, dayOfDate, formatDay } from '../../common/time/day.js';
import type { GoalSettings } from '../../database/entities/goal.entity.js';
import { runningAmountOf } from '../amounts/amount-figures.js';
import { Stretches } from '../amounts/stretches.js';
import { Calendar } from '../calendar.js';
import { actedOn, type Fact, FACT_COLUMNS } from '../facts.js';
import { amountDaysOf, daysOff, type GoalFacts, type Viewpoint } from '../goals.js';
import { periodsOf, type Span } from '../periods.js';
import { daysNeeded } from '../streaks.js';
import type { GoalDayDto, RunningGoalDto, RunningPeriodDto } from './recent.dto.js';

const RECENT_DAYS = 7;
export const MAX_RUNNING_GOALS = 100;
export const RUNNING_COLUMNS = [...FACT_COLUMNS, 'id'];

/** The earliest day whose entries `runningGoalOf` needs. */
export function firstDayNeeded(goals: GoalSettings[], viewpoint: Viewpoint): Day {
  const starts = goals
    .filter(({ goal, amount }) => goal === 'build' || amount !== null)
    .map((goal) => runningPeriodOf(goal, viewpoint).first);
  return Math.min(viewpoint.today - RECENT_DAYS + 1, ...starts);
}

export function runningGoalOf(
  { behavior, entries, skips, earlierGoals }: GoalFacts<Fact & { id: string }>,
  viewpoint: Viewpoint,
): RunningGoalDto {
  const { today, dayStartHour, weekStart } = viewpoint;
  const off = daysOff(skips, entries, viewpoint);
  const calendar = new Calendar(dayStartHour, true);
  for (const entry of entries) calendar.add(entry);
  const stretches = new Stretches(behavior, earlierGoals, weekStart);
  const recent = Array.from({ length: RECENT_DAYS }, (_, index): GoalDayDto => {
    const day = today - RECENT_DAYS + 1 + index;
    // A device's today can be before the day on which its account changed the goal.
    const terms = day === today ? behavior : stretches.on(day);
    const target = terms.days === 1 ? terms.amount : null;
    return { amount: 0, ...calendar.rowAt(day), target, dayOff: off.includes(day) };
  });
  const done = new Set(actedOn(entries).map((entry) => dayOf(entry, dayStartHour)));
  const period = behavior.goal === 'build' ? progressOf(behavior, [...done], off, viewpoint) : null;
  const progress = runningAmountOf(behavior, amountDaysOf(entries, off, viewpoint), weekStart);
  const countedToday = entries
    .filter((entry) => progress && dayOf(entry, dayStartHour) === today)
    .map((entry) => ({ id: entry.id, amount: sumOfAmounts([entry]) }));
  return {
    behavior,
    goal: behavior.goal,
    unit: behavior.unit,
    period,
    progress,
    countedToday,
    recent,
  };
}

function runningPeriodOf({ days, since }: GoalSettings, { today, weekStart }: Viewpoint): Span {
  return periodsOf(days, dayOfDate(since), weekStart).spanAround(today);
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
