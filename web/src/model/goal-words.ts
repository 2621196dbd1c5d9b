import type { Behavior } from '../api/types';
import { formatAmount } from '../text/amounts';
import { formatCount } from '../text/numbers';

type Goal = Pick<Behavior, 'goal' | 'times' | 'days'> & Partial<Pick<Behavior, 'amount' | 'unit'>>;

export function isMonthly(days: number | null): boolean {
  return days === 30 || days === 31;
}

/** Show it with `TextWithUnits`. */
export function describeGoal({ goal, times, days, amount, unit }: Goal): string {
  if (typeof amount === 'number')
    return `${goal === 'break' ? 'At most' : 'At least'} ${perPeriod(formatAmount(amount, unit), days)}`;
  if (goal === 'break') return 'Cutting down';
  return times === days ? 'Every day' : perPeriod(formatCount(times ?? 1, 'day'), days);
}

/** Such as "20 minutes a day". */
export function perPeriod(quantity: string, days: number | null): string {
  if (days === 1) return `${quantity} a day`;
  if (days === 7) return `${quantity} a week`;
  return isMonthly(days)
    ? `${quantity} a month`
    : `${quantity} in every ${formatCount(days ?? 1, 'day')}`;
}
