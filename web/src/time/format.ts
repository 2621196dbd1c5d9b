import { i18n } from '@lingui/core';
import { t } from '@lingui/core/macro';
import { browserLocales, formatOf } from '../text/locales';
import { formatNumber } from '../text/numbers';
import {
  addDays,
  DAY,
  type Day,
  hasTime,
  HOUR,
  instantOf,
  localTimeOf,
  MINUTE,
  offsetOf,
  wallClockOf,
} from './days';

/** The app's months and years are Gregorian, also where a locale has another calendar. */
function dateFormat(options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  return formatOf(Intl.DateTimeFormat, { ...options, calendar: 'gregory' });
}

function format(date: Date, options: Intl.DateTimeFormatOptions): string {
  return dateFormat(options).format(date);
}

export function formatDay(
  day: Day,
  options: Intl.DateTimeFormatOptions = { dateStyle: 'medium' },
): string {
  return format(wallClockOf(day), { ...options, timeZone: 'UTC' });
}

export function formatDayRange(from: Day, to: Day): string {
  return dateFormat({ dateStyle: 'medium', timeZone: 'UTC' }).formatRange(
    wallClockOf(from),
    wallClockOf(to),
  );
}

/** With its weekday, and with its year unless that is this one. */
export function formatLongDay(day: Day, today: Day): string {
  const year = day.slice(0, 4) === today.slice(0, 4) ? undefined : 'numeric';
  return formatDay(day, { weekday: 'long', day: 'numeric', month: 'long', year });
}

export function nearDayName(day: Day, today: Day): string | undefined {
  if (day === today) return t`Today`;
  return day === addDays(today, -1) ? t`Yesterday` : undefined;
}

/** On the clock where it happened. Empty if only the date is known. */
export function formatTime(occurredAt: string): string {
  if (!hasTime(occurredAt)) return '';
  return format(wallClockOf(occurredAt), { timeStyle: 'short', timeZone: 'UTC' });
}

/** Such as "UTC+09:00", if that is not what this device's clock had at the time. */
export function foreignOffsetOf(occurredAt: string): string | undefined {
  const offset = offsetOf(occurredAt);
  const isForeign = offset && offset !== offsetOf(localTimeOf(instantOf(occurredAt)));
  return isForeign ? `UTC${offset}` : undefined;
}

export function formatDayAndTime(occurredAt: string): string {
  const parts = [formatDay(occurredAt), formatTime(occurredAt), foreignOffsetOf(occurredAt)];
  return parts.filter(Boolean).join(' ');
}

/** For what the server stamped, such as a login: on this device's clock. */
export function formatInstant(timestamp: string): string {
  return format(new Date(timestamp), { dateStyle: 'medium', timeStyle: 'short' });
}

/** Roughly, in its largest unit, such as "3 days". */
export function formatSpan(ms: number): string {
  const units: [string, number][] = [
    ['year', 365 * DAY],
    ['month', 30 * DAY],
    ['day', DAY],
    ['hour', HOUR],
  ];
  // A clock that is an hour out is seldom exactly that.
  const [unit, size] = units.find(([, length]) => ms >= 0.95 * length) ?? ['minute', MINUTE];
  // It goes into sentences, so it is in their language whatever the formats are.
  const options = { style: 'unit', unit, unitDisplay: 'long' } as const;
  return i18n.number(Math.round(ms / size), options);
}

/** Such as "4:05". */
export function formatCountdown(seconds: number): string {
  const rest = formatOf(Intl.NumberFormat, { minimumIntegerDigits: 2 }).format(seconds % 60);
  return `${formatNumber(Math.floor(seconds / 60))}:${rest}`;
}

/** From HH:MM. */
export function formatTimeOfDay(time: string): string {
  return formatTime(`2024-01-01T${time}`);
}

export function formatHour(hour: number): string {
  return format(new Date(Date.UTC(2024, 0, 1, hour)), { timeStyle: 'short', timeZone: 'UTC' });
}

/** 1 is Monday, as was 1 January 2024. */
export function formatWeekday(weekday: number, style: 'long' | 'short' | 'narrow'): string {
  return formatDay(addDays('2024-01-01', weekday - 1), { weekday: style });
}

/** Undefined in a browser that does not say. */
export function localWeekStart(): number | undefined {
  const locale: object = new Intl.Locale(
    new Intl.DateTimeFormat(browserLocales()).resolvedOptions().locale,
  );
  return (locale as { getWeekInfo?: () => { firstDay: number } }).getWeekInfo?.().firstDay;
}
