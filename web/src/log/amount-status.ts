import type { Schemas } from '../api/types';
import { isMonthly } from '../model/goal-words';
import { formatAmount, toThreeDecimals } from '../text/amounts';
import { formatCount } from '../text/numbers';
import { addDays, type Day, daysBetween } from '../time/days';

type Progress = Schemas['RunningAmountDto'];

/** What changes that the server's answer does not have yet add to one day, or take from it. */
export interface Shift {
  date: Day;
  amount: number;
  dayOff: boolean;
}

export interface AmountStatus {
  /** Show it with `TextWithUnits`. */
  sentence: string;
  /** Of the target or the limit. */
  share: number;
}

export function amountStatusOf(
  stored: Progress,
  shifts: Shift[],
  today: { date: Day; dayOff: boolean },
  unit: string | null,
): AmountStatus {
  const progress = today.date > stored.to ? periodAfter(stored, today.date) : stored;
  const { goal, from, days, target } = progress;
  const isLimit = goal === 'break';
  const shift = shifts
    .filter(({ date, dayOff }) => date >= from && date <= today.date && !(isLimit && dayOff))
    .reduce((sum, { amount }) => sum + amount, 0);
  const total = Math.max(0, toThreeDecimals(progress.total - progress.excused + shift));

  const when =
    days === 1
      ? 'today'
      : days === 7
        ? 'this week'
        : isMonthly(days)
          ? 'this month'
          : `in these ${formatCount(days, 'day')}`;
  const share = total === 0 ? 0 : Math.min(1, total / target);
  if (days === 1 && today.dayOff && total === 0) return { sentence: 'A day off', share };
  const sentence = (isLimit ? underLimit : towardTarget)(total, target, when, unit);
  return { sentence: progress.excused > 0 ? `${sentence}, days off aside` : sentence, share };
}

/** For a device that has been offline since the server's period ended. */
function periodAfter(stored: Progress, today: Day): Progress {
  const { from, days, amount } = stored;
  const start = isMonthly(days)
    ? `${today.slice(0, 8)}01`
    : addDays(today, -(daysBetween(from, today) % days));
  return { ...stored, from: start, total: 0, excused: 0, target: amount };
}

function towardTarget(total: number, target: number, when: string, unit: string | null): string {
  if (total > 0 && total >= target) return `Done: ${formatAmount(total, unit)} ${when}`;
  if (target === 0) return `Time off ${when}`;
  if (total === 0) return `Aiming for ${formatAmount(target, unit)} ${when}`;
  return `${formatAmount(total)} of ${formatAmount(target, unit)} ${when}`;
}

/** Going over is a fact, and gets no verdict. */
function underLimit(total: number, limit: number, when: string, unit: string | null): string {
  const gap = formatAmount(toThreeDecimals(Math.abs(limit - total)));
  if (total > limit)
    return `${formatAmount(total)} ${when}, ${gap} over your limit of ${formatAmount(limit, unit)}`;
  if (limit === 0) return `None ${when}`;
  if (total === limit) return `At your limit of ${formatAmount(limit, unit)} ${when}`;
  return `${gap} of ${formatAmount(limit, unit)} left ${when}`;
}
