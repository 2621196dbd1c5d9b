import type { EntityManager } from 'typeorm';
import { ENTRY_TEXT_FIELDS } from '../../../database/entities/entry.entity.js';
import type { EntryContent } from '../../../entries/entry-rows.js';
import { OLDEST_FIRST } from '../../../http/paging/read-page.js';
import type { Viewer } from '../../../http/viewer.js';
import { append } from '../../../journal/groups.js';
import { entriesOf } from '../../../journal/scoped-queries.js';
import { hashOf } from '../../../text/hash.js';
import { formatMoment } from '../../../time/moment.js';
import { batches } from '../../batches.js';
import type { EntryDraft, ParentDraft } from '../draft.js';
import { type Findings, quoted } from '../findings.js';
import type { Match } from './known-parents.js';
import { forEachPaced } from '../pace.js';

/** Text without what a trip through a spreadsheet or Windows does to it. */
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

interface Stored {
  claimed: boolean;
}

/**
 * The entries of the file that the journal does not have. A stored entry stands for one row only,
 * so two identical rows are two entries, and stay two when the file is imported again.
 */
export async function newEntries(
  manager: EntityManager,
  viewer: Viewer,
  drafts: EntryDraft[],
  parents: Map<ParentDraft, Match>,
  findings: Findings,
): Promise<EntryDraft[]> {
  const meantBy = new Map(
    [...parents.values()].flatMap(({ id, namesakes }) => namesakes.map((other) => [other, id])),
  );
  const stored = await candidates(manager, viewer, drafts, meantBy);
  if (stored.size === 0) return drafts;
  const claim = (key: string): boolean => {
    const matches = stored.get(key);
    while (matches?.at(-1)?.claimed) matches.pop();
    const match = matches?.pop();
    if (match) match.claimed = true;
    return match !== undefined;
  };

  const unmatched = new Map<EntryDraft, string>();
  await forEachPaced(drafts, (entry) => {
    const parentIds = [parents.get(entry.trigger)?.id, parents.get(entry.behavior)?.id];
    const content = signature(parentIds, entry.moment.instant, entry.content);
    if (!claim(entry.importKey + content)) unmatched.set(entry, content);
  });
  await forEachPaced(unmatched.keys(), (entry) => {
    if (!claim(entry.importKey)) return;
    unmatched.delete(entry);
    const which = `${quoted(entry.behavior.fields.name)} at ${formatMoment(entry.moment)}`;
    findings.warn(
      `The entry ${which} differs from the one that the journal already has, which was kept`,
    );
  });
  await forEachPaced(unmatched, ([entry, content]) => claim(content) && unmatched.delete(entry));
  return [...unmatched.keys()];
}

/** Stored entries that could match, under each key that they could be found by. */
async function candidates(
  manager: EntityManager,
  viewer: Viewer,
  drafts: EntryDraft[],
  meantBy: Map<string, string>,
): Promise<Map<string, Stored[]>> {
  const keys = new Set<string | null>();
  const instants = new Set<number>();
  await forEachPaced(drafts, ({ importKey, moment }) => [
    keys.add(importKey),
    instants.add(moment.instant),
  ]);
  const stored = new Map<string, Stored[]>();
  const columns = [
    'id',
    'triggerId',
    'behaviorId',
    'importKey',
    'mood',
    'urge',
    'resisted',
    ...ENTRY_TEXT_FIELDS,
  ] as const;
  for await (const entries of batches(
    () => entriesOf(manager, viewer, [...columns]),
    OLDEST_FIRST,
  )) {
    for (const entry of entries) {
      // An export of this very journal names its entries by their ids.
      const ownKeys = [entry.id, entry.importKey].filter((key): key is string => keys.has(key));
      if (ownKeys.length === 0 && !instants.has(entry.instant)) continue;
      const behaviorId = meantBy.get(entry.behaviorId) ?? entry.behaviorId;
      const content = signature([entry.triggerId, behaviorId], entry.instant, entry);
      const match = { claimed: false };
      append(stored, content, match);
      for (const key of ownKeys) {
        append(stored, key, match);
        append(stored, key + content, match);
      }
    }
  }
  return stored;
}
