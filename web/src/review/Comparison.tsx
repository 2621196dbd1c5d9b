import type { ReactNode } from 'react';
import { formatDayRange } from '../time/format';
import { Section } from '../ui/Screen';
import type { Range } from './range';

export interface Both<Figures> {
  period: Figures;
  previous: Figures;
}

export interface Row<Figures> extends Both<Figures> {
  key: string;
  label: ReactNode;
}

interface Props<Figures> {
  title: string;
  ranges: Both<Range>;
  rows: Row<Figures>[];
  cell: (figures: Figures) => ReactNode;
  /** Under the table. */
  children?: ReactNode;
}

/** A table of the period beside the one before it. */
export function Comparison<Figures>({
  title,
  ranges,
  rows,
  cell,
  children,
}: Props<Figures>): ReactNode {
  if (rows.length === 0) return null;
  return (
    <Section title={title}>
      <div className="card flush">
        <table className="comparison">
          <thead>
            <tr>
              <td />
              {[ranges.period, ranges.previous].map(({ from, to }) => (
                <th key={from} scope="col">
                  <bdi>{formatDayRange(from, to)}</bdi>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map(({ key, label, period, previous }) => (
              <tr key={key}>
                <th scope="row">{label}</th>
                <td>{cell(period)}</td>
                <td>{cell(previous)}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {children}
    </Section>
  );
}
