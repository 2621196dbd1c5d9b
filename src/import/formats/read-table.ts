import { AmbiguousInput, InvalidInput } from '../../http/errors/errors.js';
import { Draft } from '../draft.js';
import { Findings } from '../findings.js';
import { type ImportOptions, turnPairsToFit } from '../import-options.js';
import type { ImportFormat } from '../import-report.dto.js';
import { appOf, isOwnCsv } from '../sheets/apps.js';
import { entryCounterFor } from '../sheets/entry-counter.js';
import { planSheet } from '../sheets/plan-sheet.js';
import { readSheet } from '../sheets/read-sheet.js';
import { NothingToImport } from '../sheets/refusals.js';
import type { HeaderKind } from '../tables/header-row.js';
import { DAY_HEADER, headerKey, looseTargetOf, usualTargetOf } from '../tables/headers.js';
import type { Row } from '../tables/row.js';
import type { Table } from '../tables/table.js';
import { TurnedTable } from '../tables/turned-table.js';
import { DAYLIO_HEADERS, isDaylio, readDaylio } from './daylio.js';
import { isLoopOverview, readLoopOverview, refuseOtherLoopFile } from './loop-overview.js';
import { markPlaceholdersByName, UNKNOWN_TRIGGER } from '../placeholders.js';

export function headerKinds({ columns }: ImportOptions): HeaderKind {
  return (header) => {
    const key = headerKey(header);
    const target = columns.get(key) ?? usualTargetOf(header) ?? looseTargetOf(header);
    if (target === 'occurredAt' || target === 'time' || key === DAY_HEADER || key === 'fulldate')
      return 'date';
    return target !== undefined || DAYLIO_HEADERS.includes(key) ? 'other' : undefined;
  };
}

/** Recognises a table by its headers and cells, and reads it into the draft. */
export async function readTable(table: Table, draft: Draft): Promise<ImportFormat> {
  turnPairsToFit(draft.options, table.keys);
  if (isDaylio(table, draft.options)) {
    await readDaylio(table, draft);
    return 'daylio';
  }
  refuseOtherLoopFile(table, draft.options);

  const app = appOf(table);
  const rows = await table.rows(draft, {
    // Text from our own export is taken exactly as it stands.
    exact: isOwnCsv(table) && !table.isPadded,
    ragged: true,
    entriesIn: entryCounterFor(table, app, draft.options),
  });
  if (isLoopOverview(table, rows)) {
    await readLoopOverview(table, rows, draft);
    return 'loop';
  }
  const [upright, days] = await turnIfNeeded(table, rows, draft);
  await readSheet(await planSheet(upright, days, app, draft), draft);
  if (!isOwnCsv(table)) return app.format;
  markPlaceholdersByName(draft, [UNKNOWN_TRIGGER]);
  return 'csv';
}

/** Whether its first rows have dates, and something that happened on them. */
export async function fits(table: Table, options: ImportOptions): Promise<boolean> {
  turnPairsToFit(options, table.keys);
  if (isDaylio(table, options)) return true;
  const scratch = new Draft(options, new Findings());
  try {
    const [upright, days] = await turnIfNeeded(table, table.sample, scratch);
    const { dated } = await planSheet(upright, days, appOf(table), scratch);
    return dated.length > 0;
  } catch (error) {
    if (error instanceof InvalidInput)
      return error instanceof AmbiguousInput && !(error instanceof NothingToImport);
    throw error;
  }
}

async function turnIfNeeded(table: Table, rows: Row[], draft: Draft): Promise<[Table, Row[]]> {
  if (!table.isTurned) return [table, rows];
  const turned = await TurnedTable.of(table, rows, draft);
  return [turned, await turned.rows(draft, { entriesIn: () => 0 })];
}
