// The rows that say which month a further table is for.
import { isMonth, wordsIn } from '../dates/calendar-names.js';
import { holdsDate } from '../dates/date-cell.js';
import { monthOfTitle, yearIn } from '../dates/month-titles.js';
import { markNamed, startsWithDigit } from '../tables/marks.js';
import { areWeekdays } from '../tables/names.js';
import { type Row, textOf } from '../tables/row.js';

/** A title, a motto and a row of weekdays. */
export const MOST_ROWS_OVER_A_HEADER = 3;

/** What a spreadsheet stores when somebody types "February 2026". */
const FIRST_OF_A_MONTH = /^\d{4}-\d\d-01$/;

/** The text of a row that holds a month's title and no data. Weekdays or a share may stand beside it. */
export function titleIn({ cells }: Row): string | undefined {
  const [first = '', ...rest] = cells.filter(Boolean);
  const isBeside = (cell: string): boolean =>
    /^\d{4}$|%$/.test(cell) || (/^\p{L}{3}/u.test(cell) && !markNamed(cell));
  if (!areWeekdays(rest) && (rest.length > 2 || !rest.every(isBeside))) return undefined;
  if (holdsDate(first) && !FIRST_OF_A_MONTH.test(first)) return undefined;
  const line = [first, ...(areWeekdays(rest) ? [] : rest.filter((cell) => !cell.endsWith('%')))];
  return monthOfTitle(line.join(' ')) ? line.join(' ') : undefined;
}

/** "March" or "March 2026", unlike "Race in March". */
export function isBareTitle(line: string | undefined): boolean {
  if (line === undefined || !monthOfTitle(line)) return false;
  const words = wordsIn(line);
  return words.length < 2 && words.every((word) => isMonth(word) || word === '年');
}

/** Neither a tick nor a number. */
export function holdsNoData(row: Row): boolean {
  const rest = row.cells.filter(Boolean).slice(1);
  if (areWeekdays(row.cells) || areWeekdays(rest) || titleIn(row) || isYearRow(row)) return true;
  return !row.cells.some((cell) => startsWithDigit(cell) || markNamed(cell) === 'yes');
}

function isYearRow(row: Row | undefined): boolean {
  const cells = row?.cells.filter((cell) => cell && !/^year:?$/i.test(cell)) ?? [];
  const [line = '', other] = cells;
  // "Habits 2025" is one, but not a date, nor "Begun in 2019".
  const isYearAlone =
    /^\D*\d{4}\D*$/.test(line) && wordsIn(line).length < 3 && !/\b(in|since)\b/i.test(line);
  return other === undefined && isYearAlone && yearIn(line) !== undefined && !monthOfTitle(line);
}

/** Takes a row such as "2025" from the end of the rows above a title. */
export function takeYear(rows: Row[]): string[] {
  return isYearRow(rows.at(-1)) ? rows.splice(-1).map(textOf) : [];
}

/** Takes a month's title from the end of the rows above a header, with the rows that follow it. */
export function takeTitle(rows: Row[]): Row[] {
  const last = rows.slice(-MOST_ROWS_OVER_A_HEADER);
  const candidates = last.slice(last.findLastIndex((row) => !holdsNoData(row)) + 1);
  const bare = candidates.findLastIndex((row) => isBareTitle(titleIn(row)));
  const at = bare === -1 ? candidates.findLastIndex((row) => titleIn(row)) : bare;
  return at === -1 ? [] : rows.splice(at - candidates.length);
}
