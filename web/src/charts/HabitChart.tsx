import type { ReactNode } from 'react';
import type { Schemas } from '../api/types';
import { formatDoneAndResisted } from '../text/numbers';
import { Name } from '../ui/Name';
import type { Axis, Mark } from './axis';
import { Chart } from './Chart';
import { describeWeek } from './week-words';

interface Props {
  habit: Schemas['HabitWeeksDto'];
  axis: Axis;
  marks: Mark[];
}

export function HabitChart({ habit, axis, marks }: Props): ReactNode {
  const most = Math.max(...habit.weeks.map(({ count, resisted }) => count + resisted));
  const wordsOf = (week: Schemas['HabitWeekDto']): string =>
    describeWeek(week.from, formatDoneAndResisted(week));
  const caption = (
    <>
      <Name of={habit.behavior} /> <span className="small">{formatDoneAndResisted(habit)}</span>
    </>
  );
  return (
    <Chart
      caption={caption}
      description={habit.weeks.map(wordsOf).join('. ')}
      axis={axis}
      levels={[most, 0]}
      marks={marks}
    >
      {habit.weeks.map((week) => {
        const [done, resisted] = [(100 * week.count) / most, (100 * week.resisted) / most];
        const column = axis.columnOf(week.from);
        return (
          <g key={week.from} className={axis.isCutShort(week.from) ? 'cut-short' : undefined}>
            <title>{wordsOf(week)}</title>
            <rect
              className="bar resisted"
              {...column}
              y={`${100 - done - resisted}%`}
              height={`${resisted}%`}
            />
            <rect className="bar" {...column} y={`${100 - done}%`} height={`${done}%`} />
          </g>
        );
      })}
    </Chart>
  );
}
