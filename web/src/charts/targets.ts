import type { Schemas } from '../api/types';
import { isMonthly, perPeriod } from '../model/goal-words';
import { formatAmount } from '../text/amounts';
import { formatDay } from '../time/format';

export type Target = Schemas['TargetDto'];

const DAYS_IN_MONTH = 365.25 / 12;
/** Of more steps than this, the words name only the first and the last. */
const STEPS_IN_WORDS = 4;

/** What it comes to in a week, which is what a bar stands for. */
export function weeklyAmountOf({ amount, days }: Target): number {
  return (amount * 7) / (isMonthly(days) ? DAYS_IN_MONTH : days);
}

/** Such as "At most 10 cigarettes a day, then 5 a day from 3 March". Show it with `TextWithUnits`. */
export function describeTargets(targets: Target[], unit: string | null): string {
  const [first, ...later] = targets;
  if (!first) return '';
  const start = `${first.goal === 'break' ? 'At most' : 'At least'} ${perPeriod(formatAmount(first.amount, unit), first.days)}`;
  const isShort = targets.length <= STEPS_IN_WORDS;
  const steps = (isShort ? later : later.slice(-1)).map(
    ({ amount, days, from }) =>
      `${isShort ? 'then' : 'then in steps to'} ${perPeriod(formatAmount(amount), days)} from ${formatDay(from)}`,
  );
  return [start, ...steps].join(', ');
}
