import { Injectable } from '@nestjs/common';
import { append } from '../common/collections/groups.js';
import { slicesPaced } from '../common/collections/pace.js';
import { fold } from '../common/text/fold.js';
import { hashOf } from '../common/text/hash.js';
import {
  type Entry,
  ENTRY_CONTENT_FIELDS,
  ENTRY_TEXT_FIELDS,
  PARENTS,
} from '../database/entities/entry.entity.js';
import type { TrashItem } from '../database/entities/trash-item.entity.js';
import type { ViewerContext } from '../http/viewer.js';
import { EntriesRepository, type EntryWithNames } from '../store/entries.repository.js';
import { TrashRepository } from '../store/trash/trash.repository.js';

const AT_A_TIME = 500;
const FIELDS = [
  'importKey',
  'instant',
  'triggerName',
  'behaviorName',
  'createdAt',
  'updatedAt',
  ...ENTRY_CONTENT_FIELDS,
];

/** Leaves one of a restored entry and the copy that an import made while it was in the trash. */
@Injectable()
export class EntryCopies {
  constructor(
    private readonly trash: TrashRepository,
    private readonly entries: EntriesRepository,
  ) {}

  /** Once the item's entries are back in the journal. */
  async remove(ctx: ViewerContext, item: TrashItem): Promise<void> {
    // An older entry of the same key is no copy: a file can have two identical rows.
    const imported = await this.trash.findImportedAfter(ctx, item.instant);
    if (imported.size === 0) return;
    const unpaired = new Set(await this.trash.findEntryIds(ctx, item.id));
    const idsByKey = new Map<string, string[]>();
    for await (const page of this.read(ctx, [...unpaired])) {
      for (const entry of page) {
        // Replicas' clocks can differ, and no entry is its own copy.
        imported.delete(entry.id);
        for (const key of keysOf(entry, item)) append(idsByKey, key, entry.id);
      }
    }

    for await (const page of this.read(ctx, [...imported.keys()])) {
      const copyOf = new Map<string, Entry>();
      for (const entry of page) {
        const id = takeOne(keysOf(entry, item), idsByKey, unpaired);
        if (id) copyOf.set(id, entry);
      }
      const originals = await this.entries.findByIds(ctx, [...copyOf.keys()], FIELDS);
      const spare = originals.flatMap((original) => {
        const copy = copyOf.get(original.id) as Entry;
        return spareOf(original, copy, copy.updatedAt !== imported.get(copy.id)) ?? [];
      });
      await this.entries.deleteMany(ctx, spare);
    }
  }

  private async *read(ctx: ViewerContext, ids: string[]): AsyncGenerator<EntryWithNames[]> {
    for await (const some of slicesPaced(ids, AT_A_TIME))
      yield this.entries.findByIds(ctx, some, FIELDS);
  }
}

/** As an import knows an entry: by its row of a file, by its id in an export, or by all that it says. */
function keysOf(entry: EntryWithNames, item: TrashItem): string[] {
  // The restored trigger or behavior is "Name (2)" if the import has taken its name.
  const names = PARENTS.map((parent) =>
    fold(entry[`${parent}Id`] === item.id ? item.label : (entry[`${parent}Name`] ?? '')),
  );
  const content = ENTRY_CONTENT_FIELDS.map((field) => entry[field]);
  return [entry.importKey ?? [], entry.id, hashOf(names, entry.instant, content)].flat();
}

function takeOne(
  keys: string[],
  idsByKey: Map<string, string[]>,
  unpaired: Set<string>,
): string | undefined {
  for (const key of keys) {
    const ids = idsByKey.get(key) ?? [];
    for (let id = ids.pop(); id; id = ids.pop()) if (unpaired.delete(id)) return id;
  }
  return undefined;
}

/** Neither, if that would lose an edit or a word. */
function spareOf(original: Entry, copy: Entry, isCopyEdited: boolean): Entry | undefined {
  if (!isCopyEdited) return hasTextOf(original, copy) ? copy : undefined;
  const isOriginalEdited = original.updatedAt !== original.createdAt;
  return !isOriginalEdited && hasTextOf(copy, original) ? original : undefined;
}

function hasTextOf(entry: Entry, other: Entry): boolean {
  return ENTRY_TEXT_FIELDS.every((field) => (entry[field] ?? '').includes(other[field] ?? ''));
}
