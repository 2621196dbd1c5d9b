import { ConflictException, ForbiddenException, Injectable } from '@nestjs/common';
import { Database } from '../database/database.js';
import type { Behavior } from '../database/entities/behavior.entity.js';
import { type DerivedColumn, newRecord } from '../database/entities/columns.js';
import { type BehaviorWithGoal, NO_GOAL } from '../database/entities/goal.entity.js';
import { NO_UNIT } from '../database/entities/unit.entity.js';
import { noSuch, stillHasEntries, withUnique } from '../http/errors/errors.js';
import type { Page } from '../http/paging/page.dto.js';
import { assertUnchanged, type Conditional } from '../http/preconditions/if-match.js';
import type { Selection } from '../http/fields/selection.js';
import type { DayRangeQuery, DeleteQuery, WriteQuery } from '../http/validation/query.dto.js';
import type { Viewer, ViewerContext } from '../http/viewer.js';
import { JournalLoader } from '../journal/journal-loader.js';
import type { BehaviorWithLoops, MaybeTruncated } from '../journal/loops.js';
import { MergeDto, MergeResultDto, mergeTarget } from '../journal/merge.dto.js';
import { BEHAVIOR_VERSION_FIELDS, versionOfBehavior } from '../journal/versions.js';
import { BehaviorsRepository } from '../store/behaviors.repository.js';
import { EntriesRepository } from '../store/entries.repository.js';
import { FormerNamesRepository } from '../store/former-names.repository.js';
import { GoalsRepository } from '../store/goals.repository.js';
import { JournalWriter } from '../store/journal-writer.js';
import { PlansRepository } from '../store/plans.repository.js';
import { RecordMerger } from '../store/record-merger.js';
import { RemindersRepository } from '../store/reminders.repository.js';
import { TrashWriter } from '../store/trash/trash-writer.js';
import { UnitsRepository } from '../store/units.repository.js';
import type { BehaviorInputDto, BehaviorListQuery, BehaviorPatchDto } from './behaviors.dto.js';
import { BEHAVIOR_MESSAGES } from './behaviors.messages.js';

export type BehaviorRecord = MaybeTruncated<Omit<BehaviorWithLoops, DerivedColumn>>;

@Injectable()
export class BehaviorsService {
  constructor(
    private readonly database: Database,
    private readonly writer: JournalWriter,
    private readonly loader: JournalLoader,
    private readonly behaviors: BehaviorsRepository,
    private readonly goals: GoalsRepository,
    private readonly units: UnitsRepository,
    private readonly plans: PlansRepository,
    private readonly reminders: RemindersRepository,
    private readonly entries: EntriesRepository,
    private readonly trash: TrashWriter,
    private readonly merger: RecordMerger,
    private readonly formerNames: FormerNamesRepository,
  ) {}

  list(viewer: Viewer, query: BehaviorListQuery, { fields }: Selection): Promise<Page<Behavior>> {
    return this.database.readAs(viewer, (ctx) => this.behaviors.findPage(ctx, query, fields));
  }

  get(
    viewer: Viewer,
    id: string,
    range: DayRangeQuery,
    selection: Selection,
  ): Promise<BehaviorRecord> {
    return this.database.snapshotAs(viewer, (ctx) => this.load(ctx, id, selection, range));
  }

  create(viewer: Viewer, input: BehaviorInputDto, options: WriteQuery): Promise<BehaviorRecord> {
    return this.writer.write(viewer, options, async (ctx) => {
      const behavior = { ...newRecord(), description: null, ...input, creatorId: viewer.id };
      await withUnique('name', this.behaviors.insert(ctx, [behavior]));
      return { ...behavior, ...NO_GOAL, ...NO_UNIT, archived: false, loops: [], truncated: false };
    });
  }

  update(
    viewer: Viewer,
    id: string,
    changes: BehaviorPatchDto,
    options: Conditional,
    selection: Selection,
  ): Promise<BehaviorRecord> {
    return this.writer.write(viewer, options, async (ctx) => {
      const stored = await this.lockIfChangeable(ctx, id, options);
      await withUnique('name', this.behaviors.update(ctx, stored, changes));
      return this.load(ctx, id, selection);
    });
  }

  remove(viewer: Viewer, id: string, options: Conditional<DeleteQuery>): Promise<void> {
    return this.writer.write(viewer, { ...options, mayExceedQuota: true }, async (ctx) => {
      const stored = await this.lockIfChangeable(ctx, id, options);
      const key = { behaviorId: id };
      const count = await this.entries.count(ctx, key);
      if (count > 0 && !options.cascade) throw stillHasEntries(count);
      if (options.trash) await this.trash.saveBehavior(ctx, stored);
      await this.entries.delete(ctx, key);
      await this.plans.delete(ctx, key);
      await this.reminders.delete(ctx, await this.reminders.find(ctx, key));
      await this.goals.deleteSkips(ctx, key);
      await this.goals.delete(ctx, id);
      await this.units.delete(ctx, [id]);
      await this.behaviors.delete(ctx, id);
    });
  }

  merge(
    viewer: Viewer,
    id: string,
    { into }: MergeDto,
    options: Conditional,
  ): Promise<MergeResultDto> {
    return this.writer.write(viewer, { ...options, mayExceedQuota: true }, async (ctx) => {
      const source = await this.lock(ctx, id, options);
      const target = mergeTarget(
        'behavior',
        id,
        await this.behaviors.findForUse(ctx, 'id', [into]),
      );
      const moved = await this.merger.move(ctx, 'behavior', id, into);
      const mayDelete =
        source.creatorId === viewer.id && !(await this.behaviors.isUsedByOthers(ctx, id));
      if (mayDelete) await this.behaviors.delete(ctx, id);
      await this.formerNames.redirect(ctx, 'behavior', source, target);
      return { moved };
    });
  }

  setArchived(viewer: Viewer, id: string, archived: boolean, options: Conditional): Promise<void> {
    return this.writer.write(viewer, { ...options, mayExceedQuota: true }, async (ctx) => {
      await this.lockForUse(ctx, id, options);
      await this.behaviors.setArchived(ctx, [id], archived);
    });
  }

  /** Before a write that only refers to it. */
  async lockForUse(ctx: ViewerContext, id: string, options: Conditional): Promise<void> {
    const [behavior] = await this.behaviors.findForUse(ctx, 'id', [id]);
    if (!behavior) throw noSuch('behavior');
    await this.checkVersion(ctx, id, options);
  }

  async load(
    ctx: ViewerContext,
    id: string,
    selection: Selection,
    range: DayRangeQuery = {},
  ): Promise<BehaviorRecord> {
    const behavior = await this.find(ctx, id, [...selection.fields, ...BEHAVIOR_VERSION_FIELDS]);
    return this.loader.underBehavior(ctx, behavior, selection, range);
  }

  async find(ctx: ViewerContext, id: string, fields: string[]): Promise<BehaviorWithGoal> {
    const behavior = await this.behaviors.findOne(ctx, id, fields);
    if (!behavior) throw noSuch('behavior');
    return behavior;
  }

  /** Before a write that may change or delete the behavior itself. */
  private async lock(ctx: ViewerContext, id: string, options: Conditional): Promise<Behavior> {
    const behavior = await this.behaviors.findOneForUpdate(ctx, id);
    if (!behavior) throw noSuch('behavior');
    await this.checkVersion(ctx, id, options);
    return behavior;
  }

  private async lockIfChangeable(
    ctx: ViewerContext,
    id: string,
    options: Conditional,
  ): Promise<Behavior> {
    const behavior = await this.lock(ctx, id, options);
    if (behavior.creatorId !== ctx.viewer.id) {
      throw new ForbiddenException(BEHAVIOR_MESSAGES.notCreator());
    }
    if (await this.behaviors.isUsedByOthers(ctx, id)) {
      throw new ConflictException(BEHAVIOR_MESSAGES.behaviorFrozen());
    }
    return behavior;
  }

  private async checkVersion(ctx: ViewerContext, id: string, options: Conditional): Promise<void> {
    if (options.ifMatch === undefined) return;
    assertUnchanged(options, versionOfBehavior(await this.find(ctx, id, BEHAVIOR_VERSION_FIELDS)));
  }
}
