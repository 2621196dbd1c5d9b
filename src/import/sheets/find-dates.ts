import { AmbiguousInput } from '../../http/errors/errors.js';
import { columnChoice } from '../choices.js';
import { dayNumberIn, holdsDate, isTimeOfDay, looksLikeDate } from '../dates/date-cell.js';
import { DATE_MESSAGES } from '../dates/dates.messages.js';
import { monthOfTitle } from '../dates/month-titles.js';
import { questionAt, refusalAt } from '../place.js';
import type { DateColumns } from '../tables/date-column.js';
import type { Draft } from '../draft.js';
import type { ImportOptions } from '../import-options.js';
import { DAY_HEADER } from '../tables/headers.js';
import type { Row } from '../tables/row.js';
import type { Table } from '../tables/table.js';
import { type Claims, columnFor } from './claims.js';
import { type DateParts, datePartsOf, type TimeParts, timePartsOf } from './date-parts.js';
import { LAYOUT_MESSAGES } from './layout.messages.js';
import { noDates } from './refusals.js';

const ROWS_TO_TELL_BY = 1000;

export interface SheetDates extends DateColumns, DateParts, TimeParts {
  /** No header that we know says that it holds the dates. */
  isGuess: boolean;
}

/** Without a date header, the dates are under "Time", under "Day", which is often a weekday, or elsewhere. */
export function findDates(table: Table, rows: Row[], claims: Claims, draft: Draft): SheetDates {
  const first = rows.slice(0, ROWS_TO_TELL_BY);
  const filledIn = (column: number): string[] =>
    first.map(({ cells }) => cells[column] ?? '').filter(Boolean);
  const holdsDates = (column: number): boolean =>
    filledIn(column).some((cell) => holdsDate(cell) || (column !== time && looksLikeDate(cell)));
  const unclaimed = (key: string): number | undefined => {
    const column = table.keys.indexOf(key);
    return column === -1 || claims[column] ? undefined : column;
  };
  const [named, time] = (['occurredAt', 'time'] as const).map((field) =>
    columnFor(field, claims, table, draft),
  );
  const day = unclaimed(DAY_HEADER);
  const at = (date: number, isGuess: boolean = false): SheetDates => ({
    date,
    time: time === date ? undefined : time,
    isGuess,
    ...datePartsOf(table, date, filledIn(date), unclaimed),
    ...(time === undefined ? timePartsOf(first, filledIn(date), unclaimed) : { timeParts: [] }),
  });

  if (named !== undefined && claims[named]?.by !== 'loose') return at(named);
  const withDates = [time, day, named].find((column) => column !== undefined && holdsDates(column));
  if (withDates !== undefined) return at(withDates);
  const others = table.headers.slice(0, 100).flatMap((_, column) => {
    const cells = claims[column] ? [] : filledIn(column).slice(0, 20);
    return cells.filter(looksLikeDate).length * 2 > cells.length ? column : [];
  });
  const hasNumbersUnderDay = day !== undefined && filledIn(day).some((cell) => /\d/.test(cell));
  if (others.length === 1) return at(others[0] as number, true);
  if (others.length > 1) throw whichDateColumn(table, others, draft.options);
  if (hasNumbersUnderDay) return at(day);
  // A month's name may head its days.
  if (monthOfTitle(table.headers[0] ?? '') && dayNumberIn(filledIn(0)[0]) === 1) return at(0);
  if (time !== undefined) refuseTimesAlone(table, rows, time);
  const last = time ?? day ?? named;
  if (last === undefined) throw noDates(table);
  return at(last);
}

export function whichDateColumn(
  table: Table,
  columns: number[],
  options: ImportOptions,
): AmbiguousInput {
  const headers = columns.map((column) => table.headerOf(column));
  return questionAt(
    headers.map((header) =>
      columnChoice(options, header, 'occurredAt', LAYOUT_MESSAGES.columnIsDate({ header })),
    ),
    table.headerPlace,
    LAYOUT_MESSAGES.whichColumnHasDates({
      headers: table.headers.filter(Boolean),
      header: headers[0] ?? '',
    }),
  );
}

/** Refused here, because 10.05.22 would pass for a date. */
function refuseTimesAlone(table: Table, rows: Row[], time: number): void {
  const first = rows.find(({ cells }) => cells[time]);
  if (first && isTimeOfDay(first.cells[time]))
    throw refusalAt(
      table.place(first.number, time),
      DATE_MESSAGES.timeWithoutDate({ text: first.cells[time] ?? '' }),
    );
}
