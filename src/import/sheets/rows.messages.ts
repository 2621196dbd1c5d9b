import { nameOfColumn, nameOfPlace, type Place } from '../place.js';
import { defineImportMessages, quoted } from '../wording.js';

export const ROW_MESSAGES = defineImportMessages({
  dateTakenFromAbove: (place: Place) =>
    `A row without a date, such as ${nameOfPlace(place)}, was given the date above it`,
  rowOnlyInIgnoredColumns: () =>
    'A row that has something only in columns that were ignored was left out',
  rowHasNothingDone: ({ cell, header }: { cell: string; header: string }) =>
    `has ${quoted(cell)} in column ${quoted(header)}, but nothing that was done`,
  rowHasUnreadCell: ({ cell, header }: { cell: string; header: string }) =>
    `has ${quoted(cell)} in column ${quoted(header)}, which was not read`,
  rowOnlyOnEmptyDays: ({ cell, name }: { cell: string; name: string }) =>
    `has ${quoted(cell)} under ${quoted(name)}, but only on days when nothing was done`,
  rowNotReadAsHabit: ({ cell, name }: { cell: string; name: string }) =>
    `has ${quoted(cell)} for ${quoted(name)}, which was not read as a habit`,
  rowNamesNoHabit: ({ text }: { text: string }) => `names no habit: ${quoted(text)}`,
  rowWithoutDateSkipped: ({ text, ...place }: { text: string } & Place) =>
    `Skipped ${nameOfPlace(place)}, which has no date: ${quoted(text)}`,
  rowHasNoDate: ({ text }: { text: string }) => `has no date: ${quoted(text)}`,
  rowHasFigureForName: ({ cell }: { cell: string }) =>
    `has ${quoted(cell)} in place of a behavior's name`,
  cellsPastHeaderIgnored: () =>
    'A row has cells to the right of the last header, which were ignored',
  figuresAreNames: ({ header, cell }: { header: string; cell: string }) =>
    `Under ${quoted(header)}, even ${quoted(cell)} is the name of a behavior`,
  figureNotTakenForName: ({ header }: { header: string }) =>
    `A number or a date under ${quoted(header)} was not taken for a behavior`,
  rowNotMarkedDone: ({ header }: { header: string }) =>
    `A row that ${quoted(header)} does not mark as done was left out`,
  rowWithOnlyDate: () => 'A row with a date and nothing that was done was left out',
  behaviorMissing: () => `must not be empty. The option behavior names one for such rows`,
  restOfRowLeftOut: ({ date, note }: { date: string; note: string }) =>
    `No habit is marked on ${date}, so the rest of that row was left out: ${quoted(note, 1000)}`,
  nothingDone: () => 'No row says that something was done',
  entryInTwoTables: () => 'An entry that stands in two tables was taken from the first',
  cellReadAsEmpty: ({ cell, ...place }: { cell: string } & Place) =>
    `${nameOfColumn(place)} has ${quoted(cell)}, which was read as empty`,
});
