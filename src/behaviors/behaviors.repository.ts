import { Injectable } from '@nestjs/common';
import type { EntityManager } from 'typeorm';
import { Behavior, type BehaviorType, SHARED_SCOPE } from '../database/entities/behavior.entity.js';
import { type DerivedColumn, newId, type NewRecord } from '../database/entities/columns.js';
import { type BehaviorWithGoal, Goal } from '../database/entities/goal.entity.js';
import { insertRows } from '../database/queries/insert.js';
import {
  inNameOrder,
  type LookUpBy,
  searchColumns,
  whereEveryWord,
} from '../database/queries/search.js';
import { columnsAmong, inChunks, type Query, rowsOf, select } from '../database/queries/select.js';
import { BY_NAME } from '../http/paging/cursor.js';
import type { Page, PageQuery } from '../http/paging/page.dto.js';
import { readAllPages, readPage } from '../http/paging/read-page.js';
import type { OwnerContext } from '../http/viewer.js';
import { timestamp } from '../time/day.js';

type NewBehavior = NewRecord & Pick<Behavior, 'name'> & Partial<Behavior>;
type BehaviorSearch = PageQuery & { q?: string; type?: BehaviorType; mine?: boolean };

// These two look across users. They give away only that somebody else uses a shared behavior.
const OTHERS_USE_IT = `
  EXISTS (SELECT 1 FROM entries r WHERE r.behaviorId = b.id AND r.userId <> :viewerId) OR
  EXISTS (SELECT 1 FROM goals r WHERE r.behaviorId = b.id AND r.userId <> :viewerId)`;
const IS_FIRST_USE_BY_ANOTHER = `CASE
  WHEN b.creatorId IS NULL OR b.creatorId = :viewerId THEN 0
  WHEN EXISTS (SELECT 1 FROM entries r WHERE r.behaviorId = b.id AND r.userId = :viewerId) THEN 0
  WHEN EXISTS (SELECT 1 FROM entries r WHERE r.behaviorId = b.id AND r.userId <> b.creatorId) THEN 0
  ELSE 1 END`;

/** Behaviors, and the viewer's goals for them. `fields` limits the columns that are read. */
@Injectable()
export class BehaviorsRepository {
  findPage(
    ctx: OwnerContext,
    search: BehaviorSearch,
    fields: string[],
  ): Promise<Page<BehaviorWithGoal>> {
    const query = this.visibleTo(ctx, fields);
    const { q, type, mine } = search;
    if (type) query.andWhere('b.type = :type', { type });
    if (mine === true) query.andWhere('b.creatorId = :viewerId');
    if (mine === false) query.andWhere('(b.creatorId IS NULL OR b.creatorId <> :viewerId)');
    whereEveryWord(query, q, (contains) => contains('b.searchText'));
    return readPage(query, BY_NAME, search);
  }

  /** Those that the viewer created, or has a goal or an entry with. */
  findAllPages(ctx: OwnerContext, fields: readonly string[]): AsyncGenerator<BehaviorWithGoal[]> {
    const inJournal = `(b.creatorId = :viewerId OR g.goal IS NOT NULL
      OR EXISTS (SELECT 1 FROM entries e WHERE e.behaviorId = b.id AND e.userId = :viewerId))`;
    return readAllPages(
      () => this.visibleTo(ctx, [...fields, 'goal']).andWhere(inJournal),
      BY_NAME,
    );
  }

  findWithGoals(ctx: OwnerContext, limit: number): Promise<Page<BehaviorWithGoal>> {
    const query = this.visibleTo(ctx, ['name', 'goal']).andWhere('g.goal IS NOT NULL');
    return readPage(query, BY_NAME, { limit });
  }

  /** In name order. */
  async findByIds(ctx: OwnerContext, ids: string[], fields: string[]): Promise<BehaviorWithGoal[]> {
    const found = await inChunks(ids, (chunk) =>
      rowsOf(
        this.visibleTo(ctx, ['nameKey', ...fields]).andWhere('b.id IN (:...chunk)', { chunk }),
      ),
    );
    return inNameOrder(found);
  }

  /**
   * By ids or folded names, for entries or goals to refer to, with the viewer's private ones last.
   * Needs a write transaction: until that ends, no creator can change or delete one of them.
   */
  async findForUse(ctx: OwnerContext, by: LookUpBy, values: string[]): Promise<Behavior[]> {
    const found = await inChunks(values, (chunk) => {
      const query = this.visibleTo(ctx, ['nameKey', 'description', 'type'])
        .addSelect(IS_FIRST_USE_BY_ANOTHER, 'isFirstUse')
        .andWhere(`b.${by} IN (:...chunk)`, { chunk });
      return rowsOf(
        query as Query<BehaviorWithGoal & { isFirstUse: number }>,
        'LOCK IN SHARE MODE',
      );
    });
    // Locks do not reach across Galera nodes, where only two writes to one row conflict. Without
    // this write, a creator could make a behavior private on one node while it is logged on another.
    const firstUses = found.filter(({ isFirstUse }) => isFirstUse === 1).map(({ id }) => id);
    await inChunks(firstUses, (ids) =>
      ctx.manager.update(Behavior, ids, { relianceStamp: newId() }),
    );
    const isPrivate = ({ visibility }: Behavior): number => Number(visibility === 'private');
    return found.sort((a, b) => isPrivate(a) - isPrivate(b));
  }

  async findOne(
    ctx: OwnerContext,
    id: string,
    fields: string[],
  ): Promise<BehaviorWithGoal | undefined> {
    return (await rowsOf(this.visibleTo(ctx, fields).andWhere('b.id = :id', { id })))[0];
  }

  async findOneForUpdate(ctx: OwnerContext, id: string): Promise<Behavior | undefined> {
    return (await rowsOf(this.visibleTo(ctx).andWhere('b.id = :id', { id }), 'FOR UPDATE'))[0];
  }

  async isUsedByOthers(ctx: OwnerContext, id: string): Promise<boolean> {
    const query = this.visibleTo(ctx, []).andWhere(`b.id = :id AND (${OTHERS_USE_IT})`, { id });
    return (await rowsOf(query)).length > 0;
  }

  /** Private, unless they say otherwise. */
  insert(ctx: OwnerContext, behaviors: Iterable<NewBehavior>): Promise<void> {
    const blank = { description: null, type: 'other', visibility: 'private' } as const;
    return insertRows(ctx.manager, Behavior, behaviors, (given) =>
      withDerivedColumns({ ...blank, ...given, creatorId: ctx.viewer.id, relianceStamp: null }),
    );
  }

  async update({ viewer, manager }: OwnerContext, { id, ...behavior }: Behavior): Promise<void> {
    const changed = withDerivedColumns({ ...behavior, updatedAt: timestamp() });
    await manager.update(Behavior, { creatorId: viewer.id, id }, changed);
  }

  async delete(ctx: OwnerContext, id: string): Promise<void> {
    await this.deleteGoal(ctx, id);
    await ctx.manager.delete(Behavior, { creatorId: ctx.viewer.id, id });
  }

  /** For an account that is being deleted: its goals, and its behaviors that nobody else uses. */
  async deleteAll({ viewer, manager }: OwnerContext): Promise<void> {
    await manager.delete(Goal, { userId: viewer.id });
    await this.deleteAbandoned(manager, viewer.id);
  }

  /** Those that nobody uses any more, of deleted accounts and of one that is leaving. */
  async deleteAbandoned(manager: EntityManager, leavingUserId: string = ''): Promise<void> {
    const candidates = select(manager, Behavior, 'b', ['id']).where(
      '(b.creatorId = :viewerId OR b.creatorId IS NULL)',
      { viewerId: leavingUserId },
    );
    await rowsOf(candidates, 'FOR UPDATE');
    const unused = await rowsOf(candidates.andWhere(`NOT (${OTHERS_USE_IT})`));
    const ids = unused.map(({ id }) => id);
    await inChunks(ids, (chunk) => manager.delete(Behavior, chunk));
  }

  findGoals({ viewer, manager }: OwnerContext): Promise<Goal[]> {
    return manager.findBy(Goal, { userId: viewer.id });
  }

  insertGoals({ viewer, manager }: OwnerContext, goals: Omit<Goal, 'userId'>[]): Promise<void> {
    return insertRows(manager, Goal, goals, (goal) => ({ ...goal, userId: viewer.id }));
  }

  async deleteGoal({ viewer, manager }: OwnerContext, behaviorId: string): Promise<void> {
    await manager.delete(Goal, { userId: viewer.id, behaviorId });
  }

  async moveGoal({ viewer, manager }: OwnerContext, from: string, to: string): Promise<void> {
    await manager.update(Goal, { userId: viewer.id, behaviorId: from }, { behaviorId: to });
  }

  async findPrivateNameKeys(ctx: OwnerContext): Promise<Set<string>> {
    const rows = await rowsOf(this.visibleTo(ctx, ['nameKey']).andWhere('b.scope = :viewerId'));
    return new Set(rows.map(({ nameKey }) => nameKey));
  }

  /** Locks the shared behavior with this id or, failing that, this folded name. */
  async findSharedAsOperator(manager: EntityManager, key: string): Promise<Behavior | undefined> {
    const query = select(manager, Behavior, 'b', columnsAmong(manager, Behavior))
      .where('b.scope = :scope AND (b.id = :key OR b.nameKey = :key)', { scope: SHARED_SCOPE, key })
      .orderBy('b.id = :key', 'DESC');
    return (await rowsOf(query, 'FOR UPDATE'))[0];
  }

  async findUserIdsAsOperator(manager: EntityManager, id: string): Promise<string[]> {
    const rows = await manager.query<{ userId: string }[]>(
      'SELECT userId FROM entries WHERE behaviorId = ? UNION SELECT userId FROM goals WHERE behaviorId = ?',
      [id, id],
    );
    return rows.map(({ userId }) => userId);
  }

  async updateAsOperator(manager: EntityManager, { id, ...behavior }: Behavior): Promise<void> {
    const changed = withDerivedColumns({ ...behavior, updatedAt: timestamp() });
    await manager.update(Behavior, { id }, changed);
  }

  async deleteAsOperator(manager: EntityManager, id: string): Promise<void> {
    await manager.delete(Behavior, { id });
  }

  /** The shared catalogue, and the viewer's private behaviors. */
  private visibleTo({ viewer, manager }: OwnerContext, fields?: string[]): Query<BehaviorWithGoal> {
    const columns = columnsAmong(manager, Behavior, fields);
    const query = select<BehaviorWithGoal>(manager, Behavior, 'b', [
      'id',
      'creatorId',
      'visibility',
      ...columns,
    ]);
    query.where('b.scope IN (:shared, :viewerId)', { shared: SHARED_SCOPE, viewerId: viewer.id });
    if (!fields?.includes('goal')) return query;
    return query
      .leftJoin(Goal, 'g', 'g.userId = :viewerId AND g.behaviorId = b.id')
      .addSelect('g.goal', 'goal');
  }
}

function withDerivedColumns<T extends Omit<Behavior, 'id' | DerivedColumn>>(
  behavior: T,
): T & Pick<Behavior, 'nameKey' | 'searchText' | 'scope'> {
  const scope = behavior.visibility === 'shared' ? SHARED_SCOPE : String(behavior.creatorId);
  return { ...behavior, ...searchColumns(behavior), scope };
}
