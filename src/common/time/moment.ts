import { DAY, HOUR, MINUTE, type Moment, parseDay, wallClockOf } from './day.js';
import type { Zone } from './zone.js';
import { TIME_MESSAGES } from './time.messages.js';
import type { Message } from '../text/messages.js';

export const MAX_OFFSET_MINUTES = 18 * 60;
export const NOON = 12 * HOUR;

/** A time as someone wrote it: with an offset, in UTC, or local to a zone that it does not name. */
export interface WrittenTime {
  wallClock: number;
  offset: number | 'utc' | 'local';
  /** No time of day was written, so it stands at noon. */
  isDateOnly?: true;
}

const ISO_TIME =
  /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d):(\d\d)(?::(\d\d)(?:[.,](\d{1,9}))?)?(Z|[+-]\d\d(?::?\d\d)?)?)?$/i;

/** Narrower than ISO 8601, which would let `2026` and `2026-W05-3` through. */
export function parseIsoTime(text: string): WrittenTime | undefined {
  const [, date = '', hour, minute, second = '0', fraction = '', suffix] =
    ISO_TIME.exec(text) ?? [];
  const day = parseDay(date);
  const time =
    hour === undefined ? NOON : timeOfDay(Number(hour), Number(minute), Number(second), fraction);
  const offset = parseOffset(suffix);
  if (day === undefined || time === undefined || offset === undefined) return undefined;
  return { wallClock: day * DAY + time, offset, ...(hour === undefined && { isDateOnly: true }) };
}

export function timeOfDay(
  hour: number,
  minute: number,
  second: number,
  fraction: string,
): number | undefined {
  if (hour > 23 || minute > 59 || second > 59) return undefined;
  const milliseconds = Number(fraction.padEnd(3, '0').slice(0, 3));
  return hour * HOUR + minute * MINUTE + second * 1000 + milliseconds;
}

export function parseOffset(suffix: string | undefined): WrittenTime['offset'] | undefined {
  if (suffix === undefined) return 'local';
  if (suffix.toUpperCase() === 'Z') return 'utc';
  const [, sign, hours, minutes = '0'] = /^([+-])(\d\d?)(?::?([0-5]\d))?$/.exec(suffix) ?? [];
  const size = Number(hours) * 60 + Number(minutes);
  if (!sign || size > MAX_OFFSET_MINUTES) return undefined;
  return sign === '-' && size > 0 ? -size : size;
}

export function toMoment({ wallClock, offset }: WrittenTime, zone: Zone): Moment {
  if (offset === 'utc') return zone.atInstant(wallClock);
  if (offset === 'local') return zone.atWallClock(wallClock);
  return { instant: wallClock - offset * MINUTE, utcOffset: offset };
}

/** Writes +00:00 and never Z, so that a client which sends the value back keeps the offset. */
export function formatMoment(moment: Moment): string {
  const size = Math.abs(moment.utcOffset);
  const [hours, minutes] = [Math.floor(size / 60), size % 60].map((part) =>
    String(part).padStart(2, '0'),
  );
  const clock = new Date(wallClockOf(moment)).toISOString().slice(0, -1);
  return `${clock}${moment.utcOffset < 0 ? '-' : '+'}${hours}:${minutes}`;
}

/** Why an entry may not be dated at this moment, or undefined if it may. */
export function problemWithMoment({ instant }: Moment): Message | undefined {
  if (instant < 0) return TIME_MESSAGES.before1970();
  return instant > Date.now() + DAY ? TIME_MESSAGES.tooFarAhead() : undefined;
}

/** Undefined unless the text is an ISO date or time. The zone applies where it states no offset. */
export function parseMoment(text: string | null | undefined, zone: Zone): Moment | undefined {
  const written = text ? parseIsoTime(text) : undefined;
  return written && toMoment(written, zone);
}

/** False only for a bare date. */
export function statesTime(text: string | undefined): boolean {
  return parseDay(text ?? '') === undefined;
}
