import { msg } from '@lingui/core/macro';
import type { Sentences } from '../../api/sentence-of';

export const TABLE_SENTENCES: Sentences = {
  rowAboveHeader: msg({ message: 'It was skipped, since it is above the header: {text}' }),
  rowRepeatsHeader: msg({ message: 'It was skipped, since it repeats the header.' }),
  columnIgnored: msg({ message: 'It was ignored.' }),
  rowTooLong: msg({
    message: 'It has more cells than the header. Put quotes around text that holds {delimiter}.',
  }),
  unclosedQuote: msg({ message: 'It opens a quote that is not closed.' }),
  rowTooLarge: msg({ message: 'It is over 1 MiB, or opens a quote that is not closed.' }),
  cellHoldsRows: msg({
    message: 'A cell has lines that look like rows. Check it for a stray quote.',
  }),
  habitMergedOverRows: msg({
    message: '{name} is merged over several rows, and the ticks of each count.',
  }),
  rowWithoutHabitSkipped: msg({ message: 'It was skipped, since it names no habit.' }),
  headersReadAsDays: msg({ message: 'Headers such as {header} were read as the days of a month.' }),
  headerBeginsWithDate: msg({
    message: 'It begins with a date. Begin at the column that has the names of the habits.',
  }),
};
