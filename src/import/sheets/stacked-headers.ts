// How the header of a further table is told from the rows of the one above it.
import { InvalidInput } from '../../http/errors/errors.js';
import { fold } from '../../common/text/fold.js';
import { dayNumberIn, holdsDate, looksLikeDate } from '../dates/date-cell.js';
import { monthOfTitle, yearIn } from '../dates/month-titles.js';
import { Draft } from '../draft.js';
import { Findings } from '../findings.js';
import type { ImportOptions } from '../import-options.js';
import { dateColumnsIn, dayColumnsIn, type Header, lowerOfTwo } from '../tables/header-row.js';
import { markNamed } from '../tables/marks.js';
import { areWeekdays } from '../tables/names.js';
import { type Row, textOf } from '../tables/row.js';
import type { Table } from '../tables/table.js';
import { appOf } from './apps.js';
import { claimsIn } from './claims.js';
import { findDates } from './find-dates.js';

/** Fewer could be the totals of a few days. */
const FEWEST_DAYS_OF_A_WEEK = 4;

export interface Shape {
  /** Its days are numbers, whose month is in a title. */
  isOneMonth: boolean;
  /** Its days may start over for each habit. */
  isList: boolean;
  headerIn: (row: Row, above: Header, below: () => Row[]) => Header | undefined;
  /** The text of a row that has no day of its own and no mark. */
  subheadingIn: (row: Row, header: Header) => string | undefined;
  /** Whether what follows a subheading is the same table again. */
  startsOver: (subheading: string, above: Row[], next: Row) => boolean;
  firstDayOf: (header: Header, below: Row[]) => number;
  dayIn: (row: Row) => number | undefined;
}

export function shapeOf(table: Table, rows: Row[], options: ImportOptions): Shape {
  return table.isTurned ? turnedShape(table) : uprightShape(table, rows, options);
}

/** The text of a row that holds a month's title and no data. Weekdays may stand beside it. */
export function titleIn({ cells }: Row): string | undefined {
  const [first = '', ...rest] = cells.filter(Boolean);
  const isWords = (cell: string): boolean =>
    /^\d{4}$/.test(cell) || (/^\p{L}{3}/u.test(cell) && !markNamed(cell));
  if (!areWeekdays(rest) && (rest.length > 2 || !rest.every(isWords))) return undefined;
  const line = areWeekdays(rest) ? first : [first, ...rest].join(' ');
  return monthOfTitle(line) && !holdsDate(first) ? line : undefined;
}

function turnedShape({ headers, layout }: Table): Shape {
  const [start = 0] = layout.header.dateColumns;
  const isOneMonth = dayNumberIn(headers[start]) !== undefined;
  const nameIn = ({ cells }: Row): string => fold(cells.slice(0, start).join(' ').trim());
  return {
    isOneMonth,
    isList: false,
    headerIn: (row, above): Header | undefined => {
      const dateColumns = isOneMonth ? daysIn(row, above) : datesIn(row, above);
      return dateColumns.length > 0 ? { ...above, ...row, dateColumns } : undefined;
    },
    subheadingIn: titleIn,
    // "March" may be a habit too.
    startsOver: (subheading, above, next) =>
      yearIn(subheading) !== undefined ||
      above.every(({ cells }) => areWeekdays(cells)) ||
      above.some((row) => nameIn(row) === nameIn(next)),
    firstDayOf: ({ cells, dateColumns }) => dayNumberIn(cells[dateColumns[0] ?? -1]) ?? 0,
    dayIn: () => undefined,
  };
}

/** A habit's amounts may count up too, but hardly from 1 to 7. */
function daysIn({ cells }: Row, above: Header): number[] {
  const days = dayColumnsIn(cells);
  const [first = 0] = days;
  const fromOne = dayColumnsIn(
    cells,
    cells.findIndex((cell) => dayNumberIn(cell) === 1),
  );
  if (fromOne.length >= Math.min(7, above.dateColumns.length) && fromOne.length > 2) return fromOne;
  const lastDay = dayNumberIn(above.cells[above.dateColumns.at(-1) ?? -1]) ?? 0;
  const goesOn = lastDay >= 7 && dayNumberIn(cells[first]) === lastDay + 1;
  if (first === 0 || (days.length < FEWEST_DAYS_OF_A_WEEK && !goesOn)) return [];
  const namesNoHabit = cells
    .slice(0, first)
    .every(
      (cell, column) =>
        ['', above.cells[column]].includes(cell) || /^week\b/i.test(cell) || monthOfTitle(cell),
    );
  return namesNoHabit ? days : [];
}

/** Dates of the kind that the header above has, and hardly anything else. */
function datesIn({ cells }: Row, above: Header): number[] {
  const [start = 0] = above.dateColumns;
  const like = above.cells[start] ?? '';
  const first = cells.find((cell, column) => column >= start && cell) ?? '';
  // 4.05 and 3.10 are more likely amounts, and so is 1/2 under whole dates.
  const isAlike = /^\d{5}$/.test(like)
    ? /^\d{5}$/.test(first)
    : looksLikeDate(first) && !/^[\d.]{3,5}$/.test(first) && (holdsDate(first) || !holdsDate(like));
  const dates = isAlike ? dateColumnsIn(cells).filter((column) => column >= start) : [];
  const filled = cells.slice(start, (dates.at(-1) ?? 0) + 1).filter(Boolean);
  return dates.length > 1 && dates.length * 2 > filled.length ? dates : [];
}

function uprightShape(table: Table, rows: Row[], options: ImportOptions): Shape {
  const { date, isOneMonth, isList } = dateColumnOf(table, rows, options);
  const dayIn = ({ cells }: Row): number | undefined => dayNumberIn(cells[date]);
  const isHeader = ({ cells }: Row, above: Header): boolean => {
    const corner = cells[date] ?? '';
    if (corner !== '' && [above.cells[date], table.headers[date]].includes(corner))
      return cells.some((cell, column) => column !== date && cell);
    const mayHeadDays = corner === '' ? !above.cells[date] : isOneMonth && !dayNumberIn(corner);
    if (!mayHeadDays || (corner !== '' && !monthOfTitle(corner))) return false;
    const names = new Set(above.cells.filter(Boolean));
    return cells.some((cell, column) => column !== date && names.has(cell));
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
      const padding = Array<string>(Math.max(0, table.headers.length - cells.length)).fill('');
      return { ...above, number, cells: [...cells, ...padding] };
    },
    subheadingIn: (row) => (dayIn(row) === undefined ? (titleIn(row) ?? textOf(row)) : undefined),
    startsOver: () => true,
    firstDayOf: (_, below) => below.map(dayIn).find(Boolean) ?? 0,
    dayIn,
  };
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
