import { MINUTE, type Moment } from '../time/day.js';
import { parseIsoTime, parseMoment } from '../time/moment.js';
import type { Zone } from '../time/zone.js';

/**
 * An edit form sends the time back in UTC, often without its seconds. That does not say that the
 * entry happened somewhere else, so it keeps its offset, and with it its day.
 */
export function momentAfterEdit(
  stored: Moment,
  occurredAt: string | undefined,
  zone: Zone,
): Moment {
  const { instant, utcOffset } = parseMoment(occurredAt, zone) ?? stored;
  const statesOffset = typeof parseIsoTime(occurredAt ?? '')?.offset === 'number';
  const isSameMinute = Math.floor(instant / MINUTE) === Math.floor(stored.instant / MINUTE);
  return { instant, utcOffset: isSameMinute && !statesOffset ? stored.utcOffset : utcOffset };
}
