import { pluck } from '../../common/collections/pick.js';
import { InvalidInput } from '../../http/errors/errors.js';
import { JSON_FORMAT } from '../../common/own-formats.js';
import { FILE_MESSAGES } from '../decoding/decoding.messages.js';
import { refuseForeignFile, refuseForeignZip } from '../decoding/foreign-files.js';
import { parseJson } from '../decoding/json-document.js';
import { TextFile } from '../decoding/text.js';
import { filesIn, isZip, type ZippedFile } from '../decoding/zip.js';
import type { Draft } from '../draft.js';
import type { ImportFormat } from '../import-report.dto.js';
import { refusalAt } from '../place.js';
import { TextTable } from '../tables/text-table.js';
import { CHOOSING_MESSAGES } from './choosing.messages.js';
import { JSON_MESSAGES } from './json.messages.js';
import { readWorkbook, whichSheet } from './read-workbook.js';
import { daylioBackupIn, readDaylioBackup } from './daylio-backup.js';
import { isBeaver, readBeaver, readHabitKit } from './habit-apps.js';
import type { Fields } from './json-fields.js';
import { isLoopZip, readLoopZip } from './loop.js';
import { readOwnJson } from './own-json.js';
import { readAndShow } from './pointing.js';
import { headerKinds } from './read-table.js';

/** Recognises a file by its content, and reads it into the draft. */
export async function readFile(
  bytes: Buffer,
  draft: Draft,
  isUnpacked: boolean = false,
): Promise<ImportFormat> {
  if (isZip(bytes)) return readZip(await filesIn(bytes), draft, isUnpacked);
  refuseForeignFile(bytes);
  const file = await TextFile.open(bytes, draft);
  const head = file.head();
  if (head.trim() === '') throw InvalidInput.at('file', FILE_MESSAGES.fileEmpty());
  if (isBase64OfJson(head))
    return readJson(await TextFile.open(await file.fromBase64(), draft), draft);
  // Also JSON with stray text before it, so that the error can point at that text.
  if (/^\s*(\{|\[\s*[[{\]"])|^[^{]{0,200}\{\s*"(format|version|formatVersion|habits)":/.test(head))
    return readJson(file, draft);
  const [{ range }, kindOf] = [draft.options, headerKinds(draft.options)];
  const table = TextTable.find(file, kindOf);
  return readAndShow([range ? await table.within(range, kindOf, draft) : table], [], draft);
}

function refuseRange({ options }: Draft): void {
  if (options.range) throw InvalidInput.at('range', CHOOSING_MESSAGES.rangeWithoutTable());
}

async function readZip(
  files: ZippedFile[],
  draft: Draft,
  isUnpacked: boolean,
): Promise<ImportFormat> {
  const backup = daylioBackupIn(files, draft);
  // A backup's photos are never unpacked.
  draft.countUnpacked(backup ? [backup] : files);
  if (backup) return readOneOf([backup], draft, isUnpacked);
  if (isLoopZip(files)) {
    refuseRange(draft);
    await readLoopZip(files, draft);
    return 'loop';
  }
  const format = await readWorkbook(files, draft);
  if (format) return format;
  refuseForeignZip(files);
  return readOneOf(files, draft, isUnpacked);
}

async function readOneOf(
  files: ZippedFile[],
  draft: Draft,
  isUnpacked: boolean,
): Promise<ImportFormat> {
  const file = chooseFile(files, draft);
  const bytes = await file.read();
  if (isUnpacked && isZip(bytes)) throw InvalidInput.at('file', FILE_MESSAGES.zipNestedTooDeeply());
  // The option has named this file, and any other name is that of a sheet inside it.
  if (files.length > 1)
    draft.options.sheet = draft.options.sheet?.filter((name) => name !== file.path);
  return readFile(bytes, draft, true);
}

function chooseFile(files: ZippedFile[], { options, findings }: Draft): ZippedFile {
  const isScores = ({ path }: ZippedFile): boolean => /(^|\/)Scores\.csv$/.test(path);
  const readable =
    files.length > 1
      ? files
          .filter(({ path }) => /\.(csv|tsv|json|xlsx|ods|daylio)$/i.test(path))
          .filter((file) => !isScores(file))
      : files;
  const named = readable.filter(
    ({ path }) => readable.length === 1 || options.sheet?.includes(path),
  );
  const file = named.length === 1 ? named[0] : undefined;
  if (readable.length === 0) {
    throw InvalidInput.at(
      'file',
      FILE_MESSAGES.zipHoldsNothingToRead({ names: pluck(files, 'path') }),
    );
  }
  if (!file)
    throw whichSheet(
      CHOOSING_MESSAGES.whichZippedFile,
      readable.slice(0, 100).map(({ path }) => ({ name: path })),
    );
  const others = files.filter((other) => other !== file).map(({ path }) => path);
  if (others.length > 0)
    findings.warn(CHOOSING_MESSAGES.otherZippedFilesIgnored({ names: others }));
  return file;
}

function isBase64OfJson(head: string): boolean {
  return /^\s*(eyJ|ewo|ew0)[\w+/=\s-]{20,}$/.test(head);
}

async function readJson(file: TextFile, draft: Draft): Promise<ImportFormat> {
  refuseRange(draft);
  const document = Object(await parseJson(file)) as Fields;
  file.discard();
  const [format, read] = JSON_READERS.find(([, , isIt]) => isIt(document)) ?? [];
  if (!format || !read) {
    throw refusalAt({ path: 'format' }, JSON_MESSAGES.unknownJson({ format: JSON_FORMAT }));
  }
  await read(document, draft);
  return format;
}

type JsonReader = [
  ImportFormat,
  (file: Fields, draft: Draft) => Promise<void>,
  (file: Fields) => boolean,
];

const JSON_READERS: JsonReader[] = [
  ['json', readOwnJson, ({ format }): boolean => format === JSON_FORMAT],
  ['daylio', readDaylioBackup, ({ dayEntries }): boolean => dayEntries !== undefined],
  ['habitkit', readHabitKit, ({ habits, completions }): boolean => Boolean(habits && completions)],
  ['beaver', readBeaver, isBeaver],
];
