import { msg } from '@lingui/core/macro';
import type { Sentences } from '../../api/sentence-of';

const UNCALCULATED = msg({
  message:
    'A date is a formula with no stored value. Open the workbook in a spreadsheet program and save it again.',
});
const NO_YEAR = msg({ message: '{text} has no year. Write it like 2026-01-31 21:05.' });

export const DATE_SENTENCES: Sentences = {
  timeWithoutDate: msg({
    message:
      '{text} is a time without a date. Write it like 2026-01-31 21:05, or say which column has the dates.',
  }),
  unreadableTime: msg({ message: '{text} is not a time that can be read. Write it like 21:05.' }),
  ambiguousTime: msg({
    message:
      '{text} could be {asClock} or, as a fraction of a day, {asFraction}. Write it with a colon.',
  }),
  mixedDateOrders: msg({
    message:
      '{text} has the month first, but {otherText} in row {otherRow} has the day first. Write all dates in one order.',
  }),
  ambiguousDateOrder: msg({
    message: '{text} could have the day or the month first, and no row settles it.',
  }),
  dayIsFirst: msg({ message: 'The day is first: {text} is {month}' }),
  monthIsFirst: msg({ message: 'The month is first: {text} is {month}' }),
  yearIsFirst: msg({ message: 'The year is first: {text} is {month}' }),
  readWithDayFirst: msg({
    message:
      'Dates such as {text} were read with the day first. If that is wrong, choose the order of dates.',
  }),
  readWithYearFirst: msg({
    message:
      'Dates such as {text} were read with the year first. If that is wrong, choose the order of dates.',
  }),
  yearsAssumed: msg({ message: 'The dates without a year were read as {firstDay} to {lastDay}.' }),
  dateHadOwnTime: msg({
    message: 'A date had a time of its own, which was used instead of the one in the time column.',
  }),
  dateMissing: msg({ message: 'The date is missing.' }),
  dateUncalculated: UNCALCULATED,
  rowHasUncalculatedDate: UNCALCULATED,
  notADateInYear: msg({ message: '{text} is not a date in {year}.' }),
  yearNeeded: NO_YEAR,
  earliestYear: msg({ message: 'The earliest date is in {year}' }),
  timeMayBeSpan: msg({
    message:
      'A time such as 09:00-10:00 was read as having a UTC offset. If it is a span of time, leave only its start.',
  }),
  dateWasNumber: msg({
    message: 'A date was a number, and was read as days since 1900, as spreadsheets count.',
  }),
  dateWithoutDay: msg({ message: '{text} has no day. Write it like 2026-01-31 21:05.' }),
  dateWithoutYear: NO_YEAR,
  unreadableDate: msg({
    message: '{text} is not a date that can be read. Write it like 2026-01-31 21:05.',
  }),
  notDayFirst: msg({
    message: '{text} is not a date with the day first. Write it like 2026-01-31 21:05.',
  }),
  notMonthFirst: msg({
    message: '{text} is not a date with the month first. Write it like 2026-01-31 21:05.',
  }),
  notYearFirst: msg({
    message: '{text} is not a date with the year first. Write it like 2026-01-31 21:05.',
  }),
};
