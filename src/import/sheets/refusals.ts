// What a table is told that lacks its dates, or what happened on them.
import { InvalidInput } from '../../http/errors/errors.js';
import { advice } from '../advice.js';
import { columnChoice } from '../choices.js';
import { holdsDate, looksLikeDate } from '../dates/date-cell.js';
import { monthLabelOf, monthOfTitle } from '../dates/month-titles.js';
import { quoted } from '../findings.js';
import type { ImportOptions } from '../import-options.js';
import { looseTargetOf, usualTargetOf } from '../tables/headers.js';
import { markKey } from '../tables/marks.js';
import { holdsMostly, holdsNoDeeds, isFigure, isName } from '../tables/names.js';
import type { Row } from '../tables/row.js';
import type { Table } from '../tables/table.js';
import { TurnedTable } from '../tables/turned-table.js';
import { UnknownLayout } from '../tables/unknown-layout.js';
import { headersListed, isSummaryHeader, nameOfField } from './claims.js';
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
  throw new UnknownLayout(
    table.headerPlace,
    'has a date where the header should be: the header row is missing. Add a first row that names each column, such as Date,Habit,Note',
  );
}

export function assertHasMonth({ layout, headerPlace, sample }: Table, date: number): void {
  const title = layout.titles.find((line) => monthOfTitle(line));
  if (title === undefined)
    throw new UnknownLayout(
      headerPlace,
      'has days from 1 on, but no month. Write whole dates, or a title such as "March 2026" above the header',
    );
  const namesADay = /\d/.test(title.replace(/\d{4}( ?[-/年년] ?\d\d?(-01)?)?/, ''));
  if (namesADay && /^d/i.test(sample[0]?.cells[date] ?? ''))
    throw new UnknownLayout(
      headerPlace,
      `counts days that may be those of a month, or may begin at ${quoted(title)}. Write whole dates`,
    );
}

/** A copy of one month's sheet may still have that month's title. */
export function assertMonthIsThatOfSheet({ layout, headerPlace, name = '' }: Table): void {
  const [inTitle, inName] = [layout.titles, [name]].map(
    (titles) => monthLabelOf(titles).split(' ')[0],
  );
  if (layout.titles.at(-1) !== name || !inName || inTitle === inName) return;
  throw InvalidInput.at(
    headerPlace,
    `is under a title for ${String(inTitle)}, in a sheet that is named for ${inName}. Make the two agree`,
  );
}

export function noDates(table: Table, options: ImportOptions): UnknownLayout {
  return new UnknownLayout(
    table.headerPlace,
    `has no column for ${nameOfField('occurredAt', options)}. ${headersListed(table)}. Add one to the file, or ${advice(options, 'map a header with columns=Header:date', 'say which column has the dates')}`,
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
  const cause = `has no column for behavior, and none of only yes and no. ${headersListed(table)}`;
  if (candidates.length === 0 && !(table instanceof TurnedTable))
    return new UnknownLayout(
      table.headerPlace,
      `${cause}. If each row is a time when something was done, name it${advice(options, ' with the option behavior')}`,
    );
  if (offered.length === 0) return new UnknownLayout(table.headerPlace, cause);
  const choices = offered.slice(0, 50).map((column) => {
    const header = table.headerOf(column);
    if (/mood/i.test(header))
      return columnChoice(options, header, 'mood', `${quoted(header)} holds moods`);
    return holdsNames(columns.profile(column)) && !holdsMostly(rows, column, isFigure)
      ? columnChoice(options, header, 'behavior', `${quoted(header)} names what was done`)
      : columnChoice(
          options,
          header,
          'habit',
          `${quoted(header)} is a habit, and its cells say how much`,
        );
  });
  const how = advice(
    options,
    '. Set columns=Header:behavior for one that names what was done, or columns=Header:habit for the amounts of a habit',
  );
  return new UnknownLayout(table.headerPlace, cause + how, choices);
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
    throw InvalidInput.at(
      table.place(lastRow.number, column),
      `ends in ${quoted(cell)}: the file may be cut short`,
    );
}
