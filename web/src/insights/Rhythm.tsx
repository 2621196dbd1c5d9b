import { t } from '@lingui/core/macro';
import { Trans } from '@lingui/react/macro';
import { Fragment, type ReactNode, useState } from 'react';
import type { Schemas } from '../api/types';
import { useAccount } from '../session/context';
import { weekFrom } from '../time/days';
import { formatHour, formatWeekday } from '../time/format';
import { Section } from '../ui/Screen';
import { Loaded } from '../ui/states';
import { BehaviorFilter, describeCell, ShadeLegend, shadeOf } from './shades';
import { type Range, useRhythm } from './use-insights';

type Cell = Schemas['RhythmCellDto'];

const HOURS = Array.from({ length: 24 }, (_, hour) => hour);

const sumOf = (cells: Cell[]): number =>
  cells.reduce((sum, { count, resisted }) => sum + count + resisted, 0);

export function Rhythm({ from }: Range): ReactNode {
  const [behaviorId, setBehaviorId] = useState<string | null>(null);
  const query = useRhythm({ from, behaviorId: behaviorId ?? undefined });
  return (
    <Section title={t`Your week’s rhythm`}>
      <Loaded query={query} rows={2}>
        {(rhythm) => (
          <div className="card stack">
            <Summary {...rhythm} />
            <Grid cells={rhythm.data} />
            <ShadeLegend />
            <BehaviorFilter value={behaviorId} onChange={setBehaviorId} />
          </div>
        )}
      </Loaded>
    </Section>
  );
}

function Summary({ busiestHour, busiestWeekday }: Schemas['RhythmDto']): ReactNode {
  const hour = busiestHour === null ? null : formatHour(busiestHour);
  const weekday = busiestWeekday === null ? null : formatWeekday(busiestWeekday, 'long');
  if (hour === null && weekday === null)
    return (
      <p className="muted">
        <Trans>No hour or day is clearly the busiest so far. The grid shows what you logged.</Trans>
      </p>
    );
  return (
    <p>
      {hour === null ? (
        t`No hour is clearly the busiest.`
      ) : (
        <Trans>
          The busiest hour starts at{' '}
          <strong>
            <bdi>{hour}</bdi>
          </strong>
          .
        </Trans>
      )}{' '}
      {weekday === null ? (
        t`No day is clearly the busiest.`
      ) : (
        <Trans>
          The busiest day is{' '}
          <strong>
            <bdi>{weekday}</bdi>
          </strong>
          .
        </Trans>
      )}
    </p>
  );
}

function Grid({ cells }: { cells: Cell[] }): ReactNode {
  const week = weekFrom(useAccount().weekStart);
  const most = Math.max(...cells.map((cell) => sumOf([cell])));
  const on = (weekday: number): Cell[] => cells.filter((cell) => cell.weekday === weekday);
  const label = week.map((weekday) =>
    describeCell(formatWeekday(weekday, 'long'), sumOf(on(weekday))),
  );
  return (
    <div className="rhythm" role="img" aria-label={label.join('. ')}>
      {week.map((weekday) => (
        <Fragment key={weekday}>
          <span className="weekday">{formatWeekday(weekday, 'short')}</span>
          {HOURS.map((hour) => {
            const total = sumOf(on(weekday).filter((cell) => cell.hour === hour));
            return (
              <span
                key={hour}
                className={`cell ${shadeOf(total, most)}`}
                title={describeCell(formatHour(hour), total)}
              />
            );
          })}
        </Fragment>
      ))}
      <span />
      {[0, 6, 12, 18].map((hour) => (
        <span key={hour} className="hour">
          {formatHour(hour)}
        </span>
      ))}
    </div>
  );
}
