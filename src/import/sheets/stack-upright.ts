// Stacked tables that have a row for each day.
import { InvalidInput } from '../../http/errors/errors.js';
import { dayNumberIn } from '../dates/date-cell.js';
import { monthOfTitle } from '../dates/month-titles.js';
import { Draft } from '../draft.js';
import { Findings } from '../findings.js';
import type { ImportOptions } from '../import-options.js';
import { type Header, lowerOfTwo } from '../tables/header-row.js';
import { DAY_HEADER, headerKey, usualTargetOf } from '../tables/headers.js';
import { markNamed } from '../tables/marks.js';
import { padded, type Row, textOf } from '../tables/row.js';
import type { Table } from '../tables/table.js';
import { appOf } from './apps.js';
import { claimsIn } from './claims.js';
import { findDates } from './find-dates.js';
import type { Shape } from './stack-shape.js';
import { titleIn } from './stack-titles.js';

export function uprightShape(table: Table, rows: Row[], options: ImportOptions): Shape {
  const { date, isOneMonth, isList } = dateColumnOf(table, rows, options);
  const dayIn = ({ cells }: Row): number | undefined => dayNumberIn(cells[date]);
  const isHeader = ({ cells }: Row, above: Header): boolean => {
    const corner = cells[date] ?? '';
    if (corner !== '' && [above.cells[date], table.headers[date]].includes(corner))
      return cells.some((cell, column) => column !== date && cell);
    if (corner === '' ? above.cells[date] : !mayHeadDates(corner)) return false;
    const namesIn = (row: string[]): string[] =>
      row.filter((cell, column) => column !== date && /^\p{L}/u.test(cell) && !markNamed(cell));
    const [names, known] = [namesIn(cells), new Set(namesIn(above.cells))];
    if (names.some((name) => known.has(name))) return true;
    // Beside a month, one word may be a note.
    const areEnough =
      names.length >= (isOneMonth ? Math.min(2, known.size) : 2) && Boolean(cells[date + 1]);
    return corner !== '' && names.length > 0 && areEnough;
  };
  return {
    isOneMonth,
    isList,
    headerIn: (row, above, below): Header | undefined => {
      if (date === -1 || !isHeader(row, above)) return undefined;
      // Without dates below it, it belongs to a dashboard.
      if (!below().some(({ cells }) => /\d/.test(cells[date] ?? ''))) return undefined;
      const isUpper = !below()[0]?.cells[date];
      const kindOf = (cell: string): 'date' | undefined =>
        cell === row.cells[date] ? 'date' : undefined;
      const { number, cells } = isUpper ? lowerOfTwo(row, below()[0], kindOf) : row;
      // A CSV row has lost the empty cells at its end, which the first header still has.
      return { ...above, number, cells: padded(cells, table.headers.length) };
    },
    subheadingIn: (row) => (dayIn(row) === undefined ? (titleIn(row) ?? textOf(row)) : undefined),
    startsOver: (above, next) =>
      !isList && (dayIn(next) ?? Infinity) <= (above.map(dayIn).findLast(Boolean) ?? 31),
    firstDayOf: (_, below) => below.map(dayIn).find(Boolean) ?? 0,
    dayIn,
  };
}

/** A header for dates, or a month with at most its year. */
function mayHeadDates(cell: string): boolean {
  if (!/^\D+$|^\D*\d{4}\D*$/.test(cell.slice(0, 200))) return false;
  const isDateHeader = headerKey(cell) === DAY_HEADER || usualTargetOf(cell) === 'occurredAt';
  return isDateHeader || monthOfTitle(cell) !== undefined;
}

/** -1 if there is none. The table's own reading then says why. */
function dateColumnOf(
  table: Table,
  rows: Row[],
  options: ImportOptions,
): { date: number; isOneMonth: boolean; isList: boolean } {
  const claims = claimsIn(table, appOf(table), options);
  const isList = claims.some((claim) => claim?.target === 'behavior');
  try {
    const { date, isOneMonth = false } = findDates(
      table,
      rows,
      claims,
      new Draft(options, new Findings()),
    );
    return { date, isOneMonth, isList };
  } catch (error) {
    if (error instanceof InvalidInput) return { date: -1, isOneMonth: false, isList };
    throw error;
  }
}
