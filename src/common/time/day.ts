import { TIME_MESSAGES } from './time.messages.js';
import type { Message } from '../text/messages.js';

export const MINUTE = 60_000;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

/** Days since 1970-01-01. Plain arithmetic on these is safe from clock changes. */
export type Day = number;

/** An instant, and how far the clocks were ahead of UTC where it happened, in minutes. */
export interface Moment {
  instant: number;
  utcOffset: number;
}

/** What the clock on the wall showed, as milliseconds since 1970-01-01T00:00 on that clock. */
export function wallClockOf({ instant, utcOffset }: Moment): number {
  return instant + utcOffset * MINUTE;
}

export function dayOf(moment: Moment, dayStartHour: number): Day {
  return Math.floor((wallClockOf(moment) - dayStartHour * HOUR) / DAY);
}

/** Undefined for a date that is not in the calendar, where `Date` would roll over. */
export function dayFromParts(year: number, month: number, date: number): Day | undefined {
  const midnight = new Date(0);
  midnight.setUTCFullYear(year, month - 1, date);
  const exists = midnight.getUTCMonth() === month - 1 && midnight.getUTCDate() === date;
  return exists ? midnight.getTime() / DAY : undefined;
}

export function parseDay(text: string): Day | undefined {
  const parts = /^(\d{4})-(\d\d)-(\d\d)$/.exec(text);
  return parts ? dayFromParts(Number(parts[1]), Number(parts[2]), Number(parts[3])) : undefined;
}

/** For a date that has been checked already, such as a stored one. */
export function dayOfDate(date: string): Day {
  return Date.parse(date) / DAY;
}

export function formatDay(day: Day): string {
  return new Date(day * DAY).toISOString().slice(0, -14);
}

/** Why a goal, a plan or a day off may not have this YYYY-MM-DD, or undefined if it may. */
export function problemWithStoredDay(date: string): Message | undefined {
  return date >= '1970' && date < '2100' ? undefined : TIME_MESSAGES.dayOutOfRange();
}

/** ISO numbering: Monday is 1, Sunday is 7. Day 0 was a Thursday. */
export function weekdayOf(day: Day): number {
  return ((((day + 3) % 7) + 7) % 7) + 1;
}

export function startOfWeek(day: Day, weekStart: number): Day {
  return day - ((weekdayOf(day) - weekStart + 7) % 7);
}

/** The current instant as it is stored and returned. */
export function timestamp(fromNow: number = 0): string {
  return new Date(Date.now() + fromNow).toISOString();
}

/** A record's next `updatedAt`. Its ETag follows that, so two quick edits must not share one. */
export function timestampAfter(previous: string): string {
  const lead = Date.parse(previous) - Date.now();
  return lead >= 0 && lead < MINUTE
    ? new Date(Date.parse(previous) + 1).toISOString()
    : timestamp();
}

/** The current instant without punctuation: Windows allows no colon in a file name. */
export function timestampForFileName(): string {
  return timestamp().replace(/\W/g, '');
}
