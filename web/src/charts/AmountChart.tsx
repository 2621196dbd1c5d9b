import { Plural, Trans } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import type { Schemas } from '../api/types';
import { formatAmount } from '../text/amounts';
import { addDays } from '../time/days';
import { Name } from '../ui/Name';
import { TextWithUnits } from '../ui/UserText';
import type { Axis, Mark } from './axis';
import { Chart } from './Chart';
import { describeTargets, weeklyAmountOf } from './targets';
import { describeWeek } from './week-words';

interface Props {
  habit: Schemas['HabitWeeksDto'];
  axis: Axis;
  marks: Mark[];
}

/** The amount of each week, under a line for the goal as it stood at the time. */
export function AmountChart({ habit, axis, marks }: Props): ReactNode {
  const { unit, weeks, resisted } = habit;
  const targets = habit.targets.filter(({ to }) => to >= axis.first);
  const most = Math.ceil(
    Math.max(1, ...weeks.map(({ amount }) => amount), ...targets.map(weeklyAmountOf)),
  );
  const wordsOf = ({ from, amount }: Schemas['HabitWeekDto']): string =>
    describeWeek(from, formatAmount(amount));
  const total = <TextWithUnits>{formatAmount(habit.amount, unit)}</TextWithUnits>;
  const caption = (
    <>
      <Name of={habit.behavior} />{' '}
      <span className="small">
        {resisted > 0 ? (
          <Trans>
            {total} in all, <Plural value={resisted} other="# resisted" />
          </Trans>
        ) : (
          <Trans>{total} in all</Trans>
        )}
      </span>{' '}
      {targets.length > 0 && (
        <span className="small">
          <TextWithUnits>
            {describeTargets(targets, unit, { from: axis.first, to: axis.last })}
          </TextWithUnits>
        </span>
      )}
    </>
  );
  return (
    <Chart
      caption={caption}
      description={weeks.map(wordsOf).join('. ')}
      axis={axis}
      levels={[most, 0]}
      marks={marks}
    >
      {weeks.map((week) => {
        const height = (100 * week.amount) / most;
        return (
          <g key={week.from} className={axis.isCutShort(week.from) ? 'cut-short' : undefined}>
            <title>{wordsOf(week)}</title>
            <rect
              className="bar"
              {...axis.columnOf(week.from)}
              y={`${100 - height}%`}
              height={`${height}%`}
            />
          </g>
        );
      })}
      {targets.map((target) => {
        const y = `${100 - (100 * weeklyAmountOf(target)) / most}%`;
        // The last one goes on over the whole of the last bar.
        const end = target.to >= axis.last ? 100 : axis.startOf(addDays(target.to, 1));
        const [x1, x2] = [`${Math.max(0, axis.startOf(target.from))}%`, `${end}%`];
        return <line key={target.from} className="target" x1={x1} x2={x2} y1={y} y2={y} />;
      })}
    </Chart>
  );
}
