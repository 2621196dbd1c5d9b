// "Done" on a notification. Its entry goes through the same outbox as any other.
import { createApi, sendChecked } from '../src/api/client';
import { queryKeys } from '../src/api/query-keys';
import { Device } from '../src/device/device';
import { STORAGE_PREFIX } from '../src/device/storage-prefix';
import { withTabLock } from '../src/device/tab-lock';
import { type Named, newValues } from '../src/model/entry';
import { afterDelivery, newEntry, withAttempt } from '../src/model/pending';
import { deliver } from '../src/outbox/deliver';
import { updatePersistedEntries } from '../src/outbox/persisted-entries';
import type { TabMessage } from '../src/outbox/tab-message';
import { refreshLogin, withCookieLock } from '../src/session/cookie';
import { dayOf, localTimeOf } from '../src/time/days';

/** As the server sends it. It has no names, since a reminder may be discreet. */
export interface DoneAction {
  entryId: string;
  behaviorId: string;
  triggerId: string | null;
  day: string;
  dayStartHour: number;
}

/** With no cue in a plan, the reminder was the cue. It also stands in for a name that the device lacks. */
const REMINDER = 'Reminder';

/** Logging out deletes the user's database. Opening it would make a new one. */
export async function isOnThisDevice(userId: string): Promise<boolean> {
  // Firefox has no such list before version 126.
  if (!('databases' in IDBFactory.prototype)) return true;
  return (await indexedDB.databases()).some(({ name }) => name === STORAGE_PREFIX + userId);
}

export function logDone(
  userId: string,
  { entryId: id, behaviorId, triggerId, day, dayStartHour }: DoneAction,
): Promise<void> {
  return withDevice(userId, async (device, tellTabs) => {
    const names = new Map(await device.load()).get(queryKeys.names[1]) as
      Record<'trigger' | 'behavior', Named[]> | undefined;
    const named = (known: Named[] | undefined, wanted: string | null): Named =>
      known?.find((one) => one.id === wanted) ?? { id: wanted ?? undefined, name: REMINDER };
    const pair = {
      trigger: named(names?.trigger, triggerId),
      behavior: named(names?.behavior, behaviorId),
    };
    // Once its day is over, nobody knows at what time it was done.
    const now = localTimeOf(Date.now());
    const values = newValues(pair, false, dayOf(now, dayStartHour) === day ? now : day);
    await device.changePending(id, (stored) => stored ?? newEntry({ id, values }));
    tellTabs({ changedId: id, wasDelivered: false });
  });
}

/** It rejects if another try is worth it. Anything that needs a decision is left to the app. */
export async function sendDone(userId: string, id: string): Promise<void> {
  if (!(await isOnThisDevice(userId))) return;
  await withDevice(userId, (device, tellTabs) =>
    withTabLock(device.name, async () => {
      const sent = await device.readPending(id);
      if (!sent || sent.revision > 0 || sent.problem) return;
      const { accessToken } = await withCookieLock(() => refreshLogin(userId));
      const api = createApi((request) => {
        request.headers.set('Authorization', `Bearer ${accessToken}`);
        return sendChecked(request);
      });
      const outcome = await deliver(api, sent, async () => {
        const stored = await device.changePending(id, (one) =>
          one?.revision === 0 ? withAttempt(one) : one,
        );
        return stored?.revision === 0;
      });
      if (outcome !== 'delivered') return;
      await updatePersistedEntries(device, sent);
      await device.changePending(id, (stored) => stored && afterDelivery(stored, sent));
      tellTabs('delivered');
    }),
  );
}

async function withDevice(
  userId: string,
  work: (device: Device, tellTabs: (message: TabMessage) => void) => Promise<void>,
): Promise<void> {
  const device = new Device(STORAGE_PREFIX + userId);
  const tabs = new BroadcastChannel(device.name);
  try {
    await work(device, (message) => {
      tabs.postMessage(message);
    });
  } finally {
    tabs.close();
    device.close();
  }
}
