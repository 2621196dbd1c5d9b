import {
  cleanDateText,
  dayNumberIn,
  holdsDate,
  isNumber,
  looksLikeDate,
} from '../dates/date-cell.js';
import { MONTH_NAMES, monthIn } from '../dates/month-titles.js';
import { splitDateAndClock } from '../dates/written-clock.js';
import { missingPart, withYear } from '../dates/written-day.js';
import type { DateColumns } from '../tables/date-column.js';
import type { Row } from '../tables/row.js';
import type { Table } from '../tables/table.js';

/** The column with that header, if nothing else claims it. */
type ColumnOf = (key: string) => number | undefined;

export interface DateParts extends Pick<DateColumns, 'dateText' | 'isOneMonth'> {
  /** Other columns that hold a part of the date. */
  parts: number[];
}

export interface TimeParts extends Pick<DateColumns, 'timeText'> {
  /** The columns of the hour and the minute. */
  timeParts: number[];
}

/** For dates whose year or month is in a column of its own, or whose month is in the sheet's title. */
export function datePartsOf(
  table: Table,
  date: number,
  cells: string[],
  columnOf: ColumnOf,
): DateParts {
  const [month, year] = [columnOf('month'), columnOf('year')];
  const yearIn = (row: string[]): string => row[year ?? -1] ?? '';
  if (!areDayNumbers(cells)) {
    const [first = ''] = cells;
    if (year === undefined || missingPart(splitDateAndClock(first)[0]) !== 'year')
      return { parts: [] };
    return { parts: [year], dateText: (row) => withYear(row[date] ?? '', yearIn(row)) };
  }

  const title = month === undefined ? monthIn(table.layout.titles) : undefined;
  const monthOf = (row: string[]): string => {
    const cell = row[month ?? -1] ?? '';
    return title ?? (/^\d\d?$/.test(cell) ? (MONTH_NAMES[Number(cell) - 1] ?? cell) : cell);
  };
  return {
    parts: [month ?? [], year ?? []].flat(),
    isOneMonth: month === undefined,
    dateText: (row): string => {
      const day = dayNumberIn(row[date]);
      return day === undefined ? (row[date] ?? '') : `${day} ${monthOf(row)} ${yearIn(row)}`;
    },
  };
}

/** Titles, totals and further headers may stand among them. */
function areDayNumbers(cells: string[]): boolean {
  const days = cells.filter((cell) => dayNumberIn(cell) !== undefined).length;
  return days > 0 && days > cells.filter((cell) => holdsDate(cell) || looksLikeDate(cell)).length;
}

/** For dates with no time of their own. "Hours" and "Minutes" would be how long it took. */
export function timePartsOf(rows: Row[], dates: string[], columnOf: ColumnOf): TimeParts {
  const [hour, minute] = [columnOf('hour'), columnOf('minute')];
  if (hour === undefined || minute === undefined || dates.some(hasTime)) return { timeParts: [] };
  const timeText = (row: string[]): string => {
    const [hours = 24, minutes = 60] = [row[hour], row[minute]].map(wholeNumberIn);
    return hours < 24 && minutes < 60 ? `${hours}:${String(minutes).padStart(2, '0')}` : '';
  };
  const filled = rows.filter(({ cells }) => wholeNumberIn(cells[hour]) !== undefined);
  const areTimes = filled.filter(({ cells }) => timeText(cells)).length * 2 > filled.length;
  return areTimes ? { timeParts: [hour, minute], timeText } : { timeParts: [] };
}

function wholeNumberIn(cell: string | undefined): number | undefined {
  const text = cleanDateText(cell);
  return /^\d+(\.0+)?$/.test(text) ? Number(text) : undefined;
}

export function hasTime(date: string): boolean {
  const text = cleanDateText(date);
  return isNumber(text) ? !/^\d{5}$/.test(text) : splitDateAndClock(text)[1] !== '';
}
