import { Injectable } from '@nestjs/common';
import { type EntityManager, In } from 'typeorm';
import { timestampAfter } from '../common/time/day.js';
import { ArchivedBehavior } from '../database/entities/archived-behavior.entity.js';
import {
  Behavior,
  type BehaviorType,
  SHARED_SCOPE,
  type Visibility,
} from '../database/entities/behavior.entity.js';
import { type DerivedColumn, type NewRecord } from '../database/entities/columns.js';
import {
  type BehaviorWithGoal,
  Goal,
  GOAL_FIELDS,
  type GoalSettings,
} from '../database/entities/goal.entity.js';
import { newId } from '../database/entities/new-id.js';
import { Unit, UNIT_FIELDS } from '../database/entities/unit.entity.js';
import { noteEdit } from '../database/queries/growth.js';
import { insertRows, replaceRows } from '../database/queries/insert.js';
import type { Query } from '../database/queries/query.js';
import {
  IS_IN_JOURNAL,
  OTHERS_USE_IT,
  RELYING_TABLES,
  VIEWER_USES_IT,
} from '../database/queries/reliance.js';
import {
  hasEveryWord,
  inNameOrder,
  type LookUpBy,
  searchColumns,
} from '../database/queries/search.js';
import { columnsAmong, inChunks, rowsAmong, rowsOf, select } from '../database/queries/select.js';
import { BY_NAME } from '../http/paging/cursor.js';
import type { Page, PageQuery } from '../http/paging/page.dto.js';
import { readAllPages, readPage } from '../http/paging/read-page.js';
import type { OwnerContext } from '../http/viewer.js';
import { ChangesRepository } from './changes.repository.js';
import { FormerNamesRepository } from './former-names.repository.js';

type NewBehavior = NewRecord & Pick<Behavior, 'name'> & Partial<Behavior>;
type BehaviorSearch = PageQuery & {
  q?: string;
  type?: BehaviorType;
  mine?: boolean;
  inJournal?: boolean;
  visibility?: Visibility;
  archived?: boolean;
};

// This looks across users, but no answer depends on it.
const IS_FIRST_USE_BY_ANOTHER = `CASE
  WHEN b.creatorId IS NULL OR b.creatorId = :viewerId THEN 0
  WHEN EXISTS (SELECT 1 FROM entries r WHERE r.behaviorId = b.id AND r.userId = :viewerId) THEN 0
  WHEN EXISTS (SELECT 1 FROM entries r WHERE r.behaviorId = b.id AND r.userId <> b.creatorId) THEN 0
  ELSE 1 END`;

const IS_ARCHIVED = `EXISTS (SELECT 1 FROM archived_behaviors a
  WHERE a.userId = :viewerId AND a.behaviorId = b.id)`;
const HAS_FORMER_NAME = `EXISTS (SELECT 1 FROM former_names f
  WHERE f.behaviorId = b.id AND f.userId = :viewerId)`;

/** Asking for one field of these gives all its fields. */
const SET_BY_VIEWER = [
  { entity: Goal, alias: 'g', own: GOAL_FIELDS },
  { entity: Unit, alias: 'u', own: UNIT_FIELDS },
];

/** `fields` limits the columns that are read, and may name `archived` and those of the goal and the unit. */
@Injectable()
export class BehaviorsRepository {
  constructor(
    private readonly changes: ChangesRepository,
    private readonly formerNames: FormerNamesRepository,
  ) {}

  findPage(
    ctx: OwnerContext,
    search: BehaviorSearch,
    fields: string[],
  ): Promise<Page<BehaviorWithGoal>> {
    const query = this.visibleTo(ctx, fields);
    const { q, type, visibility, mine, inJournal, archived } = search;
    if (archived !== undefined) query.where(archived ? IS_ARCHIVED : `NOT ${IS_ARCHIVED}`);
    if (type) query.where('b.type = :type', { type });
    if (visibility) query.where('b.visibility = :visibility', { visibility });
    if (mine === true) query.where('b.creatorId = :viewerId');
    if (mine === false) query.where('(b.creatorId IS NULL OR b.creatorId <> :viewerId)');
    if (inJournal === true) query.where(IS_IN_JOURNAL);
    // A behavior whose creator is gone makes the comparison NULL.
    if (inJournal === false) query.where(`NOT COALESCE(${IS_IN_JOURNAL}, 0)`);
    if (q) query.where(hasEveryWord(query, q, (contains) => contains('b.searchText')));
    return readPage(query, BY_NAME, search);
  }

  /** Those that the viewer created, or has stored anything about. */
  findAllPages(ctx: OwnerContext, fields: readonly string[]): AsyncGenerator<BehaviorWithGoal[]> {
    const isTheirs = `(${IS_IN_JOURNAL} OR ${IS_ARCHIVED} OR ${HAS_FORMER_NAME})`;
    return readAllPages(() => this.visibleTo(ctx, fields).where(isTheirs), BY_NAME);
  }

  /** Those of the ids that the viewer created, or relies on. */
  async findIdsInJournal(ctx: OwnerContext, ids: string[]): Promise<Set<string>> {
    const rows = await rowsAmong(ids, 'b.id', () => this.visibleTo(ctx, []).where(IS_IN_JOURNAL));
    return new Set(rows.map(({ id }) => id));
  }

  findWithGoals(
    ctx: OwnerContext,
    limit: number,
    which: 'all' | 'unarchived' = 'all',
  ): Promise<Page<BehaviorWithGoal & GoalSettings>> {
    const query = this.visibleTo(ctx, ['name', 'goal', 'unit']).where('g.goal IS NOT NULL');
    if (which === 'unarchived') query.where(`NOT ${IS_ARCHIVED}`);
    return readPage(query, BY_NAME, { limit }) as Promise<Page<BehaviorWithGoal & GoalSettings>>;
  }

  /** In name order. */
  async findByIds(
    ctx: OwnerContext,
    ids: string[],
    fields: readonly string[],
  ): Promise<BehaviorWithGoal[]> {
    const found = await rowsAmong(ids, 'b.id', () => this.visibleTo(ctx, ['nameKey', ...fields]));
    return inNameOrder(found);
  }

  /**
   * By ids or folded names, former ones too, to be referred to. The viewer's private ones come last.
   * Needs a write transaction: until that ends, no creator can change or delete one of them.
   */
  findForUse(ctx: OwnerContext, by: LookUpBy, values: string[]): Promise<Behavior[]> {
    const find = (column: LookUpBy, some: string[]): Promise<Behavior[]> =>
      this.lockForUse(ctx, column, some);
    return by === 'id' ? find(by, values) : this.formerNames.lookUp(ctx, 'behavior', values, find);
  }

  async findOne(
    ctx: OwnerContext,
    id: string,
    fields: readonly string[],
  ): Promise<BehaviorWithGoal | undefined> {
    return (await rowsOf(this.visibleTo(ctx, fields).where('b.id = :id', { id })))[0];
  }

  async findOneForUpdate(ctx: OwnerContext, id: string): Promise<Behavior | undefined> {
    return (await rowsOf(this.visibleTo(ctx).where('b.id = :id', { id }), 'FOR UPDATE'))[0];
  }

  async isUsedByOthers(ctx: OwnerContext, id: string): Promise<boolean> {
    const query = this.visibleTo(ctx, []).where(`b.id = :id AND ${OTHERS_USE_IT}`, { id });
    return (await rowsOf(query)).length > 0;
  }

  /** Private, unless they say otherwise. */
  async insert(ctx: OwnerContext, behaviors: Iterable<NewBehavior>): Promise<void> {
    const blank = { description: null, type: 'other', visibility: 'private' } as const;
    const ids: string[] = [];
    const nameKeys: string[] = [];
    await insertRows(ctx.manager, Behavior, behaviors, (given): Behavior => {
      const behavior = withDerivedColumns({
        ...blank,
        ...given,
        creatorId: ctx.viewer.id,
        relianceStamp: null,
      });
      ids.push(behavior.id);
      nameKeys.push(behavior.nameKey);
      return behavior;
    });
    await this.formerNames.delete(ctx, 'behavior', nameKeys);
    await this.changes.noteChangeOfBehaviors(ctx, ids);
  }

  async update(ctx: OwnerContext, stored: Behavior, changes: Partial<Behavior>): Promise<void> {
    const { id, ...behavior } = { ...stored, ...changes };
    const changed = withDerivedColumns({
      ...behavior,
      updatedAt: timestampAfter(behavior.updatedAt),
    });
    await ctx.manager.update(Behavior, { creatorId: ctx.viewer.id, id }, changed);
    noteEdit(ctx.manager, Behavior, stored, changed);
    await this.formerNames.delete(ctx, 'behavior', [changed.nameKey]);
    if (changed.visibility === 'private' || changed.nameKey !== behavior.nameKey) {
      await this.formerNames.deleteThoseOfOthers(ctx, id);
    }
    await this.changes.noteChangeOfBehaviors(ctx, [id]);
  }

  /** Gives one that came back private its shared name again, unless it has been edited since. */
  async shareAgain(
    ctx: OwnerContext,
    was: Pick<Behavior, 'id' | 'name' | 'description' | 'updatedAt'>,
  ): Promise<void> {
    const { id, name, updatedAt } = was;
    await ctx.manager.update(
      Behavior,
      { creatorId: ctx.viewer.id, id, updatedAt },
      { name, ...searchColumns(was), visibility: 'shared', scope: SHARED_SCOPE },
    );
    await this.changes.noteChangeOfBehaviors(ctx, [id]);
  }

  async setArchived(ctx: OwnerContext, ids: string[], archived: boolean): Promise<void> {
    const { viewer, manager } = ctx;
    if (archived) {
      await replaceRows(manager, ArchivedBehavior, ids, (behaviorId) => ({
        userId: viewer.id,
        behaviorId,
      }));
    } else {
      await inChunks(ids, (chunk) =>
        manager.delete(ArchivedBehavior, { userId: viewer.id, behaviorId: In(chunk) }),
      );
    }
    await this.changes.noteChangeOfBehaviors(ctx, ids);
  }

  /** All that relies on it must be gone. */
  async delete(ctx: OwnerContext, id: string): Promise<void> {
    await ctx.manager.delete(Behavior, { creatorId: ctx.viewer.id, id });
    await this.changes.noteChangeOfBehaviors(ctx, [id]);
  }

  /** Those of the ids that the viewer created, and nobody relies on. */
  async deleteUnused(ctx: OwnerContext, ids: string[]): Promise<void> {
    await inChunks(ids, async (chunk) => {
      const own = this.visibleTo(ctx, []).where('b.id IN (:...chunk) AND b.creatorId = :viewerId', {
        chunk,
      });
      await rowsOf(own, 'FOR UPDATE');
      const unused = await rowsOf(own.where(`NOT ${VIEWER_USES_IT} AND NOT ${OTHERS_USE_IT}`));
      const unusedIds = unused.map(({ id }) => id);
      await ctx.manager.delete(Behavior, { creatorId: ctx.viewer.id, id: In(unusedIds) });
      await this.changes.noteChangeOfBehaviors(ctx, unusedIds);
    });
  }

  /** Those that nobody uses any more, of deleted accounts and of one that is leaving. */
  async deleteAbandoned(manager: EntityManager, leavingUserId: string = ''): Promise<void> {
    const candidates = select(manager, Behavior, 'b', ['id']).where(
      '(b.creatorId = :viewerId OR b.creatorId IS NULL)',
      { viewerId: leavingUserId },
    );
    await rowsOf(candidates, 'FOR UPDATE');
    const unused = await rowsOf(candidates.where(`NOT ${OTHERS_USE_IT}`));
    const ids = unused.map(({ id }) => id);
    await inChunks(ids, (chunk) => manager.delete(Behavior, chunk));
  }

  async findPrivateNameKeys(ctx: OwnerContext): Promise<Set<string>> {
    const rows = await rowsOf(this.visibleTo(ctx, ['nameKey']).where('b.scope = :viewerId'));
    return new Set(rows.map(({ nameKey }) => nameKey));
  }

  /** Locks the shared behavior with this id or, failing that, this folded name. */
  async findSharedAsOperator(manager: EntityManager, key: string): Promise<Behavior | undefined> {
    const query = select(manager, Behavior, 'b')
      .where('b.scope = :scope AND (b.id = :key OR b.nameKey = :key)', { scope: SHARED_SCOPE, key })
      .orderBy('b.id = :key', 'DESC');
    return (await rowsOf(query, 'FOR UPDATE'))[0];
  }

  async findUserIdsAsOperator(manager: EntityManager, id: string): Promise<string[]> {
    const rows = await manager.query<{ userId: string }[]>(
      RELYING_TABLES.map((table) => `SELECT userId FROM ${table} WHERE behaviorId = ?`).join(
        ' UNION ',
      ),
      RELYING_TABLES.map(() => id),
    );
    return rows.map(({ userId }) => userId);
  }

  async updateAsOperator(manager: EntityManager, { id, ...behavior }: Behavior): Promise<void> {
    const changed = withDerivedColumns({
      ...behavior,
      updatedAt: timestampAfter(behavior.updatedAt),
    });
    await manager.update(Behavior, { id }, changed);
  }

  async deleteAsOperator(manager: EntityManager, id: string): Promise<void> {
    await manager.delete(Behavior, { id });
  }

  private async lockForUse(ctx: OwnerContext, by: LookUpBy, values: string[]): Promise<Behavior[]> {
    const found = await inChunks(values, (chunk) => {
      const query = this.visibleTo(ctx, ['name', 'nameKey', 'description', 'type'])
        .addSelect(IS_FIRST_USE_BY_ANOTHER, 'isFirstUse')
        .where(`b.${by} IN (:...chunk)`, { chunk });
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

  /** The shared catalogue, and the viewer's private behaviors. */
  private visibleTo(
    { viewer, manager }: OwnerContext,
    fields?: readonly string[],
  ): Query<BehaviorWithGoal> {
    const columns = columnsAmong(manager, Behavior, fields);
    const query = select<BehaviorWithGoal>(manager, Behavior, 'b', [
      'id',
      'creatorId',
      'visibility',
      ...columns,
    ]);
    query.where('b.scope IN (:shared, :viewerId)', { shared: SHARED_SCOPE, viewerId: viewer.id });
    if (fields?.includes('archived')) query.addBoolean(IS_ARCHIVED, 'archived');
    for (const { entity, alias, own } of SET_BY_VIEWER) {
      if (!own.some((field) => fields?.includes(field))) continue;
      query.leftJoin(entity, alias, `${alias}.userId = :viewerId AND ${alias}.behaviorId = b.id`);
      for (const field of own) query.addSelect(`${alias}.${field}`, field);
    }
    return query;
  }
}

function withDerivedColumns<T extends Omit<Behavior, 'id' | DerivedColumn>>(
  behavior: T,
): T & Pick<Behavior, 'nameKey' | 'searchText' | 'scope'> {
  const scope = behavior.visibility === 'shared' ? SHARED_SCOPE : String(behavior.creatorId);
  return { ...behavior, ...searchColumns(behavior), scope };
}
