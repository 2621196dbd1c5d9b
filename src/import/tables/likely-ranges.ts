import type { CellRange } from './cell-range.js';
import { COLUMNS_TO_SEARCH, dateColumnsIn, type HeaderKind } from './header-row.js';
import type { Row } from './row.js';

const MOST_RANGES = 12;

/** Where a sheet's first rows seem to have a header. Each table ends above the next. */
export function likelyRanges(rows: Row[], kindOf: HeaderKind): CellRange[] {
  const ranges = rows
    .flatMap((row, index) => [
      ...turnedAt(row, rows.slice(index + 1, index + 4)),
      ...uprightAt(row, kindOf),
    ])
    .slice(0, MOST_RANGES);
  return ranges.map((range) => {
    const next = ranges.find(
      ({ top, left, right }) => top > range.top && left <= range.right && right >= range.left,
    );
    return { ...range, bottom: next ? next.top - 1 : Infinity };
  });
}

/** A row of dates, with the columns before it as far as the rows below are filled. */
function turnedAt({ number, cells }: Row, below: Row[]): CellRange[] {
  const dates = dateColumnsIn(cells);
  const [first = 0, second] = dates;
  if (first === 0 || second !== first + 1) return [];
  const last = dates.find((column, index) => dates[index + 1] !== column + 1) ?? second;
  const isUsed = (column: number): boolean => below.some((row) => row.cells[column]);
  let left = first - 1;
  // Names may stand a few columns off, where their cells are merged.
  while (left > 0 && !isUsed(left)) left--;
  while (left > 0 && isUsed(left - 1)) left--;
  return [{ top: number, left, bottom: Infinity, right: last }];
}

/** Each run of filled cells that has a header for dates. */
function uprightAt({ number, cells }: Row, kindOf: HeaderKind): CellRange[] {
  return cells.slice(0, COLUMNS_TO_SEARCH).flatMap((cell, left) => {
    if (!cell || cells[left - 1]) return [];
    const gap = cells.indexOf('', left);
    const run = cells.slice(left, gap === -1 ? undefined : gap);
    const isHeader =
      run.length > 1 && run.slice(0, COLUMNS_TO_SEARCH).some((one) => kindOf(one) === 'date');
    return isHeader ? { top: number, left, bottom: Infinity, right: left + run.length - 1 } : [];
  });
}
