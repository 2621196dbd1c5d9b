// Stacked tables that have a column for each day.
import { fold } from '../../common/text/fold.js';
import { dayNumberIn, holdsDate, looksLikeDate } from '../dates/date-cell.js';
import { monthOfTitle, yearIn } from '../dates/month-titles.js';
import { dateColumnsIn, dayColumnsIn, daysFromOneIn, type Header } from '../tables/header-row.js';
import { areWeekdays } from '../tables/names.js';
import type { Row } from '../tables/row.js';
import type { Table } from '../tables/table.js';
import { UnknownLayout } from '../tables/unknown-layout.js';
import { isSummaryLabel } from './aside-rows.js';
import { hasTime } from './date-parts.js';
import { LAYOUT_MESSAGES } from './layout.messages.js';
import type { Shape } from './stack-shape.js';
import { titleIn } from './stack-titles.js';

/** Fewer could be the totals of a few days. */
const FEWEST_DAYS_OF_A_WEEK = 4;

export function turnedShape(table: Table): Shape {
  const { headers, layout } = table;
  const [start = 0] = layout.header.dateColumns;
  const isOneMonth = dayNumberIn(headers[start]) !== undefined;
  const nameIn = ({ cells }: Row): string => fold(cells.slice(0, start).join(' ').trim());
  return {
    isOneMonth,
    isList: false,
    headerIn: (row, above): Header | undefined => {
      const dateColumns = isOneMonth ? daysIn(row, above) : datesIn(row, above, table);
      return dateColumns.length > 0 ? { ...above, ...row, dateColumns } : undefined;
    },
    subheadingIn: (row) => titleIn(row) ?? (yearIn(nameIn(row)) ? nameIn(row) : undefined),
    // "March" may be a habit too.
    startsOver: (above, next) =>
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
  const fromOne = daysFromOneIn(cells);
  if (isSummaryLabel(cells.find(Boolean))) return [];
  if (fromOne.length >= Math.min(7, above.dateColumns.length) && fromOne.length > 2) return fromOne;
  const lastDay = dayNumberIn(above.cells[above.dateColumns.at(-1) ?? -1]) ?? 0;
  const goesOn = lastDay >= 7 && dayNumberIn(cells[first]) === lastDay + 1;
  if (first === 0 || (days.length < FEWEST_DAYS_OF_A_WEEK && !goesOn)) return [];
  // Totals may count up for a while. After a month's last day comes the next month's first.
  const last = days.at(-1) ?? 0;
  const breaksOff =
    dayNumberIn(cells[last + 1]) !== undefined && Number(dayNumberIn(cells[last])) < 28;
  return !breaksOff && namesNoHabit(cells.slice(0, first), above) ? days : [];
}

function namesNoHabit(cells: string[], above: Header): boolean {
  return cells.every(
    (cell, column) =>
      ['', above.cells[column]].includes(cell) || /^week\b/i.test(cell) || monthOfTitle(cell),
  );
}

/** Dates of the kind that the header above has, and hardly anything else. */
function datesIn({ number, cells }: Row, above: Header, table: Table): number[] {
  const [start = 0] = above.dateColumns;
  const like = above.cells[start] ?? '';
  const first = cells.find((cell, column) => column >= start && cell) ?? '';
  // 4.05 and 3.10 are more likely amounts, and so is 1/2 under whole dates.
  const isAlike = /^\d{5}$/.test(like)
    ? /^\d{5}$/.test(first)
    : looksLikeDate(first) && !/^[\d.]{3,5}$/.test(first) && (holdsDate(first) || !holdsDate(like));
  const dates = isAlike ? dateColumnsIn(cells).filter((column) => column >= start) : [];
  const filled = cells.slice(start, (dates.at(-1) ?? 0) + 1).filter(Boolean);
  if (dates.length < 2 || dates.length * 2 <= filled.length) return [];
  if (namesNoHabit(cells.slice(0, start), above)) return dates;
  // Beside a name, they may be a habit's bedtimes, or its glasses of water as 6/8 and 7/8.
  if (hasTime(first) !== hasTime(like) || new Set(filled).size < filled.length) return [];
  if (holdsDate(first)) return dates;
  throw new UnknownLayout(table.place(number), LAYOUT_MESSAGES.secondTableOrAmounts());
}
