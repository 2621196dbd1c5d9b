import type { EntityManager } from 'typeorm';
import { newBehavior } from '../../../behaviors/behavior-rows.js';
import { Behavior } from '../../../database/entities/behavior.entity.js';
import { newRecord } from '../../../database/entities/columns.js';
import { Entry } from '../../../database/entities/entry.entity.js';
import { Goal } from '../../../database/entities/goal.entity.js';
import { Trigger } from '../../../database/entities/trigger.entity.js';
import { User } from '../../../database/entities/user.entity.js';
import { exists, insertRows } from '../../../database/queries/select.js';
import { entryRow } from '../../../entries/entry-rows.js';
import type { Viewer } from '../../../http/viewer.js';
import { entriesOf } from '../../../journal/scoped-queries.js';
import { timestamp } from '../../../time/day.js';
import { newTrigger } from '../../../triggers/trigger-rows.js';
import type { Draft, EntryDraft, ParentDraft } from '../draft.js';
import { newEntries } from './duplicates.js';
import { type Findings, quoted } from '../findings.js';
import { knownParents } from './known-parents.js';
import { JSON_FIELDS } from '../../own-formats.js';
import type { ImportReportDto } from '../import.dto.js';

type Ids = Map<ParentDraft, string>;

/** Adds what is new in a draft to the viewer's journal, inside the caller's transaction. */
export async function storeDraft(
  manager: EntityManager,
  viewer: Viewer,
  draft: Draft,
  findings: Findings,
): Promise<Pick<ImportReportDto, 'created' | 'duplicates'>> {
  const matches = new Map([
    ...(await knownParents(manager, viewer, 'trigger', draft.parents.trigger, findings)),
    ...(await knownParents(manager, viewer, 'behavior', draft.parents.behavior, findings)),
  ]);
  const ids: Ids = new Map([...matches].map(([parent, { id }]) => [parent, id]));
  const entries = await newEntries(manager, viewer, draft.entries, matches, findings);
  await storeSettings(manager, viewer, draft, findings);

  // A parent all of whose entries are already there has been renamed since: it is not missing.
  const [used, needed] = [parentsOf(draft.entries), parentsOf(entries)];
  const isMissing = (parent: ParentDraft): boolean =>
    !ids.has(parent) && (needed.has(parent) || !used.has(parent));
  const triggers = draft.parents.trigger.filter(isMissing);
  const behaviors = draft.parents.behavior.filter(isMissing);

  await insertRows(
    manager,
    Trigger,
    parentRows(triggers, ids, ({ fields }) => newTrigger(viewer, fields)),
  );
  await insertRows(
    manager,
    Behavior,
    parentRows(behaviors, ids, ({ fields }) => newBehavior(viewer, fields)),
  );
  await storeGoals(manager, viewer, draft, ids, findings);
  // A dry run is rolled back, so it can spare other writers the wait for the largest step.
  if (!draft.options.dryRun) await insertRows(manager, Entry, entryRows(viewer, entries, ids));
  return {
    created: { triggers: triggers.length, behaviors: behaviors.length, entries: entries.length },
    duplicates: draft.entries.length - entries.length,
  };
}

function parentsOf(entries: EntryDraft[]): Set<ParentDraft> {
  const parents = new Set<ParentDraft>();
  for (const { trigger, behavior } of entries) parents.add(trigger).add(behavior);
  return parents;
}

function* parentRows<Row extends { id: string }>(
  parents: ParentDraft[],
  ids: Ids,
  create: (parent: ParentDraft) => Row,
): Generator<Row> {
  for (const parent of parents) {
    const row = create(parent);
    ids.set(parent, row.id);
    yield row;
  }
}

function* entryRows(viewer: Viewer, entries: EntryDraft[], ids: Ids): Generator<Entry> {
  for (const { trigger, behavior, moment, content, importKey, timestamps } of entries) {
    yield entryRow({
      ...newRecord(),
      ...timestamps,
      ...moment,
      ...content,
      importKey,
      userId: viewer.id,
      triggerId: ids.get(trigger) as string,
      behaviorId: ids.get(behavior) as string,
    });
  }
}

async function storeGoals(
  manager: EntityManager,
  { id: userId }: Viewer,
  draft: Draft,
  ids: Ids,
  findings: Findings,
): Promise<void> {
  const stored = new Map(
    (await manager.findBy(Goal, { userId })).map(({ behaviorId, goal }) => [behaviorId, goal]),
  );
  const goals: Goal[] = [];
  for (const parent of draft.parents.behavior) {
    const [behaviorId, goal] = [ids.get(parent), parent.goal];
    if (!behaviorId || !goal || stored.get(behaviorId) === goal) continue;
    if (stored.has(behaviorId)) {
      findings.warn(
        `Your goal for ${quoted(parent.fields.name)} differs from the file's, and was kept`,
      );
    } else {
      stored.set(behaviorId, goal);
      goals.push({ userId, behaviorId, goal });
    }
  }
  await insertRows(manager, Goal, goals);
}

/** Only into an empty journal: an old export must not move the days of one that is in use. */
async function storeSettings(
  manager: EntityManager,
  viewer: Viewer,
  { settings }: Draft,
  findings: Findings,
): Promise<void> {
  if (JSON_FIELDS.settings.every((name) => (settings[name] ?? viewer[name]) === viewer[name]))
    return;
  const inFile = `The file's settings, ${JSON.stringify(settings)}, were not applied`;
  if (viewer.scope !== 'account')
    findings.warn(`${inFile}: an API token cannot change the account`);
  else if (await exists(entriesOf(manager, viewer, [])))
    findings.warn(`${inFile}: your journal already has entries`);
  else await manager.update(User, { id: viewer.id }, { ...settings, updatedAt: timestamp() });
}
