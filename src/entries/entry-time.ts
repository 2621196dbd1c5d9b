import { MINUTE, type Moment } from '../time/day.js';
import { parseIsoTime, toMoment } from '../time/moment.js';
import type { Zone } from '../time/zone.js';
import type { EntryInputDto } from './entries.dto.js';

type Timed = Pick<EntryInputDto, 'occurredAt'>;

export function momentOf({ occurredAt = '' }: Timed, zone: Zone): Moment | undefined {
  const written = parseIsoTime(occurredAt);
  return written && toMoment(written, zone);
}

/**
 * An edit form sends the time back in UTC, often without its seconds. That does not say that the
 * entry happened somewhere else, so it keeps its offset, and with it its day.
 */
export function momentAfterEdit(stored: Moment, changes: Timed, zone: Zone): Moment {
  const { instant, utcOffset } = momentOf(changes, zone) ?? stored;
  const statesOffset = typeof parseIsoTime(changes.occurredAt ?? '')?.offset === 'number';
  const isSameMinute = Math.floor(instant / MINUTE) === Math.floor(stored.instant / MINUTE);
  return { instant, utcOffset: isSameMinute && !statesOffset ? stored.utcOffset : utcOffset };
}
