import { queryKeys } from '../api/query-keys';
import type { Device } from '../device/device';
import type { EntryPage } from '../model/entry';
import { overlay } from '../model/overlay';
import type { Pending } from '../model/pending';
import type { Day } from '../time/days';

export interface PersistedToday extends EntryPage {
  day: Day;
}

/**
 * Brings the device's copy of today's entries up to date with a change that has just arrived. The
 * signal may go before the list is read again, and the entry would seem lost, or not deleted.
 */
export function updatePersistedToday(device: Device, sent: Pending): Promise<void> {
  const [, name] = queryKeys.todaysEntries;
  return device.updatePersisted<PersistedToday>(name, (persisted) => {
    const isListed = persisted.data.some(({ id }) => id === sent.id);
    return { ...persisted, data: overlay(persisted.data, [sent], () => isListed || sent.isNew) };
  });
}
