import { Info } from 'luxon';
import { InvalidInput } from '../../http/errors/errors.js';
import { fold } from '../../common/text/fold.js';
import { isMonth, wordsIn } from '../dates/calendar-names.js';
import type { DateColumns } from '../tables/date-column.js';
import { splitDateAndClock } from '../dates/written-clock.js';
import { missingPart, withYear } from '../dates/written-day.js';
import type { Row } from '../tables/row.js';
import { secondTable, type Table } from '../tables/table.js';

const MONTH_NAMES = Info.months('long', { locale: 'en' });
const MOST_SUBHEADINGS = 1000;
const YEAR = /\b(19|20)\d\d\b/;
const YEAR_AND_MONTH = /\b\d{4} ?[-/年년] ?(0?[1-9]|1[0-2])(?!\d)/;

export interface DateParts extends Pick<DateColumns, 'dateText'> {
  /** Other columns that hold a part of the date. */
  parts: number[];
}

/** For dates whose year or month is in a column of its own, or whose month is in the sheet's title. */
export function datePartsOf(
  table: Table,
  rows: Row[],
  date: number,
  cells: string[],
  columnOf: (key: string) => number | undefined,
): DateParts {
  const [month, year] = [columnOf('month'), columnOf('year')];
  const yearIn = (row: string[]): string => row[year ?? -1] ?? '';
  if (cells.filter((cell) => isDayNumber(cell)).length * 2 <= cells.length) {
    const [first = ''] = cells;
    if (year === undefined || missingPart(splitDateAndClock(first)[0]) !== 'year')
      return { parts: [] };
    return { parts: [year], dateText: (row) => withYear(row[date] ?? '', yearIn(row)) };
  }

  const title = month === undefined ? monthIn(table.titles) : undefined;
  if (month === undefined && title === undefined) {
    throw InvalidInput.at(
      table.headerPlace,
      'has days from 1 on, but no month. Write whole dates, or a title such as "March 2026" above the header',
    );
  }
  if (title !== undefined) assertOneMonth(table, rows, date);
  const monthOf = (row: string[]): string => {
    const cell = row[month ?? -1] ?? '';
    return title ?? (isDayNumber(cell) ? (MONTH_NAMES[Number(cell) - 1] ?? cell) : cell);
  };
  return {
    parts: [month ?? [], year ?? []].flat(),
    dateText: (row) =>
      isDayNumber(row[date]) ? `${row[date]} ${monthOf(row)} ${yearIn(row)}` : (row[date] ?? ''),
  };
}

function isDayNumber(cell: string = ''): boolean {
  return /^\d\d?$/.test(cell);
}

/** Or the days of a second month, further down, would be taken for those of the first. */
function assertOneMonth(table: Table, rows: Row[], date: number): void {
  const subheadings = rows
    .filter(({ cells }) => !isDayNumber(cells[date]))
    .slice(0, MOST_SUBHEADINGS);
  const lines = subheadings.map(({ cells }) => cells.filter(Boolean).join(' '));
  // In a grid that is turned round, a subheading has become a header with nothing under it.
  const bare = table.headers
    .slice(0, MOST_SUBHEADINGS)
    .filter((_, column) => rows.every(({ cells }) => !cells[column]));
  const first = monthIn(table.titles)?.split(' ')[0];
  const isAnother = (line: string): boolean =>
    (monthOfTitle(line.slice(0, 200)) ?? first) !== first;
  if (table.repeatsHeader || [...lines, ...bare].some(isAnother))
    throw secondTable(table.headerPlace, 'is above more than one month');
}

/** The month that the first title to name one names, with the year if any has that. */
function monthIn(titles: string[]): string | undefined {
  for (const title of titles) {
    const month = monthOfTitle(title.slice(0, 200));
    if (month) return `${month} ${(YEAR.exec(title) ?? YEAR.exec(titles.join(' ')))?.[0] ?? ''}`;
  }
  return undefined;
}

function monthOfTitle(title: string): string | undefined {
  const [, number] = YEAR_AND_MONTH.exec(title) ?? [];
  if (number) return MONTH_NAMES[Number(number) - 1];
  const words = wordsIn(title);
  const beforeYear = wordsIn(title.slice(0, Math.max(0, title.search(YEAR)))).at(-1);
  // Elsewhere in a sentence, a word may be a month in some language by chance, as "may" is.
  const isSure = (word: string): boolean =>
    words.length === 1 ||
    word === beforeYear ||
    (word !== 'may' && MONTH_NAMES.map(fold).includes(word));
  const [month, ...others] = words.filter((word) => isMonth(word) && isSure(word));
  return others.length === 0 ? month : undefined;
}
