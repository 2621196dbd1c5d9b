import { ConflictException, ForbiddenException, Injectable } from '@nestjs/common';
import { Database } from '../database/database.js';
import type { Behavior } from '../database/entities/behavior.entity.js';
import { type DerivedColumn, newRecord } from '../database/entities/columns.js';
import { EntriesRepository } from '../entries/entries.repository.js';
import { noSuch, stillHasEntries, withUnique } from '../http/errors/errors.js';
import type { Page } from '../http/paging/page.dto.js';
import type { Selection } from '../http/serialization/selection.js';
import type { DayRangeQuery, DeleteQuery, WriteQuery } from '../http/validation/query.dto.js';
import type { Viewer, ViewerContext } from '../http/viewer.js';
import { JournalLoader } from '../journal/journal-loader.js';
import { JournalWriter } from '../journal/journal-writer.js';
import type { BehaviorWithLoops, MaybeTruncated } from '../journal/loops.js';
import type {
  BehaviorInputDto,
  BehaviorListQuery,
  BehaviorPatchDto,
  GoalInputDto,
} from './behaviors.dto.js';
import { BehaviorsRepository } from './behaviors.repository.js';

export type BehaviorRecord = MaybeTruncated<Omit<BehaviorWithLoops, DerivedColumn>>;

@Injectable()
export class BehaviorsService {
  constructor(
    private readonly database: Database,
    private readonly writer: JournalWriter,
    private readonly loader: JournalLoader,
    private readonly behaviors: BehaviorsRepository,
    private readonly entries: EntriesRepository,
  ) {}

  list(viewer: Viewer, query: BehaviorListQuery, { fields }: Selection): Promise<Page<Behavior>> {
    return this.database.read((manager) =>
      this.behaviors.findPage({ viewer, manager }, query, fields),
    );
  }

  get(
    viewer: Viewer,
    id: string,
    range: DayRangeQuery,
    selection: Selection,
  ): Promise<BehaviorRecord> {
    return this.database.snapshot((manager) =>
      this.load({ viewer, manager }, id, selection, range),
    );
  }

  create(viewer: Viewer, input: BehaviorInputDto, options: WriteQuery): Promise<BehaviorRecord> {
    return this.writer.write(viewer, options, async (ctx) => {
      const behavior = { ...newRecord(), description: null, ...input, creatorId: viewer.id };
      await withUnique('name', this.behaviors.insert(ctx, [behavior]));
      return { ...behavior, goal: null, loops: [], truncated: false };
    });
  }

  update(
    viewer: Viewer,
    id: string,
    changes: BehaviorPatchDto,
    options: WriteQuery,
    selection: Selection,
  ): Promise<BehaviorRecord> {
    return this.writer.write(viewer, options, async (ctx) => {
      const stored = await this.lockIfChangeable(ctx, id);
      await withUnique('name', this.behaviors.update(ctx, { ...stored, ...changes }));
      return this.load(ctx, id, selection);
    });
  }

  setGoal(
    viewer: Viewer,
    id: string,
    { goal }: GoalInputDto,
    options: WriteQuery,
    selection: Selection,
  ): Promise<BehaviorRecord> {
    return this.writer.write(viewer, options, async (ctx) => {
      const [behavior] = await this.behaviors.findForUse(ctx, 'id', [id]);
      if (!behavior) throw noSuch('behavior');
      await this.behaviors.deleteGoal(ctx, id);
      if (goal) await this.behaviors.insertGoals(ctx, [{ behaviorId: id, goal }]);
      return this.load(ctx, id, selection);
    });
  }

  remove(viewer: Viewer, id: string, options: DeleteQuery): Promise<void> {
    return this.writer.write(viewer, options, async (ctx) => {
      await this.lockIfChangeable(ctx, id);
      const count = await this.entries.count(ctx, { behaviorId: id });
      if (count > 0 && !options.cascade) throw stillHasEntries(count);
      await this.entries.delete(ctx, { behaviorId: id });
      await this.behaviors.delete(ctx, id);
    });
  }

  private async lockIfChangeable(ctx: ViewerContext, id: string): Promise<Behavior> {
    const behavior = await this.behaviors.findOneForUpdate(ctx, id);
    if (!behavior) throw noSuch('behavior');
    if (behavior.creatorId !== ctx.viewer.id) {
      throw new ForbiddenException('Only its creator can change or delete a shared behavior');
    }
    if (await this.behaviors.isUsedByOthers(ctx, id)) {
      throw new ConflictException('This shared behavior is frozen: another user relies on it');
    }
    return behavior;
  }

  private async load(
    ctx: ViewerContext,
    id: string,
    selection: Selection,
    range: DayRangeQuery = {},
  ): Promise<BehaviorRecord> {
    const behavior = await this.behaviors.findOne(ctx, id, selection.fields);
    if (!behavior) throw noSuch('behavior');
    return this.loader.underBehavior(ctx, behavior, selection, range);
  }
}
