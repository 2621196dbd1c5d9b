import { groupBy } from '../../common/collections/groups.js';
import { type Entry, ENTRY_TEXT_FIELDS } from '../../database/entities/entry.entity.js';

/** How many of the newest entries are searched, however long the journal is. */
export const SEARCHED_ENTRIES = 2000;
export const MAX_RECALLED_LOOPS = 60;
export const TIMES_PER_LOOP = 3;

/** The `textBytes` of an entry with no text. */
const NO_TEXT = JSON.stringify(ENTRY_TEXT_FIELDS.map(() => null)).length;

export const RECALL_COLUMNS = [
  'id',
  'triggerId',
  'behaviorId',
  'resisted',
  'mood',
  'textBytes',
] as const;

type Recalled = Pick<Entry, (typeof RECALL_COLUMNS)[number]>;

/** Of entries that come newest first: the last few of each loop that say how it went, good or bad. */
export function lastTimesOf(entries: Recalled[], placeholderIds: ReadonlySet<string>): Recalled[] {
  const telling = entries.filter(
    ({ triggerId, resisted, mood, textBytes }) =>
      !resisted && !placeholderIds.has(triggerId) && (mood !== null || textBytes > NO_TEXT),
  );
  return [...groupBy(telling, (entry) => entry.triggerId + entry.behaviorId).values()]
    .sort((a, b) => b.length - a.length)
    .slice(0, MAX_RECALLED_LOOPS)
    .flatMap((loop) => loop.slice(0, TIMES_PER_LOOP));
}
