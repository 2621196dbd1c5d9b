// The shapes of a date, as docs/clients/import-dates.md lists them. Each has a year, a month and a day.
import { type Day, dayFromParts, weekdayOf } from '../../common/time/day.js';
import type { DateOrder } from '../import.dto.js';
import { calendarNames, isMonth, isWeekday, wordsIn } from './calendar-names.js';
import { STAND_IN_YEAR } from './missing-years.js';

/** The day that a text means in each order. They differ only for dates such as 01/02/26. */
export type DayReadings = Partial<Record<DateOrder, Day>>;

const SEPARATOR = String.raw`(?: ?[-/.,·_\\] ?| )`;
const YEAR_FIRST = [
  /^(?<year>\d{4})(?<month>\d\d)(?<date>\d\d)$/,
  new RegExp(String.raw`^(?<year>\d{4})(${SEPARATOR}|:)(?<month>\d\d?)\2(?<date>\d\d?)$`),
  /^(?<year>\d{4}|\d\d) ?[年년] ?(?<month>\d\d?) ?[月월] ?(?<date>\d\d?)$/,
];
const YEAR_LAST = new RegExp(
  String.raw`^(\d\d?)${SEPARATOR}(\d\d?)(?:${SEPARATOR}(\d{4})|${SEPARATOR}?'(\d\d))$`,
);
/** With one separator twice: "3/14 10" is a day and an hour, and "3/14-15" two days. */
const SHORT_NUMBERS = new RegExp(String.raw`^(\d\d?)(${SEPARATOR})(\d\d?)\2(\d\d?)$`);
/** As in Scandinavia: 31/1-26. */
const SLASH_AND_DASH = /^(\d\d?)\/(\d\d?) ?-(\d\d)$/;
const TWO_NUMBERS = /^(\D*)(\d+)([\p{L}\p{M} ,.॰°()/'-]+)(\d+)(\D*)$/u;

/** What joins a date to its time. */
const TRAILING_AT = / (?:at|um|à|às|a las|alle|om|klo?\.?|в) *$/i;

/** Empty if the text has none of the shapes, or names a day that is not in the calendar. */
export function readDay(written: string): DayReadings {
  const text = written.replace(TRAILING_AT, '').replace(/(?<=\d)[日일]/, ' ');
  const [, before = '', numbers = '', after = ''] = /^(\D*)(\d.*\d)(\D*)$/.exec(text) ?? [];
  const inNumbers = readNumbers(numbers);
  if (!inNumbers) return readWithMonthName(text);
  return wordsIn(`${before} ${after}`).every(isWeekday) ? inNumbers : {};
}

export function isDayInSomeOrder({ dmy, mdy, ymd }: DayReadings): boolean {
  return (dmy ?? mdy ?? ymd) !== undefined;
}

/** For a text with only two of a date's three parts, the one that it lacks. */
export function missingPart(text: string): 'year' | 'day' | undefined {
  const numbers = text.match(/\d+/g) ?? [];
  const isNumberAndMonth = numbers.length === 1 && wordsIn(text).some(isMonth);
  if (numbers.length !== 2 && !isNumberAndMonth) return undefined;
  if (numbers.every((number) => number.length !== 4)) return 'year';
  return numbers.length === 2 && wordsIn(text).some(isMonth) ? undefined : 'day';
}

/** The day that a text without a year would be in the stand-in year. Empty for any other text. */
export function readDayWithoutYear(text: string): DayReadings {
  if (missingPart(text) !== 'year') return {};
  const { dmy, mdy } = readDay(withYear(text.replace(TRAILING_AT, ''), String(STAND_IN_YEAR)));
  return { dmy, mdy };
}

export function withYear(text: string, year: string): string {
  if (/[月월]/.test(text)) return `${year}年${text}`;
  // After the numbers, since a weekday may follow them.
  const inNumbers = /^\D*\d+[^\d\p{L}]+\d+\.?/u.exec(text)?.[0];
  return inNumbers ? `${inNumbers} ${year}${text.slice(inNumbers.length)}` : `${text} ${year}`;
}

function readNumbers(text: string): DayReadings | undefined {
  for (const shape of YEAR_FIRST) {
    const { year, month, date } = shape.exec(text)?.groups ?? {};
    if (year && month && date) return inEveryOrder(dayFrom(year, month, date));
  }
  const yearLast = YEAR_LAST.exec(text);
  if (yearLast) {
    const [, first = '', second = '', longYear, shortYear = ''] = yearLast;
    const year = longYear ?? shortYear;
    return { dmy: dayFrom(year, second, first), mdy: dayFrom(year, first, second) };
  }
  const [, date, month = '', year = ''] = SLASH_AND_DASH.exec(text) ?? [];
  const dayFirst = date === undefined ? undefined : dayFrom(year, month, date);
  if (dayFirst !== undefined) return { dmy: dayFirst, mdy: dayFrom(year, date ?? '', month) };
  const [, first, , second = '', third = ''] = SHORT_NUMBERS.exec(text) ?? [];
  if (first === undefined) return undefined;
  return {
    dmy: dayFrom(third, second, first),
    mdy: dayFrom(third, first, second),
    ymd: dayFrom(first, second, third),
  };
}

function readWithMonthName(text: string): DayReadings {
  const [, before = '', first, between = '', second = '', after = ''] =
    TWO_NUMBERS.exec(text) ?? [];
  if (first === undefined) return {};
  const words = wordsIn(`${before} ${between} ${after}`);
  // A weekday may stand in brackets, as in "Jan 31 (Sat), 2026".
  const [inside, ...moreInside] = wordsIn(between.replace(/\(.*\)/, ''));
  if (first.length === 4) {
    // Or it may stand before the month, as in "2026 Sat Jan 31".
    const month = moreInside.at(-1) ?? inside ?? wordsIn(after)[0];
    return inEveryOrder(namedDay(first, month, second, words));
  }
  if (moreInside.length > 0) return {};
  if (inside !== undefined) {
    const dayFirst = namedDay(second, inside, first, words);
    const isYearLast = second.length === 4 || between.endsWith("'");
    const yearFirst = isYearLast ? dayFirst : namedDay(first, inside, second, words);
    return { dmy: dayFirst, mdy: dayFirst, ymd: yearFirst };
  }
  // "March 14-15" is two days and "March 21.05" a time, but "Mar-14-15" is a date.
  const isNotAYear = second.length < 4 && /[-/.]/.test(between) && !before.endsWith(between);
  return isNotAYear ? {} : inEveryOrder(namedDay(second, wordsIn(before).at(-1), first, words));
}

function inEveryOrder(day: Day | undefined): DayReadings {
  return { dmy: day, mdy: day, ymd: day };
}

function dayFrom(year: string, month: string | number, date: string): Day | undefined {
  if ((year.length !== 2 && year.length !== 4) || date.length > 2) return undefined;
  const century = year.length === 4 ? 0 : Number(year) < 70 ? 2000 : 1900;
  return dayFromParts(century + Number(year), Number(month), Number(date));
}

/** Listopad is November in Polish and October in Croatian: only a weekday can tell which. */
function namedDay(
  year: string,
  monthName: string | undefined,
  date: string,
  words: string[],
): Day | undefined {
  if (monthName === undefined) return undefined;
  const others = words.toSpliced(words.indexOf(monthName), 1);
  const readings = calendarNames().flatMap(({ months, weekdays }, language) => {
    const month = months.get(monthName);
    const day = month === undefined ? undefined : dayFrom(year, month, date);
    if (day === undefined || !others.every((word) => weekdays.has(word))) return [];
    return { day, language, fits: others.every((word) => weekdays.get(word) === weekdayOf(day)) };
  });
  if (readings[0]?.language === 0) return readings[0].day;
  const fitting = readings.filter(({ fits }) => fits);
  const days = new Set((fitting.length > 0 ? fitting : readings).map(({ day }) => day));
  return days.size === 1 ? [...days][0] : undefined;
}
