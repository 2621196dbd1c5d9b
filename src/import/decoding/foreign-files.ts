// Files that are not read, and what to send instead.
import { InvalidInput } from '../../http/errors/errors.js';
import type { ZippedFile } from './zip.js';

const SAVE_AS = 'Save it as .xlsx, .ods or CSV';
const UNPACK = 'Unpack it, and send the file inside';
export const WHAT_TO_SEND = "Send a spreadsheet (.xlsx, .ods or CSV), or an app's export";

/** By how the file starts, read as Latin-1. */
const FILES: [start: RegExp, what: string][] = [
  [
    /^SQLite format 3/,
    "is a SQLite database, such as Loop's .db backup. In Loop, choose Settings, Export as CSV, and send that zip. A backup of this server is for the command restore",
  ],
  [
    /^\xD0\xCF.\xE0\xA1\xB1/,
    `is an old Office file (.xls), or a workbook with a password. ${SAVE_AS}, without a password`,
  ],
  [
    /^%PDF-/,
    `is a PDF, which is not text that can be read as a table. ${WHAT_TO_SEND}: from Daylio, the backup or the CSV`,
  ],
  [
    /^\p{Cc}\x8B\p{Cc}/u,
    `is packed with gzip. ${UNPACK}. A backup of this server is for the command restore`,
  ],
  [/^(7z\xBC\xAF|Rar![^ -~]|BZh\d1AY|\xFD7zXZ)/, `is an archive, but not a zip. ${UNPACK}`],
  [/^(\x89PNG|\xFF\xD8\xFF|GIF8[79]a|RIFF.{4}WEBP|.{4}ftyphei)/s, `is a picture. ${WHAT_TO_SEND}`],
  [/^\{\\rtf/, `is a text document (.rtf). ${WHAT_TO_SEND}`],
  [/^bplist/, `is an Apple property list, such as an app's backup. ${WHAT_TO_SEND}`],
  [
    /^(\xEF\xBB\xBF)?\s*<(!doctype html|html|table)\b/i,
    `is a web page. If it shows a table, open it in a spreadsheet program. ${SAVE_AS}`,
  ],
  [/^(\xEF\xBB\xBF)?\s*<\?xml/, `is XML. If it is a spreadsheet, open it. ${SAVE_AS}`],
];

/** By a file inside. */
const ZIPS: [path: RegExp, what: string][] = [
  [
    /^Index(\/.*\.iwa|\.zip)$/,
    'is an Apple Numbers or Pages document. In Numbers, export it to Excel or CSV',
  ],
  [/^xl\/workbook\.bin$/, `is a binary workbook (.xlsb). ${SAVE_AS}`],
  [
    /^(word\/document\.xml|ppt\/presentation\.xml|content\.xml)$/,
    `is a text document or a presentation. ${WHAT_TO_SEND}`,
  ],
  [
    /^(xl\/|\[Content_Types\]\.xml$|META-INF\/manifest\.xml$)/,
    `is a workbook that is damaged or has a password. ${SAVE_AS} again`,
  ],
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
