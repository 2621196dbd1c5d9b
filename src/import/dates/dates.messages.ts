import { nameOfPlace, type Place } from '../place.js';
import { defineImportMessages, quoted } from '../wording.js';
import { monthLabel } from './month-titles.js';

const UNCALCULATED =
  'is a formula with no stored value. Open the workbook in a spreadsheet program and save it again';

function withExample(text: string): string {
  return `${quoted(text)}. Write it like 2026-01-31 21:05`;
}

function guessedOrder(text: string, place: Place, first: string, other: string): string {
  return `Dates such as ${quoted(text)} (${nameOfPlace(place)}) were read with the ${first} first. If that is wrong, set dateOrder=${other}`;
}

function meaning(text: string, month: number, dayOfMonth: number): string {
  return `${quoted(text)} is ${dayOfMonth} ${monthLabel({ month })}`;
}

export const DATE_MESSAGES = defineImportMessages({
  timeWithoutDate: ({ text }: { text: string }) =>
    `is a time without a date: ${withExample(text)}, or name the column of dates with columns=Header:date`,
  unreadableTime: ({ text }: { text: string }) =>
    `is not a time that can be read: ${quoted(text)}. Write it like 21:05 or 9:05 PM`,
  ambiguousTime: ({
    text,
    asClock,
    asFraction,
  }: {
    text: string;
    asClock: string;
    asFraction: string;
  }) =>
    `could be ${asClock} or, as a fraction of a day, ${asFraction} (${quoted(text)}), and no row settles it. Write it with a colon`,
  mixedDateOrders: ({
    text,
    otherRow,
    otherText,
  }: {
    text: string;
    otherRow: number;
    otherText: string;
  }) =>
    `has the month first (${quoted(text)}), but row ${otherRow} has the day first (${quoted(otherText)}). Write all dates in one order`,
  ambiguousDateOrder: ({ text, orders }: { text: string; orders: string[] }) =>
    `could have the day or the month first (${quoted(text)}), and no row settles it. Set dateOrder=dmy or dateOrder=mdy${orders.includes('ymd') ? ', or dateOrder=ymd if the year is' : ''}`,
  dayIsFirst: ({ text, month, dayOfMonth }: { text: string; month: number; dayOfMonth: number }) =>
    `The day is first: ${meaning(text, month, dayOfMonth)}`,
  monthIsFirst: ({
    text,
    month,
    dayOfMonth,
  }: {
    text: string;
    month: number;
    dayOfMonth: number;
  }) => `The month is first: ${meaning(text, month, dayOfMonth)}`,
  yearIsFirst: ({ text, month, dayOfMonth }: { text: string; month: number; dayOfMonth: number }) =>
    `The year is first: ${meaning(text, month, dayOfMonth)}`,
  readWithDayFirst: ({ text, ...place }: { text: string } & Place) =>
    guessedOrder(text, place, 'day', 'ymd'),
  readWithYearFirst: ({ text, ...place }: { text: string } & Place) =>
    guessedOrder(text, place, 'year', 'dmy'),
  yearsAssumed: ({ firstDay, lastDay }: { firstDay: string; lastDay: string }) =>
    `The dates without a year were read as ${firstDay} to ${lastDay}`,
  dateHadOwnTime: () =>
    'A date had a time of its own, which was used instead of the one in the time column',
  dateMissing: () => 'has no date',
  dateUncalculated: () => UNCALCULATED,
  rowHasUncalculatedDate: () => `has a date that ${UNCALCULATED}`,
  notADateInYear: ({ text, year }: { text: string; year: number }) =>
    `is not a date in ${year}: ${quoted(text)}`,
  yearNeeded: ({ text }: { text: string }) =>
    `has no year: ${withExample(text)}, or set the option year to that of the earliest date`,
  earliestYear: ({ year }: { year: number }) => `The earliest date is in ${year}`,
  timeMayBeSpan: () =>
    'A time such as 09:00-10:00 was read as having a UTC offset. If it is a span of time, leave only its start',
  dateWasNumber: () =>
    'A date was a number, and was read as days since 1900, as spreadsheets count',
  dateWithoutDay: ({ text }: { text: string }) => `has no day: ${withExample(text)}`,
  dateWithoutYear: ({ text }: { text: string }) => `has no year: ${withExample(text)}`,
  unreadableDate: ({ text }: { text: string }) =>
    `is not a date that can be read: ${withExample(text)}`,
  notDayFirst: ({ text }: { text: string }) =>
    `is not a date in the order dmy (see the option dateOrder): ${withExample(text)}`,
  notMonthFirst: ({ text }: { text: string }) =>
    `is not a date in the order mdy (see the option dateOrder): ${withExample(text)}`,
  notYearFirst: ({ text }: { text: string }) =>
    `is not a date in the order ymd (see the option dateOrder): ${withExample(text)}`,
});
