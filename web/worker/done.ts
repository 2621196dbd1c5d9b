// "Done" on a notification. Its entry goes through the same outbox as any other.
import { createApi, dataOf, sendChecked, shortTimeout } from '../src/api/client';
import type { ParentKind, Reminder } from '../src/api/types';
import { Device } from '../src/device/device';
import { STORAGE_PREFIX } from '../src/device/storage-prefix';
import { withTabLock } from '../src/device/tab-lock';
import { type Entry, type Named, newValues } from '../src/model/entry';
import { overlay } from '../src/model/overlay';
import { afterDelivery, newEntry, withAttempt } from '../src/model/pending';
import { deliver } from '../src/outbox/deliver';
import { updatePersistedEntries } from '../src/outbox/persisted-entries';
import type { TabMessage } from '../src/outbox/tab-message';
import { refreshLogin, withCookieLock } from '../src/session/cookie';
import { dayOf, localTimeOf } from '../src/time/days';

/** As the server sends it. It has none of the user's names, since a reminder may be discreet. */
export interface DoneAction {
  /** This and the next are missing from one that an earlier server sent. */
  label?: string;
  /** With no cue in a plan, the reminder was the cue. This is what that trigger is called. */
  cueName?: string;
  entryId: string;
  behaviorId: string;
  triggerId: string | null;
  day: string;
  dayStartHour: number;
  amount: number | null;
  addsUp: boolean;
}

/** The parts of the device's persisted answers that are needed here. */
interface Persisted {
  names?: Record<ParentKind, Named[]>;
  reminders?: Reminder[];
  today?: { data: Entry[] };
}

/** Logging out deletes the user's database. Opening it would make a new one. */
export async function isOnThisDevice(userId: string): Promise<boolean> {
  // Firefox has no such list before version 126.
  if (!('databases' in IDBFactory.prototype)) return true;
  return (await indexedDB.databases()).some(({ name }) => name === STORAGE_PREFIX + userId);
}

/** Does nothing if the device knows that it is logged for that day already, unless amounts add up. */
export function logDone(userId: string, reminderId: string, done: DoneAction): Promise<void> {
  const { entryId: id, triggerId, day, dayStartHour, amount, addsUp } = done;
  return withDevice(userId, async (device) => {
    const { names, reminders, today } = Object.fromEntries(await device.load()) as Persisted;
    // A merge may have given the reminder another behavior since it was sent.
    const behaviorId =
      reminders?.find((one) => one.id === reminderId)?.behaviorId ?? done.behaviorId;
    const isLogged = overlay(today?.data ?? [], await device.readOutbox(), () => true).some(
      ({ values }) =>
        values.behavior.id === behaviorId &&
        !values.resisted &&
        dayOf(values.occurredAt, dayStartHour) === day,
    );
    if (isLogged && !addsUp) return;

    // Should the id be gone too, an empty name has the app ask, where any other would make a new behavior.
    const behavior = names?.behavior.find((one) => one.id === behaviorId) ?? {
      id: behaviorId,
      name: '',
    };
    const trigger = names?.trigger.find((one) => one.id === triggerId) ?? {
      name: done.cueName ?? 'Reminder',
      id: triggerId ?? undefined,
    };
    // Once its day is over, nobody knows at what time it was done.
    const now = localTimeOf(Date.now());
    const values = newValues(
      { trigger, behavior },
      false,
      dayOf(now, dayStartHour) === day ? now : day,
      amount,
    );
    await device.changePending(id, (stored) => stored ?? { ...newEntry({ id, values }), addsUp });
  });
}

/** It rejects if another try is worth it. Anything that needs a decision is left to the app. */
export async function sendDone(userId: string, id: string): Promise<void> {
  if (!(await isOnThisDevice(userId))) return;
  await withDevice(userId, async (device) => {
    try {
      await withTabLock(device.name, () => sendUnlessChanged(userId, id, device));
    } finally {
      // Whether it has arrived or still waits, they read the outbox and their lists again.
      const tabs = new BroadcastChannel(device.name);
      tabs.postMessage('delivered' satisfies TabMessage);
      tabs.close();
    }
  });
}

async function sendUnlessChanged(userId: string, id: string, device: Device): Promise<void> {
  const sent = await device.readPending(id);
  if (!sent || sent.revision > 0 || sent.problem) return;
  const { accessToken, user } = await withCookieLock(() => refreshLogin(userId));
  const api = createApi((request) => {
    request.headers.set('Authorization', `Bearer ${accessToken}`);
    return sendChecked(request);
  });

  // It may have been logged on another device.
  const day = dayOf(sent.base.occurredAt, user.dayStartHour);
  const query = {
    behaviorId: sent.base.behavior.id,
    from: day,
    to: day,
    resisted: false,
    limit: 1,
    only: 'id',
  };
  const { data: logged } = await dataOf(
    api.GET('/api/v1/entries', { params: { query }, ...shortTimeout() }),
  );
  if (logged.length === 0 || sent.addsUp) {
    const outcome = await deliver(api, sent, async () => {
      const stored = await device.changePending(id, (one) =>
        one?.revision === 0 ? withAttempt(one) : one,
      );
      return stored?.revision === 0;
    });
    if (outcome !== 'delivered') return;
    await updatePersistedEntries(device, sent);
  }
  await device.changePending(id, (stored) => stored && afterDelivery(stored, sent));
}

async function withDevice(userId: string, work: (device: Device) => Promise<void>): Promise<void> {
  const device = new Device(STORAGE_PREFIX + userId);
  await work(device).finally(() => {
    device.close();
  });
}
