import { pluck } from '../../common/collections/pick.js';
import type { Message } from '../../common/text/messages.js';
import type { Choice } from '../../http/errors/errors.js';
import { DAY } from '../../common/time/day.js';
import { choiceOf } from '../choices.js';
import type { DateOrder } from '../import.dto.js';
import { type Place, questionAt, refusalAt } from '../place.js';
import { DATE_MESSAGES } from './dates.messages.js';
import type { DayReadings } from './written-day.js';

/** A journal has an entry at least this often, on average. */
const LONGEST_USUAL_GAP_DAYS = 92;
const LONGEST_USUAL_SPAN_DAYS = 15 * 365;
const LONG_AGO_DAYS = 4 * 365;
/** The wrong order turns days into years, and so spreads the dates at least this much wider. */
const CLEARLY_WIDER = 3;

const LABELS = {
  dmy: DATE_MESSAGES.dayIsFirst,
  mdy: DATE_MESSAGES.monthIsFirst,
  ymd: DATE_MESSAGES.yearIsFirst,
};
const GUESSES = { dmy: DATE_MESSAGES.readWithDayFirst, ymd: DATE_MESSAGES.readWithYearFirst };

/** One spelling of a date, and the first row that has it. */
export interface DateSample {
  text: string;
  readings: DayReadings;
  /** Its readings are in the stand-in year. */
  lacksYear?: boolean;
  row: number;
  placeOf: (row: number) => Place;
}

export interface SettledOrder {
  order: DateOrder;
  warning?: Message;
}

/** The one order of day, month and year in a column. Throws if its rows leave too much open. */
export function settleOrder(samples: DateSample[]): SettledOrder {
  const dayFirst = samples.find(({ readings }) => onlyIn(readings, 'dmy', 'mdy'));
  const monthFirst = samples.find(({ readings }) => onlyIn(readings, 'mdy', 'dmy'));
  if (dayFirst && monthFirst) {
    throw refusalAt(
      monthFirst.placeOf(monthFirst.row),
      DATE_MESSAGES.mixedDateOrders({
        text: monthFirst.text,
        otherRow: dayFirst.row,
        otherText: dayFirst.text,
      }),
    );
  }
  if (monthFirst) return { order: 'mdy' };

  const open = samples.find(({ readings }) => readings.dmy !== readings.mdy);
  if (open && !dayFirst) {
    const choices = choicesFor(open);
    throw questionAt(
      choices,
      open.placeOf(open.row),
      DATE_MESSAGES.ambiguousDateOrder({ text: open.text, orders: pluck(choices, 'value') }),
    );
  }
  return dayOrYearFirst(samples, dayFirst !== undefined);
}

function choicesFor({ text, readings }: DateSample): Choice[] {
  return (['dmy', 'mdy', 'ymd'] as const).flatMap((order) => {
    const day = readings[order];
    if (day === undefined) return [];
    const date = new Date(day * DAY);
    const label = LABELS[order]({
      text,
      month: date.getUTCMonth() + 1,
      dayOfMonth: date.getUTCDate(),
    });
    return choiceOf('dateOrder', order, label);
  });
}

function onlyIn(readings: DayReadings, order: DateOrder, other: DateOrder): boolean {
  return readings[order] !== undefined && readings[other] === undefined;
}

/** Chooses between day first and year first: 24-01-15 is 24 January 2015 or 15 January 2024. */
function dayOrYearFirst(samples: DateSample[], startsAbove12: boolean): SettledOrder {
  // Only dates of three numbers are in doubt. Spreadsheets write 15-Jan-24 with the day first.
  const doubtful = samples.filter(
    ({ text, readings }) => readings.ymd !== readings.dmy && text.match(/\d+/g)?.length === 3,
  );
  const tomorrow = Date.now() / DAY + 1;
  const example = doubtful.find(({ readings }) => (readings.ymd ?? Infinity) <= tomorrow);
  if (!example) return { order: 'dmy' };

  const [byDay, byYear] = [spreadOf(samples, 'dmy'), spreadOf(samples, 'ymd')];
  const withWarning = (order: 'dmy' | 'ymd'): SettledOrder => ({
    order,
    warning: GUESSES[order]({ ...example.placeOf(example.row), text: example.text }),
  });
  if (isClearlyCloser(byDay, byYear)) return { order: 'dmy' };

  const allReadable = byYear.unreadable <= byDay.unreadable;
  // Some first number must be above 12, or 01/01/24 and 01/01/25 would become two days in 2001.
  if (allReadable && startsAbove12 && isClearlyCloser(byYear, byDay) && !isLikeAJournal(byDay)) {
    // 15-01-24 and 15-01-25 are more likely from the last two years than from one week in 2015.
    const moreRecentByDay =
      byDay.unreadable === 0 && byDay.last <= tomorrow ? byDay.last - byYear.last : 0;
    if (moreRecentByDay > LONG_AGO_DAYS) return withWarning('dmy');
    if (example.text.includes('-'))
      return moreRecentByDay > 0 ? withWarning('ymd') : { order: 'ymd' };
    // With dots or slashes the year is seldom first: 24.12.22 and 24.12.23 are two Christmases.
    if (byYear.last > byDay.last + 365) return withWarning('ymd');
  }
  const yearFirstFits = allReadable && byYear.last <= tomorrow;
  if (yearFirstFits) return withWarning(byDay.last > tomorrow ? 'ymd' : 'dmy');
  return isLikeAJournal(byDay) ? { order: 'dmy' } : withWarning('dmy');
}

interface Spread {
  unreadable: number;
  days: number;
  last: number;
  span: number;
}

function spreadOf(samples: DateSample[], order: DateOrder): Spread {
  const read = samples.flatMap(({ readings }) => readings[order] ?? []);
  const days = [...new Set(read)].sort((a, b) => a - b);
  const [first = 0, last = 0] = [days[0], days.at(-1)];
  return { unreadable: samples.length - read.length, days: days.length, last, span: last - first };
}

function isLikeAJournal({ days, span }: Spread): boolean {
  return days > 1 && span / (days - 1) <= LONGEST_USUAL_GAP_DAYS && span <= LONGEST_USUAL_SPAN_DAYS;
}

function isClearlyCloser(one: Spread, other: Spread): boolean {
  return isLikeAJournal(one) && one.span * CLEARLY_WIDER < other.span;
}
