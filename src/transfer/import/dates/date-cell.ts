// What can be told from one cell, without the rest of its column.
import { quoted } from '../findings.js';
import { readClock, readDayFraction, splitDateAndClock } from './written-clock.js';
import { isDayInSomeOrder, readDay } from './written-day.js';

export const UNIX_TIME = /^\d{10}(\d{3})?$/;
/** What a spreadsheet shows for a date that has lost its format. */
export const SERIAL_NUMBER = /^\d{5}([.,]\d+)?$/;

export function tidy(text: string = ''): string {
  return text
    .slice(0, 100)
    .normalize('NFKC')
    .replace(/[\u2010-\u2015\u2212]/g, '-')
    .replaceAll('’', "'")
    .replace(/\p{Cf}/gu, '')
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/^'/, '');
}

export function withAdvice(text: string): string {
  return `${quoted(text)}. Write it like 2026-01-31 21:05`;
}

export function timeWithoutDate(text: string = ''): string {
  return `is a time without a date: ${withAdvice(text)}, or name the column of dates with columns=Header:date`;
}

/** Whether a cell holds a date. False if it could also be a time of day, like 21.05.09. */
export function holdsDate(cell: string | undefined): boolean {
  const text = tidy(cell);
  const readings = readDay(splitDateAndClock(text)[0]);
  return isNumber(text) || (isDayInSomeOrder(readings) && !isTimeOfDay(text));
}

export function isTimeOfDay(cell: string | undefined): boolean {
  const text = tidy(cell);
  return (readClock(text) ?? readDayFraction(text)) !== undefined;
}

export function isNumber(text: string): boolean {
  return UNIX_TIME.test(text) || SERIAL_NUMBER.test(text);
}
