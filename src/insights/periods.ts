import { type Day, DAY, weekdayOf } from '../common/time/day.js';

export interface Span {
  first: Day;
  last: Day;
}

/** Divides the days into a goal's periods, which are numbered in order and without gaps. */
export interface Periods {
  numberOf(day: Day): number;
  lengthOf(period: number): number;
  spanAround(day: Day): Span;
}

const CALENDAR_MONTHS: Periods = {
  numberOf(day: Day): number {
    const date = new Date(day * DAY);
    return date.getUTCFullYear() * 12 + date.getUTCMonth();
  },
  // Day 0 of a month is the last of the one before.
  lengthOf: (month: number): number =>
    new Date(Date.UTC(Math.floor(month / 12), (month % 12) + 1, 0)).getUTCDate(),
  spanAround(day: Day): Span {
    const first = day - new Date(day * DAY).getUTCDate() + 1;
    return { first, last: first + this.lengthOf(this.numberOf(day)) - 1 };
  },
};

export function isMonthly(days: number): boolean {
  return days === 30 || days === 31;
}

export function daysIn({ first, last }: Span): number {
  return last - first + 1;
}

export function periodsOf(days: number, since: Day, weekStart: number): Periods {
  if (isMonthly(days)) return CALENDAR_MONTHS;
  const firstDay = days === 7 ? weekStart - weekdayOf(0) : since;
  return {
    numberOf: (day: Day): number => Math.floor((day - firstDay) / days),
    lengthOf: (): number => days,
    spanAround(day: Day): Span {
      const first = firstDay + this.numberOf(day) * days;
      return { first, last: first + days - 1 };
    },
  };
}
