import type { ReactNode } from 'react';
import type { Schemas } from '../api/types';
import { describeTargets } from '../charts/targets';
import { formatAmount } from '../text/amounts';
import { formatCount, formatDoneAndResisted, formatNumber } from '../text/numbers';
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
  const total = count > 0 ? formatAmount(amount, unit) : 'None logged';
  if (targets.length > 0) {
    const figure = resisted > 0 ? `${total}, ${formatNumber(resisted)} resisted` : total;
    return [figure, describeTargets(targets, null, range)];
  }
  const measured = unit !== null && count > 0 && total;
  if (daysNeeded === null) return [formatDoneAndResisted(goal), measured];
  return [
    formatCount(daysDone, 'day'),
    daysNeeded > 0 && `The aim was ${formatNumber(daysNeeded)}`,
    measured,
  ];
}
