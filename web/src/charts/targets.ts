import { t } from '@lingui/core/macro';
import type { Schemas } from '../api/types';
import { describeGoal, isMonthly } from '../model/goal-words';
import { lineOf } from '../text/sentences';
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
 * Such as "At most 10 cigarettes a day · From 3 March: At most 5 a day". It names the day on which
 * each began, or any ended with none to follow, within the range. Show it with `TextWithUnits`.
 */
export function describeTargets(
  targets: Target[],
  unit: string | null,
  range: { from: Day; to: Day },
): string {
  const isShort = targets.length <= STEPS_IN_WORDS;
  const steps = targets.flatMap(({ goal, amount, days, from, to }, index) => {
    const next = targets[index + 1];
    if (!isShort && index > 0 && next)
      return index === 1
        ? t({
            message: 'Changed in steps',
            comment: 'Stands between the first and the last of many goals.',
          })
        : [];
    return withDays(
      describeGoal({ goal, amount, days, times: null, unit: index === 0 ? unit : null }),
      from > range.from && formatDay(from),
      to < range.to && next?.from !== addDays(to, 1) && formatDay(to),
    );
  });
  return lineOf(steps);
}

function withDays(goal: string, firstDay: string | false, lastDay: string | false): string {
  if (firstDay && lastDay) return t`From ${firstDay} until ${lastDay}: ${goal}`;
  if (firstDay) return t`From ${firstDay}: ${goal}`;
  return lastDay ? t`Until ${lastDay}: ${goal}` : goal;
}
