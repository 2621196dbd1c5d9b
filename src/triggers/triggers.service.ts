import { Injectable } from '@nestjs/common';
import { Database, type WorkFor } from '../database/database.js';
import { type DerivedColumn, newRecord } from '../database/entities/columns.js';
import type { TriggerWithPlan } from '../database/entities/plan.entity.js';
import { noSuch, stillHasEntries, withUnique } from '../http/errors/errors.js';
import type { Page } from '../http/paging/page.dto.js';
import { assertUnchanged, type Conditional } from '../http/preconditions/if-match.js';
import type { Selection } from '../http/fields/selection.js';
import type { DayRangeQuery, DeleteQuery, WriteQuery } from '../http/validation/query.dto.js';
import type { Viewer, ViewerContext } from '../http/viewer.js';
import { JournalLoader } from '../journal/journal-loader.js';
import type { MaybeTruncated, TriggerWithLoops } from '../journal/loops.js';
import { MergeDto, MergeResultDto, mergeTarget } from '../journal/merge.dto.js';
import { TRIGGER_VERSION_FIELDS, versionOfTrigger } from '../journal/versions.js';
import { EntriesRepository } from '../store/entries.repository.js';
import { FormerNamesRepository } from '../store/former-names.repository.js';
import { JournalWriter } from '../store/journal-writer.js';
import { PlansRepository } from '../store/plans.repository.js';
import { RecordMerger } from '../store/record-merger.js';
import { TrashWriter } from '../store/trash/trash-writer.js';
import { NEW_TRIGGER, TriggersRepository } from '../store/triggers.repository.js';
import type { TriggerInputDto, TriggerListQuery, TriggerPatchDto } from './triggers.dto.js';

export type TriggerRecord = MaybeTruncated<Omit<TriggerWithLoops, DerivedColumn>>;
export type TriggerPage = MaybeTruncated<Page<TriggerWithLoops>>;

@Injectable()
export class TriggersService {
  constructor(
    private readonly database: Database,
    private readonly writer: JournalWriter,
    private readonly loader: JournalLoader,
    private readonly triggers: TriggersRepository,
    private readonly plans: PlansRepository,
    private readonly entries: EntriesRepository,
    private readonly trash: TrashWriter,
    private readonly merger: RecordMerger,
    private readonly formerNames: FormerNamesRepository,
  ) {}

  list(viewer: Viewer, query: TriggerListQuery, selection: Selection): Promise<TriggerPage> {
    return this.readFor(viewer, selection, async (ctx) => {
      const { items, nextCursor } = await this.triggers.findPage(ctx, query, selection.fields);
      const rows = await this.loader.underTriggers(ctx, items, selection, query);
      return { items: rows.triggers, nextCursor, truncated: rows.truncated };
    });
  }

  get(
    viewer: Viewer,
    id: string,
    range: DayRangeQuery,
    selection: Selection,
  ): Promise<TriggerRecord> {
    return this.readFor(viewer, selection, (ctx) => this.load(ctx, id, selection, range));
  }

  create(viewer: Viewer, input: TriggerInputDto, options: WriteQuery): Promise<TriggerRecord> {
    return this.writer.write(viewer, options, async (ctx) => {
      const trigger = { ...newRecord(), ...NEW_TRIGGER, ...input, userId: viewer.id };
      await withUnique('name', this.triggers.insert(ctx, [trigger]));
      return { ...trigger, loops: [], truncated: false };
    });
  }

  update(
    viewer: Viewer,
    id: string,
    changes: TriggerPatchDto,
    options: Conditional,
    selection: Selection,
  ): Promise<TriggerRecord> {
    return this.writer.write(viewer, options, async (ctx) => {
      const stored = await this.findToChange(ctx, id, options);
      await withUnique('name', this.triggers.update(ctx, stored, changes));
      return this.load(ctx, id, selection);
    });
  }

  remove(viewer: Viewer, id: string, options: Conditional<DeleteQuery>): Promise<void> {
    return this.writer.write(viewer, { ...options, mayExceedQuota: true }, async (ctx) => {
      const stored = await this.findToChange(ctx, id, options);
      const count = await this.entries.count(ctx, { triggerId: id });
      if (count > 0 && !options.cascade) throw stillHasEntries(count);
      if (options.trash) await this.trash.saveTrigger(ctx, stored);
      await this.entries.delete(ctx, { triggerId: id });
      await this.plans.delete(ctx, { triggerId: id });
      await this.triggers.delete(ctx, id);
    });
  }

  merge(
    viewer: Viewer,
    id: string,
    { into }: MergeDto,
    options: Conditional,
  ): Promise<MergeResultDto> {
    return this.writer.write(viewer, { ...options, mayExceedQuota: true }, async (ctx) => {
      const source = await this.findToChange(ctx, id, options);
      const target = mergeTarget(
        'trigger',
        id,
        await this.triggers.findByIds(ctx, [into], ['name']),
      );
      const moved = await this.merger.move(ctx, 'trigger', id, into);
      await this.triggers.delete(ctx, id);
      await this.formerNames.redirect(ctx, 'trigger', source, target);
      return { moved };
    });
  }

  setArchived(viewer: Viewer, id: string, archived: boolean, options: Conditional): Promise<void> {
    return this.writer.write(viewer, options, async (ctx) => {
      await this.findToChange(ctx, id, options);
      await this.triggers.setArchived(ctx, id, archived);
    });
  }

  async findToChange(
    ctx: ViewerContext,
    id: string,
    options: Conditional,
  ): Promise<TriggerWithPlan> {
    const trigger = await this.find(ctx, id);
    assertUnchanged(options, versionOfTrigger(trigger));
    return trigger;
  }

  async load(
    ctx: ViewerContext,
    id: string,
    selection: Selection,
    range: DayRangeQuery = {},
  ): Promise<TriggerRecord> {
    const trigger = await this.find(ctx, id, [...selection.fields, ...TRIGGER_VERSION_FIELDS]);
    const rows = await this.loader.underTriggers(ctx, [trigger], selection, range);
    return { ...trigger, loops: rows.triggers[0]?.loops ?? [], truncated: rows.truncated };
  }

  /** Triggers with nothing nested in them are one query, which needs no transaction around it. */
  private readFor<T>(viewer: Viewer, selection: Selection, work: WorkFor<Viewer, T>): Promise<T> {
    return selection.at('behaviors').isShown
      ? this.database.snapshotAs(viewer, work)
      : this.database.readAs(viewer, work);
  }

  private async find(ctx: ViewerContext, id: string, fields?: string[]): Promise<TriggerWithPlan> {
    const trigger = await this.triggers.findOne(ctx, id, fields);
    if (!trigger) throw noSuch('trigger');
    return trigger;
  }
}
