// What a cell must not be to name a behavior, unless somebody has said that it does.
import { wordsIn, isWeekday } from '../dates/calendar-names.js';
import { holdsDate, looksLikeDate } from '../dates/date-cell.js';
import { isErrorValue } from '../error-values.js';
import { isBlank } from './marks.js';
import type { Row } from './row.js';

const NUMBER =
  /^[-+−(]?\p{Sc}? ?[.,]?\p{Nd}[\p{Nd}.,'\s\u066B\u066C]*(e[-+]?\d+)?[%％٪)\p{Sc}]?$/iu;
/** In all languages together, "Set 1" and "Out 2" would be dates too. */
const ENGLISH_MONTH = /\b(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)/i;
/** The hours of a day without food and with it. */
const FASTING = /^(14\/10|16\/8|18\/6|20\/4)$/;
const CELLS_TO_TELL_BY = 100;

/** A number, a percentage or a date. "5k" and "4-7-8" are names. */
export function isFigure(written: string): boolean {
  if (written.length > 60 || !/\p{Nd}/u.test(written)) return false;
  const cell = written.trim();
  if (FASTING.test(cell)) return false;
  if (NUMBER.test(cell) || holdsDate(cell)) return true;
  return (!/\p{L}/u.test(cell) || ENGLISH_MONTH.test(cell)) && looksLikeDate(cell);
}

export function isName(cell: string = ''): boolean {
  return cell !== '' && !isFigure(cell) && !isErrorValue(cell);
}

function isDate(cell: string): boolean {
  return isFigure(cell) && !NUMBER.test(cell);
}

function isPercentageOrDate(cell: string): boolean {
  return isDate(cell) || (NUMBER.test(cell.slice(0, 60)) && /[%％٪]$/.test(cell));
}

function namesWeekday(cell: string): boolean {
  const [word] = /^[\p{L}\p{M}-]{2,20}\.?$/u.test(cell) ? wordsIn(cell) : [];
  return word !== undefined && isWeekday(word);
}

/** As they stand above or below a month's day numbers, often as initials. */
export function areWeekdays(cells: string[]): boolean {
  const different = new Set(cells.filter(Boolean));
  if (different.size < 2 || different.size > 7) return false;
  const areInitials =
    different.size > 3 && [...different].every((cell) => /^\p{L}{1,2}$/u.test(cell));
  return areInitials || [...different].every(namesWeekday);
}

/** One word is not enough: "Nap" and "Sex" are weekdays in some language. */
export function holdsWeekdays(rows: Row[], column: number): boolean {
  return areWeekdays(rows.slice(0, 14).map(({ cells }) => cells[column] ?? ''));
}

/** Shares, dates and weekdays: nothing that a person did. */
export function holdsNoDeeds(rows: Row[], column: number): boolean {
  return holdsWeekdays(rows, column) || holdsMostly(rows, column, isPercentageOrDate);
}

/** Whether most of a column's first cells are of a kind. */
export function holdsMostly(rows: Row[], column: number, isIt: (cell: string) => boolean): boolean {
  const cells = rows
    .slice(0, 10 * CELLS_TO_TELL_BY)
    .map((row) => row.cells[column] ?? '')
    .filter((cell) => !isBlank(cell))
    .slice(0, CELLS_TO_TELL_BY);
  return cells.filter(isIt).length * 2 > cells.length;
}
