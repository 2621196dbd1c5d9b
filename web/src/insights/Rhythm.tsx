import { Fragment, type ReactNode, useState } from 'react';
import type { Schemas } from '../api/types';
import { useAccount } from '../session/context';
import { formatEntryCount } from '../text/numbers';
import { weekFrom } from '../time/days';
import { formatHour, formatWeekday } from '../time/format';
import { Section } from '../ui/Screen';
import { Loaded } from '../ui/states';
import { BehaviorFilter, ShadeLegend, shadeOf } from './shades';
import { type Range, useRhythm } from './use-insights';

type Cell = Schemas['RhythmCellDto'];

const HOURS = Array.from({ length: 24 }, (_, hour) => hour);
const ENOUGH_FOR_A_PATTERN = 10;
const STANDS_OUT = 1.3;

const sumOf = (cells: Cell[]): number =>
  cells.reduce((sum, { count, resisted }) => sum + count + resisted, 0);

export function Rhythm({ from }: Range): ReactNode {
  const [behaviorId, setBehaviorId] = useState<string | null>(null);
  const query = useRhythm({ from, behaviorId: behaviorId ?? undefined });
  return (
    <Section title="Your week’s rhythm">
      <Loaded query={query} rows={2}>
        {({ data }) => (
          <div className="card stack">
            <Summary cells={data} />
            <Grid cells={data} />
            <ShadeLegend />
            <BehaviorFilter value={behaviorId} onChange={setBehaviorId} />
          </div>
        )}
      </Loaded>
    </Section>
  );
}

function Summary({ cells }: { cells: Cell[] }): ReactNode {
  if (sumOf(cells) < ENOUGH_FOR_A_PATTERN) {
    return (
      <p className="muted">
        Log things as they happen. After about ten entries, your busiest hours stand out.
      </p>
    );
  }
  // Only what stands well above the average of the hours or days that have entries.
  const busiest = (field: 'hour' | 'weekday'): number | undefined => {
    const values = [...new Set(cells.map((cell) => cell[field]))];
    const totals = values.map((value) => sumOf(cells.filter((cell) => cell[field] === value)));
    const most = Math.max(...totals);
    const standsOut = values.length === 1 || most >= (STANDS_OUT * sumOf(cells)) / values.length;
    return standsOut ? values[totals.indexOf(most)] : undefined;
  };
  const [hour, weekday] = [busiest('hour'), busiest('weekday')];
  return (
    <p>
      {hour === undefined ? (
        'No hour stands out.'
      ) : (
        <>
          The busiest hour starts at{' '}
          <strong>
            <bdi>{formatHour(hour)}</bdi>
          </strong>
          .
        </>
      )}{' '}
      {weekday === undefined ? (
        'The days of the week are much alike.'
      ) : (
        <>
          The busiest day is{' '}
          <strong>
            <bdi>{formatWeekday(weekday, 'long')}</bdi>
          </strong>
          .
        </>
      )}
    </p>
  );
}

function Grid({ cells }: { cells: Cell[] }): ReactNode {
  const week = weekFrom(useAccount().weekStart);
  const most = Math.max(...cells.map((cell) => sumOf([cell])));
  const on = (weekday: number): Cell[] => cells.filter((cell) => cell.weekday === weekday);
  const label = week.map(
    (weekday) => `${formatWeekday(weekday, 'long')}: ${formatEntryCount(sumOf(on(weekday)))}`,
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
                title={`${formatHour(hour)}: ${formatEntryCount(total)}`}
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
