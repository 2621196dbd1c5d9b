import { forEachPaced } from '../../common/collections/pace.js';
import {
  type Entry,
  ENTRY_CONTENT_FIELDS,
  type EntryContent,
} from '../../database/entities/entry.entity.js';
import { hashOf } from '../../common/text/hash.js';
import type { EntryDraft } from '../draft.js';

/** What is read of the journal's entries. */
export const COMPARED_FIELDS = [
  'triggerId',
  'behaviorId',
  'importKey',
  'utcOffset',
  'createdAt',
  'updatedAt',
  ...ENTRY_CONTENT_FIELDS,
];

/** An entry of the journal that a row of the file could be, without its longer texts. */
export interface StoredEntry extends Pick<
  Entry,
  'id' | 'triggerId' | 'behaviorId' | 'instant' | 'utcOffset' | 'mood' | 'result' | 'amount'
> {
  /** The keys by which the file knows it. */
  keys: string[];
  /** Stands for the content other than mood, result and amount. */
  rest: string;
  /** Only if it differs from `createdAt`. */
  updatedAt: string | undefined;
}

/** Evens out what spreadsheets and Windows change: line ends, outer spaces and Unicode form. */
export function comparableText(text: string | null): string {
  if (!text) return '';
  return text.replace(/\r\n?/g, '\n').trim().normalize('NFC');
}

export function restOf({ description, reward, urge, resisted }: EntryContent): string {
  return hashOf(comparableText(description), comparableText(reward), urge, resisted);
}

export function keysOf({ importKey, formerKeys }: EntryDraft): string[] {
  return formerKeys ? [importKey, ...formerKeys] : [importKey];
}

/** Those that have the key or the instant of a row. */
export async function entriesLike(
  drafts: EntryDraft[],
  journal: AsyncIterable<Entry[]>,
): Promise<StoredEntry[]> {
  const fileKeys = new Set<string | null>();
  const instants = new Set<number>();

  const stored: StoredEntry[] = [];
  for await (const entries of journal) {
    // Not before the first page, since an empty journal needs none of it.
    if (fileKeys.size === 0) {
      await forEachPaced(drafts, (entry) => {
        for (const key of keysOf(entry)) fileKeys.add(key);
        instants.add(entry.moment.instant);
      });
    }
    for (const entry of entries) {
      const { id, triggerId, behaviorId, instant, utcOffset, mood, result, amount } = entry;
      // An export of this very journal names its entries by their ids.
      const keys = [id, entry.importKey].filter((key): key is string => fileKeys.has(key));
      if (keys.length === 0 && !instants.has(instant)) continue;
      const updatedAt = entry.updatedAt === entry.createdAt ? undefined : entry.updatedAt;
      const rest = restOf(entry);
      stored.push({
        id,
        triggerId,
        behaviorId,
        instant,
        utcOffset,
        mood,
        result,
        amount,
        // A copy, since `filter` leaves room for sixteen more.
        keys: keys.slice(),
        rest,
        updatedAt,
      });
    }
  }
  return stored;
}

export function wasEditedHere(stored: StoredEntry, row: EntryDraft): boolean {
  return stored.updatedAt !== undefined && stored.updatedAt !== row.timestamps?.updatedAt;
}
