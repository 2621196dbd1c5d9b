import { plural, t } from '@lingui/core/macro';
import type { ReactNode } from 'react';
import type { Schemas } from '../api/types';
import { describeTargets } from '../charts/targets';
import { formatAmount } from '../text/amounts';
import { formatDoneAndResisted } from '../text/numbers';
import { TextWithUnits } from '../ui/UserText';
import type { Range } from './range';

type Props = Schemas['GoalInPeriodDto'] & { unit: string | null; range: Range };

/** How one goal went in one period. */
export function GoalCell(goal: Props): ReactNode {
  const [figure, ...remarks] = linesOf(goal);
  return (
    <>
      <TextWithUnits>{figure}</TextWithUnits>
      {remarks.map(
        (remark) =>
          remark && (
            <span key={remark} className="small">
              {' '}
              <TextWithUnits>{remark}</TextWithUnits>
            </span>
          ),
      )}
    </>
  );
}

function linesOf(goal: Props): [figure: string, ...remarks: (string | false)[]] {
  const { count, resisted, daysDone, daysNeeded, amount, unit, targets, range } = goal;
  const total = count > 0 ? formatAmount(amount, unit) : t`None logged`;
  if (targets.length > 0) {
    const figure = resisted > 0 ? withResisted(count > 0 && total, resisted) : total;
    return [figure, describeTargets(targets, null, range)];
  }
  const measured = unit !== null && count > 0 && total;
  if (daysNeeded === null) return [formatDoneAndResisted(goal), measured];
  return [
    plural(daysDone, { one: '# day', other: '# days' }),
    daysNeeded > 0 &&
      t({ message: plural(daysNeeded, { other: 'The aim was #' }), comment: 'A number of days.' }),
    measured,
  ];
}

function withResisted(amount: string | false, resisted: number): string {
  return amount
    ? t`${amount}, ${plural(resisted, { other: '# resisted' })}`
    : t`None logged, ${plural(resisted, { other: '# resisted' })}`;
}
