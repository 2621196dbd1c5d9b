import { instantOf } from '../time/days';
import type { Entry, EntryValues } from './entry';
import { entryOf, isRemoved, type Pending } from './pending';

export interface Delivered {
  sent: Pending;
  at: number;
}

/** A change that an answer from the server cannot have had in it. */
export type LocalChange = Pending & Pick<Entry, 'delivery'>;

/** `readAt` is when the answer was asked for. */
export function localChangesSince(
  readAt: number,
  { pending, delivered }: { pending: Pending[]; delivered: Delivered[] },
): LocalChange[] {
  return [
    ...delivered.filter(({ at }) => at > readAt).map(({ sent }) => sent),
    ...pending.map((one): LocalChange => ({ ...one, delivery: one.problem ? 'stuck' : 'unsent' })),
  ];
}

/** A list as it will be once everything has arrived, newest first. */
export function overlay(
  listed: Entry[],
  localChanges: LocalChange[],
  belongs: (values: EntryValues) => boolean,
): Entry[] {
  const entries = new Map(listed.map((entry) => [entry.id, entry]));
  for (const change of localChanges) {
    const { id, changes, delivery } = change;
    const known = entries.get(id);
    const values = known ? { ...known.values, ...changes } : entryOf(change).values;
    const isGone = isRemoved(change) && !change.problem;
    const stays = known && !changes.occurredAt;
    if (!isGone && (stays || belongs(values))) entries.set(id, { id, values, delivery });
    else entries.delete(id);
  }
  return [...entries.values()].sort(
    (a, b) => instantOf(b.values.occurredAt) - instantOf(a.values.occurredAt),
  );
}
