import type { EntityManager } from 'typeorm';
import { rowsOf } from '../database/queries/select.js';
import type { Viewer } from '../http/viewer.js';
import { entriesOf } from '../journal/scoped-queries.js';
import { DAY, type Day, dayOf } from '../time/day.js';
import { Zone } from '../time/zone.js';

/** People travel without changing their zone, so the clocks of their recent entries count too. */
export async function todayOf(manager: EntityManager, viewer: Viewer): Promise<Day> {
  const { timeZone, dayStartHour } = viewer;
  const now = Date.now();
  const latestByOffset = await rowsOf(
    entriesOf(manager, viewer, ['utcOffset'])
      .addSelect('MAX(e.instant)', 'instant')
      .andWhere('e.instant BETWEEN :since AND :now', { since: now - 2 * DAY, now })
      .groupBy('e.utcOffset'),
  );
  const zone = new Zone(timeZone);
  let today = dayOf(zone.atInstant(now), dayStartHour);

  // To the west, the day is not over yet.
  const [newest] = latestByOffset.toSorted((a, b) => b.instant - a.instant);
  if (newest && newest.utcOffset < zone.atInstant(newest.instant).utcOffset) {
    today = Math.min(today, dayOf({ instant: now, utcOffset: newest.utcOffset }, dayStartHour));
  }
  // To the east, the next one has begun.
  return Math.max(today, ...latestByOffset.map((entry) => dayOf(entry, dayStartHour)));
}
