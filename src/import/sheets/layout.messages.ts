import { monthLabel } from '../dates/month-titles.js';
import { nameOfColumn, type Place } from '../place.js';
import { defineImportMessages, listed, quoted } from '../wording.js';

const ONE_AT_A_TIME =
  'Put a title such as "March 2026" above each month, or read one table at a time';
const NO_BEHAVIOR = 'has no column for behavior, and none of only yes and no';

function headersListed(headers: string[]): string {
  return `The headers are ${listed(headers)}`;
}

export const LAYOUT_MESSAGES = defineImportMessages({
  twoColumnsOfOneName: ({ target, one, other }: { target: string; one: string; other: string }) =>
    `has two columns for ${target}: ${quoted(one)} and ${quoted(other)}. Rename or remove one`,
  twoColumnsOfOneKind: ({ target, one, other }: { target: string; one: string; other: string }) =>
    `has two columns for ${target}: ${quoted(one)} and ${quoted(other)}. Leave one out, with columns=${one}:ignore or columns=${other}:ignore`,
  leaveOutColumn: ({ header }: { header: string }) => `Leave out ${quoted(header)}`,
  noSuchColumn: ({ header, headers }: { header: string; headers: string[] }) =>
    `names ${quoted(header)}, which the file does not have. ${headersListed(headers)}`,
  everyRowDone: () => 'Every row was done',
  whichColumnSaysDone: ({ headers, setting }: { headers: string[]; setting: string }) =>
    `has yes and no under ${listed(headers)}. If that says whether a row was done, set columns=${headers[0]}:done, and else columns=${setting}`,
  onlyRowsWithYes: ({ header }: { header: string }) =>
    `Only the rows with a yes under ${quoted(header)} were done`,
  everyRowDoneWhatever: ({ header }: { header: string }) =>
    `Every row was done, whatever ${quoted(header)} says`,
  columnIsDate: ({ header }: { header: string }) => `${quoted(header)} is when it happened`,
  whichColumnHasDates: ({ headers, header }: { headers: string[]; header: string }) =>
    `has no column for occurredAt. ${headersListed(headers)}. If it is ${quoted(header)}, set columns=${header}:date`,
  habitWithoutName: ({ number }: { number: number }) =>
    `has no name for column ${number}, and so that cannot be a habit`,
  columnIsHabit: ({ header }: { header: string }) =>
    `${quoted(header)} is a habit. Leave out the rows without a yes`,
  urgesWithoutBehavior: ({ header }: { header: string }) =>
    `has triggers and urges, but no column for behavior. Name it with the option behavior or, to keep only the rows with a yes, set columns=${header}:habit`,
  columnNamesBehaviors: ({ header }: { header: string }) => `${quoted(header)} names what was done`,
  ticksAreHabits: () => 'The columns of yes and no are habits',
  listOrGrid: ({ header }: { header: string }) =>
    `could be a list of what ${quoted(header)} names, or a grid of habits. Set columns=${header}:behavior or columns=${header}:ignore`,
  columnHasUnknownMark: ({ text, ...place }: { text: string } & Place) =>
    `${nameOfColumn(place)} was ignored, since ${quoted(text)} is neither yes nor no. The option marks says which it is`,
  columnMayBeHabit: ({ setting, ...place }: { setting: string } & Place) =>
    `${nameOfColumn(place)} was ignored. If it is a habit, set columns=${setting}`,
  daysReadAsMonth: ({ month, year }: { month: number; year?: number }) =>
    `The days were read as those of ${monthLabel({ month, year })}`,
  columnReadAsDates: (place: Place) => `${nameOfColumn(place)} was read as the dates`,
  hourAndMinuteRead: () => '"Hour" and "Minute" were read as the time of day',
  headerMissing: () =>
    'has a date where the header should be: the header row is missing. Add a first row that names each column, such as Date,Habit,Note',
  daysWithoutMonth: () =>
    'has days from 1 on, but no month. Write whole dates, or a title such as "March 2026" above the header',
  daysOfMonthOrCount: ({ text }: { text: string }) =>
    `counts days that may be those of a month, or may begin at ${quoted(text)}. Write whole dates`,
  titleAndSheetDisagree: ({ inTitle, inName }: { inTitle: number; inName: number }) =>
    `is under a title for ${monthLabel({ month: inTitle })}, in a sheet that is named for ${monthLabel({ month: inName })}. Make the two agree`,
  noDateColumn: ({ headers }: { headers: string[] }) =>
    `has no column for occurredAt. ${headersListed(headers)}. Add one to the file, or map a header with columns=Header:date`,
  onlyDates: ({ headers }: { headers: string[] }) =>
    `${NO_BEHAVIOR}. ${headersListed(headers)}. If each row is a time when something was done, name it with the option behavior`,
  noBehaviorColumn: ({ headers }: { headers: string[] }) =>
    `${NO_BEHAVIOR}. ${headersListed(headers)}`,
  columnHoldsMoods: ({ header }: { header: string }) => `${quoted(header)} holds moods`,
  columnIsMeasuredHabit: ({ header }: { header: string }) =>
    `${quoted(header)} is a habit, and its cells say how much`,
  whichColumnIsBehavior: ({ headers }: { headers: string[] }) =>
    `${NO_BEHAVIOR}. ${headersListed(headers)}. Set columns=Header:behavior for one that names what was done, or columns=Header:habit for the amounts of a habit`,
  lastCellCutShort: ({ cell }: { cell: string }) =>
    `ends in ${quoted(cell)}: the file may be cut short`,
  secondTableOrAmounts: () =>
    'could begin a second table, or have amounts that look like dates. Write dates with their year, or read one table at a time',
  secondTableWithoutMonth: () => `begins a second table, which names no month. ${ONE_AT_A_TIME}`,
  unclearMonthTitle: () => `names another month, but is not plainly its title. ${ONE_AT_A_TIME}`,
  daysStartOver: () => `begins again at day 1, and names no month. ${ONE_AT_A_TIME}`,
});
