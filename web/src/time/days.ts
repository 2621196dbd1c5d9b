/** A date as YYYY-MM-DD. */
export type Day = string;

export const MINUTE = 60_000;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

/** An instant on this device's clock, with its offset. */
export function localTimeOf(instant: number): string {
  return timeWithOffset(instant, -Math.round(new Date(instant).getTimezoneOffset()));
}

/** An instant on a clock that is `minutes` ahead of UTC. */
export function timeWithOffset(instant: number, minutes: number): string {
  const wallClock = new Date(instant + minutes * MINUTE).toISOString().slice(0, -1);
  const size = new Date(Math.abs(minutes) * MINUTE).toISOString().slice(11, 16);
  return `${wallClock}${minutes < 0 ? '-' : '+'}${size}`;
}

export function hasTime(occurredAt: string): boolean {
  return occurredAt.includes('T');
}

/** Such as "+09:00", or empty if it states none. */
export function offsetOf(occurredAt: string): string {
  return /T.*([+-]\d\d:\d\d)$/.exec(occurredAt)?.[1] ?? '';
}

/** A date whose UTC fields show the clock where the entry happened. A date alone stands at noon. */
export function wallClockOf(occurredAt: string): Date {
  const local = occurredAt.slice(0, occurredAt.length - offsetOf(occurredAt).length);
  return new Date(hasTime(local) ? `${local}Z` : `${local}T12:00Z`);
}

export function instantOf(occurredAt: string): number {
  return Date.parse(hasTime(occurredAt) ? occurredAt : `${occurredAt}T12:00`);
}

/** A time that states no offset gets one from the server, and is still the same time. */
export function isSameTime(a: string, b: string): boolean {
  const offsetsAgree = offsetOf(a) === offsetOf(b) || !offsetOf(a) || !offsetOf(b);
  return (
    hasTime(a) === hasTime(b) &&
    wallClockOf(a).getTime() === wallClockOf(b).getTime() &&
    offsetsAgree
  );
}

/** The day that an entry counts toward: with a `dayStartHour` of 4, 01:30 is the day before. */
export function dayOf(occurredAt: string, dayStartHour: number): Day {
  return dayAt(wallClockOf(occurredAt).getTime() - dayStartHour * HOUR);
}

export function addDays(day: Day, count: number): Day {
  return dayAt(Date.parse(day) + count * DAY);
}

export function daysBetween(first: Day, last: Day): number {
  return (Date.parse(last) - Date.parse(first)) / DAY;
}

/** Ending with `last`. */
export function daysUpTo(last: Day, count: number): Day[] {
  return Array.from({ length: count }, (_, index) => addDays(last, index + 1 - count));
}

/** 1 is Monday, 7 is Sunday. */
export function weekdayOf(day: Day): number {
  return new Date(day).getUTCDay() || 7;
}

export function startOfWeek(day: Day, weekStart: number): Day {
  return addDays(day, -((weekdayOf(day) - weekStart + 7) % 7));
}

/** The seven weekdays, from the one that starts the user's week. */
export function weekFrom(weekStart: number): number[] {
  return Array.from({ length: 7 }, (_, index) => ((weekStart - 1 + index) % 7) + 1);
}

function dayAt(time: number): Day {
  return new Date(time).toISOString().slice(0, 10);
}
