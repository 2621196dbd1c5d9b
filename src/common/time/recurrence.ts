import { DAY, type Day, dayOf, HOUR, MINUTE, weekdayOf } from './day.js';
import { Zone } from './zone.js';
import { TIME_MESSAGES } from './time.messages.js';
import type { Message } from '../text/messages.js';

export const EVERY_WEEKDAY = [1, 2, 3, 4, 5, 6, 7];

/** A time of day on some days of the week. */
export interface Recurrence {
  /** HH:MM. */
  time: string;
  weekdays: number[];
  /** The date on the clock when it last came. That date gets no second one, even in another zone. */
  lastDate: Day | null;
}

export interface UserCalendar {
  timeZone: string;
  dayStartHour: number;
}

export interface Occurrence {
  instant: number;
  /** The user's day that it belongs to. */
  day: Day;
  /** The date on the clock, which in the night is one later. */
  date: Day;
}

export function problemWithTimeOfDay(text: string): Message | undefined {
  return /^([01]\d|2[0-3]):[0-5]\d$/.test(text) ? undefined : TIME_MESSAGES.notTimeOfDay();
}

/** Milliseconds since midnight. */
export function parseTimeOfDay(time: string): number {
  return Number(time.slice(0, 2)) * HOUR + Number(time.slice(3)) * MINUTE;
}

export function formatTimeOfDay(sinceMidnight: number): string {
  return new Date(sinceMidnight).toISOString().slice(11, 16);
}

/**
 * The first one after an instant. It is worked out from the day and never from the one before it,
 * so a change of the clocks cannot shift it. There must be at least one weekday.
 */
export function nextOccurrence(
  { time, weekdays, lastDate }: Recurrence,
  { timeZone, dayStartHour }: UserCalendar,
  after: number,
): Occurrence {
  const zone = new Zone(timeZone);
  const sinceMidnight = parseTimeOfDay(time);
  // If days start at 04:00, Friday's 01:00 is in the night from Friday to Saturday.
  const daysLater = sinceMidnight < dayStartHour * HOUR ? 1 : 0;
  // A skipped hour can have pushed yesterday's into today.
  const yesterday = dayOf(zone.atInstant(after), dayStartHour) - 1;
  for (let day = yesterday; ; day++) {
    const date = day + daysLater;
    if (!weekdays.includes(weekdayOf(day)) || date <= (lastDate ?? -Infinity)) continue;
    const { instant } = zone.atWallClock(date * DAY + sinceMidnight);
    if (instant > after) return { instant, day, date };
  }
}
