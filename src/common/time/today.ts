import { DAY, type Day, dayOf, type Moment } from './day.js';
import { Zone } from './zone.js';

/** How far back an entry says something about where its author is now. */
export const RECENT = 2 * DAY;

/** People travel without changing their zone, so the clocks of their recent entries count too. */
export function todayOf(
  user: { timeZone: string; dayStartHour: number },
  recent: Moment[],
  now: number,
): Day {
  const { timeZone, dayStartHour } = user;
  const zone = new Zone(timeZone);
  let today = dayOf(zone.atInstant(now), dayStartHour);

  // To the west, the day is not over yet.
  const newest = newestOf(recent);
  if (newest && newest.utcOffset < zone.atInstant(newest.instant).utcOffset) {
    today = Math.min(today, dayOf({ instant: now, utcOffset: newest.utcOffset }, dayStartHour));
  }
  // To the east, the next one has begun.
  return Math.max(today, ...recent.map((entry) => dayOf(entry, dayStartHour)));
}

/** The present on the clock of the newest recent entry, or else on that of the user's zone. */
export function presentOf(user: { timeZone: string }, recent: Moment[], now: number): Moment {
  const { utcOffset } = newestOf(recent) ?? new Zone(user.timeZone).atInstant(now);
  return { instant: now, utcOffset };
}

function newestOf(moments: Moment[]): Moment | undefined {
  return moments.toSorted((a, b) => b.instant - a.instant)[0];
}
