import { append } from '../../../collections/groups.js';
import {
  type Entry,
  ENTRY_CONTENT_FIELDS,
  ENTRY_TEXT_FIELDS,
  type EntryContent,
} from '../../../database/entities/entry.entity.js';
import { hashOf } from '../../../text/hash.js';
import { formatMoment } from '../../../time/moment.js';
import type { EntryDraft, ParentDraft } from '../draft.js';
import { type Findings, quoted } from '../findings.js';
import { forEachPaced } from '../pace.js';
import type { Match } from './known-parents.js';

/** Evens out what spreadsheets and Windows change: line ends, outer spaces and Unicode form. */
export function comparableText(text: string | null): string {
  return (text ?? '').replace(/\r\n?/g, '\n').trim().normalize('NFC');
}

function signature(
  parentIds: (string | undefined)[],
  instant: number,
  content: EntryContent,
): string {
  const texts = ENTRY_TEXT_FIELDS.map((field) => comparableText(content[field]));
  return hashOf(parentIds, instant, texts, content.mood, content.urge, content.resisted);
}

/** What is read of the stored entries. */
export const COMPARED_FIELDS = ['triggerId', 'behaviorId', 'importKey', ...ENTRY_CONTENT_FIELDS];

interface Stored {
  isMatched: boolean;
}

/**
 * The entries of the file that the journal does not have. A stored entry stands for one row only,
 * so two identical rows are two entries, and stay two when the file is imported again.
 */
export async function newEntries(
  journal: AsyncIterable<Entry[]>,
  drafts: EntryDraft[],
  parents: Map<ParentDraft, Match>,
  findings: Findings,
): Promise<EntryDraft[]> {
  const meantBy = new Map(
    [...parents.values()].flatMap(({ id, namesakes }) => namesakes.map((other) => [other, id])),
  );
  const stored = await candidates(journal, drafts, meantBy);
  if (stored.size === 0) return drafts;
  const takeMatch = (key: string): boolean => {
    const matches = stored.get(key);
    while (matches?.at(-1)?.isMatched) matches.pop();
    const match = matches?.pop();
    if (match) match.isMatched = true;
    return match !== undefined;
  };

  const unmatched = new Map<EntryDraft, string>();
  await forEachPaced(drafts, (entry) => {
    const parentIds = [parents.get(entry.trigger)?.id, parents.get(entry.behavior)?.id];
    const content = signature(parentIds, entry.moment.instant, entry.content);
    if (!takeMatch(entry.importKey + content)) unmatched.set(entry, content);
  });
  await forEachPaced(unmatched.keys(), (entry) => {
    if (!takeMatch(entry.importKey)) return;
    unmatched.delete(entry);
    const which = `${quoted(entry.behavior.fields.name)} at ${formatMoment(entry.moment)}`;
    findings.warn(
      `The entry ${which} differs from the one that the journal already has, which was kept`,
    );
  });
  await forEachPaced(unmatched, ([entry, content]) => {
    if (takeMatch(content)) unmatched.delete(entry);
  });
  return [...unmatched.keys()];
}

/** Stored entries that could match, under each key that they could be found by. */
async function candidates(
  journal: AsyncIterable<Entry[]>,
  drafts: EntryDraft[],
  meantBy: Map<string, string>,
): Promise<Map<string, Stored[]>> {
  const keys = new Set<string | null>();
  const instants = new Set<number>();
  await forEachPaced(drafts, ({ importKey, moment }) => {
    keys.add(importKey);
    instants.add(moment.instant);
  });
  const stored = new Map<string, Stored[]>();
  for await (const entries of journal) {
    for (const entry of entries) {
      // An export of this very journal names its entries by their ids.
      const ownKeys = [entry.id, entry.importKey].filter((key): key is string => keys.has(key));
      if (ownKeys.length === 0 && !instants.has(entry.instant)) continue;
      const behaviorId = meantBy.get(entry.behaviorId) ?? entry.behaviorId;
      const content = signature([entry.triggerId, behaviorId], entry.instant, entry);
      const match = { isMatched: false };
      append(stored, content, match);
      for (const key of ownKeys) {
        append(stored, key, match);
        append(stored, key + content, match);
      }
    }
  }
  return stored;
}
