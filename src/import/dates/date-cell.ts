// What can be told from one cell, without the rest of its column.
import { westernDigits } from '../../common/text/digits.js';
import { readClock, readDayFraction, splitDateAndClock } from './written-clock.js';
import { isDayInSomeOrder, readDay, readDayWithoutYear } from './written-day.js';

export const UNIX_TIME = /^\d{10}(\d{3})?$/;
/** What a spreadsheet shows for a date that has lost its format. */
export const SERIAL_NUMBER = /^\d{5}([.,]\d+)?$/;

/** Printable ASCII with single spaces between, as nearly all cells are. */
const IS_TIDY = /^(?:(?!')[!-~]+(?: [!-~]+)*)?$/;

export function cleanDateText(text: string = ''): string {
  if (text.length <= 100 && IS_TIDY.test(text)) return text;
  return westernDigits(text.slice(0, 100))
    .normalize('NFKC')
    .replace(/[\u2010-\u2015\u2212]/g, '-')
    .replaceAll('’', "'")
    .replace(/\p{Cf}/gu, '')
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/^'/, '');
}

/** Whether a cell holds a date. False if it could also be a time of day, like 21.05.09. */
export function holdsDate(cell: string | undefined): boolean {
  const text = cleanDateText(cell);
  const readings = readDay(splitDateAndClock(text)[0]);
  return isNumber(text) || (isDayInSomeOrder(readings) && !isTimeOfDay(text));
}

/** For a cell that no header speaks for: a date with or without its year, and not a number such as 4.5. */
export function looksLikeDate(cell: string | undefined = ''): boolean {
  if (cell.length < 3 || cell.length > 60 || !/\p{Nd}/u.test(cell)) return false;
  const text = cleanDateText(cell);
  if (/^\d+([.,]\d+)?$/.test(text) && !/^(\d\d?\.(0[1-9]|1[0-2])|(19|20)\d{6})$/.test(text))
    return false;
  const [dayText] = splitDateAndClock(text);
  return isDayInSomeOrder(readDay(dayText)) || isDayInSomeOrder(readDayWithoutYear(dayText));
}

export function isTimeOfDay(cell: string | undefined): boolean {
  const text = cleanDateText(cell);
  return (readClock(text) ?? readDayFraction(text)) !== undefined;
}

export function isNumber(text: string): boolean {
  return UNIX_TIME.test(text) || SERIAL_NUMBER.test(text);
}

/** A day with no month: 7, 07, D7 or Day 7. */
export function dayNumberIn(cell: string = ''): number | undefined {
  if (cell.length > 8) return undefined;
  const [, number] = /^(?:(?:d|day) ?)?(\d\d?)(?:\.0)?$/i.exec(cleanDateText(cell)) ?? [];
  return number === undefined ? undefined : Number(number);
}
