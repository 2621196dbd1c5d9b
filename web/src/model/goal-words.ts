import { plural, t } from '@lingui/core/macro';
import type { Behavior } from '../api/types';
import { formatAmount } from '../text/amounts';

type Goal = Pick<Behavior, 'goal' | 'times' | 'days'> & Partial<Pick<Behavior, 'amount' | 'unit'>>;

export function isMonthly(days: number | null): boolean {
  return days === 30 || days === 31;
}

export function periodOf(days: number): 'day' | 'week' | 'month' | 'other' {
  if (days === 1) return 'day';
  if (days === 7) return 'week';
  return isMonthly(days) ? 'month' : 'other';
}

/** Show it with `TextWithUnits`. */
export function describeGoal({ goal, times, days, amount, unit }: Goal): string {
  if (typeof amount === 'number')
    return (goal === 'break' ? atMost : atLeast)(formatAmount(amount, unit), days ?? 1);
  if (goal === 'break') return t({ message: `Cutting down`, comment: 'A goal to do less of it.' });
  return times === days ? t`Every day` : onDays(times ?? 1, days ?? 1);
}

function atMost(amount: string, days: number): string {
  return {
    day: t`At most ${amount} a day`,
    week: t`At most ${amount} a week`,
    month: t`At most ${amount} a month`,
    other: plural(days, { other: `At most ${amount} in every # days` }),
  }[periodOf(days)];
}

function atLeast(amount: string, days: number): string {
  return {
    day: t`At least ${amount} a day`,
    week: t`At least ${amount} a week`,
    month: t`At least ${amount} a month`,
    other: plural(days, { other: `At least ${amount} in every # days` }),
  }[periodOf(days)];
}

function onDays(times: number, days: number): string {
  if (days === 7) return plural(times, { one: '# day a week', other: '# days a week' });
  if (isMonthly(days)) return plural(times, { one: '# day a month', other: '# days a month' });
  return t`${plural(times, { one: '# day', other: '# days' })} in ${plural(days, { other: 'every # days' })}`;
}
