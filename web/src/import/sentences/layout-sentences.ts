import { msg } from '@lingui/core/macro';
import type { Sentences } from '../../api/sentence-of';

const NO_DATES = msg({
  message:
    'The table has no column for the date. Add one to the file, or say which column has the dates.',
});
const NO_BEHAVIOR = msg({
  message: 'The table has no column for behavior, and none of only yes and no.',
});
const MONTH_UNCLEAR = msg({
  message:
    'Another month seems to begin here. Put a title such as “March 2026” above each month, or read one table at a time.',
});

export const LAYOUT_SENTENCES: Sentences = {
  twoColumnsOfOneName: msg({
    message: 'The columns {one} and {other} are for the same thing. Rename or remove one.',
  }),
  twoColumnsOfOneKind: msg({
    message: 'The columns {one} and {other} are for the same thing. Leave one out.',
  }),
  leaveOutColumn: msg({ message: 'Leave out {header}' }),
  noSuchColumn: msg({ message: 'The file has no column {header}.' }),
  everyRowDone: msg({ message: 'Every row was done' }),
  whichColumnSaysDone: msg({
    message: 'There is yes and no under {headers}, which may say whether a row was done.',
  }),
  onlyRowsWithYes: msg({ message: 'Only the rows with a yes under {header} were done' }),
  everyRowDoneWhatever: msg({ message: 'Every row was done, whatever {header} says' }),
  columnIsDate: msg({ message: '{header} is when it happened' }),
  whichColumnHasDates: NO_DATES,
  habitWithoutName: msg({ message: 'Column {number} has no name, and so cannot be a habit.' }),
  columnIsHabit: msg({ message: '{header} is a habit. Leave out the rows without a yes' }),
  urgesWithoutBehavior: msg({
    message:
      'The table has triggers and urges, but no column for behavior. Name a behavior for all of its rows, or say which column is the habit.',
  }),
  columnNamesBehaviors: msg({ message: '{header} names what was done' }),
  ticksAreHabits: msg({ message: 'The columns of yes and no are habits' }),
  listOrGrid: msg({
    message: 'The table could be a list of what {header} names, or a grid of habits.',
  }),
  columnHasUnknownMark: msg({ message: 'It was ignored, since {text} is neither yes nor no.' }),
  columnMayBeHabit: msg({ message: 'It was ignored. If it is a habit, you can say so.' }),
  daysReadAsMonth: msg({ message: 'The days were read as those of {month}.' }),
  columnReadAsDates: msg({ message: 'It was read as the dates.' }),
  hourAndMinuteRead: msg({
    message: 'The columns for the hour and the minute were read as the time of day.',
  }),
  headerMissing: msg({
    message:
      'The header row is missing. Add a first row that names each column, such as Date,Habit,Note.',
  }),
  daysWithoutMonth: msg({
    message:
      'The table has days from 1 on, but no month. Write whole dates, or a title such as “March 2026” above the header.',
  }),
  daysOfMonthOrCount: msg({
    message: 'The days may be those of a month, or may begin at {text}. Write whole dates.',
  }),
  titleAndSheetDisagree: msg({
    message: 'The title and the name of the sheet are for different months. Make the two agree.',
  }),
  noDateColumn: NO_DATES,
  onlyDates: msg({
    message:
      'The table has no column for behavior. If each row is a time when something was done, name that behavior under Options.',
  }),
  noBehaviorColumn: NO_BEHAVIOR,
  columnHoldsMoods: msg({ message: '{header} holds moods' }),
  columnIsMeasuredHabit: msg({ message: '{header} is a habit, and its cells say how much' }),
  whichColumnIsBehavior: NO_BEHAVIOR,
  lastCellCutShort: msg({ message: 'The file ends in {cell}, and may be cut short.' }),
  secondTableOrAmounts: msg({
    message:
      'It could begin a second table, or have amounts that look like dates. Write dates with their year, or read one table at a time.',
  }),
  secondTableWithoutMonth: MONTH_UNCLEAR,
  unclearMonthTitle: MONTH_UNCLEAR,
  daysStartOver: MONTH_UNCLEAR,
};
