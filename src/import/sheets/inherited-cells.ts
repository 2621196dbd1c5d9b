// Cells that people write once for several rows.
import { mapPaced } from '../../common/collections/pace.js';
import type { Message } from '../../common/text/messages.js';
import { dayNumberIn, holdsDate, looksLikeDate } from '../dates/date-cell.js';
import type { Draft } from '../draft.js';
import type { ColumnTarget } from '../tables/headers.js';
import type { MarkReader } from '../tables/marks.js';
import { isName } from '../tables/names.js';
import { padded, type Row } from '../tables/row.js';
import type { Table } from '../tables/table.js';
import { isSummaryLabel } from './aside-rows.js';
import type { Claims } from './claims.js';
import { hasTime } from './date-parts.js';
import type { SheetDates } from './find-dates.js';
import { ROW_MESSAGES } from './rows.messages.js';
import { isBareTitle } from './stack-titles.js';

/** A note or an amount over three rows was written once, and would be stored three times. */
const SHARED_BY_ROWS: (ColumnTarget | undefined)[] = [
  'trigger',
  'behavior',
  'mood',
  'urge',
  'resisted',
  'done',
  'missed',
];

const MANY_ROWS = 5;

interface Columns {
  table: Table;
  claims: Claims;
  when: SheetDates;
  markOf: MarkReader;
}

/** A merged cell holds for each of its rows that has something of its own. */
export async function withMergedCells(rows: Row[], columns: Columns, draft: Draft): Promise<Row[]> {
  if (!rows.some(({ merges }) => merges)) return rows;
  const open = new Map<number, { text: string; lastRow: number }>();
  return mapPaced(rows, (row) => {
    const given: [number, string][] = [];
    for (const [column, { text, lastRow }] of open) {
      if (row.number > lastRow) open.delete(column);
      else if (!row.cells[column] && holdsFor(row, column, text, columns))
        given.push([column, text]);
    }
    for (const { column, height } of row.merges ?? []) {
      const text = row.cells[column];
      if (text && height > 1) open.set(column, { text, lastRow: row.number + height - 1 });
    }
    return given.length > 0 && hasItsOwn(row, columns) ? inheriting(row, given, draft) : row;
  });
}

function holdsFor(row: Row, column: number, text: string, columns: Columns): boolean {
  const { claims, when, markOf } = columns;
  const hasDate = Boolean(row.cells[when.date]);
  if (column === when.date || when.parts.includes(column)) return true;
  if (column === when.time || when.timeParts.includes(column)) return !hasDate;
  const target = claims[column]?.target ?? 'habit';
  // A tick beside one date is one tick, however many rows both span.
  return target === 'habit'
    ? hasDate && markOf(text) !== undefined
    : SHARED_BY_ROWS.includes(target);
}

function hasItsOwn({ cells }: Row, { table, claims, when, markOf }: Columns): boolean {
  return cells.some((cell, column) => {
    if (cell === '') return false;
    if (column === when.date) return true;
    const target = claims[column]?.target;
    if (target) return target !== 'ignore';
    return Boolean(table.headers[column]) && markOf(cell) !== undefined;
  });
}

/** In a list that has each date once, a row without one belongs to the day above it. */
export async function withDatesFromAbove(
  rows: Row[],
  { table, claims, when }: Columns,
  draft: Draft,
): Promise<Row[]> {
  const dateIn = (row: Row | undefined): string => row?.cells[when.date] ?? '';
  const behavior = claims.findIndex((claim) => claim?.target === 'behavior');
  const isEvent = ({ cells }: Row): boolean =>
    (isName(cells[behavior]) || Boolean(cells[when.time ?? -1])) &&
    !isSummaryLabel(cells.find(Boolean)) &&
    !/\btotals?\b/i.test(cells[behavior] ?? '') &&
    !isBareTitle(cells[behavior]);
  const repeatsDates = (): boolean =>
    rows.some(
      (row, index) => dateIn(row) && !row.inherited && dateIn(row) === dateIn(rows[index - 1]),
    );
  // Below many rows that each have their date, it is more likely a closing remark.
  const firstEmpty = rows.findIndex((row) => !dateIn(row));
  const isAtTheFoot =
    firstEmpty >= MANY_ROWS &&
    firstEmpty > rows.findLastIndex((row) => isWholeDay(dateIn(row), when));
  if (firstEmpty === -1 || isAtTheFoot || repeatsDates()) return rows;

  let above: Row | undefined;
  let warning: Message | undefined;
  return mapPaced(rows, (row) => {
    const source = above?.number === row.number - 1 ? above : undefined;
    above = row;
    if (dateIn(row) || !source || !isEvent(row) || !isWholeDay(dateIn(source), when)) return row;
    warning ??= ROW_MESSAGES.dateTakenFromAbove(table.place(row.number));
    draft.findings.warn(warning);
    const empty = [when.date, ...when.parts].filter((column) => !row.cells[column]);
    above = inheriting(
      row,
      empty.map((column) => [column, source.cells[column] ?? '']),
      draft,
    );
    return above;
  });
}

/** Below a date with its time, an empty cell is more likely to have been forgotten. */
function isWholeDay(cell: string, { dateText }: SheetDates): boolean {
  if (dateText && dayNumberIn(cell) !== undefined) return true;
  return (holdsDate(cell) || looksLikeDate(cell)) && !hasTime(cell);
}

function inheriting(row: Row, given: [column: number, text: string][], draft: Draft): Row {
  const width = Math.max(row.cells.length, ...given.map(([column]) => column + 1));
  draft.countImpliedCells(width - row.cells.length);
  const cells = padded(row.cells, width);
  for (const [column, text] of given) {
    draft.countText(text.length);
    cells[column] = text;
  }
  const inherited = [...(row.inherited ?? []), ...given.map(([column]) => column)];
  return { number: row.number, cells, inherited };
}
