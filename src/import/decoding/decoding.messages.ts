import { defineImportMessages, listed, quoted } from '../wording.js';

const SAVE_AS = 'Save it as .xlsx, .ods or CSV';
const UNPACK = 'Unpack it, and send the file inside';
const WHAT_TO_SEND = "Send a spreadsheet (.xlsx, .ods or CSV), or an app's export";

function spot(line: number | undefined, text: string = ''): string {
  return line === undefined
    ? 'it ends in the middle of a character'
    : `line ${line}: ${quoted(text)}`;
}

function reading(encoding: string, text: string = ''): string {
  return `${encoding}: ${quoted(text, 40)}`;
}

export const FILE_MESSAGES = defineImportMessages({
  fileIsDatabase: () =>
    "is a SQLite database, such as Loop's .db backup. In Loop, choose Settings, Export as CSV, and send that zip. A backup of this server is for the command restore",
  fileIsOldOffice: () =>
    `is an old Office file (.xls), or a workbook with a password. ${SAVE_AS}, without a password`,
  fileIsPdf: () =>
    `is a PDF, which is not text that can be read as a table. ${WHAT_TO_SEND}: from Daylio, the backup or the CSV`,
  fileIsGzip: () =>
    `is packed with gzip. ${UNPACK}. A backup of this server is for the command restore`,
  fileIsOtherArchive: () => `is an archive, but not a zip. ${UNPACK}`,
  fileIsPicture: () => `is a picture. ${WHAT_TO_SEND}`,
  fileIsRtf: () => `is a text document (.rtf). ${WHAT_TO_SEND}`,
  fileIsPropertyList: () => `is an Apple property list, such as an app's backup. ${WHAT_TO_SEND}`,
  fileIsWebPage: () =>
    `is a web page. If it shows a table, open it in a spreadsheet program. ${SAVE_AS}`,
  fileIsXml: () => `is XML. If it is a spreadsheet, open it. ${SAVE_AS}`,
  fileIsIWork: () => 'is an Apple Numbers or Pages document. In Numbers, export it to Excel or CSV',
  fileIsBinaryWorkbook: () => `is a binary workbook (.xlsb). ${SAVE_AS}`,
  fileIsDocument: () => `is a text document or a presentation. ${WHAT_TO_SEND}`,
  workbookIncomplete: () => `is a workbook that is damaged or has a password. ${SAVE_AS} again`,
  workbookDamaged: () =>
    'is a workbook that is damaged or has a password. Save it again without one, as .xlsx, .ods or CSV',
  workbookValueTooLong: () => 'is a workbook with a value over 1 MiB',
  cellCommentLeftOut: () => 'A comment on a cell was left out',
  cellCommentsLeftOut: () => 'Comments on cells were left out',
  floatingCheckboxes: () =>
    'Checkboxes that float above the sheet count only where they are linked to a cell',
  formulaReadAsEmpty: () =>
    'A formula has no stored value, and was read as empty. Open the workbook and save it again',
  zipDamaged: () => 'is a zip that is damaged, cut short or has a password',
  fileEmpty: () => 'is empty',
  zipNestedTooDeeply: () => 'is a zip in a zip in a zip. Send the innermost',
  zipHoldsNothingToRead: ({ names }: { names: string[] }) =>
    `is a zip that holds ${names.length > 0 ? listed(names) : 'nothing'}. ${WHAT_TO_SEND}`,
  fileIsNotText: () => `is not text or a zip. ${WHAT_TO_SEND}`,
  textDamaged: ({ encoding, line, text }: { encoding: string; line?: number; text?: string }) =>
    `is not valid ${encoding} (${spot(line, text)}). Mend that place, and save it as UTF-8`,
  textNotInEncoding: ({
    encoding,
    line,
    text,
  }: {
    encoding: string;
    line?: number;
    text?: string;
  }) =>
    `is not valid ${encoding} (${spot(line, text)}). Save it as UTF-8, or set the option encoding to the one that it has`,
  encodingAssumed: ({ encoding }: { encoding: string }) =>
    `The text is not UTF-8 and was read as ${encoding.replace('windows', 'Windows')}. If letters look wrong, set the option encoding`,
  whichEncoding: ({
    line,
    text,
    encodings,
    texts,
  }: {
    line?: number;
    text?: string;
    encodings: string[];
    texts: string[];
  }) =>
    `is not UTF-8, and has too little text to tell its encoding (${spot(line, text)}). Save it as UTF-8, or set the option encoding to the one that reads right: ${encodings.map((encoding, index) => reading(encoding, texts[index])).join(', ')}`,
  textInEncoding: ({ encoding, text }: { encoding: string; text: string }) =>
    reading(encoding, text),
  fileJsonOverLimit: ({ maxDepth }: { maxDepth: number }) =>
    `nests over ${maxDepth} deep, or has a value over 1 MiB`,
  fileJsonInvalid: () => 'is not valid JSON',
  fileJsonCutShort: () => 'ends before the JSON does: the file is cut short',
});
