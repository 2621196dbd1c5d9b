import type { Row } from './row.js';

/** Rows count from 1 and columns from 0. An open end is Infinity. */
export interface CellRange {
  top: number;
  left: number;
  bottom: number;
  right: number;
}

const RANGE = /^([A-Z]{1,3})([1-9]\d{0,14})(?::([A-Z]{1,3})([1-9]\d{0,14})?)?$/;

/** Reads B6:AG20, or B6:AG to the last row, or B6 to the last row and column. */
export function parseRange(text: string): CellRange | undefined {
  const [, left, top, right, bottom] = RANGE.exec(text.replace(/[$ ]/g, '').toUpperCase()) ?? [];
  if (left === undefined) return undefined;
  const range = {
    top: Number(top),
    left: columnNamed(left),
    bottom: bottom === undefined ? Infinity : Number(bottom),
    right: right === undefined ? Infinity : columnNamed(right),
  };
  return range.top <= range.bottom && range.left <= range.right ? range : undefined;
}

/** For a range that has a last column. */
export function formatRange({ top, left, bottom, right }: CellRange): string {
  return `${lettersOf(left)}${top}:${lettersOf(right)}${bottom === Infinity ? '' : bottom}`;
}

/** "AB" is column 27. */
export function columnNamed(letters: string): number {
  return (
    Array.from(letters).reduce((number, letter) => number * 26 + parseInt(letter, 36) - 9, 0) - 1
  );
}

export function lettersOf(column: number): string {
  const last = String.fromCharCode(65 + (column % 26));
  return column < 26 ? last : lettersOf(Math.floor(column / 26) - 1) + last;
}

/** The row's cells in the range's columns. */
export function cropped({ number, cells, merges }: Row, { left, right }: CellRange): Row {
  return {
    number,
    cells: cells.slice(left, right + 1),
    merges: merges?.map((merge) => ({ ...merge, column: merge.column - left })),
  };
}
