import type { Behavior } from '../api/types';
import { formatCount } from '../text/numbers';

function isMonthly(days: number | null): boolean {
  return days === 30 || days === 31;
}

export function describeGoal({
  goal,
  times,
  days,
}: Pick<Behavior, 'goal' | 'times' | 'days'>): string {
  if (goal === 'break') return 'Cutting down';
  if (times === days) return 'Every day';
  const often = formatCount(times ?? 1, 'day');
  if (days === 7) return `${often} a week`;
  return isMonthly(days)
    ? `${often} a month`
    : `${often} in every ${formatCount(days ?? 1, 'day')}`;
}
