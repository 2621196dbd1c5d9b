import { Injectable } from '@nestjs/common';
import { mapLazily } from '../../common/collections/map-lazily.js';
import { slicesPaced } from '../../common/collections/pace.js';
import { Settings } from '../../common/config/settings.js';
import { JSON_FIELDS } from '../../common/own-formats.js';
import { fold } from '../../common/text/fold.js';
import { timestamp } from '../../common/time/day.js';
import { formatMoment } from '../../common/time/moment.js';
import { type NewRecord, newRecord } from '../../database/entities/columns.js';
import type { Parent } from '../../database/entities/entry.entity.js';
import { newId } from '../../database/entities/new-id.js';
import type { Viewer, ViewerContext } from '../../http/viewer.js';
import { BehaviorsRepository } from '../../store/behaviors.repository.js';
import { EntriesRepository, type EntryFields } from '../../store/entries.repository.js';
import { ImportedNamesRepository } from '../../store/imported-names.repository.js';
import { TriggersRepository } from '../../store/triggers.repository.js';
import { UsersRepository } from '../../store/users.repository.js';
import type { Draft, EntryDraft, ParentDraft } from '../draft.js';
import type { Findings } from '../findings.js';
import { UNKNOWN_TRIGGER } from '../placeholders.js';
import {
  type ImportContext,
  ImportsRepository,
  type Receipt,
} from '../history/imports.repository.js';
import { versionOfParent } from '../history/versions.js';
import type { ImportFormat, ImportReportDto, PreviewEntryDto } from '../import-report.dto.js';
import { compareWithJournal, type Comparison } from './duplicates.js';
import { ExtrasWriter } from './extras-writer.js';
import { type ParentIds, withIds } from './job.js';
import { EntryFiller } from '../history/entry-filler.js';
import { type Match, ParentMatcher } from './parent-matcher.js';
import { COMPARED_FIELDS, findStored } from './stored-entries.js';
import { STORING_MESSAGES } from './storing.messages.js';

const PREVIEWED_ENTRIES = 20;
const ENTRIES_AT_A_TIME = 1000;

type Outcome = Pick<ImportReportDto, 'id' | 'created' | 'duplicates' | 'preview'>;

/** Adds what is new in a draft to the viewer's journal, inside the caller's transaction. */
@Injectable()
export class DraftWriter {
  constructor(
    private readonly users: UsersRepository,
    private readonly triggers: TriggersRepository,
    private readonly behaviors: BehaviorsRepository,
    private readonly entries: EntriesRepository,
    private readonly imports: ImportsRepository,
    private readonly importedNames: ImportedNamesRepository,
    private readonly matcher: ParentMatcher,
    private readonly extras: ExtrasWriter,
    private readonly filler: EntryFiller,
    private readonly settings: Settings,
  ) {}

  async store(
    ctx: ImportContext,
    format: ImportFormat,
    draft: Draft,
    findings: Findings,
  ): Promise<Outcome> {
    const { matches, fresh, fills } = await this.compare(ctx, draft, findings);
    await this.storeSettings(ctx, draft, findings);

    const ids: ParentIds = new Map([...matches].map(([parent, { id }]) => [parent, id]));
    const [used, needed] = [parentsOf(draft.entries), parentsOf(fresh)];
    warnOfOtherNames(needed, matches, findings);
    // If all of a parent's entries are stored already, they were moved, and it is not made again.
    const isWanted = (parent: ParentDraft): boolean => needed.has(parent) || !used.has(parent);
    const created = {
      triggers: await this.storeParents(ctx, 'trigger', draft, matches, ids, isWanted),
      behaviors: await this.storeParents(ctx, 'behavior', draft, matches, ids, isWanted),
      entries: fresh.length,
    };
    const extras = await this.extras.store(ctx, { draft, format, ids, matches, findings });
    const duplicates = draft.entries.length - fresh.length + draft.repeatedEntries;
    const counts = { created, duplicates };
    const [moods, amounts] = [fills.moods.length, fills.amounts.length];
    if (moods > 0) findings.warn(STORING_MESSAGES.moodsFilledIn({ count: moods }));
    if (amounts > 0) findings.warn(STORING_MESSAGES.amountsFilledIn({ count: amounts }));

    if (draft.options.dryRun) {
      // It is rolled back, so it spares other writers the largest step, unless a quota has to see it.
      if (this.settings.quotaBytes) await this.storeEntries(ctx, fresh, ids);
      return { id: null, ...counts, preview: previewOf(fresh, matches) };
    }
    await this.storeEntries(ctx, fresh, ids);
    await this.filler.fill(ctx, fills);
    const stored =
      created.triggers + created.behaviors + created.entries + extras + moods + amounts;
    if (stored === 0) return { id: null, ...counts };
    await this.imports.insert(ctx, { format, ...created });
    return { id: ctx.importId, ...counts };
  }

  private async compare(
    ctx: ViewerContext,
    draft: Draft,
    findings: Findings,
  ): Promise<Comparison & { matches: Map<ParentDraft, Match> }> {
    // An empty journal needs no index of the file's rows.
    const rows = (await this.entries.exists(ctx)) ? draft.entries : [];
    const stored = await findStored(rows, (visit) =>
      this.entries.forEach(ctx, {}, COMPARED_FIELDS, visit),
    );
    const matches = new Map([
      ...(await this.matcher.match(ctx, 'trigger', draft, stored, findings)),
      ...(await this.matcher.match(ctx, 'behavior', draft, stored, findings)),
    ]);
    return { matches, ...(await compareWithJournal(draft.entries, stored, matches, findings)) };
  }

  /** Creates those that are wanted and missing, notes their ids, and resolves to how many. */
  private async storeParents(
    ctx: ImportContext,
    kind: Parent,
    draft: Draft,
    matches: Map<ParentDraft, Match>,
    ids: ParentIds,
    isWanted: (parent: ParentDraft) => boolean,
  ): Promise<number> {
    const missing = draft.parents[kind].filter(
      (parent) => !matches.has(parent) && isWanted(parent),
    );
    await (kind === 'trigger' ? this.triggers : this.behaviors).insert(
      ctx,
      parentRows(missing, ids),
    );
    await this.imports.saveReceipts(
      ctx,
      kind,
      withIds(missing, ids).map(([id, { fields }]) => ({ id, version: versionOfParent(fields) })),
    );

    // Not those of others, who may make something else of theirs, nor the placeholder of every sheet.
    const own = draft.parents[kind].filter(
      (parent) =>
        (matches.get(parent)?.isOwn ?? true) &&
        !(parent.fields.placeholder && parent.fields.name === UNKNOWN_TRIGGER),
    );
    const names = withIds(own, ids).map(([id, { fields }]) => ({ id, name: fields.name }));
    await this.importedNames.save(ctx, kind, names);
    return missing.length;
  }

  private async storeEntries(
    ctx: ImportContext,
    entries: EntryDraft[],
    ids: ParentIds,
  ): Promise<void> {
    for await (const some of slicesPaced(entries, ENTRIES_AT_A_TIME)) {
      const now = timestamp();
      const receipts: Receipt[] = [];
      // Each row is dropped as soon as it is written, which spares a large file about 30 MB.
      const rows = mapLazily(some, (entry) => {
        const row = entryRow(ctx.viewer, entry, ids, now);
        receipts.push({ id: row.id, version: row.updatedAt });
        return row;
      });
      await this.entries.insert(ctx, rows);
      await this.imports.insertReceipts(ctx, 'entry', receipts);
    }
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
    if (viewer.scope !== 'account') findings.warn(STORING_MESSAGES.settingsNeedAccount(settings));
    else if (await this.entries.exists(ctx)) findings.warn(STORING_MESSAGES.settingsKept(settings));
    else await this.users.update(ctx, settings);
  }
}

function parentsOf(entries: EntryDraft[]): Set<ParentDraft> {
  const parents = new Set<ParentDraft>();
  for (const { trigger, behavior } of entries) parents.add(trigger).add(behavior);
  return parents;
}

function warnOfOtherNames(
  parents: Set<ParentDraft>,
  matches: Map<ParentDraft, Match>,
  findings: Findings,
): void {
  for (const parent of parents) {
    const [inFile, { id, name: here } = {}] = [parent.fields.name, matches.get(parent)];
    if (here !== undefined && id !== parent.sourceId && fold(here) !== fold(inFile))
      findings.warn(STORING_MESSAGES.parentHasOtherName({ name: inFile, newName: here }));
  }
}

function previewOf(entries: EntryDraft[], matches: Map<ParentDraft, Match>): PreviewEntryDto[] {
  const nameOf = (parent: ParentDraft): string => matches.get(parent)?.name ?? parent.fields.name;
  return entries.slice(0, PREVIEWED_ENTRIES).map(({ trigger, behavior, moment, content }) => ({
    triggerName: nameOf(trigger),
    behaviorName: nameOf(behavior),
    occurredAt: formatMoment(moment),
    timeKnown: moment.timeKnown,
    ...content,
  }));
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

function entryRow(viewer: Viewer, entry: EntryDraft, ids: ParentIds, now: string): EntryFields {
  const { trigger, behavior, moment, content, importKey, timestamps } = entry;
  return {
    id: newId(),
    userId: viewer.id,
    triggerId: ids.get(trigger) as string,
    behaviorId: ids.get(behavior) as string,
    createdAt: timestamps?.createdAt ?? now,
    updatedAt: timestamps?.updatedAt ?? now,
    importKey,
    instant: moment.instant,
    utcOffset: moment.utcOffset,
    timeKnown: moment.timeKnown,
    ...content,
  };
}
