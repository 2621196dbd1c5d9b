import type { ReactNode } from 'react';
import type { Loop } from '../api/types';
import { moodNear } from '../entries/mood-scale';
import { UserText } from '../ui/UserText';
import { type Band, type FlowNode, flowsOf } from './flows';

/** The server's picture is too wide to read on a phone. This one has its first two columns. */
export function NarrowMap({ loops }: { loops: Loop[] }): ReactNode {
  const { triggers, behaviors, bands, height } = flowsOf(loops);
  if (bands.length === 0) return null;
  const labels = (nodes: FlowNode[]): ReactNode => (
    <div>
      {nodes.map((node) => (
        <p key={node.id} style={{ height: node.height }}>
          <UserText>{node.name}</UserText>
        </p>
      ))}
    </div>
  );
  const bars = (nodes: FlowNode[], x: number): ReactNode =>
    nodes.map(({ id, barTop, barHeight }) => (
      <rect key={id} x={x} y={barTop} width={4} height={barHeight} />
    ));
  return (
    <figure className="narrow-map">
      <div role="img" aria-label="Bands flow from your triggers to what you did.">
        {labels(triggers)}
        <svg viewBox={`0 0 100 ${height}`} height={height} preserveAspectRatio="none">
          {bands.map((band, index) => (
            <path
              key={index}
              d={outlineOf(band)}
              className={moodNear(band.loop.meanMood) ?? 'unrated'}
            />
          ))}
          {bars(triggers, 0)}
          {bars(behaviors, 96)}
        </svg>
        {labels(behaviors)}
      </div>
      <figcaption className="small">
        Wider is more often. Blue felt good, and orange felt bad.
      </figcaption>
    </figure>
  );
}

function outlineOf({ from, to, width }: Band): string {
  const [left, right] = [from - width / 2, to - width / 2];
  const back = `C50 ${right + width} 50 ${left + width} 4 ${left + width}`;
  return `M4 ${left} C50 ${left} 50 ${right} 96 ${right} v${width} ${back}z`;
}
