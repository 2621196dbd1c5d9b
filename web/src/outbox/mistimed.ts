import { type Api, shortTimeout } from '../api/client';
import type { Clock } from '../device/clock';
import { isRemoved, type Pending } from '../model/pending';
import { areClose, type ClockReading, likelyTimeOf } from '../time/clock-error';
import { addDays, DAY, hasTime, instantOf, localTimeOf } from '../time/days';

/** A new entry whose time came from a clock that seems wrong. It waits for the person's choice. */
export interface Mistimed {
  id: string;
  /** Its `occurredAt` on the server's clock. */
  rightTime: string;
}

/** A time that the person has typed is not checked. Nor is one that they kept, unless it was refused. */
export function hasTimeFromClock(pending: Pending): boolean {
  const { isNew, base, changes, problem } = pending;
  const wasKeptAndRefused = problem?.kind === 'refused' && changes.occurredAt === base.occurredAt;
  return isNew && !isRemoved(pending) && (changes.occurredAt === undefined || wasKeptAndRefused);
}

export async function findMistimed(all: Pending[], clock: Clock, api: Api): Promise<Mistimed[]> {
  const toCheck = all.filter(hasTimeFromClock);
  if (toCheck.length > 0 && !clock.currentReading()) {
    // Any answer tells the clock the server's time.
    const query = { limit: 1, only: 'id' };
    await api.GET('/api/v1/entries', { params: { query }, ...shortTimeout() });
  }
  const now = clock.currentReading();
  if (!now || clock.getState().choice === 'device') return [];
  return toCheck.flatMap((pending) => {
    const rightTime = rightTimeOf(pending, now);
    return rightTime ? [{ id: pending.id, rightTime }] : [];
  });
}

/** Undefined if the time that it has is right. */
function rightTimeOf({ base, stamp }: Pending, now: ClockReading): string | undefined {
  const { occurredAt } = base;
  if (!stamp) {
    // Release 0.2.0 kept no stamp. Then only a time still to come is known to be wrong.
    const isAhead = instantOf(occurredAt) > now.serverTime + DAY;
    return isAhead ? localTimeOf(now.serverTime) : undefined;
  }
  const likelyTime = likelyTimeOf(stamp, now);
  if (areClose(likelyTime, stamp.usedTime)) return undefined;
  if (hasTime(occurredAt)) return localTimeOf(likelyTime);
  // A day that was filled in was picked by how long ago it seemed.
  const days = Math.round((likelyTime - stamp.usedTime) / DAY);
  return days === 0 ? undefined : addDays(occurredAt, days);
}
