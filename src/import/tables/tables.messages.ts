import { nameOfColumn, nameOfPlace, type Place } from '../place.js';
import { defineImportMessages, quoted } from '../wording.js';

export const TABLE_MESSAGES = defineImportMessages({
  rowAboveHeader: ({ text, ...place }: { text: string } & Place) =>
    `Skipped ${nameOfPlace(place)}, above the header: ${quoted(text)}`,
  rowRepeatsHeader: (place: Place) => `Skipped ${nameOfPlace(place)}, which repeats the header`,
  columnIgnored: (place: Place) => `${nameOfColumn(place)} was ignored`,
  rowTooLong: ({ width, delimiter }: { width: number; delimiter: string }) =>
    `has more cells than the header's ${width}: put quotes around text that holds ${JSON.stringify(delimiter)}`,
  unclosedQuote: () => 'opens a quote that is not closed',
  rowTooLarge: () => 'is over 1 MiB, or opens a quote that is not closed',
  cellHoldsRows: (place: Place) =>
    `A cell of ${nameOfPlace(place)} has lines that look like rows. Check it for a stray quote`,
  habitMergedOverRows: ({ name }: { name: string }) =>
    `${quoted(name)} is merged over several rows, and the ticks of each count`,
  rowWithoutHabitSkipped: (place: Place) => `Skipped ${nameOfPlace(place)}, which names no habit`,
  headersReadAsDays: ({ header }: { header: string }) =>
    `Headers such as ${quoted(header)} were read as the days of a month`,
  headerBeginsWithDate: () =>
    'begins with a date. Begin at the column that has the names of the habits',
});
