import type { Schemas } from '../api/types';
import { isMonthly, perPeriod } from '../model/goal-words';
import { formatAmount } from '../text/amounts';
import { addDays, type Day } from '../time/days';
import { formatDay } from '../time/format';

export type Target = Schemas['TargetDto'];

const DAYS_IN_MONTH = 365.25 / 12;
/** Of more steps than this, the words name only the first and the last. */
const STEPS_IN_WORDS = 4;

/** What it comes to in a week, which is what a bar stands for. */
export function weeklyAmountOf({ amount, days }: Target): number {
  return (amount * 7) / (isMonthly(days) ? DAYS_IN_MONTH : days);
}

/**
 * Such as "At most 10 cigarettes a day, then 5 a day from 3 March". It names the day on which the
 * first began, or any ended with none to follow, within the range. Show it with `TextWithUnits`.
 */
export function describeTargets(
  targets: Target[],
  unit: string | null,
  range: { from: Day; to: Day },
): string {
  const isShort = targets.length <= STEPS_IN_WORDS;
  const steps = targets.flatMap(({ goal, amount, days, from, to }, index) => {
    const next = targets[index + 1];
    if (!isShort && index > 0 && next) return [];
    const bound = goal === 'break' ? 'At most' : 'At least';
    const words = [
      index === 0 ? bound : isShort ? 'then' : 'then in steps to',
      perPeriod(formatAmount(amount, index === 0 ? unit : null), days),
      from > range.from && `from ${formatDay(from)}`,
      to < range.to && next?.from !== addDays(to, 1) && `until ${formatDay(to)}`,
    ];
    return words.filter(Boolean).join(' ');
  });
  return steps.join(', ');
}
