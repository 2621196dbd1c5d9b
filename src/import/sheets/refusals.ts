// What a table is told that lacks its dates, or what happened on them.
import { AmbiguousInput, FieldErrors, InvalidInput } from '../../http/errors/errors.js';
import { advice } from '../advice.js';
import { columnChoice } from '../choices.js';
import { looksLikeDate } from '../dates/date-cell.js';
import { quoted } from '../findings.js';
import type { ImportOptions } from '../import-options.js';
import { markKey } from '../tables/marks.js';
import type { Row } from '../tables/row.js';
import type { Table } from '../tables/table.js';
import { headersListed, nameOfField } from './claims.js';
import type { SheetPlan } from './sheet-plan.js';
import { holdsNames, markCount, type Profile } from './survey.js';
import type { SurveyedColumns } from './surveyed-columns.js';

/** It has dates, and other columns, but none that is known to say what was done. */
export class NothingToImport extends AmbiguousInput {}

export function assertHasHeader(table: Table): void {
  if (!looksLikeDate(table.headers.find(Boolean))) return;
  throw InvalidInput.at(
    table.headerPlace,
    'has a date where the header should be. Add a first row that names each column, such as Date,Habit,Note',
  );
}

export function noDates(table: Table, options: ImportOptions): InvalidInput {
  return InvalidInput.at(
    table.headerPlace,
    `has no column for ${nameOfField('occurredAt', options)}. ${headersListed(table)}. Add one to the file, or ${advice(options, 'map a header with columns=Header:date', 'say which column has the dates')}`,
  );
}

export function noBehavior(
  columns: SurveyedColumns,
  fields: SheetPlan['fields'],
  options: ImportOptions,
): InvalidInput {
  const { table, claims } = columns;
  const used = new Set(Object.values(fields));
  const candidates = columns.where(
    (column) =>
      !used.has(column) &&
      claims[column]?.target !== 'ignore' &&
      Boolean(table.headers[column]) &&
      columns.profile(column).filled > 0,
  );
  const cause = `has no column for behavior, and none of only yes and no. ${headersListed(table)}`;
  if (candidates.length === 0)
    return InvalidInput.at(
      table.headerPlace,
      `${cause}. Name what was done${advice(options, ' with the option behavior')}`,
    );
  const choices = candidates.slice(0, 50).map((column) => {
    const header = table.headerOf(column);
    if (/mood/i.test(header))
      return columnChoice(options, header, 'mood', `${quoted(header)} holds moods`);
    return holdsNames(columns.profile(column))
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
  return new NothingToImport(new FieldErrors().add(table.headerPlace, `${cause}${how}`), choices);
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
