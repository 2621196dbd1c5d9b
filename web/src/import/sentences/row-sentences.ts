import { msg } from '@lingui/core/macro';
import type { Sentences } from '../../api/sentence-of';

export const ROW_SENTENCES: Sentences = {
  dateTakenFromAbove: msg({
    message: 'A row without a date, such as this one, was given the date above it.',
  }),
  rowOnlyInIgnoredColumns: msg({
    message: 'A row that has something only in columns that were ignored was left out.',
  }),
  rowHasNothingDone: msg({
    message: 'It has {cell} in column {header}, but nothing that was done.',
  }),
  rowHasUnreadCell: msg({ message: 'It has {cell} in column {header}, which was not read.' }),
  rowOnlyOnEmptyDays: msg({
    message: 'It has {cell} under {name}, but only on days when nothing was done.',
  }),
  rowNotReadAsHabit: msg({ message: 'It has {cell} for {name}, which was not read as a habit.' }),
  rowNamesNoHabit: msg({ message: 'It names no habit: {text}' }),
  rowWithoutDateSkipped: msg({ message: 'It was skipped, since it has no date: {text}' }),
  rowHasNoDate: msg({ message: 'It has no date: {text}' }),
  rowHasFigureForName: msg({ message: 'It has {cell} in place of a behavior’s name.' }),
  cellsPastHeaderIgnored: msg({
    message: 'A row has cells to the right of the last header, which were ignored.',
  }),
  figuresAreNames: msg({ message: 'Under {header}, even {cell} is the name of a behavior' }),
  figureNotTakenForName: msg({
    message: 'A number or a date under {header} was not taken for a behavior.',
  }),
  rowNotMarkedDone: msg({ message: 'A row that {header} does not mark as done was left out.' }),
  rowWithOnlyDate: msg({ message: 'A row with a date and nothing that was done was left out.' }),
  behaviorMissing: msg({
    message: 'The behavior is missing. You can name one for such rows under Options.',
  }),
  restOfRowLeftOut: msg({
    message: 'No habit is marked on {date}, so the rest of that row was left out: {note}',
  }),
  nothingDone: msg({ message: 'No row says that something was done.' }),
  entryInTwoTables: msg({
    message: 'An entry that stands in two tables was taken from the first.',
  }),
  cellReadAsEmpty: msg({ message: '{cell} was read as empty.' }),
};
