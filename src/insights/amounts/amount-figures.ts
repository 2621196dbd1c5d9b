import { fromThousandths, type Thousandths, toThousandths } from '../../common/amounts.js';
import { type Day, dayOfDate, formatDay } from '../../common/time/day.js';
import type { GoalSettings } from '../../database/entities/goal.entity.js';
import type { GoalProgressDto } from '../insights.dto.js';
import { daysIn, periodsOf, type Span } from '../periods.js';
import { strengthOfShares } from '../strength.js';
import { amountStreaksOf } from './amount-streaks.js';
import type { RunningAmountDto } from './amounts.dto.js';
import type { Stretch, Stretches } from './stretches.js';
import { type AmountDays, amountNeeded, tallyOf } from './tallies.js';

/** More than this fills the strength's window anyway, and would only cost precision. */
const LARGEST_SHARE = 2;

/** For a goal that has an amount today. */
export function amountFiguresOf(
  goal: GoalSettings,
  stretches: Stretches,
  amountDays: AmountDays,
  first: Day | undefined,
): Partial<GoalProgressDto> {
  const { totals, today } = amountDays;
  const running = everyDayOf(stretches.periodAround(today));
  const figures = {
    amountThisPeriod: fromThousandths(tallyOf(running, amountDays).total),
    ...amountStreaksOf(goal, stretches, amountDays, first),
  };
  if (goal.goal === 'break') return figures;
  return {
    ...figures,
    doneThisPeriod: running.filter((day) => totals.get(day)).length,
    strength: amountStrengthOf(stretches, amountDays),
  };
}

/** Null for a goal with no amount. */
export function runningAmountOf(
  { goal, amount, days, since }: GoalSettings,
  amountDays: AmountDays,
  weekStart: number,
): RunningAmountDto | null {
  if (amount === null) return null;
  const period = periodsOf(days, dayOfDate(since), weekStart).spanAround(amountDays.today);
  const { total, onDaysOff, daysOff } = tallyOf(everyDayOf(period), amountDays);
  return {
    from: formatDay(period.first),
    to: formatDay(period.last),
    goal,
    amount,
    days,
    total: fromThousandths(total),
    excused: goal === 'break' ? fromThousandths(onDaysOff) : 0,
    target:
      goal === 'break' ? amount : fromThousandths(amountNeeded(amount, daysIn(period), daysOff)),
  };
}

/** Each day counts as the share that it was of what the goal asked then, at today's length of a period. */
function amountStrengthOf(stretches: Stretches, { totals, skipped, today }: AmountDays): number {
  const { days } = stretches.on(today);
  const shares = new Map<Day, number>();
  for (const [day, total] of totals) {
    const then = stretches.on(day);
    shares.set(day, Math.min(LARGEST_SHARE, (shareOf(total, then) * then.days) / days));
  }
  // A start on today's amount must not lower it.
  return strengthOfShares({ times: 1, days }, shares, [...skipped, today], today);
}

function shareOf(total: Thousandths, { amount, times }: Stretch): number {
  return amount === null ? 1 / times : total / toThousandths(amount);
}

function everyDayOf(span: Span): Day[] {
  return Array.from({ length: daysIn(span) }, (_, index) => span.first + index);
}
