import { t } from '@lingui/core/macro';
import { Trans } from '@lingui/react/macro';
import { Fragment, type ReactNode } from 'react';
import type { Loop } from '../api/types';
import { formatNumber } from '../text/numbers';
import { UserText } from '../ui/UserText';
import { type Band, type Bar, type FlowLayout, layOut, type Row, type Span } from './flow-layout';
import { allFlowsOf, mainFlowsOf } from './flows';

/** For a phone, which has room for two columns. */
export function NarrowMap({ loops }: { loops: Loop[] }): ReactNode {
  const layout = layOut(mainFlowsOf(loops), 220);
  if (layout.height === 0) return null;
  return (
    <figure className="flow-map narrow">
      <div role="img" aria-label={t`Bands flow from your triggers to what you did.`}>
        <Columns layout={layout} />
      </div>
      <Caption />
    </figure>
  );
}

export function WideMap({ loops }: { loops: Loop[] }): ReactNode {
  return (
    <figure className="flow-map wide">
      <div
        role="img"
        aria-label={t`Bands flow from your triggers, through what you did, to how you felt. The Loops screen has the same in words.`}
      >
        {[t`Trigger`, t`Behavior`, t`Mood after`].map((heading) => (
          <span key={heading} className="small">
            {heading}
          </span>
        ))}
        <Columns layout={layOut(allFlowsOf(loops), 280)} />
      </div>
      <Caption />
    </figure>
  );
}

function Caption(): ReactNode {
  return (
    <figcaption className="small">
      <Trans>Wider is more often. Blue felt good, and orange felt bad.</Trans>
    </figcaption>
  );
}

/** Labels have columns of their own, so that none lies across a band. */
function Columns({ layout: { columns, spans, height } }: { layout: FlowLayout }): ReactNode {
  return columns.map((rows, index) => (
    <Fragment key={index}>
      <div className="labels">
        {rows.map((row) => (
          <Label key={row.id} row={row} />
        ))}
      </div>
      {spans[index] && <Bands span={spans[index]} height={height} />}
    </Fragment>
  ));
}

function Label({ row: { name, isUserText, count, height } }: { row: Row }): ReactNode {
  return (
    <p style={{ height }}>
      <span>{isUserText ? <UserText>{name}</UserText> : name}</span>
      <b>{formatNumber(count)}</b>
    </p>
  );
}

function Bands({ span, height }: { span: Span; height: number }): ReactNode {
  const draw = (bars: Bar[], x: number): ReactNode =>
    bars.map(({ row, top, height }) => (
      <rect key={row.id} className={row.tone} x={x} y={top} width={3} height={height} />
    ));
  return (
    <svg viewBox={`0 0 100 ${height}`} height={height} preserveAspectRatio="none">
      {span.bands.map((band, index) => (
        <path key={index} d={outlineOf(band)} className={band.flow.tone} />
      ))}
      {draw(span.sources, 0)}
      {draw(span.targets, 97)}
    </svg>
  );
}

function outlineOf({ from, to, width }: Band): string {
  const forth = ['M', 3, from, 'C', 50, from, 50, to, 97, to];
  const back = ['C', 50, to + width, 50, from + width, 3, from + width];
  return [...forth, 'v', width, ...back, 'z'].join(' ');
}
