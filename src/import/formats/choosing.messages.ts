import { monthLabel } from '../dates/month-titles.js';
import { defineImportMessages, listed, quoted } from '../wording.js';

function tableLabel(address: string, names: string[]): string {
  return `The table at ${address} with ${names.map((name) => quoted(name, 20)).join(', ')}`;
}

export const CHOOSING_MESSAGES = defineImportMessages({
  rangeWithoutTable: () => 'is only for a workbook or a CSV file',
  whichZippedFile: ({ names }: { names: string[] }) =>
    `must name one file of this zip. Set it to one of ${listed(names)}`,
  otherZippedFilesIgnored: ({ names }: { names: string[] }) =>
    `Other files of the zip were ignored: ${listed(names)}`,
  noSuchSheet: ({ names }: { names: string[] }) =>
    `names no sheet of this workbook. Set it to one of ${listed(names)}`,
  sheetEmpty: () => 'is a workbook whose sheet is empty',
  workbookEmpty: () => 'is a workbook with no filled cell',
  sheetNotRead: ({ name }: { name: string }) =>
    `The sheet ${quoted(name)} was not read. To read it, set the option sheet`,
  whichSheet: ({ names }: { names: string[] }) =>
    `is needed, since several sheets could hold entries. Set it to one of ${listed(names)}, or to * for all of them`,
  allSheets: ({ count }: { count: number }) => `All ${count} sheets`,
  sheetOrFileNamed: ({ name }: { name: string }) => name,
  rangeEmpty: ({ sheet }: { sheet?: string }) =>
    `has no filled cell${sheet ? ` in ${quoted(sheet)}` : ''}`,
  tableAt: ({ address, names }: { address: string; names: string[] }) => tableLabel(address, names),
  tableOfMonthAt: ({
    address,
    names,
    month,
    year,
  }: {
    address: string;
    names: string[];
    month: number;
    year?: number;
  }) => `${tableLabel(address, names)}, for ${monthLabel({ month, year })}`,
});
