import type { ReactNode } from 'react';
import { formatNumber } from '../text/numbers';
import { formatDay } from '../time/format';
import type { Axis, Mark } from './axis';

interface Props {
  caption: ReactNode;
  /** The figures in words, for screen readers. */
  description: string;
  axis: Axis;
  /** Evenly spaced, from the top down. */
  levels: number[];
  marks: Mark[];
  children: ReactNode;
}

/** The frame round a chart. All in it is placed in percent, so it fits any width and any paper. */
export function Chart({ caption, description, axis, levels, marks, children }: Props): ReactNode {
  return (
    <figure className="chart">
      <figcaption>{caption}</figcaption>
      <div className="levels" aria-hidden>
        {levels.map((level) => (
          <span key={level}>{formatNumber(level)}</span>
        ))}
      </div>
      <svg role="img" aria-label={description}>
        {levels.map((level, index) => {
          const y = `${(100 * index) / (levels.length - 1)}%`;
          return <line key={level} className="level" x1="0" x2="100%" y1={y} y2={y} />;
        })}
        {children}
        {marks.map(({ number, day }) => {
          const x = `${axis.startOf(day)}%`;
          return (
            <g key={day} className="plan-mark">
              <line x1={x} x2={x} y1="-4" y2="100%" />
              <circle cx={x} cy="-12" r="8" />
              <text x={x} y="-8">
                {formatNumber(number)}
              </text>
            </g>
          );
        })}
      </svg>
      <p className="dates" aria-hidden>
        <bdi>{formatDay(axis.first)}</bdi>
        <bdi>{formatDay(axis.last)}</bdi>
      </p>
    </figure>
  );
}
