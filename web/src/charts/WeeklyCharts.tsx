import './charts.css';
import { Trans } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import type { Schemas } from '../api/types';
import { useAccount } from '../session/context';
import { formatNumber } from '../text/numbers';
import { separator } from '../text/sentences';
import { type Day, startOfWeek } from '../time/days';
import { formatDay } from '../time/format';
import { ShowMoreList } from '../ui/ShowMoreList';
import { AmountChart } from './AmountChart';
import { Axis, type Mark, marksOf } from './axis';
import { HabitChart } from './HabitChart';
import { MoodChart } from './MoodChart';
import { PlanName } from './PlanName';

interface Props {
  weeks: Schemas['WeekListDto'];
  to: Day;
  /** How many habits are shown at first, if not all. */
  count?: number;
}

export function WeeklyCharts({ weeks, to, count = Infinity }: Props): ReactNode {
  const { weekStart } = useAccount();
  const [firstWeek] = weeks.data;
  if (!firstWeek)
    return (
      <p className="card muted">
        <Trans>There are no entries in these weeks.</Trans>
      </p>
    );

  const axis = new Axis(firstWeek.from, to);
  const marks = marksOf(weeks.plans.filter(({ since }) => since >= axis.first));
  return (
    <div className="card stack weekly">
      <div className="stack key">
        <p className="row small">
          <span>
            <span className="swatch" /> <Trans context="times that a behavior was done">Done</Trans>
          </span>
          <span>
            <span className="swatch resisted" /> <Trans>Resisted</Trans>
          </span>
          {weeks.habits.some(({ targets }) => targets.length > 0) && (
            <span>
              <span className="swatch target" />{' '}
              <Trans>What a goal or limit comes to in a week</Trans>
            </span>
          )}
          {axis.isCutShort(startOfWeek(to, weekStart)) && (
            <span>
              <span className="swatch cut-short" /> <Trans>Part of a week</Trans>
            </span>
          )}
        </p>
        {marks.map((mark) => (
          <MarkKey key={mark.day} mark={mark} />
        ))}
      </div>
      <MoodChart weeks={weeks.data} axis={axis} marks={marks} />
      <ShowMoreList items={weeks.habits} count={count}>
        {(habits) => (
          <div className="habit-charts">
            {habits.map((habit) => {
              const Chosen = habit.unit || habit.targets.length > 0 ? AmountChart : HabitChart;
              const own = marks.filter(({ day }) => habit.plans.some(({ since }) => since === day));
              return <Chosen key={habit.behavior.id} habit={habit} axis={axis} marks={own} />;
            })}
          </div>
        )}
      </ShowMoreList>
    </div>
  );
}

function MarkKey({ mark }: { mark: Mark }): ReactNode {
  const day = formatDay(mark.day);
  return (
    <p className="mark-key small">
      <span>{formatNumber(mark.number)}</span>
      <span>
        {mark.plans.length > 1 ? (
          <Trans>
            Plans began on <bdi>{day}</bdi>:
          </Trans>
        ) : (
          <Trans>
            A plan began on <bdi>{day}</bdi>:
          </Trans>
        )}{' '}
        {mark.plans.map((plan, index) => (
          <span key={plan.trigger.id}>
            {index > 0 && separator()}
            <PlanName plan={plan} />
          </span>
        ))}
      </span>
    </p>
  );
}
