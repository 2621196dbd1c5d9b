import { plural, t } from '@lingui/core/macro';
import type { Schemas } from '../api/types';
import { isMonthly, periodOf } from '../model/goal-words';
import { formatAmount, toThreeDecimals } from '../text/amounts';
import { lineOf } from '../text/sentences';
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

  const share = total === 0 ? 0 : Math.min(1, total / target);
  if (days === 1 && today.dayOff && total === 0) return { sentence: t`A day off`, share };
  const sentence = (isLimit ? underLimit : towardTarget)(total, target, days, unit);
  const aside = t({
    message: `days off aside`,
    comment: 'Follows a total that leaves out days off.',
  });
  return { sentence: lineOf([sentence, progress.excused > 0 && aside]), share };
}

/** For a device that has been offline since the server's period ended. */
function periodAfter(stored: Progress, today: Day): Progress {
  const { from, days, amount } = stored;
  const start = isMonthly(days)
    ? `${today.slice(0, 8)}01`
    : addDays(today, -(daysBetween(from, today) % days));
  return { ...stored, from: start, total: 0, excused: 0, target: amount };
}

function towardTarget(sum: number, goal: number, days: number, unit: string | null): string {
  const period = periodOf(days);
  if (sum > 0 && sum >= goal) {
    const amount = formatAmount(sum, unit);
    return {
      day: t`Done: ${amount} today`,
      week: t`Done: ${amount} this week`,
      month: t`Done: ${amount} this month`,
      other: plural(days, { other: `Done: ${amount} in these # days` }),
    }[period];
  }
  if (goal === 0) {
    return {
      day: t`Time off today`,
      week: t`Time off this week`,
      month: t`Time off this month`,
      other: plural(days, { other: `Time off in these # days` }),
    }[period];
  }
  const [total, target] = [formatAmount(sum), formatAmount(goal, unit)];
  if (sum === 0) {
    return {
      day: t`Aiming for ${target} today`,
      week: t`Aiming for ${target} this week`,
      month: t`Aiming for ${target} this month`,
      other: plural(days, { other: `Aiming for ${target} in these # days` }),
    }[period];
  }
  return {
    day: t`${total} of ${target} today`,
    week: t`${total} of ${target} this week`,
    month: t`${total} of ${target} this month`,
    other: plural(days, { other: `${total} of ${target} in these # days` }),
  }[period];
}

/** Going over is a fact, and gets no verdict. */
function underLimit(sum: number, most: number, days: number, unit: string | null): string {
  const period = periodOf(days);
  const [total, limit] = [formatAmount(sum), formatAmount(most, unit)];
  const gap = formatAmount(toThreeDecimals(Math.abs(most - sum)));
  if (sum > most) {
    return {
      day: t`${total} today, ${gap} over your limit of ${limit}`,
      week: t`${total} this week, ${gap} over your limit of ${limit}`,
      month: t`${total} this month, ${gap} over your limit of ${limit}`,
      other: plural(days, {
        other: `${total} in these # days, ${gap} over your limit of ${limit}`,
      }),
    }[period];
  }
  if (most === 0) {
    return {
      day: t`None today`,
      week: t`None this week`,
      month: t`None this month`,
      other: plural(days, { other: `None in these # days` }),
    }[period];
  }
  if (sum === most) {
    return {
      day: t`At your limit of ${limit} today`,
      week: t`At your limit of ${limit} this week`,
      month: t`At your limit of ${limit} this month`,
      other: plural(days, { other: `At your limit of ${limit} in these # days` }),
    }[period];
  }
  return {
    day: t`${gap} of ${limit} left today`,
    week: t`${gap} of ${limit} left this week`,
    month: t`${gap} of ${limit} left this month`,
    other: plural(days, { other: `${gap} of ${limit} left in these # days` }),
  }[period];
}
