import { sumOf } from '../text/numbers';
import type { Flow, Flows, Stage } from './flows';

export interface Row extends Stage {
  count: number;
  top: number;
  /** Enough for a label, however few its entries. */
  height: number;
}

export interface Bar {
  row: Row;
  top: number;
  height: number;
}

export interface Band {
  flow: Flow;
  /** The top of each end. */
  from: number;
  to: number;
  width: number;
}

/** What is drawn between two columns of labels. */
export interface Span {
  sources: Bar[];
  targets: Bar[];
  bands: Band[];
}

export interface FlowLayout {
  columns: Row[][];
  spans: Span[];
  height: number;
}

type End = 'source' | 'target';

const LABEL_HEIGHT = 40;
const GAP = 10;

/** `bandsHeight` is what all the bands of a span may measure together. */
export function layOut({ columns, leaving }: Flows, bandsHeight: number): FlowLayout {
  // One lone entry should not be a wall of colour.
  const scale = Math.min(24, bandsHeight / countOf(leaving[0] ?? []));
  const widthOf = (...flows: Flow[]): number =>
    sumOf(flows.map(({ count }) => Math.max(2, count * scale)));

  const tight = columns.map((stages, index) =>
    stages.map((stage) => {
      const arriving = endingAt(leaving[index - 1] ?? [], 'target', stage);
      const departing = endingAt(leaving[index] ?? [], 'source', stage);
      const count = Math.max(countOf(arriving), countOf(departing));
      const barHeight = Math.max(widthOf(...arriving), widthOf(...departing));
      return { ...stage, count, top: 0, height: Math.max(LABEL_HEIGHT, barHeight + GAP) };
    }),
  );
  const height = Math.max(...tight.map(heightOf));
  const rows = tight.map((column) => stretched(column, height));
  const spans = leaving.map((flows, index) =>
    spanOf(flows, { source: rows[index] ?? [], target: rows[index + 1] ?? [] }, widthOf),
  );
  return { columns: rows, spans, height };
}

function stretched(column: Row[], height: number): Row[] {
  const spare = (height - heightOf(column)) / column.length;
  return column.map((row, index) => ({
    ...row,
    top: heightOf(column.slice(0, index)) + index * spare,
    height: row.height + spare,
  }));
}

function spanOf(
  flows: Flow[],
  rows: Record<End, Row[]>,
  widthOf: (...flows: Flow[]) => number,
): Span {
  const barsAt = (end: End): Bar[] =>
    rows[end].map((row) => {
      const height = widthOf(...endingAt(flows, end, row));
      return { row, height, top: row.top + (row.height - height) / 2 };
    });
  const bars = { source: barsAt('source'), target: barsAt('target') };

  // At each bar, the bands lie in the order of their other ends, so that few of them cross.
  const placeOf = (flow: Flow, end: End): number =>
    rows[end].findIndex(({ id }) => id === flow[end]);
  const topOf = (flow: Flow, end: End, other: End): number => {
    const above = flows.filter(
      (one) => one[end] === flow[end] && placeOf(one, other) < placeOf(flow, other),
    );
    return (bars[end][placeOf(flow, end)]?.top ?? 0) + widthOf(...above);
  };
  const bands = flows.map((flow) => ({
    flow,
    from: topOf(flow, 'source', 'target'),
    to: topOf(flow, 'target', 'source'),
    width: widthOf(flow),
  }));
  return { sources: bars.source, targets: bars.target, bands };
}

function endingAt(flows: Flow[], end: End, { id }: Stage): Flow[] {
  return flows.filter((flow) => flow[end] === id);
}

function countOf(flows: Flow[]): number {
  return sumOf(flows.map(({ count }) => count));
}

function heightOf(rows: Row[]): number {
  return sumOf(rows.map(({ height }) => height));
}
