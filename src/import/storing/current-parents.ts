import { forEachPaced } from '../../common/collections/pace.js';
import type { Parent } from '../../database/entities/entry.entity.js';
import type { EntryDraft, ParentDraft } from '../draft.js';
import { type Home, homeOf, keysOf, type Stored } from './stored-entries.js';

/** Where the entries that earlier imports stored for one trigger or behavior of a file are now. */
export interface CurrentParents {
  ids: Set<string>;
  /** The record with most of those that were not edited: only a rename or merge can have moved them. */
  likeliestId: string | undefined;
}

export async function currentParentsOf(
  kind: Parent,
  drafts: EntryDraft[],
  { unchanged, similar }: Stored,
): Promise<Map<ParentDraft, CurrentParents>> {
  const tallies = new Map<ParentDraft, Map<string, number>>();
  const count = (row: EntryDraft, home: Home): void => {
    const tally = tallies.get(row[kind]) ?? new Map<string, number>();
    const id = home[`${kind}Id`];
    tally.set(id, (tally.get(id) ?? 0) + (home.wasEdited ? 0 : 1));
    tallies.set(row[kind], tally);
  };
  await forEachPaced(unchanged, ([row, home]) => {
    count(row, home);
  });

  const wanted = new Set(similar.map(({ keys }) => keys[0]));
  // Null for a key that rows of several parents have, and that so tells nothing.
  const rowsByKey = new Map<string, EntryDraft | null>();
  await forEachPaced(similar.length > 0 ? drafts : [], (row) => {
    for (const key of keysOf(row).filter((one) => wanted.has(one))) {
      const other = rowsByKey.get(key);
      rowsByKey.set(key, other === undefined || other?.[kind] === row[kind] ? row : null);
    }
  });
  await forEachPaced(similar, (entry) => {
    const row = rowsByKey.get(entry.keys[0] ?? '');
    if (row) count(row, homeOf(entry, row));
  });

  return new Map(
    [...tallies].map(([parent, tally]) => {
      const [id, unedited] = [...tally].reduce((most, next) => (next[1] > most[1] ? next : most));
      return [parent, { ids: new Set(tally.keys()), likeliestId: unedited > 0 ? id : undefined }];
    }),
  );
}
