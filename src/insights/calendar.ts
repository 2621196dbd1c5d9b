import { forEachPaced, mapPaced } from '../collections/pace.js';
import { DAY, dayOf, formatDay, HOUR, wallClockOf, weekdayOf } from '../time/day.js';
import type { Fact } from './facts.js';
import type { CalendarDayDto, RhythmCellDto } from './insights.dto.js';

export async function calendarOf(entries: Fact[], dayStartHour: number): Promise<CalendarDayDto[]> {
  const days = await tally(entries, (entry) => dayOf(entry, dayStartHour));
  return mapPaced(days, ([day, counts]) => ({
    date: formatDay(day),
    ...counts,
  }));
}

/** The hour is the clock's. The weekday is that of the entry's day, so it follows `dayStartHour`. */
export async function rhythmOf(entries: Fact[], dayStartHour: number): Promise<RhythmCellDto[]> {
  const hourOfWeek = (entry: Fact): number =>
    weekdayOf(dayOf(entry, dayStartHour)) * 24 +
    (Math.floor((wallClockOf(entry) + DAY) / HOUR) % 24);
  return (await tally(entries, hourOfWeek)).map(([cell, counts]) => ({
    weekday: Math.floor(cell / 24),
    hour: cell % 24,
    ...counts,
  }));
}

interface Counts {
  count: number;
  resisted: number;
}

async function tally(entries: Fact[], keyOf: (entry: Fact) => number): Promise<[number, Counts][]> {
  const tallies = new Map<number, Counts>();
  await forEachPaced(entries, (entry) => {
    const key = keyOf(entry);
    const counts = tallies.get(key) ?? { count: 0, resisted: 0 };
    if (entry.resisted) counts.resisted++;
    else counts.count++;
    tallies.set(key, counts);
  });
  return [...tallies].sort(([a], [b]) => a - b);
}
