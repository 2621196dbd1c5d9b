import { msg } from '@lingui/core/macro';
import type { Sentences } from '../../api/sentence-of';

const UNPACK = msg({
  message: 'This archive cannot be read. Unpack it, and choose the file inside.',
});
const OTHER_KIND = msg({
  message:
    'This kind of file cannot be read. Choose a spreadsheet (.xlsx, .ods or CSV), or an app’s export.',
});
const SAVE_AS = msg({
  message:
    'This kind of file cannot be read. If it holds a table, open it in a spreadsheet program, and save it as .xlsx, .ods or CSV.',
});
const DAMAGED_WORKBOOK = msg({
  message:
    'This workbook is damaged or has a password. Save it again without one, as .xlsx, .ods or CSV.',
});

export const FILE_SENTENCES: Sentences = {
  fileIsDatabase: msg({
    message:
      'This is a database, such as Loop’s backup. In Loop, choose Settings, Export as CSV, and import that zip. A backup of this server is for whoever runs it to restore.',
  }),
  fileIsOldOffice: msg({
    message:
      'This is an old Office file (.xls), or a workbook with a password. Save it as .xlsx, .ods or CSV, without a password.',
  }),
  fileIsPdf: msg({
    message:
      'This is a PDF, which cannot be read as a table. Choose a spreadsheet or an app’s export: from Daylio, the backup or the CSV.',
  }),
  fileIsGzip: msg({
    message:
      'This archive cannot be read. Unpack it, and choose the file inside. A backup of this server is for whoever runs it to restore.',
  }),
  fileIsOtherArchive: UNPACK,
  fileIsPicture: OTHER_KIND,
  fileIsRtf: OTHER_KIND,
  fileIsPropertyList: OTHER_KIND,
  fileIsWebPage: SAVE_AS,
  fileIsXml: SAVE_AS,
  fileIsIWork: msg({
    message: 'This is an Apple Numbers or Pages document. In Numbers, export it to Excel or CSV.',
  }),
  fileIsBinaryWorkbook: SAVE_AS,
  fileIsDocument: OTHER_KIND,
  workbookIncomplete: DAMAGED_WORKBOOK,
  workbookDamaged: DAMAGED_WORKBOOK,
  workbookValueTooLong: msg({ message: 'This workbook has a value over 1 MiB.' }),
  cellCommentLeftOut: msg({ message: 'A comment on a cell was left out.' }),
  cellCommentsLeftOut: msg({ message: 'Comments on cells were left out.' }),
  floatingCheckboxes: msg({
    message: 'Checkboxes that float above the sheet count only where they are linked to a cell.',
  }),
  formulaReadAsEmpty: msg({
    message:
      'A formula has no stored value, and was read as empty. Open the workbook and save it again.',
  }),
  zipDamaged: msg({ message: 'This zip is damaged, cut short or has a password.' }),
  fileEmpty: msg({ message: 'The file is empty.' }),
  zipNestedTooDeeply: UNPACK,
  zipHoldsNothingToRead: msg({
    message:
      'This zip holds nothing that can be read. Choose a spreadsheet (.xlsx, .ods or CSV), or an app’s export.',
  }),
  fileIsNotText: OTHER_KIND,
  textDamaged: msg({
    message: 'The text has a broken character. Mend it, and save the file as UTF-8.',
  }),
  textNotInEncoding: msg({
    message:
      'The text is not valid {encoding}. Save it as UTF-8, or choose the encoding that it has.',
  }),
  encodingAssumed: msg({
    message:
      'The text is not UTF-8 and was read as {encoding}. If letters look wrong, choose another encoding.',
  }),
  whichEncoding: msg({
    message:
      'The file is not UTF-8, and has too little text to tell its encoding. Save it as UTF-8, or choose the one that reads right.',
  }),
  textInEncoding: msg({ message: '{text}, in the encoding {encoding}' }),
};
