import { Injectable } from '@nestjs/common';
import { BehaviorsRepository } from '../../../behaviors/behaviors.repository.js';
import { type NewRecord, newRecord } from '../../../database/entities/columns.js';
import { EntriesRepository, type EntryFields } from '../../../entries/entries.repository.js';
import type { Viewer, ViewerContext } from '../../../http/viewer.js';
import { TriggersRepository } from '../../../triggers/triggers.repository.js';
import { UsersRepository } from '../../../users/users.repository.js';
import { JSON_FIELDS } from '../../own-formats.js';
import type { Draft, EntryDraft, ParentDraft } from '../draft.js';
import type { Findings } from '../findings.js';
import type { ImportReportDto } from '../import.dto.js';
import { COMPARED_FIELDS, newEntries } from './duplicates.js';
import { ExtrasWriter, type ParentIds, withIds } from './extras-writer.js';
import { knownParents } from './known-parents.js';

type Counts = Pick<ImportReportDto, 'created' | 'duplicates'>;

/** Adds what is new in a draft to the viewer's journal, inside the caller's transaction. */
@Injectable()
export class DraftWriter {
  constructor(
    private readonly users: UsersRepository,
    private readonly triggers: TriggersRepository,
    private readonly behaviors: BehaviorsRepository,
    private readonly entries: EntriesRepository,
    private readonly extras: ExtrasWriter,
  ) {}

  async store(ctx: ViewerContext, draft: Draft, findings: Findings): Promise<Counts> {
    const matches = new Map([
      ...(await knownParents(ctx, this.triggers, 'trigger', draft.parents.trigger, findings)),
      ...(await knownParents(ctx, this.behaviors, 'behavior', draft.parents.behavior, findings)),
    ]);
    const ids: ParentIds = new Map([...matches].map(([parent, { id }]) => [parent, id]));
    const stored = this.entries.findAllPages(ctx, COMPARED_FIELDS);
    const entries = await newEntries(stored, draft.entries, matches, findings);
    await this.storeSettings(ctx, draft, findings);

    // If all of a parent's entries are stored already, it was renamed here and is not created again.
    const [used, needed] = [parentsOf(draft.entries), parentsOf(entries)];
    const isMissing = (parent: ParentDraft): boolean =>
      !ids.has(parent) && (needed.has(parent) || !used.has(parent));
    const triggers = draft.parents.trigger.filter(isMissing);
    const behaviors = draft.parents.behavior.filter(isMissing);

    await this.triggers.insert(ctx, parentRows(triggers, ids));
    await this.behaviors.insert(ctx, parentRows(behaviors, ids));
    await this.archiveNewBehaviors(ctx, draft, ids, behaviors);
    await this.extras.store(ctx, draft, ids, findings);
    // A dry run is rolled back, so it can spare other writers the wait for the largest step.
    if (!draft.options.dryRun) await this.entries.insert(ctx, entryRows(ctx.viewer, entries, ids));
    return {
      created: { triggers: triggers.length, behaviors: behaviors.length, entries: entries.length },
      duplicates: draft.entries.length - entries.length,
    };
  }

  /** Someone else's shared behavior is new to the journal too, if the viewer did not use it. */
  private async archiveNewBehaviors(
    ctx: ViewerContext,
    draft: Draft,
    ids: ParentIds,
    created: ParentDraft[],
  ): Promise<void> {
    const archived = withIds(
      draft.parents.behavior.filter(({ fields }) => fields.archived),
      ids,
    );
    const known = await this.behaviors.findIdsInJournal(
      ctx,
      archived.map(([id]) => id),
    );
    const isCreated = new Set(created);
    const toArchive = archived.filter(([id, parent]) => isCreated.has(parent) || !known.has(id));
    await this.behaviors.setArchived(
      ctx,
      toArchive.map(([id]) => id),
      true,
    );
  }

  /** Only into an empty journal: an old export must not move the days of one that is in use. */
  private async storeSettings(
    ctx: ViewerContext,
    { settings }: Draft,
    findings: Findings,
  ): Promise<void> {
    const { viewer } = ctx;
    if (JSON_FIELDS.settings.every((name) => (settings[name] ?? viewer[name]) === viewer[name]))
      return;
    const inFile = `The file's settings, ${JSON.stringify(settings)}, were not applied`;
    if (viewer.scope !== 'account')
      findings.warn(`${inFile}: an API token cannot change the account`);
    else if (await this.entries.hasAny(ctx))
      findings.warn(`${inFile}: your journal already has entries`);
    else await this.users.update(ctx, settings);
  }
}

function parentsOf(entries: EntryDraft[]): Set<ParentDraft> {
  const parents = new Set<ParentDraft>();
  for (const { trigger, behavior } of entries) parents.add(trigger).add(behavior);
  return parents;
}

/** Gives each parent an id as it is stored, and notes that in `ids`. */
function* parentRows(
  parents: ParentDraft[],
  ids: ParentIds,
): Generator<NewRecord & ParentDraft['fields']> {
  for (const parent of parents) {
    const row = { ...newRecord(), ...parent.fields };
    ids.set(parent, row.id);
    yield row;
  }
}

function* entryRows(viewer: Viewer, entries: EntryDraft[], ids: ParentIds): Generator<EntryFields> {
  for (const { trigger, behavior, moment, content, importKey, timestamps } of entries) {
    yield {
      ...newRecord(),
      ...timestamps,
      ...moment,
      ...content,
      importKey,
      userId: viewer.id,
      triggerId: ids.get(trigger) as string,
      behaviorId: ids.get(behavior) as string,
    };
  }
}
