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
  'id',
  'instant',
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

/** Where an entry of the journal is. Many share one of these. */
export interface Home extends Pick<Entry, 'triggerId' | 'behaviorId'> {
  wasEdited: boolean;
}

/** What the journal has of a file. */
export interface Stored {
  /**
   * The rows that it has just as they are, under their own keys. When a file comes again that is nearly
   * all, and keeping each entry beside its row would take twice the memory.
   */
  unchanged: Map<EntryDraft, Home>;
  /** The other entries that have the key or the instant of a row. */
  similar: StoredEntry[];
}

/** `forEachEntry` goes through the journal. It must not gather pages, which would outlive their use. */
export async function findStored(
  drafts: EntryDraft[],
  forEachEntry: (visit: (entry: Entry) => void) => Promise<void>,
): Promise<Stored> {
  // Null for a key that several rows have.
  const rowsByKey = new Map<string | null, EntryDraft | null>();
  const instants = new Set<number>();
  await forEachPaced(drafts, (row) => {
    for (const key of keysOf(row)) rowsByKey.set(key, rowsByKey.has(key) ? null : row);
    instants.add(row.moment.instant);
  });

  const stored: Stored = { unchanged: new Map(), similar: [] };
  const homes = new Map<string, Home>();
  await forEachEntry((entry) => {
    // An export of this very journal names its entries by their ids.
    const keys = [entry.id, entry.importKey].filter((key): key is string => rowsByKey.has(key));
    const row = rowsByKey.get(keys[0] ?? null);
    if (row && !stored.unchanged.has(row) && isUnchanged(entry, row)) {
      const { triggerId, behaviorId } = entry;
      const home = homeOf({ triggerId, behaviorId, updatedAt: editedAt(entry) }, row);
      const name = JSON.stringify(home);
      if (!homes.has(name)) homes.set(name, home);
      stored.unchanged.set(row, homes.get(name) ?? home);
    } else if (keys.length > 0 || instants.has(entry.instant)) {
      stored.similar.push(withoutTexts(entry, keys));
    }
  });
  return stored;
}

function isUnchanged(entry: Entry, { moment, content }: EntryDraft): boolean {
  return (
    entry.instant === moment.instant &&
    entry.utcOffset === moment.utcOffset &&
    ENTRY_CONTENT_FIELDS.every((field) => entry[field] === content[field])
  );
}

function editedAt({ createdAt, updatedAt }: Entry): string | undefined {
  return updatedAt === createdAt ? undefined : updatedAt;
}

function withoutTexts(entry: Entry, keys: string[]): StoredEntry {
  const { id, triggerId, behaviorId, instant, utcOffset, mood, result, amount } = entry;
  return {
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
    rest: restOf(entry),
    updatedAt: editedAt(entry),
  };
}

export function homeOf(
  entry: Pick<StoredEntry, 'triggerId' | 'behaviorId' | 'updatedAt'>,
  row: EntryDraft,
): Home {
  const { triggerId, behaviorId } = entry;
  return { triggerId, behaviorId, wasEdited: wasEditedHere(entry, row) };
}

export function wasEditedHere(stored: Pick<StoredEntry, 'updatedAt'>, row: EntryDraft): boolean {
  return stored.updatedAt !== undefined && stored.updatedAt !== row.timestamps?.updatedAt;
}
