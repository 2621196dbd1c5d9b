// A workbook stores dates and percentages as plain numbers. Only a cell's format says what they are.
import { DAY, formatDay, HOUR } from '../../common/time/day.js';
import { NOON, parseIsoTime } from '../../common/time/moment.js';
import { daysToWholeSeconds } from './written-clock.js';

export type CellFormat = 'number' | 'percent' | 'date' | 'date-time' | 'time' | 'duration';

/** 1970-01-01 in each way of counting days. */
export const EPOCHS = { 1900: 25_569, 1904: 24_107 };

/** The formats that a file names only by number (ECMA-376, 18.8.30), East Asian and Thai ones too. */
const BUILT_IN: [first: number, last: number, format: CellFormat][] = [
  [9, 10, 'percent'],
  [14, 17, 'date'],
  [18, 21, 'time'],
  [22, 22, 'date-time'],
  [27, 31, 'date'],
  [32, 33, 'time'],
  // 34 and 35 are dates in Japanese and Korean, but times in Chinese. A value below 1 is still a time.
  [34, 36, 'date'],
  [45, 47, 'duration'],
  [50, 58, 'date'],
  [71, 74, 'date'],
  [75, 76, 'time'],
  [77, 77, 'date-time'],
  [81, 81, 'date'],
];

export function builtInFormat(id: number): CellFormat {
  return BUILT_IN.find(([first, last]) => id >= first && id <= last)?.[2] ?? 'number';
}

export function formatOfCode(code: string): CellFormat {
  const withoutText = code.slice(0, 255).replace(/"[^"]*"|[\\_*].|general/gi, '');
  if (/\[(h+|m+|s+)\]/i.test(withoutText)) return 'duration';
  const symbols = withoutText.replace(/\[[^\]]*\]/g, '');
  const hasTime = /[hs]/i.test(symbols);
  // Beside hours or seconds, "m" is minutes. "aaa" is the weekday in Japanese.
  if (/[yd]|aaa/i.test(symbols) || (!hasTime && /m/i.test(symbols)))
    return hasTime ? 'date-time' : 'date';
  if (hasTime) return 'time';
  return symbols.includes('%') ? 'percent' : 'number';
}

/** Dates are written year first, however the sheet shows them, so that none is ambiguous. */
export function numberAsText(
  value: number,
  format: CellFormat,
  epoch: number = EPOCHS[1900],
): string {
  if (format === 'percent') return `${shown(value * 100)}%`;
  const isInCalendar = value >= 0 && value < 2_900_000;
  if (format === 'number' || !isInCalendar) return shown(value);
  const elapsed = daysToWholeSeconds(value);
  const clock = new Date(elapsed % DAY).toISOString().slice(11, 19);
  if (format === 'duration') return String(Math.floor(elapsed / HOUR)) + clock.slice(2);
  if (format === 'time' || value < 1) return clock;
  const date = formatDay(Math.floor(elapsed / DAY) - epoch);
  return format === 'date' && elapsed % DAY === 0 ? date : `${date} ${clock}`;
}

/** A spreadsheet stores 17 digits and shows 15. */
function shown(value: number): string {
  return String(Number(value.toPrecision(15)));
}

/** The day number of a date that is stored as ISO text. It has no zone, though some programs add a Z. */
export function serialOf(text: string): number {
  const time = parseIsoTime(text);
  if (!time) return NaN;
  return (time.wallClock - (time.isDateOnly ? NOON : 0)) / DAY + EPOCHS[1900];
}
