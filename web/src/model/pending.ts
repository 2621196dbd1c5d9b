import type { ErrorCodes } from '../api/errors';
import type { ClockStamp } from '../time/clock-error';
import { type Entry, type EntryChanges, type EntryValues, isSameValue } from './entry';
import { changesFrom, fieldsOf, isEmpty, merge } from './merge';

export type Problem =
  /** `reason` is in English. Release 0.2.0 stored no `codes`. */
  | { kind: 'refused'; reason: string; codes?: ErrorCodes }
  /** `newId` is for keeping it as a new entry: once, however often that is asked for. */
  | { kind: 'deleted elsewhere'; newId: string }
  | { kind: 'conflict'; theirs: EntryChanges };

/** All that the server has yet to hear about one entry. */
export interface Pending {
  id: string;
  /** Rises with each change by the person, so that a delivery can tell that it was overtaken. */
  revision: number;
  /** The server may not have the entry at all. */
  isNew: boolean;
  /** The entry as it was before `changes`. */
  base: EntryValues;
  changes: EntryChanges;
  /** Versions besides `base`: each that was sent, answered or not, and each seen in a conflict. */
  mayOverwrite: EntryChanges[];
  /** `withdraw` takes back a new entry for good, and `restore` takes back a `trash`. */
  fate: 'keep' | 'trash' | 'restore' | 'withdraw';
  /** The server has the entry in its trash. Release 0.2.0 did not store this. */
  wasTrashed?: boolean;
  /** For checking the time of a new entry. Release 0.2.0 did not store this either. */
  stamp?: ClockStamp;
  /** From "Done" on a notification: it is wanted even if the day has the behavior already. */
  addsUp?: boolean;
  /** It is not sent again until the person has decided. */
  problem?: Problem;
}

export function entryOf({ id, base, changes }: Pending): Entry {
  return { id, values: { ...base, ...changes } };
}

export function isRemoved({ fate }: Pending): boolean {
  return fate === 'trash' || fate === 'withdraw';
}

export function newEntry({ id, values }: Entry): Pending {
  return {
    id,
    revision: 0,
    isNew: true,
    base: values,
    changes: {},
    mayOverwrite: [],
    fate: 'keep',
  };
}

/** `seen` is the entry as the person had it before them. */
export function withRevision(
  stored: Pending | undefined,
  seen: Entry,
  { changes = {}, fate }: Partial<Pick<Pending, 'changes' | 'fate'>>,
): Pending {
  const pending = stored ?? { ...newEntry(seen), isNew: false, wasTrashed: fate === 'restore' };
  // Of a stored entry, they may have seen a later version than the one this began with.
  const firstChanged = fieldsOf(changes).filter((field) => !(field in pending.changes));
  const newlySeen = Object.fromEntries(firstChanged.map((field) => [field, seen.values[field]]));
  // Another tab may have put a change here that this one never saw. The server would not notice that.
  const { conflicting } = merge(
    [seen.values],
    changes,
    { ...seen.values, ...pending.changes },
    isSameValue,
  );
  const theirs = {
    ...(pending.problem?.kind === 'conflict' && pending.problem.theirs),
    ...conflicting,
  };
  return {
    ...pending,
    revision: pending.revision + 1,
    base: pending.isNew ? pending.base : { ...pending.base, ...newlySeen },
    changes: { ...pending.changes, ...changes },
    fate: fate ?? pending.fate,
    problem: isEmpty(theirs) ? undefined : { kind: 'conflict', theirs },
  };
}

/** The person has seen the other version, and chosen these values. */
export function withResolution(
  pending: Pending,
  theirs: EntryChanges,
  chosen: EntryChanges,
): Pending {
  const next = withRevision({ ...pending, problem: undefined }, entryOf(pending), {
    changes: chosen,
  });
  return { ...next, mayOverwrite: [...next.mayOverwrite, theirs] };
}

export function withAttempt(pending: Pending): Pending {
  const isNoted = JSON.stringify(pending.mayOverwrite.at(-1)) === JSON.stringify(pending.changes);
  return isNoted
    ? pending
    : { ...pending, mayOverwrite: [...pending.mayOverwrite, pending.changes] };
}

/** What is left of `stored` once `sent` has arrived. */
export function afterDelivery(stored: Pending, sent: Pending): Pending | undefined {
  if (stored.revision === sent.revision) return undefined;
  return {
    ...stored,
    isNew: false,
    wasTrashed: isRemoved(sent),
    base: { ...stored.base, ...sent.changes },
    changes: changesFrom(sent.changes, stored.changes, isSameValue),
    mayOverwrite: [],
  };
}
