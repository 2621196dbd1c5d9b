import { groupBy } from '../collections/groups.js';
import { DAY, dayOf, formatDay, HOUR, wallClockOf, weekdayOf } from '../time/day.js';
import { actedOn, type Fact } from './facts.js';
import type { CalendarDayDto, RhythmCellDto } from './insights.dto.js';

export function calendarOf(entries: Fact[], dayStartHour: number): CalendarDayDto[] {
  return tally(entries, (entry) => dayOf(entry, dayStartHour)).map(([day, counts]) => ({
    date: formatDay(day),
    ...counts,
  }));
}

/** The hour is the clock's. The weekday is that of the entry's day, so it follows `dayStartHour`. */
export function rhythmOf(entries: Fact[], dayStartHour: number): RhythmCellDto[] {
  const hourOfWeek = (entry: Fact): number =>
    weekdayOf(dayOf(entry, dayStartHour)) * 24 +
    (Math.floor((wallClockOf(entry) + DAY) / HOUR) % 24);
  return tally(entries, hourOfWeek).map(([cell, counts]) => ({
    weekday: Math.floor(cell / 24),
    hour: cell % 24,
    ...counts,
  }));
}

function tally(
  entries: Fact[],
  keyOf: (entry: Fact) => number,
): [number, { count: number; resisted: number }][] {
  return [...groupBy(entries, keyOf)]
    .sort(([a], [b]) => a - b)
    .map(([key, group]) => {
      const count = actedOn(group).length;
      return [key, { count, resisted: group.length - count }];
    });
}
