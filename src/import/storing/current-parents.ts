import { forEachPaced } from '../../common/collections/pace.js';
import type { Parent } from '../../database/entities/entry.entity.js';
import type { EntryDraft, ParentDraft } from '../draft.js';
import { keysOf, type StoredEntry, wasEditedHere } from './stored-entries.js';

/** Where the entries that earlier imports stored for one trigger or behavior of a file are now. */
export interface CurrentParents {
  ids: Set<string>;
  /** The record with most of those that were not edited: only a rename or merge can have moved them. */
  likeliestId: string | undefined;
}

export async function currentParentsOf(
  kind: Parent,
  drafts: EntryDraft[],
  stored: StoredEntry[],
): Promise<Map<ParentDraft, CurrentParents>> {
  if (stored.length === 0) return new Map();
  // Null for a key that rows of several parents have, and that so tells nothing.
  const rowsByKey = new Map<string, EntryDraft | null>();
  await forEachPaced(drafts, (row) => {
    for (const key of keysOf(row)) {
      const other = rowsByKey.get(key);
      rowsByKey.set(key, other === undefined || other?.[kind] === row[kind] ? row : null);
    }
  });

  const tallies = new Map<ParentDraft, Map<string, number>>();
  await forEachPaced(stored, (entry) => {
    const row = rowsByKey.get(entry.keys[0] ?? '');
    if (!row) return;
    const tally = tallies.get(row[kind]) ?? new Map<string, number>();
    const id = entry[`${kind}Id`];
    tally.set(id, (tally.get(id) ?? 0) + (wasEditedHere(entry, row) ? 0 : 1));
    tallies.set(row[kind], tally);
  });

  return new Map(
    [...tallies].map(([parent, tally]) => {
      const [id, unedited] = [...tally].reduce((most, next) => (next[1] > most[1] ? next : most));
      return [parent, { ids: new Set(tally.keys()), likeliestId: unedited > 0 ? id : undefined }];
    }),
  );
}
