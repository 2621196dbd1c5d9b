import { plural, t } from '@lingui/core/macro';
import { Trans } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import type { Schemas } from '../api/types';
import { formatMeanMood, moodNear } from '../entries/mood-scale';
import { addDays, type Day } from '../time/days';
import { formatDay } from '../time/format';
import type { Axis, Mark } from './axis';
import { Chart } from './Chart';

interface Props {
  weeks: Schemas['WeekDto'][];
  axis: Axis;
  marks: Mark[];
}

export function MoodChart({ weeks, axis, marks }: Props): ReactNode {
  const points = weeks.flatMap(({ from, meanMood, rated }) =>
    meanMood === null
      ? []
      : {
          from,
          mood: moodNear(meanMood),
          x: `${axis.startOf(from) + axis.weekWidth / 2}%`,
          y: `${(2 - meanMood) * 25}%`,
          words: describePoint(from, meanMood, rated),
        },
  );
  if (points.length === 0) return null;

  const caption = (
    <>
      <strong>
        <Trans>Mood</Trans>
      </strong>{' '}
      <span className="small">
        <Trans>Each week’s average, from 1 (very low) to 5 (great)</Trans>
      </span>
    </>
  );
  return (
    <Chart
      caption={caption}
      description={points.map(({ words }) => words).join('. ')}
      axis={axis}
      levels={[5, 4, 3, 2, 1]}
      marks={marks}
    >
      {points.map(({ from, x, y }, index) => {
        const last = points[index - 1];
        // A week with no mood is a gap, and no line is drawn across it.
        return (
          last?.from === addDays(from, -7) && (
            <line key={from} className="trend" x1={last.x} y1={last.y} x2={x} y2={y} />
          )
        );
      })}
      {points.map(({ from, mood, x, y, words }) => (
        <circle key={from} className={`point ${mood}`} cx={x} cy={y} r={axis.weeks > 30 ? 2 : 4}>
          <title>{words}</title>
        </circle>
      ))}
    </Chart>
  );
}

function describePoint(from: Day, meanMood: number, rated: number): string {
  const [day, mood] = [formatDay(from), formatMeanMood(meanMood)];
  return t({
    message: `Week of ${day}: ${mood}, from ${plural(rated, { one: '# entry', other: '# entries' })}`,
    comment: '{mood} is an average from 1 to 5.',
  });
}
