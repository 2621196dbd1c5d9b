import { AmbiguousInput, InvalidInput } from '../../http/errors/errors.js';
import { fold } from '../../common/text/fold.js';
import { holdsDate, looksLikeDate } from '../dates/date-cell.js';
import type { ZippedFile } from '../decoding/zip.js';
import { advice, type Wording } from '../advice.js';
import type { Draft } from '../draft.js';
import { listed, quoted } from '../findings.js';
import { fits, headerKinds, readTable } from './read-table.js';
import type { ImportFormat } from '../import-report.dto.js';
import type { Row } from '../tables/row.js';
import { SheetTable } from '../tables/sheet-table.js';
import type { Table } from '../tables/table.js';
import { odsContentIn, readOds } from '../workbooks/ods.js';
import type { Sheet } from '../workbooks/sheet.js';
import { readXlsx, xlsxWorkbookIn } from '../workbooks/xlsx.js';

/** Reads the one sheet that holds entries, or that the option names. Undefined if it is no workbook. */
export async function readWorkbook(
  files: ZippedFile[],
  draft: Draft,
): Promise<ImportFormat | undefined> {
  const { options, findings } = draft;
  const isWanted = (name: string): boolean =>
    options.sheet === undefined || fold(name.trim()) === fold(options.sheet.trim());
  const sheets = await sheetsIn(files, isWanted, draft);
  if (!sheets) return undefined;

  const named = sheets.filter(({ name }) => isWanted(name));
  if (named.length === 0 && sheets.length > 0)
    throw whichSheet('names no sheet of this workbook', sheets, options);
  const filled = named.filter(({ rows }) => rows.length > 0);
  const visible = filled.filter(({ isHidden }) => !isHidden);
  const tables = (visible.length > 0 ? visible : filled).map(({ rows, name }) =>
    SheetTable.find(rows, headerKinds(options), name),
  );
  const table = await choose(tables, draft);
  for (const { name } of filled) {
    if (name !== table.name)
      findings.warn(
        `The sheet ${quoted(name)} was not read${advice(options, '. To read it, set the option sheet')}`,
      );
  }
  return readTable(table, draft);
}

async function sheetsIn(
  files: ZippedFile[],
  isWanted: (name: string) => boolean,
  draft: Draft,
): Promise<Sheet[] | undefined> {
  const xlsx = await xlsxWorkbookIn(files);
  if (xlsx) return readXlsx(xlsx, files, isWanted, draft);
  const ods = await odsContentIn(files);
  return ods && readOds(ods, isWanted, draft);
}

/** If none fits, it is still the likeliest one, whose faults then say what is missing. */
async function choose(tables: Table[], { options }: Draft): Promise<Table> {
  const [first] = tables;
  if (!first)
    throw InvalidInput.at(
      'file',
      `is a workbook${options.sheet ? ' whose sheet is empty' : ' with no filled cell'}`,
    );
  if (tables.length === 1) return first;
  const dated = tables.filter((table) => table.isTurned || table.sample.some(hasADate));
  const fitting: Table[] = [];
  for (const table of dated) if (await fits(table, options)) fitting.push(table);
  const candidates = fitting.length > 0 ? fitting : dated;
  if (candidates.length > 1)
    throw whichSheet('is needed, since several sheets could hold entries', candidates, options);
  return candidates[0] ?? first;
}

function hasADate({ cells }: Row): boolean {
  return cells
    .slice(0, 20)
    .some((cell) => holdsDate(cell) || looksLikeDate(cell) || /^\d\d?$/.test(cell));
}

export function whichSheet(
  cause: string,
  sheets: { name?: string }[],
  wording: Wording,
): AmbiguousInput {
  const names = sheets.map(({ name = '' }) => name.slice(0, 255));
  return AmbiguousInput.between(
    names.map((name) => ({ option: 'sheet', value: name, label: name })),
    'sheet',
    `${cause}. ${advice(wording, 'Set it to', 'Choose')} one of ${listed(names)}`,
  );
}
