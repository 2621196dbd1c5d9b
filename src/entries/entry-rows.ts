import { type Entry, ENTRY_TEXT_FIELDS } from '../database/entities/entry.entity.js';
import { searchTextOf } from '../text/fold.js';
import { formatMoment } from '../time/moment.js';

export const BLANK_ENTRY = {
  description: null,
  reward: null,
  result: null,
  mood: null,
  urge: null,
  resisted: false,
};

export type EntryContent = Pick<Entry, keyof typeof BLANK_ENTRY>;
export type EntryFields = Omit<Entry, 'occurredAt' | 'textBytes' | 'searchText'>;

/** The one place that works out an entry's derived columns. */
export function entryRow(fields: EntryFields): Entry {
  const texts = ENTRY_TEXT_FIELDS.map((field) => fields[field]);
  return {
    ...fields,
    occurredAt: formatMoment(fields),
    textBytes: Buffer.byteLength(JSON.stringify(texts)),
    searchText: searchTextOf(...texts),
  };
}
