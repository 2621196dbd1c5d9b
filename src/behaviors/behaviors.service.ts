import { ConflictException, ForbiddenException, Injectable } from '@nestjs/common';
import type { EntityManager } from 'typeorm';
import { Database } from '../database/database.js';
import { Behavior } from '../database/entities/behavior.entity.js';
import { type BehaviorWithGoal, Goal } from '../database/entities/goal.entity.js';
import { rowsOf, whereEveryWord } from '../database/queries/select.js';
import { noSuch, withUnique } from '../http/errors/errors.js';
import type { Page } from '../http/paging/page.dto.js';
import { BY_NAME, readPage } from '../http/paging/read-page.js';
import type { Selection } from '../http/serialization/selection.js';
import type { DayRangeQuery, DeleteQuery, WriteQuery } from '../http/validation/query.dto.js';
import type { Viewer } from '../http/viewer.js';
import { deleteEntriesUnder } from '../journal/cascade.js';
import { JournalLoader } from '../journal/journal-loader.js';
import { JournalWriter } from '../journal/journal-writer.js';
import type { BehaviorWithLoops, MaybeTruncated } from '../journal/loops.js';
import { searchColumns } from '../journal/named-record.js';
import { behaviorColumns, behaviorsFor } from '../journal/scoped-queries.js';
import { timestamp } from '../time/day.js';
import { findBehaviors, newBehavior, scopeOf } from './behavior-rows.js';
import type {
  BehaviorInputDto,
  BehaviorListQuery,
  BehaviorPatchDto,
  GoalInputDto,
} from './behaviors.dto.js';
import { othersRelyOn } from './reliance.js';

export type BehaviorView = MaybeTruncated<BehaviorWithLoops>;

@Injectable()
export class BehaviorsService {
  constructor(
    private readonly database: Database,
    private readonly journal: JournalWriter,
  ) {}

  list(
    viewer: Viewer,
    filter: BehaviorListQuery,
    selection: Selection,
  ): Promise<Page<BehaviorWithGoal>> {
    return this.database.read((manager) => {
      const query = behaviorsFor(manager, viewer, behaviorColumns(selection));
      const { type, mine } = filter;
      if (type) query.andWhere('b.type = :type', { type });
      if (mine === true) query.andWhere('b.creatorId = :viewerId');
      if (mine === false) query.andWhere('(b.creatorId IS NULL OR b.creatorId <> :viewerId)');
      whereEveryWord(query, filter.q, (contains) => contains('b.searchText'));
      return readPage<Behavior, BehaviorWithGoal>(query, BY_NAME, filter);
    });
  }

  get(
    viewer: Viewer,
    id: string,
    range: DayRangeQuery,
    selection: Selection,
  ): Promise<BehaviorView> {
    return this.database.snapshot((manager) => this.view(manager, viewer, id, range, selection));
  }

  create(viewer: Viewer, input: BehaviorInputDto, options: WriteQuery): Promise<BehaviorView> {
    return this.journal.write(viewer, options, async (manager) => {
      const behavior = newBehavior(viewer, input);
      await withUnique('name', manager.insert(Behavior, behavior));
      return { ...behavior, goal: null, loops: [], truncated: false };
    });
  }

  update(
    viewer: Viewer,
    id: string,
    changes: BehaviorPatchDto,
    options: WriteQuery,
    selection: Selection,
  ): Promise<BehaviorView> {
    return this.journal.write(viewer, options, async (manager) => {
      const changed = { ...(await this.claim(manager, viewer, id)), ...changes };
      const derived = {
        ...searchColumns(changed),
        scope: scopeOf(viewer, changed.visibility),
        updatedAt: timestamp(),
      };
      const where = { id, creatorId: viewer.id };
      await withUnique('name', manager.update(Behavior, where, { ...changes, ...derived }));
      return this.view(manager, viewer, id, {}, selection);
    });
  }

  setGoal(
    viewer: Viewer,
    id: string,
    { goal }: GoalInputDto,
    options: WriteQuery,
    selection: Selection,
  ): Promise<BehaviorView> {
    return this.journal.write(viewer, options, async (manager) => {
      if ((await findBehaviors(manager, viewer, 'id', [id])).length === 0) throw noSuch('behavior');
      const key = { userId: viewer.id, behaviorId: id };
      await manager.delete(Goal, key);
      if (goal) await manager.insert(Goal, { ...key, goal });
      return this.view(manager, viewer, id, {}, selection);
    });
  }

  remove(viewer: Viewer, id: string, options: DeleteQuery): Promise<void> {
    return this.journal.write(viewer, options, async (manager) => {
      await this.claim(manager, viewer, id);
      await deleteEntriesUnder(manager, viewer, { behaviorId: id }, options);
      await manager.delete(Goal, { userId: viewer.id, behaviorId: id });
      await manager.delete(Behavior, { id, creatorId: viewer.id });
    });
  }

  /** Locks a behavior for change, if it is the viewer's to change. */
  private async claim(manager: EntityManager, viewer: Viewer, id: string): Promise<Behavior> {
    const query = behaviorsFor(manager, viewer, ['creatorId', 'name', 'description', 'visibility']);
    const [behavior] = await rowsOf(query.andWhere('b.id = :id', { id }), 'FOR UPDATE');
    if (!behavior) throw noSuch('behavior');
    if (behavior.creatorId !== viewer.id) {
      throw new ForbiddenException('Only its creator can change or delete a shared behavior');
    }
    if (await othersRelyOn(manager, viewer.id, id)) {
      throw new ConflictException('This shared behavior is frozen: another user relies on it');
    }
    return behavior;
  }

  private async view(
    manager: EntityManager,
    viewer: Viewer,
    id: string,
    range: DayRangeQuery,
    selection: Selection,
  ): Promise<BehaviorView> {
    const query = behaviorsFor(manager, viewer, behaviorColumns(selection));
    const [behavior] = await rowsOf<Behavior, BehaviorWithGoal>(
      query.andWhere('b.id = :id', { id }),
    );
    if (!behavior) throw noSuch('behavior');
    const loader = new JournalLoader(manager, viewer, range);
    const { behaviorRows, truncated } = await loader.underBehavior(behavior, selection);
    return { ...behavior, loops: behaviorRows[0]?.loops ?? [], truncated };
  }
}
