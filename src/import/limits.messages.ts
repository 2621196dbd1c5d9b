import { defineImportMessages } from './wording.js';

function inFile(max: number, things: string): string {
  return `A file may hold at most ${max.toLocaleString('en-US')} ${things}. Split it and import each part.`;
}

function inJournal(max: number, things: string): string {
  return `A journal may hold at most ${max.toLocaleString('en-US')} ${things}`;
}

export const LIMIT_MESSAGES = defineImportMessages({
  fileHasTooManyEntries: ({ max }: { max: number }) => inFile(max, 'entries'),
  fileHasTooManyTriggers: ({ max }: { max: number }) => inFile(max, 'triggers'),
  fileHasTooManyBehaviors: ({ max }: { max: number }) => inFile(max, 'behaviors'),
  fileHasTooManyRows: ({ max }: { max: number }) => inFile(max, 'rows, blank ones included'),
  fileHasTooManyWrittenCells: ({ max }: { max: number }) =>
    inFile(max, "cells, up to each row's last filled one"),
  fileHasTooManyCells: ({ max }: { max: number }) => inFile(max, 'cells'),
  fileHasTooManyColumns: ({ max }: { max: number }) => inFile(max, 'columns'),
  fileHasTooManyColumnsOfAllTables: ({ max }: { max: number }) =>
    inFile(max, 'columns in all its tables'),
  fileHasTooManyTables: ({ max }: { max: number }) => inFile(max, 'tables in one sheet'),
  fileHasTooManyZippedFiles: ({ max }: { max: number }) => inFile(max, 'files'),
  fileHasTooManyMergedRows: ({ max }: { max: number }) => inFile(max, 'rows in one merged cell'),
  fileHasTooManySheets: ({ max }: { max: number }) => inFile(max, 'sheets'),
  fileHasTooManyParts: ({ max }: { max: number }) => inFile(max, 'parts'),
  fileHasTooManyCellFormats: ({ max }: { max: number }) => inFile(max, 'cell formats'),
  noRoomForDaysOff: ({ max }: { max: number }) => inJournal(max, 'days off'),
  noRoomForFormerNames: ({ max }: { max: number }) => inJournal(max, 'former names'),
  noRoomForEarlierGoals: ({ max }: { max: number }) => inJournal(max, 'earlier goals'),
  fileTooLarge: ({ mebibytes }: { mebibytes: number }) =>
    `A file may be at most ${mebibytes} MiB, unpacked too`,
});
