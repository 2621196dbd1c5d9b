import { fold } from '../../common/text/fold.js';
import type { Message } from '../../common/text/messages.js';
import type { CellsDto } from '../../http/errors/cells.dto.js';
import { AmbiguousInput, type Choice, InvalidInput } from '../../http/errors/errors.js';
import { choiceOf } from '../choices.js';
import { dayNumberIn, holdsDate, looksLikeDate } from '../dates/date-cell.js';
import type { ZippedFile } from '../decoding/zip.js';
import type { Draft } from '../draft.js';
import type { ImportOptions } from '../import-options.js';
import type { ImportFormat } from '../import-report.dto.js';
import { layoutOf } from '../tables/layout.js';
import type { Row } from '../tables/row.js';
import { SheetTable } from '../tables/sheet-table.js';
import { shownCells } from '../tables/shown-cells.js';
import type { Table } from '../tables/table.js';
import { odsContentIn, readOds } from '../workbooks/ods.js';
import type { Sheet } from '../workbooks/sheet.js';
import { readXlsx, xlsxWorkbookIn } from '../workbooks/xlsx.js';
import { CHOOSING_MESSAGES } from './choosing.messages.js';
import { readAndShow } from './pointing.js';
import { headerKinds } from './read-table.js';
import { Fit, Trial } from './trial.js';

const EVERY_SHEET = '*';
const NAME_LENGTH = 255;

type Tables = [Table, ...Table[]];

/** Reads the sheets that the option names, or the one that holds entries. Undefined if it is no workbook. */
export async function readWorkbook(
  files: ZippedFile[],
  draft: Draft,
): Promise<ImportFormat | undefined> {
  const { options, findings } = draft;
  const names = new Set(options.sheet?.map(keyOf));
  const readsAll = names.delete(EVERY_SHEET);
  const isNamed = (name: string = ''): boolean => names.has(keyOf(name));
  const isWanted = (name: string): boolean => readsAll || names.size === 0 || isNamed(name);
  const sheets = await sheetsIn(files, isWanted, draft);
  if (!sheets) return undefined;

  const present = new Set(sheets.map(({ name }) => keyOf(name)));
  if (sheets.length > 0 && [...names].some((name) => !present.has(name)))
    throw whichSheet(CHOOSING_MESSAGES.noSuchSheet, sheets);
  const filled = sheets.filter(({ rows }) => rows.length > 0);
  const visible = filled.filter(({ name, isHidden }) => !isHidden || isNamed(name));
  const [first, ...others] = (visible.length > 0 ? visible : filled).map(
    ({ rows, name }) =>
      new SheetTable(rows, layoutOf(rows, headerKinds(options), options.range, name), name),
  );
  if (!first)
    throw InvalidInput.at(
      'file',
      names.size > 0 ? CHOOSING_MESSAGES.sheetEmpty() : CHOOSING_MESSAGES.workbookEmpty(),
    );

  let tables: Tables = [first, ...others];
  if (readsAll) tables = await allThatFit(tables, isNamed, options);
  else if (names.size === 0) tables = [await theOneThatFits(tables, sheets, options)];
  const read = new Set(tables.map(({ name }) => name));
  for (const { name } of filled) {
    if (!read.has(name)) findings.warn(CHOOSING_MESSAGES.sheetNotRead({ name }));
  }
  return readAndShow(tables, listOf(sheets, read), draft);
}

function keyOf(name: string): string {
  return fold(name.trim());
}

function listOf(sheets: Sheet[], read: Set<string | undefined>): CellsDto['sheets'] {
  return sheets.map(({ name }) => ({ name: name.slice(0, NAME_LENGTH), isRead: read.has(name) }));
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

async function allThatFit(
  tables: Tables,
  isNamed: (name?: string) => boolean,
  options: ImportOptions,
): Promise<Tables> {
  const trial = new Trial(options);
  const fits = await fitsOf(tables, (table) => trial.fitOfWhole(table));
  const likeliest = likeliestOf(tables, fits);
  const best = fits.get(likeliest);
  const [first, ...others] = tables.filter(
    (table) => isNamed(table.name) || (best !== Fit.None && fits.get(table) === best),
  );
  return first ? [first, ...others] : [likeliest];
}

async function theOneThatFits(
  tables: Tables,
  sheets: Sheet[],
  options: ImportOptions,
): Promise<Table> {
  const trial = new Trial(options);
  const fits = await fitsOf(tables, (table) => trial.fitOfStart(table));
  const likeliest = likeliestOf(tables, fits);
  const best = fits.get(likeliest);
  const candidates = tables.filter((table) => fits.get(table) === best);
  if (best === Fit.None || candidates.length < 2) return likeliest;

  const label = CHOOSING_MESSAGES.allSheets({ count: candidates.length });
  const error = whichSheet(
    CHOOSING_MESSAGES.whichSheet,
    candidates,
    choiceOf('sheet', EVERY_SHEET, label),
  );
  error.cells = shownCells(likeliest, listOf(sheets, new Set()));
  throw error;
}

/** A sheet that is alone, or has no date, needs no trial. */
async function fitsOf(
  tables: Tables,
  fitOf: (table: Table) => Promise<Fit>,
): Promise<Map<Table, Fit>> {
  const fits = new Map<Table, Fit>();
  for (const table of tables) {
    const isTried = tables.length > 1 && (table.isTurned || table.sample.some(hasADate));
    fits.set(table, isTried ? await fitOf(table) : Fit.None);
  }
  return fits;
}

/** Even if none fits: the faults of the one with the best header then say what is missing. */
function likeliestOf(tables: Tables, fits: Map<Table, Fit>): Table {
  const lead = (table: Table, other: Table): number =>
    (fits.get(table) ?? 0) - (fits.get(other) ?? 0) ||
    table.layout.header.score - other.layout.header.score;
  return tables.reduce((best, table) => (lead(table, best) > 0 ? table : best));
}

function hasADate({ cells }: Row): boolean {
  return cells
    .slice(0, 20)
    .some((cell) => holdsDate(cell) || looksLikeDate(cell) || dayNumberIn(cell) !== undefined);
}

export function whichSheet(
  causeOf: (params: { names: string[] }) => Message,
  sheets: { name?: string }[],
  every?: Choice,
): AmbiguousInput {
  const names = sheets.map(({ name = '' }) => name.slice(0, NAME_LENGTH));
  const choices = names.map((name) =>
    choiceOf('sheet', name, CHOOSING_MESSAGES.sheetOrFileNamed({ name })),
  );
  return AmbiguousInput.between(every ? [...choices, every] : choices, 'sheet', causeOf({ names }));
}
