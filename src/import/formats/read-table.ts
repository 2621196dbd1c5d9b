import type { Draft } from '../draft.js';
import { type ImportOptions, turnPairsToFit } from '../import-options.js';
import type { ImportFormat } from '../import-report.dto.js';
import { markPlaceholdersByName, UNKNOWN_TRIGGER } from '../placeholders.js';
import { appOf, isOwnCsv } from '../sheets/apps.js';
import { checkColumnsOption } from '../sheets/claims.js';
import { entryCounterFor } from '../sheets/entry-counter.js';
import { planSheets, readSheets } from '../sheets/read-sheets.js';
import { splitStackedTables, type TableWithRows } from '../sheets/stacked-tables.js';
import type { HeaderKind } from '../tables/header-row.js';
import { DAY_HEADER, headerKey, looseTargetOf, usualTargetOf } from '../tables/headers.js';
import type { Row } from '../tables/row.js';
import type { Table } from '../tables/table.js';
import { TurnedTable } from '../tables/turned-table.js';
import { DAYLIO_HEADERS, isDaylio, readDaylio } from './daylio.js';
import { readLoopHabitAlone } from './loop.js';
import {
  isLoopHabitAlone,
  isLoopOverview,
  readLoopOverview,
  refuseOtherLoopFile,
} from './loop-overview.js';

export function headerKinds({ columns }: ImportOptions): HeaderKind {
  return (header) => {
    const key = headerKey(header);
    const target = columns.get(key) ?? usualTargetOf(header) ?? looseTargetOf(header);
    if (target === 'occurredAt' || target === 'time' || key === DAY_HEADER || key === 'fulldate')
      return 'date';
    return target !== undefined || DAYLIO_HEADERS.includes(key) ? 'other' : undefined;
  };
}

/** Recognises each table by its headers and cells, and reads it into the draft. */
export async function readTables(tables: Table[], draft: Draft): Promise<ImportFormat> {
  const { options } = draft;
  turnPairsToFit(options, tables[0]?.keys ?? []);
  const diaries = tables.filter((table) => isDaylio(table, options));
  const sheets: TableWithRows[] = [];
  for (const table of tables.filter((one) => !diaries.includes(one)))
    sheets.push(...(await readLoopOrSplit(table, draft)));

  checkColumnsOption([...diaries, ...sheets.map(({ table }) => table)], draft);
  for (const table of diaries) await readDaylio(table, draft);
  if (!sheets[0]) return diaries.length > 0 ? 'daylio' : 'loop';
  await readSheets(await planSheets(sheets, draft), draft);
  if (!isOwnCsv(sheets[0].table)) return appOf(sheets[0].table).format;
  markPlaceholdersByName(draft, [UNKNOWN_TRIGGER]);
  return 'csv';
}

/** One of Loop's files is read at once. Any other comes back as its lists and grids, upright. */
async function readLoopOrSplit(table: Table, draft: Draft): Promise<TableWithRows[]> {
  const { options } = draft;
  if (isLoopHabitAlone(table, options) && options.behavior !== undefined) {
    await readLoopHabitAlone(table, options.behavior, draft);
    return [];
  }
  refuseOtherLoopFile(table, options);
  const rows = await table.rows(draft, {
    // Text from our own export is taken exactly as it stands.
    exact: isOwnCsv(table) && !table.isPadded,
    ragged: true,
    stacked: true,
    entriesIn: entryCounterFor(table, appOf(table), options),
  });
  const parts = await uprightTablesIn(table, rows, draft);
  const [only, ...others] = parts;
  if (only?.table !== table || others.length > 0 || !isLoopOverview(table, only.rows, options))
    return parts;
  await readLoopOverview(table, only.rows, draft);
  return [];
}

export async function uprightTablesIn(
  table: Table,
  rows: Row[],
  draft: Draft,
): Promise<TableWithRows[]> {
  const stacked = await splitStackedTables(table, rows, draft);
  if (!table.isTurned) return stacked;
  const upright: TableWithRows[] = [];
  for (const part of stacked) {
    const turned = await TurnedTable.of(part.table, part.rows, draft);
    upright.push({ table: turned, rows: await turned.rows(draft, { entriesIn: () => 0 }) });
  }
  return upright;
}
