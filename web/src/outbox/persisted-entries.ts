import { queryKeys } from '../api/query-keys';
import type { Device } from '../device/device';
import type { Entry } from '../model/entry';
import { overlay } from '../model/overlay';
import type { Pending } from '../model/pending';

/**
 * Brings the device's lists of entries up to date with a change that has just arrived. The signal may
 * go before they are read again, and the entry would seem lost, or not deleted.
 */
export async function updatePersistedEntries(device: Device, sent: Pending): Promise<void> {
  for (const [, name] of [queryKeys.todaysEntries, queryKeys.lastTimes]) {
    await device.updatePersisted<{ data: Entry[] }>(name, (persisted) => {
      const isListed = persisted.data.some(({ id }) => id === sent.id);
      return { ...persisted, data: overlay(persisted.data, [sent], () => isListed || sent.isNew) };
    });
  }
}
