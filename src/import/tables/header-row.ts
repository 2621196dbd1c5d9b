import { dayNumberIn, holdsDate, looksLikeDate } from '../dates/date-cell.js';
import { UNCALCULATED_DATE } from '../error-values.js';
import { MAX_COLUMNS } from './csv.js';
import type { Row } from './row.js';

/** How many of a table's first rows are searched for its header. */
export const ROWS_TO_SEARCH = 50;
/** Enough of a row to tell what it is. */
export const COLUMNS_TO_SEARCH = 100;
const FEWEST_DAY_NUMBERS = 7;

/** What a reader knows of a header: that it is for dates, for something else, or nothing. */
export type HeaderKind = (header: string) => 'date' | 'other' | undefined;

/** The signs of a header, weakest first. */
enum Sign {
  IsWide,
  HasKnownNames,
  IsAboveDates,
  NamesDates,
  NamesDatesAndMore,
  HoldsTheDates,
  NamesDatesBelow,
}

export interface Header extends Row {
  /** To choose between ways of splitting one file. */
  score: number;
  /** Where the dates run along this row, and the habits down a column. Otherwise empty. */
  dateColumns: number[];
}

export const NO_HEADER: Header = { number: 0, cells: [], score: 0, dateColumns: [] };

/** Of filled rows with trimmed cells, the first with the strongest sign. */
export function findHeader(rows: Row[], kindOf: HeaderKind): Header {
  return rows
    .map((row, index) => asHeader(row, rows.slice(index + 1, index + 4), kindOf))
    .reduce((best, header) => (header.score > best.score ? header : best), NO_HEADER);
}

/** The first of the rows, which somebody has pointed at. Then two days are enough, from any day on. */
export function headerAt([row, ...below]: Row[], kindOf: HeaderKind): Header {
  if (!row) return NO_HEADER;
  const header = asHeader(row, below.slice(0, 3), kindOf);
  if (header.score >= Sign.HoldsTheDates * MAX_COLUMNS) return header;
  const runs = [dateColumnsIn(row.cells), dayColumnsIn(row.cells)];
  const dateColumns = runs.find((columns) => columns.length > 1);
  return dateColumns ? { ...row, score: header.score, dateColumns } : header;
}

function asHeader(row: Row, below: Row[], kindOf: HeaderKind): Header {
  const [sign, strength] = signOf(row.cells, below, kindOf);
  const { number, cells } = sign === Sign.NamesDates ? lowerOfTwo(row, below[0], kindOf) : row;
  const dateColumns = sign === Sign.HoldsTheDates ? dateColumnsIn(cells) : [];
  return { number, cells, score: sign * MAX_COLUMNS + strength, dateColumns };
}

function signOf(row: string[], below: Row[], kindOf: HeaderKind): [Sign, number] {
  const next = below[0]?.cells ?? [];
  const cells = row.slice(0, COLUMNS_TO_SEARCH);
  const kinds = row.map((cell) => (cell ? kindOf(cell) : undefined));
  const [filled, known] = [row.filter(Boolean).length, kinds.filter(Boolean).length];
  // A dashboard can put words such as "Day" beside a row of data.
  const start = cells.findIndex(Boolean);
  const isData = looksLikeDate(cells[start]) && (next.length === 0 || looksLikeDate(next[start]));
  const namesDates = kinds.includes('date') && !isData;
  const hasDatesBelow = kinds.some(
    (kind, column) => kind === 'date' && (holdsDate(next[column]) || looksLikeDate(next[column])),
  );
  if (namesDates && hasDatesBelow) return [Sign.NamesDatesBelow, known];
  if (holdsTheDates(cells, below, known)) return [Sign.HoldsTheDates, 0];
  if (namesDates && known > 2) return [Sign.NamesDatesAndMore, known];
  if (!cells.some(looksLikeDate)) {
    if (namesDates) return [Sign.NamesDates, known];
    if (next.slice(0, COLUMNS_TO_SEARCH).some(looksLikeDate))
      return [Sign.IsAboveDates, Math.min(filled, 2)];
  }
  return known > 1 ? [Sign.HasKnownNames, known] : [Sign.IsWide, filled];
}

function holdsTheDates(cells: string[], below: Row[], known: number): boolean {
  const dates = dateColumnsIn(cells);
  const [first = 0] = dates;
  const isEnough = dates.length > 1 || (known === 1 && cells.filter(Boolean).length === 2);
  // A row of weekdays may stand in between.
  const habit = below.find((row) => row.cells.slice(0, first).some(Boolean));
  return isEnough && habit !== undefined && !looksLikeDate(habit.cells[first]);
}

/** The columns of a header that are dates, a spreadsheet's day numbers, or a month's days from 1 on. */
export function dateColumnsIn(cells: string[]): number[] {
  const dates = cells.flatMap((cell, column) =>
    looksLikeDate(cell) || cell === UNCALCULATED_DATE ? column : [],
  );
  if (dates.length > 1) return dates;
  const firstSerial = cells.findIndex((cell) => /^[34]\d{4}$/.test(cell));
  const serials = countingUp(cells, firstSerial, Number);
  if (serials.length > 1) return serials;
  const days = daysFromOneIn(cells);
  return days.length < FEWEST_DAY_NUMBERS ? dates : days;
}

export function daysFromOneIn(cells: string[]): number[] {
  return dayColumnsIn(
    cells,
    cells.findIndex((cell) => dayNumberIn(cell) === 1),
  );
}

/** The columns with days of one month, from any day on. */
export function dayColumnsIn(
  cells: string[],
  first: number = cells.findIndex((cell) => dayNumberIn(cell) !== undefined),
): number[] {
  return countingUp(cells, first, (cell) => dayNumberIn(cell) ?? NaN).filter(
    (column) => (dayNumberIn(cells[column]) ?? 0) <= 31,
  );
}

/** From the first column on, for as long as each is one more than the last. */
function countingUp(cells: string[], first: number, numberIn: (cell?: string) => number): number[] {
  const columns: number[] = [];
  while (numberIn(cells[first + columns.length]) === numberIn(cells[first]) + columns.length)
    columns.push(first + columns.length);
  return columns;
}

/** Under "Date, Morning, , Evening" may stand a second row, with the name of each habit. */
export function lowerOfTwo(upper: Row, lower: Row | undefined, kindOf: HeaderKind): Row {
  if (!lower) return upper;
  const date = upper.cells.findIndex((cell) => kindOf(cell) === 'date');
  const names = lower.cells.filter((cell) => /^\p{L}/u.test(cell)).length;
  if (lower.cells[date] || names < upper.cells.filter(Boolean).length) return upper;
  const width = Math.max(upper.cells.length, lower.cells.length);
  const cells = Array.from(
    { length: width },
    (_, at) => lower.cells[at] || (upper.cells[at] ?? ''),
  );
  return { number: lower.number, cells };
}
