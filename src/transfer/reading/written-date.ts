import { type Day, DAY, dayFromParts, weekdayOf } from '../../time/day.js';
import { parseOffset, timeOfDay, type WrittenTime } from '../../time/moment.js';
import type { DateOrder } from '../transfer.dto.js';
import { calendarNames, wordsIn } from './month-names.js';

export interface Clock {
  time: number;
  offset: WrittenTime['offset'];
}

/** The day that a text means in each order. They differ only for dates such as 01/02/2026. */
export type DayReadings = Record<DateOrder, Day | undefined>;

const FILLER = new Set(
  'st nd rd th er of the at de del den um à г р r feira 年 月 日 년 월 일'.split(' '),
);

const CLOCK =
  /^(\d\d?)(?:[:.h](\d\d)(?:[:.](\d\d)(?:[.,](\d{1,9}))?)?)? ?(?:([ap])\.? ?m\.?|uhr|h)? ?(z|utc|gmt)? ?([+-]\d\d?(?::?\d\d)?)?$/i;

/** Where the time begins in "31 Jan 2026, 9:05 PM" or "2026-01-31T21:05". */
const CLOCK_START = /(?<=\dT|[ ,])\d\d?(?::\d\d|h\d\d| ?[ap]\.? ?m\b)|(?<=\d{4},? )\d\d?\.\d\d/i;

export function splitDateAndClock(text: string): [date: string, clock: string] {
  const at = text.search(CLOCK_START);
  return at === -1 ? [text, ''] : [text.slice(0, at).replace(/(?<=\d)T$/i, ''), text.slice(at)];
}

export function readClock(written: string): Clock | undefined {
  // Chinese, Japanese and Korean put the half of the day first.
  const text = written
    .replace(/^(?:上午|午前|오전) ?(.+)/, '$1 am')
    .replace(/^(?:下午|午後|오후) ?(.+)/, '$1 pm');
  // A spreadsheet's unformatted time is a fraction of a day.
  if (/^0[.,]\d{3,}$/.test(text))
    return { time: secondsOf(Number(text.replace(',', '.'))), offset: 'local' };
  const [, hourText, minute, second = '0', fraction = '', half, utc, shift] =
    CLOCK.exec(text) ?? [];
  let hour = Number(hourText);
  if (hourText === undefined || (!minute && !half) || (half && hour > 12)) return undefined;
  if (half) hour = (hour % 12) + (half.toLowerCase() === 'p' ? 12 : 0);
  const time = timeOfDay(hour, Number(minute ?? 0), Number(second), fraction);
  const offset = parseOffset(shift ?? (utc && 'Z'));
  return time === undefined || offset === undefined ? undefined : { time, offset };
}

export function secondsOf(days: number): number {
  return Math.round((days * DAY) / 1000) * 1000;
}

export function readDay(text: string): DayReadings {
  const compact = /^(\d{4})(\d\d)(\d\d)$/.exec(text);
  const numbers = compact?.slice(1) ?? text.match(/\d+/g) ?? [];
  const words = wordsIn(text).filter((word) => !FILLER.has(word));
  const [a = '', b = '', c = ''] = numbers;
  const either = (day: Day | undefined): DayReadings => ({ dmy: day, mdy: day });
  if (numbers.length === 2)
    return either(a.length === 4 ? namedDay(a, words, b) : namedDay(b, words, a));
  const isWeekday = (word: string): boolean =>
    calendarNames().some(({ weekdays }) => weekdays.has(word));
  if (numbers.length !== 3 || !words.every(isWeekday)) return either(undefined);
  if (a.length === 4) return either(dayFrom(a, Number(b), c));
  return { dmy: dayFrom(c, Number(b), a), mdy: dayFrom(c, Number(a), b) };
}

function dayFrom(year: string, month: number, date: string): Day | undefined {
  if (year.length !== 2 && year.length !== 4) return undefined;
  const century = year.length === 4 ? 0 : Number(year) < 70 ? 2000 : 1900;
  return dayFromParts(century + Number(year), month, Number(date));
}

/** Listopad is November in Polish and October in Croatian: only a weekday can tell which. */
function namedDay(year: string, words: string[], date: string): Day | undefined {
  const readings = calendarNames().flatMap(({ months, weekdays }, language) => {
    const monthWord = words.findLast((word) => months.has(word));
    const others = words.filter((word) => word !== monthWord);
    const day = dayFrom(year, months.get(monthWord ?? '') ?? NaN, date);
    if (day === undefined || !others.every((word) => weekdays.has(word))) return [];
    return { day, language, fits: others.every((word) => weekdays.get(word) === weekdayOf(day)) };
  });
  if (readings[0]?.language === 0) return readings[0].day;
  const fitting = readings.filter(({ fits }) => fits);
  const days = new Set((fitting.length > 0 ? fitting : readings).map(({ day }) => day));
  return days.size === 1 ? [...days][0] : undefined;
}
