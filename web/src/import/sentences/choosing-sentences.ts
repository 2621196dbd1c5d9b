import { msg } from '@lingui/core/macro';
import type { Sentences } from '../../api/sentence-of';

export const CHOOSING_SENTENCES: Sentences = {
  rangeWithoutTable: msg({ message: 'It is only for a workbook or a CSV file.' }),
  whichZippedFile: msg({ message: 'This zip holds several files. Choose one.' }),
  otherZippedFilesIgnored: msg({
    message: 'Other files of the zip were ignored, including {names}.',
  }),
  noSuchSheet: msg({ message: 'This workbook has no sheet of that name.' }),
  sheetEmpty: msg({ message: 'That sheet is empty.' }),
  workbookEmpty: msg({ message: 'This workbook has no filled cell.' }),
  sheetNotRead: msg({ message: 'The sheet {name} was not read.' }),
  whichSheet: msg({ message: 'Several sheets could hold entries. Choose one, or all of them.' }),
  allSheets: msg({ message: '{count, plural, one {All # sheet} other {All # sheets}}' }),
  sheetOrFileNamed: msg({ message: 'Read {name}' }),
  rangeEmpty: msg({ message: 'That range has no filled cell.' }),
  tableAt: msg({ message: 'The table at {address} with {names}' }),
  tableOfMonthAt: msg({ message: 'The table at {address} with {names}, for {month}' }),
};
