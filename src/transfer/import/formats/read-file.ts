import { InvalidInput } from '../../../http/errors/errors.js';
import { parseJson } from '../decoding/json-document.js';
import { Table } from '../decoding/table.js';
import { TextFile } from '../decoding/text.js';
import { filesIn, isZip } from '../decoding/zip.js';
import type { Draft } from '../draft.js';
import type { ImportFormat } from '../import.dto.js';
import { DAYLIO_HEADERS, isDaylio, readDaylio } from './daylio.js';
import { DAY_HEADER, headerKey, targetOf } from './headers.js';
import { habitList, readLoop } from './loop.js';
import { readOwnJson } from './own-json.js';
import { markPlaceholdersByName } from './placeholders.js';
import { isOwnCsv, readSpreadsheet } from './spreadsheet.js';

/** Recognises a file by its content, and reads it into the draft. */
export async function readFile(bytes: Buffer, draft: Draft): Promise<ImportFormat> {
  if (!isZip(bytes)) return readText(await TextFile.open(bytes, draft), draft);
  const files = await filesIn(bytes);
  const [only, ...others] = files;
  if (only && others.length === 0)
    return readText(await TextFile.open(await only.read(), draft), draft);
  const habits = habitList(files);
  if (habits) {
    await readLoop(habits, files, draft);
    return 'loop';
  }
  throw InvalidInput.at(
    'file',
    "is a zip without Loop's Habits.csv. If it is a workbook (.xlsx, .ods, .numbers), save it as CSV first",
  );
}

async function readText(file: TextFile, draft: Draft): Promise<ImportFormat> {
  const head = file.head();
  if (head.trim() === '') throw InvalidInput.at('file', 'is empty');
  // Also our JSON with stray text before it, so that the error can point at that text.
  if (/^\s*(\{|\[\s*[[{\]"])|^[^{]{0,200}\{\s*"format":/.test(head)) {
    await readOwnJson(await parseJson(file), draft);
    return 'json';
  }
  const table = Table.find(file, (header) => {
    const key = headerKey(header);
    return (
      draft.options.columns.has(key) ||
      key === DAY_HEADER ||
      DAYLIO_HEADERS.includes(key) ||
      targetOf(header) !== undefined
    );
  });
  if (isDaylio(table) && draft.options.columns.size === 0) {
    await readDaylio(table, draft);
    return 'daylio';
  }
  await readSpreadsheet(table, draft);
  if (!isOwnCsv(table)) return 'spreadsheet';
  markPlaceholdersByName(draft);
  return 'csv';
}
