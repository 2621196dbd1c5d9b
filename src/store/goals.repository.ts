import { Injectable } from '@nestjs/common';
import { In } from 'typeorm';
import { listsBy } from '../common/collections/groups.js';
import { pick, pluck } from '../common/collections/pick.js';
import {
  EARLIER_GOAL_FIELDS,
  EarlierGoal,
  type EarlierTerms,
  type GoalWithHistory,
} from '../database/entities/earlier-goal.entity.js';
import { Goal, GOAL_FIELDS } from '../database/entities/goal.entity.js';
import { ImportedRecord } from '../database/entities/imported-record.entity.js';
import { Skip } from '../database/entities/skip.entity.js';
import { noteReplaced } from '../database/queries/growth.js';
import { insertRows, replaceRows } from '../database/queries/insert.js';
import { inChunks, rowsAmong, rowsOf, selectOwn } from '../database/queries/select.js';
import { BY_DAY, decodeCursor, encodeCursor } from '../http/paging/cursor.js';
import type { Page, RangedPageQuery } from '../http/paging/page.dto.js';
import type { OwnerContext } from '../http/viewer.js';
import { ChangesRepository } from './changes.repository.js';
import { moveReceipts } from './move-receipts.js';

export type GoalFields = GoalWithHistory & { behaviorId: string };
export type SkipFields = Omit<Skip, 'userId'>;

/** In one journal. Insights and exports read them all at once. */
export const MAX_SKIPS = 100_000;

/** The viewer's goals, with what they asked earlier and their days off. Lock each behavior first, with `findForUse`. */
@Injectable()
export class GoalsRepository {
  constructor(private readonly changes: ChangesRepository) {}

  findAll({ viewer, manager }: OwnerContext): Promise<Goal[]> {
    return manager.findBy(Goal, { userId: viewer.id });
  }

  async findOne(ctx: OwnerContext, behaviorId: string): Promise<GoalWithHistory | undefined> {
    const goal = await ctx.manager.findOneBy(Goal, { userId: ctx.viewer.id, behaviorId });
    if (!goal) return undefined;
    const earlierGoals = (await this.findEarlier(ctx, [behaviorId])).get(behaviorId) ?? [];
    return { ...pick(goal, GOAL_FIELDS), earlierGoals };
  }

  /** Oldest first, for each of these behaviors whose goal has had another amount. */
  async findEarlier(
    ctx: OwnerContext,
    behaviorIds: string[],
  ): Promise<Map<string, EarlierTerms[]>> {
    const rows = await rowsAmong(behaviorIds, 'g.behaviorId', () =>
      selectOwn(ctx, EarlierGoal, 'g').orderBy('g.replacedOn'),
    );
    return listsBy(rows, (row) => [row.behaviorId, pick(row, EARLIER_GOAL_FIELDS)]);
  }

  countEarlier({ viewer, manager }: OwnerContext): Promise<number> {
    return manager.countBy(EarlierGoal, { userId: viewer.id });
  }

  async save(ctx: OwnerContext, goals: GoalFields[]): Promise<void> {
    const userId = ctx.viewer.id;
    const behaviorIds = pluck(goals, 'behaviorId');
    await inChunks(behaviorIds, async (chunk) => {
      const where = { userId, behaviorId: In(chunk) };
      for (const entity of [Goal, EarlierGoal])
        await noteReplaced<Goal | EarlierGoal>(ctx.manager, entity, where);
      await ctx.manager.delete(EarlierGoal, where);
    });
    await replaceRows(ctx.manager, Goal, goals, (goal) => ({ ...goal, userId }));
    const earlier = goals.flatMap(({ behaviorId, earlierGoals }) =>
      earlierGoals.map((terms) => ({ ...terms, behaviorId })),
    );
    await insertRows(ctx.manager, EarlierGoal, earlier, (terms) => ({ ...terms, userId }));
    await this.changes.noteChangeOfBehaviors(ctx, behaviorIds);
  }

  delete(ctx: OwnerContext, behaviorId: string): Promise<void> {
    return this.deleteMany(ctx, [behaviorId]);
  }

  async deleteMany(ctx: OwnerContext, behaviorIds: string[]): Promise<void> {
    await inChunks(behaviorIds, async (chunk) => {
      for (const entity of [Goal, EarlierGoal])
        await ctx.manager.delete(entity, { userId: ctx.viewer.id, behaviorId: In(chunk) });
    });
    await this.changes.noteChangeOfBehaviors(ctx, behaviorIds);
  }

  /** The skipped days, in order, of each of these behaviors that has any. */
  async findSkips(
    ctx: OwnerContext,
    behaviorIds: string[],
    from: string = '0',
  ): Promise<Map<string, string[]>> {
    const skips = await rowsAmong(behaviorIds, 's.behaviorId', () =>
      selectOwn(ctx, Skip, 's', ['behaviorId', 'day'])
        .where('s.day >= :from', { from })
        .orderBy('s.day'),
    );
    return listsBy(skips, ({ behaviorId, day }) => [behaviorId, day]);
  }

  async findSkipsPage(
    ctx: OwnerContext,
    behaviorId: string,
    { from = '0', to = '9999-99', limit, cursor }: RangedPageQuery,
  ): Promise<Page<Skip>> {
    const query = selectOwn(ctx, Skip, 's', ['userId', 'day'])
      .whereEqual({ behaviorId })
      .where('s.day BETWEEN :from AND :to', { from, to });
    if (cursor !== undefined) query.where('s.day > :lastKey', decodeCursor(cursor, BY_DAY));
    const rows = await rowsOf(query.orderBy('s.day').limit(limit + 1));
    const last = rows.length > limit ? rows[limit - 1] : undefined;
    return {
      items: rows.slice(0, limit),
      nextCursor: last ? encodeCursor(BY_DAY, behaviorId, last.day) : null,
    };
  }

  countSkips({ viewer, manager }: OwnerContext): Promise<number> {
    return manager.countBy(Skip, { userId: viewer.id });
  }

  async saveSkips(ctx: OwnerContext, skips: SkipFields[]): Promise<void> {
    await replaceRows(ctx.manager, Skip, skips, (skip) => ({ ...skip, userId: ctx.viewer.id }));
    await this.changes.noteChangeOfBehaviors(ctx, pluck(skips, 'behaviorId'));
  }

  /** That day, or with none given all of them. */
  async deleteSkips(ctx: OwnerContext, which: { behaviorId: string; day?: string }): Promise<void> {
    await ctx.manager.delete(Skip, { ...which, userId: ctx.viewer.id });
    await this.changes.noteChangeOfBehaviors(ctx, [which.behaviorId]);
  }

  async deleteManySkips(ctx: OwnerContext, daysByBehavior: Map<string, string[]>): Promise<void> {
    for (const [behaviorId, days] of daysByBehavior) {
      await inChunks(days, (chunk) =>
        ctx.manager.delete(Skip, { userId: ctx.viewer.id, behaviorId, day: In(chunk) }),
      );
    }
    await this.changes.noteChangeOfBehaviors(ctx, daysByBehavior.keys());
  }

  /** The goal goes to the other behavior unless that has its own. Their days off are joined. */
  async moveToBehavior(ctx: OwnerContext, from: string, to: string): Promise<void> {
    await this.moveGoal(ctx, from, to);
    await this.joinSkips(ctx, from, to);
    await this.changes.noteChangeOfBehaviors(ctx, [from, to]);
  }

  /** For an account that is being deleted. */
  async deleteAll({ viewer, manager }: OwnerContext): Promise<void> {
    for (const entity of [Goal, EarlierGoal, Skip])
      await manager.delete(entity, { userId: viewer.id });
  }

  private async moveGoal(ctx: OwnerContext, from: string, to: string): Promise<void> {
    const { viewer, manager } = ctx;
    const userId = viewer.id;
    if (await manager.existsBy(Goal, { userId, behaviorId: to })) {
      await this.delete(ctx, from);
      return;
    }
    for (const entity of [Goal, EarlierGoal])
      await manager.update(entity, { userId, behaviorId: from }, { behaviorId: to });
    await moveReceipts(ctx, ['goal', 'target'], from, to);
  }

  /** Receipts go along, but not for a day that either took off by hand: no undo may remove that. */
  private async joinSkips(ctx: OwnerContext, from: string, to: string): Promise<void> {
    const { viewer, manager } = ctx;
    const skips = await this.findSkips(ctx, [from, to]);
    const ofSkips = { userId: viewer.id, type: 'skip' } as const;
    const receipts = await rowsAmong([from, to], 'r.id', () =>
      selectOwn(ctx, ImportedRecord, 'r').whereEqual({ type: 'skip' }),
    );
    const imported = new Set(receipts.map(({ id, day }) => id + day));
    const byHand = new Set(
      [...skips].flatMap(([id, days]) => days.filter((day) => !imported.has(id + day))),
    );

    await this.deleteSkips(ctx, { behaviorId: from });
    await this.saveSkips(
      ctx,
      (skips.get(from) ?? []).map((day) => ({ behaviorId: to, day })),
    );
    await manager.delete(ImportedRecord, { ...ofSkips, id: In([from, to]) });
    const kept = receipts.filter(({ day }) => !byHand.has(day));
    await replaceRows(manager, ImportedRecord, kept, (receipt) => ({ ...receipt, id: to }));
  }
}
