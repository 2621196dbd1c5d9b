import { posix } from 'node:path';
import { InvalidInput } from '../../http/errors/errors.js';
import { FILE_MESSAGES } from '../decoding/decoding.messages.js';
import type { ZippedFile } from '../decoding/zip.js';
import type { Draft } from '../draft.js';
import { MAX_CELLS, tooMany } from '../limits.js';
import { LIMIT_MESSAGES } from '../limits.messages.js';
import { cleanCell } from '../tables/table.js';
import { builtInFormat, type CellFormat, EPOCHS, formatOfCode } from '../dates/cell-format.js';
import { assertRoomForSheet, Sheet } from './sheet.js';
import { CellText, XlsxCells } from './xlsx-cells.js';
import { damagedWorkbook, parseXml } from './xml.js';

/** Excel itself allows 65,490 cell formats. */
const MAX_FORMATS = 100_000;
const MAX_RELATIONS = 10_000;

interface Relation {
  type: string;
  file: ZippedFile | undefined;
}

interface Workbook {
  epoch: number;
  sheets: { name: string; isHidden: boolean; file: ZippedFile | undefined }[];
}

/** Where the package's own relations say that it is, or else where Excel puts it. */
export async function xlsxWorkbookIn(files: ZippedFile[]): Promise<ZippedFile | undefined> {
  const usual = files.find(({ path }) => /^xl\/workbook\d*\.xml$/i.test(path));
  const relations = await readRelations('', files).catch((error: unknown) => {
    if (error instanceof InvalidInput) return new Map<string, Relation>();
    throw error;
  });
  const main = [...relations.values()].find(({ type }) => type === 'officeDocument')?.file;
  return main && (main === usual || (await isWorkbook(main))) ? main : usual;
}

/** A text document or a presentation is packed in the same way. */
async function isWorkbook(file: ZippedFile): Promise<boolean> {
  return /<(\w+:)?workbook[\s>]/.test((await file.read()).toString('latin1', 0, 1000));
}

/** The sheets that are not wanted come back without rows. */
export async function readXlsx(
  main: ZippedFile,
  files: ZippedFile[],
  isWanted: (name: string) => boolean,
  draft: Draft,
): Promise<Sheet[]> {
  const relations = await readRelations(main.path, files);
  const partOf = (type: string): Relation | undefined =>
    [...relations.values()].find((relation) => relation.type === type);
  const [strings, styles] = [partOf('sharedStrings'), partOf('styles')];
  const { epoch, sheets } = await readSheetList(main, relations);
  const shared = {
    epoch,
    strings: strings ? await readSharedStrings(strings.file) : [],
    formats: styles ? await readFormats(styles.file) : [],
  };

  if (files.some(({ path }) => /(^|\/)(threaded)?comments/i.test(path)))
    draft.findings.warn(FILE_MESSAGES.cellCommentsLeftOut());
  if (files.some(({ path }) => /(^|\/)ctrlProps\//i.test(path)))
    draft.findings.warn(FILE_MESSAGES.floatingCheckboxes());

  const read: Sheet[] = [];
  for (const { name, isHidden, file } of sheets) {
    const sheet = new Sheet(name, isHidden, draft);
    if (isWanted(name)) await parseXml(file, new XlsxCells(sheet, shared, draft.findings));
    read.push(sheet);
  }
  return read;
}

/** Those of the part at this path. The package itself has the empty one. */
async function readRelations(part: string, files: ZippedFile[]): Promise<Map<string, Relation>> {
  const byPath = new Map(files.map((file) => [file.path.toLowerCase(), file]));
  const fileAt = (target: string): ZippedFile | undefined =>
    byPath.get(posix.resolve('/', posix.dirname(part), target).slice(1).toLowerCase());
  const relations = new Map<string, Relation>();
  await parseXml(fileAt(`_rels/${posix.basename(part)}.rels`), {
    open(name, { Id = '', Type = '', Target = '' }): void {
      if (name !== 'Relationship') return;
      relations.set(Id, { type: posix.basename(Type), file: fileAt(Target) });
      if (relations.size > MAX_RELATIONS)
        throw tooMany(LIMIT_MESSAGES.fileHasTooManyParts, MAX_RELATIONS);
    },
  });
  return relations;
}

async function readSheetList(
  main: ZippedFile,
  relations: Map<string, Relation>,
): Promise<Workbook> {
  const workbook: Workbook = { epoch: EPOCHS[1900], sheets: [] };
  await parseXml(main, {
    open(element, attributes): void {
      const { date1904 = '', name = '', state = 'visible' } = attributes;
      if (element === 'workbookPr' && /^(1|true)$/.test(date1904)) workbook.epoch = EPOCHS[1904];
      if (element !== 'sheet') return;
      const id = Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1];
      const relation = relations.get(id ?? '');
      if (relation && relation.type !== 'worksheet') return;
      // One part under many names would be unpacked for each.
      if (workbook.sheets.some(({ file }) => file === relation?.file)) throw damagedWorkbook();
      assertRoomForSheet(workbook.sheets);
      workbook.sheets.push({ name, isHidden: state !== 'visible', file: relation?.file });
    },
  });
  return workbook;
}

async function readSharedStrings(file: ZippedFile | undefined): Promise<string[]> {
  const strings: string[] = [];
  const text = new CellText('t');
  await parseXml(file, {
    open: (name) => {
      text.open(name);
    },
    text: (piece) => {
      text.add(piece);
    },
    close(name): void {
      text.close(name);
      if (name === 'si') strings.push(cleanCell(text.take()));
      if (strings.length > MAX_CELLS) throw tooMany(LIMIT_MESSAGES.fileHasTooManyCells, MAX_CELLS);
    },
  });
  return strings;
}

/** By the number that a cell gives as its style. */
async function readFormats(file: ZippedFile | undefined): Promise<CellFormat[]> {
  const custom = new Map<string, CellFormat>();
  const ids: string[] = [];
  let list = '';
  await parseXml(file, {
    open(name, { numFmtId = '0', formatCode = '' }): void {
      if (name === 'numFmts' || name === 'cellXfs') list = name;
      if (list === 'numFmts' && name === 'numFmt') custom.set(numFmtId, formatOfCode(formatCode));
      if (list === 'cellXfs' && name === 'xf') ids.push(numFmtId);
      if (custom.size + ids.length > MAX_FORMATS)
        throw tooMany(LIMIT_MESSAGES.fileHasTooManyCellFormats, MAX_FORMATS);
    },
    close(name): void {
      if (name === list) list = '';
    },
  });
  return ids.map((id) => custom.get(id) ?? builtInFormat(Number(id)));
}
