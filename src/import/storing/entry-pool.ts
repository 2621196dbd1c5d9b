import { append } from '../../common/collections/groups.js';
import { forEachPaced } from '../../common/collections/pace.js';
import type { StoredEntry } from './stored-entries.js';

/** Hands out each stored entry once. It keeps one index at a time, since each is as large as the file. */
export class EntryPool {
  private readonly taken = new Set<StoredEntry>();
  private readonly index = new Map<string, StoredEntry[]>();

  constructor(private readonly entries: StoredEntry[]) {}

  /** From now on, the entries that are left are found by these keys. */
  async indexBy(keysOf: (entry: StoredEntry) => string[]): Promise<void> {
    this.index.clear();
    await forEachPaced(this.entries, (entry) => {
      if (this.taken.has(entry)) return;
      for (const key of keysOf(entry)) append(this.index, key, entry);
    });
  }

  /** An entry of the first key that has one left. */
  take(keys: string[]): StoredEntry | undefined {
    for (const key of keys) {
      const entries = this.index.get(key) ?? [];
      for (let entry = entries.pop(); entry; entry = entries.pop()) {
        if (this.taken.has(entry)) continue;
        this.taken.add(entry);
        return entry;
      }
    }
    return undefined;
  }
}
