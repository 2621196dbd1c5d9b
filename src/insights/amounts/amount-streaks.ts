import { toThousandths } from '../../common/amounts.js';
import { groupBy } from '../../common/collections/groups.js';
import { type Day, dayOfDate } from '../../common/time/day.js';
import type { GoalSettings } from '../../database/entities/goal.entity.js';
import { daysIn, isMonthly, type Span } from '../periods.js';
import { daysNeeded } from '../streaks.js';
import type { Stretch, Stretches } from './stretches.js';
import { type AmountDays, amountNeeded, type PeriodTally, tallyOf } from './tallies.js';

/** An `open` period neither counts nor breaks a streak. */
type Verdict = 'kept' | 'missed' | 'open';

/** One period, or several in a row that hold nothing. */
interface TalliedSpan extends Span, PeriodTally {}

/**
 * Judges each period by what the goal asked at the time. A streak that was over before the day
 * `first` is not the longest.
 */
export function amountStreaksOf(
  { goal, since }: GoalSettings,
  stretches: Stretches,
  amountDays: AmountDays,
  first: Day = -Infinity,
): { currentStreak: number; longestStreak: number } {
  const { today } = amountDays;
  // Doing nothing keeps any limit, so the time before it was set must not count.
  const start = goal === 'break' ? dayOfDate(since) : -Infinity;
  const periodLength = nominalLengthOf(stretches.on(today));

  // In days, so that 14 days within a daily limit go on as 2 weeks within a weekly one.
  let [streak, longest] = [0, 0];
  for (const span of talliedSpans(stretches, amountDays, start)) {
    const stretch = stretches.on(span.first);
    const judge = goal === 'build' ? verdictOfAim : verdictOfLimit;
    const verdict = judge(span, stretch, span.last >= today);
    if (verdict === 'missed') streak = 0;
    if (verdict === 'kept') streak += lengthInStreak(span, stretch, periodLength, start);
    if (span.last >= first) longest = Math.max(longest, streak);
  }
  return {
    currentStreak: Math.floor(streak / periodLength),
    longestStreak: Math.floor(Math.max(longest, streak) / periodLength),
  };
}

/** In order, up to the running period. It takes no longer for a goal that was set decades ago. */
function* talliedSpans(
  stretches: Stretches,
  amountDays: AmountDays,
  start: Day,
): Generator<TalliedSpan> {
  const { totals, skipped, today } = amountDays;
  if (start > today) return;
  const from = start === -Infinity ? start : stretches.periodAround(start).first;
  const to = stretches.periodAround(today).last;
  // With these among them, no run of empty periods reaches from one stretch into another.
  const edges = stretches.all.flatMap(({ first, last }) => [first, last]);
  const days = [...new Set([...totals.keys(), ...skipped, ...edges, start, today])]
    .filter((day) => Number.isFinite(day) && day >= from && day <= to)
    .sort((a, b) => a - b);

  let next: Day | undefined;
  for (const [first, some] of groupBy(days, (day) => stretches.periodAround(day).first)) {
    if (next !== undefined && next < first)
      yield { first: next, last: first - 1, ...tallyOf([], amountDays) };
    const { last } = stretches.periodAround(first);
    yield { first, last, ...tallyOf(some, amountDays) };
    next = last + 1;
  }
}

function verdictOfAim(
  span: TalliedSpan,
  { amount, times, periods }: Stretch,
  isRunning: boolean,
): Verdict {
  const length = daysIn(periods.spanAround(span.first));
  const { daysOff } = span;
  // One that a change of length has cut short never got its chance.
  const isUnfinished = isRunning || daysIn(span) < length;
  const [reached, needed] =
    amount === null
      ? [span.daysDone, daysNeeded(times, length, daysOff)]
      : [span.total, amountNeeded(amount, length, daysOff)];
  if (reached < needed) return isUnfinished ? 'open' : 'missed';
  return reached > 0 ? 'kept' : 'open';
}

function verdictOfLimit(
  { total, onDaysOff }: TalliedSpan,
  { amount }: Stretch,
  isRunning: boolean,
): Verdict {
  if (amount === null) return 'missed';
  const limit = toThousandths(amount);
  if (total - onDaysOff > limit) return 'missed';
  return isRunning || total > limit ? 'open' : 'kept';
}

function nominalLengthOf({ days }: Stretch): number {
  return isMonthly(days) ? 30 : days;
}

/** A whole period of today's kind counts as one, even if it is a short month. Any other counts by its days. */
function lengthInStreak(span: Span, stretch: Stretch, periodLength: number, start: Day): number {
  const { periods } = stretch;
  const isWhole = periods.spanAround(span.last).last === span.last;
  if (isWhole && nominalLengthOf(stretch) === periodLength)
    return (periods.numberOf(span.last) - periods.numberOf(span.first) + 1) * periodLength;
  return daysIn({ first: Math.max(span.first, start), last: span.last });
}
