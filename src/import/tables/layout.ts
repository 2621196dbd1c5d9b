import { type CellRange, cropped } from './cell-range.js';
import {
  findHeader,
  type Header,
  headerAt,
  type HeaderKind,
  ROWS_TO_SEARCH,
} from './header-row.js';
import { isFilled, padded, type Row, textOf } from './row.js';

/** Where a table stands in its sheet, and what stands around it. */
export interface Layout {
  /** Its number is 0 if there is none. */
  header: Header;
  /** The first filled rows below the header. */
  sample: Row[];
  /** Where a sheet may say what it is about, nearest to the header first. */
  titles: string[];
  /** The sheet's first filled rows, whole. */
  topRows: Row[];
  /** The sheet's column that is the table's first. */
  firstColumn: number;
  /** Cells outside it are not read. */
  range?: CellRange;
  /** What stands between the cells, if it is text. */
  delimiter?: string;
  isWorkbook: boolean;
}

/** From a sheet's filled rows. It looks for the header, unless a range says where that is. */
export function layoutOf(
  rows: Row[],
  kindOf: HeaderKind,
  range: CellRange | undefined,
  name: string = '',
): Layout {
  const topRows = rows.slice(0, ROWS_TO_SEARCH);
  const firstRows = range ? firstRowsIn(rows, range) : topRows;
  const header = range ? headerAt(firstRows, kindOf) : findHeader(firstRows, kindOf);
  const end = rows.findIndex(({ number }) => number >= header.number);
  const above = rows.slice(Math.max(0, end - ROWS_TO_SEARCH), Math.max(0, end)).reverse();
  // Of two months side by side, the title straight above the range is the right one.
  const lines = [...(range ? above.map((row) => cropped(row, range)) : []), ...above].map(textOf);
  const sample = firstRows.filter(({ number }) => number > header.number);
  const firstColumn = range?.left ?? 0;
  return {
    header: widened(header, sample, (column) => kindOf(String(firstColumn + column + 1))),
    sample,
    titles: [header.cells.find(Boolean) ?? '', ...lines, name],
    topRows,
    firstColumn,
    range,
    isWorkbook: true,
  };
}

export function widthOf(rows: Row[]): number {
  return Math.max(0, ...rows.map(({ cells }) => cells.length));
}

/** A column past the last header is part of the table once somebody has said what it holds. */
function widened(header: Header, sample: Row[], isKnown: (column: number) => unknown): Header {
  let width = widthOf(sample);
  while (width > header.cells.length && !isKnown(width - 1)) width--;
  return { ...header, cells: padded(header.cells, width) };
}

function firstRowsIn(rows: Row[], range: CellRange): Row[] {
  const found: Row[] = [];
  for (const row of rows) {
    if (row.number > range.bottom || found.length === ROWS_TO_SEARCH) break;
    const inside = row.number >= range.top && cropped(row, range);
    if (inside && isFilled(inside)) found.push(inside);
  }
  return found;
}
