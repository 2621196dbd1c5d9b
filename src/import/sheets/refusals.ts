// What a table is told that lacks its dates, or what happened on them.
import { columnChoice } from '../choices.js';
import { holdsDate, looksLikeDate } from '../dates/date-cell.js';
import { monthOfTitle, numberedMonthIn } from '../dates/month-titles.js';
import type { ImportOptions } from '../import-options.js';
import { refusalAt } from '../place.js';
import { looseTargetOf, usualTargetOf } from '../tables/headers.js';
import { markKey } from '../tables/marks.js';
import { holdsMostly, holdsNoDeeds, isFigure, isName } from '../tables/names.js';
import type { Row } from '../tables/row.js';
import type { Table } from '../tables/table.js';
import { TurnedTable } from '../tables/turned-table.js';
import { UnknownLayout } from '../tables/unknown-layout.js';
import { isSummaryHeader } from './claims.js';
import { LAYOUT_MESSAGES } from './layout.messages.js';
import type { SheetPlan } from './sheet-plan.js';
import { holdsNames, markCount, type Profile } from './survey.js';
import type { SurveyedColumns } from './surveyed-columns.js';

export function assertHasHeader(table: Table, options: ImportOptions): void {
  const { headers, sample } = table;
  const namesDates = headers.some(
    (header, column) =>
      (table.chosenTarget(column, options) ?? usualTargetOf(header) ?? looseTargetOf(header)) ===
      'occurredAt',
  );
  const isData = (header: string, column: number): boolean =>
    holdsDate(header) && holdsDate(sample[0]?.cells[column]);
  if (!looksLikeDate(headers.find(Boolean)) && (namesDates || !headers.some(isData))) return;
  throw new UnknownLayout(table.headerPlace, LAYOUT_MESSAGES.headerMissing());
}

export function assertHasMonth({ layout, headerPlace, sample }: Table, date: number): void {
  const title = layout.titles.find((line) => monthOfTitle(line));
  if (title === undefined) throw new UnknownLayout(headerPlace, LAYOUT_MESSAGES.daysWithoutMonth());
  const namesADay = /\d/.test(title.replace(/\d{4}( ?[-/年년] ?\d\d?(-01)?)?/, ''));
  if (namesADay && /^d/i.test(sample[0]?.cells[date] ?? ''))
    throw new UnknownLayout(headerPlace, LAYOUT_MESSAGES.daysOfMonthOrCount({ text: title }));
}

/** A copy of one month's sheet may still have that month's title. */
export function assertMonthIsThatOfSheet({ layout, headerPlace, name = '' }: Table): void {
  const inTitle = numberedMonthIn(layout.titles).month;
  const inName = numberedMonthIn([name]).month;
  if (layout.titles.at(-1) !== name || !inName || inTitle === inName) return;
  throw refusalAt(headerPlace, LAYOUT_MESSAGES.titleAndSheetDisagree({ inTitle, inName }));
}

export function noDates(table: Table): UnknownLayout {
  return new UnknownLayout(
    table.headerPlace,
    LAYOUT_MESSAGES.noDateColumn({ headers: table.headers.filter(Boolean) }),
  );
}

export function noBehavior(
  columns: SurveyedColumns,
  fields: SheetPlan['fields'],
  options: ImportOptions,
): UnknownLayout {
  const { table, claims, rows } = columns;
  const used = new Set(Object.values(fields));
  const candidates = columns.where(
    (column) =>
      !used.has(column) &&
      claims[column]?.target !== 'ignore' &&
      isName(table.headers[column]) &&
      columns.profile(column).filled > 0,
  );
  // Totals, shares and the date again say nothing of what was done.
  const offered = candidates
    .slice(0, 100)
    .filter((column) => !isSummaryHeader(table.headerOf(column)) && !holdsNoDeeds(rows, column));
  const headers = table.headers.filter(Boolean);
  if (candidates.length === 0 && !(table instanceof TurnedTable))
    return new UnknownLayout(table.headerPlace, LAYOUT_MESSAGES.onlyDates({ headers }));
  if (offered.length === 0)
    return new UnknownLayout(table.headerPlace, LAYOUT_MESSAGES.noBehaviorColumn({ headers }));
  const choices = offered.slice(0, 50).map((column) => {
    const header = table.headerOf(column);
    if (/mood/i.test(header))
      return columnChoice(options, header, 'mood', LAYOUT_MESSAGES.columnHoldsMoods({ header }));
    return holdsNames(columns.profile(column)) && !holdsMostly(rows, column, isFigure)
      ? columnChoice(options, header, 'behavior', LAYOUT_MESSAGES.columnNamesBehaviors({ header }))
      : columnChoice(options, header, 'habit', LAYOUT_MESSAGES.columnIsMeasuredHabit({ header }));
  });
  return new UnknownLayout(
    table.headerPlace,
    LAYOUT_MESSAGES.whichColumnIsBehavior({ headers }),
    choices,
  );
}

/** Half a word at the very end would otherwise cost a grid that whole habit. */
export function assertNotCutShort(
  table: Table,
  lastRow: Row | undefined,
  profiles: Profile[],
): void {
  if (!lastRow || table.delimiter === undefined) return;
  const column = lastRow.cells.length - 1;
  const [cell = '', profile] = [lastRow.cells[column], profiles[column]];
  if (profile?.other !== cell || markCount(profile) !== profile.filled - 1) return;
  if ([...profile.words].some((word) => word.startsWith(markKey(cell))))
    throw refusalAt(
      table.place(lastRow.number, column),
      LAYOUT_MESSAGES.lastCellCutShort({ cell }),
    );
}
