// The shapes of a time of day, as docs/clients/import-dates.md lists them.
import { DAY } from '../../common/time/day.js';
import { parseOffset, timeOfDay, type WrittenTime } from '../../common/time/moment.js';

export interface Clock {
  time: number;
  offset: WrittenTime['offset'];
}

const CLOCK =
  /^t?(\d\d?)(?:(?:[:.]| ?h ?)(\d\d)(?:[:.](\d\d)(?:[.,](\d{1,9}))?)?)? ?(?:([ap])\.? ?m\.?|uhr|h)? ?(z|utc|gmt)? ?([+-]\d\d?(?::?\d\d)?)?$/i;

/** 9:00-10:00 or 11:30-1:00. A program that means an offset writes its hours with two digits. */
const TIME_SPAN = /^(\d:\d\d ?-\d\d?|\d\d:\d\d ?-\d):\d\d$/;

/** Chinese, Japanese and Korean put the half of the day first. */
const MORNING = '凌晨|清晨|早上|上午|午前|오전';
const AFTERNOON = '中午(?! ?11)|下午|傍晚|晚上(?! ?12)|午後|오후';
const HALF_FIRST = new RegExp(`^(?:(${MORNING})|${AFTERNOON}) ?(.+)`);

const CLOCK_START = new RegExp(
  [
    String.raw`(?<=\d)T\d`,
    `(?:${MORNING}|${AFTERNOON})`,
    String.raw`(?<=[ ,])\d\d?(?::\d\d| ?h ?\d\d| ?[ap]\.? ?m\b)`,
    // Only after another number, or it would be the start of 31.01.2026.
    String.raw`(?<=\d\D*[ ,])\d\d?\.\d\d(?!\d|\.\d{4})`,
  ].join('|'),
  'i',
);

export function splitDateAndClock(text: string): [date: string, clock: string] {
  const at = text.search(CLOCK_START);
  return at === -1 ? [text, ''] : [text.slice(0, at), text.slice(at)];
}

export function readClock(written: string): Clock | undefined {
  if (TIME_SPAN.test(written)) return undefined;
  const [, morning, rest] = HALF_FIRST.exec(written) ?? [];
  const text = rest === undefined ? written : `${rest} ${morning ? 'am' : 'pm'}`;
  const [, hourText, minute, second = '0', fraction = '', half, utc, shift] =
    CLOCK.exec(text) ?? [];
  let hour = Number(hourText);
  if (hourText === undefined || (!minute && !half) || (half && hour > 12)) return undefined;
  if (half) hour = (hour % 12) + (half.toLowerCase() === 'p' ? 12 : 0);
  const time = timeOfDay(hour, Number(minute ?? 0), Number(second), fraction);
  const offset = parseOffset(shift ?? (utc && 'Z'));
  return time === undefined || offset === undefined ? undefined : { time, offset };
}

/** A spreadsheet's unformatted time: 0.25 is six in the morning. */
export function readDayFraction(text: string): Clock | undefined {
  if (!/^(0([.,]\d+)?|\d([.,]\d+)?e-0?[1-9])$/i.test(text)) return undefined;
  const time = daysToWholeSeconds(Number(text.replace(',', '.')));
  return time < DAY ? { time, offset: 'local' } : undefined;
}

/** Returns milliseconds, rounded to a whole second because a spreadsheet's decimals are inexact. */
export function daysToWholeSeconds(days: number): number {
  return Math.round((days * DAY) / 1000) * 1000;
}
