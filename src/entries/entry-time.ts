import type { EntryTime } from '../database/entities/entry.entity.js';
import { MINUTE } from '../common/time/day.js';
import { parseIsoTime, parseMoment, statesTime } from '../common/time/moment.js';
import type { Zone } from '../common/time/zone.js';

/**
 * An edit form sends the time back in UTC, often without its seconds. That does not say that the
 * entry happened somewhere else, so it keeps its offset, and with it its day. Nor does a noon that
 * is sent back say that the time is known by now.
 */
export function timeAfterEdit(
  stored: EntryTime,
  occurredAt: string | undefined,
  zone: Zone,
): EntryTime {
  const { instant, utcOffset } = parseMoment(occurredAt, zone) ?? stored;
  const statesOffset = typeof parseIsoTime(occurredAt ?? '')?.offset === 'number';
  const isSameMinute = Math.floor(instant / MINUTE) === Math.floor(stored.instant / MINUTE);
  return {
    instant,
    utcOffset: isSameMinute && !statesOffset ? stored.utcOffset : utcOffset,
    timeKnown: statesTime(occurredAt) && (stored.timeKnown || !isSameMinute),
  };
}
