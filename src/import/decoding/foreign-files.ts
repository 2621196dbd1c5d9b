// Files that are not read, and what to send instead.
import type { Message } from '../../common/text/messages.js';
import { InvalidInput } from '../../http/errors/errors.js';
import { FILE_MESSAGES } from './decoding.messages.js';
import type { ZippedFile } from './zip.js';

/** By how the file starts, read as Latin-1. */
const FILES: [start: RegExp, what: Message][] = [
  [/^SQLite format 3/, FILE_MESSAGES.fileIsDatabase()],
  [/^\xD0\xCF.\xE0\xA1\xB1/, FILE_MESSAGES.fileIsOldOffice()],
  [/^%PDF-/, FILE_MESSAGES.fileIsPdf()],
  [/^\p{Cc}\x8B\p{Cc}/u, FILE_MESSAGES.fileIsGzip()],
  [/^(7z\xBC\xAF|Rar![^ -~]|BZh\d1AY|\xFD7zXZ)/, FILE_MESSAGES.fileIsOtherArchive()],
  [/^(\x89PNG|\xFF\xD8\xFF|GIF8[79]a|RIFF.{4}WEBP|.{4}ftyphei)/s, FILE_MESSAGES.fileIsPicture()],
  [/^\{\\rtf/, FILE_MESSAGES.fileIsRtf()],
  [/^bplist/, FILE_MESSAGES.fileIsPropertyList()],
  [/^(\xEF\xBB\xBF)?\s*<(!doctype html|html|table)\b/i, FILE_MESSAGES.fileIsWebPage()],
  [/^(\xEF\xBB\xBF)?\s*<\?xml/, FILE_MESSAGES.fileIsXml()],
];

/** By a file inside. */
const ZIPS: [path: RegExp, what: Message][] = [
  [/^Index(\/.*\.iwa|\.zip)$/, FILE_MESSAGES.fileIsIWork()],
  [/^xl\/workbook\.bin$/, FILE_MESSAGES.fileIsBinaryWorkbook()],
  [/^(word\/document\.xml|ppt\/presentation\.xml|content\.xml)$/, FILE_MESSAGES.fileIsDocument()],
  [/^(xl\/|\[Content_Types\]\.xml$|META-INF\/manifest\.xml$)/, FILE_MESSAGES.workbookIncomplete()],
];

export function refuseForeignFile(bytes: Buffer): void {
  const start = bytes.toString('latin1', 0, 100);
  const [, what] = FILES.find(([sign]) => sign.test(start)) ?? [];
  if (what) throw InvalidInput.at('file', what);
}

export function refuseForeignZip(files: ZippedFile[]): void {
  const [, what] = ZIPS.find(([sign]) => files.some(({ path }) => sign.test(path))) ?? [];
  if (what) throw InvalidInput.at('file', what);
}
