import { Injectable } from '@nestjs/common';
import { In } from 'typeorm';
import { ChangesRepository } from '../changes/changes.repository.js';
import { listsBy } from '../collections/groups.js';
import { Goal } from '../database/entities/goal.entity.js';
import { ImportedRecord } from '../database/entities/imported-record.entity.js';
import { Skip } from '../database/entities/skip.entity.js';
import { noteReplaced } from '../database/queries/growth.js';
import { replaceRows } from '../database/queries/insert.js';
import { inChunks, rowsOf, select } from '../database/queries/select.js';
import { BY_DAY, decodeCursor, encodeCursor } from '../http/paging/cursor.js';
import type { Page, RangedPageQuery } from '../http/paging/page.dto.js';
import type { OwnerContext } from '../http/viewer.js';

export type GoalFields = Omit<Goal, 'userId'>;
export type SkipFields = Omit<Skip, 'userId'>;

/** In one journal. Insights and exports read them all at once. */
export const MAX_SKIPS = 100_000;

/** The viewer's goals, and their days off. Lock each behavior first, with `findForUse`. */
@Injectable()
export class GoalsRepository {
  constructor(private readonly changes: ChangesRepository) {}

  findAll({ viewer, manager }: OwnerContext): Promise<Goal[]> {
    return manager.findBy(Goal, { userId: viewer.id });
  }

  findOne({ viewer, manager }: OwnerContext, behaviorId: string): Promise<Goal | null> {
    return manager.findOneBy(Goal, { userId: viewer.id, behaviorId });
  }

  async save(ctx: OwnerContext, goals: GoalFields[]): Promise<void> {
    const userId = ctx.viewer.id;
    const behaviorIds = goals.map(({ behaviorId }) => behaviorId);
    await inChunks(behaviorIds, (chunk) =>
      noteReplaced(ctx.manager, Goal, { userId, behaviorId: In(chunk) }),
    );
    await replaceRows(ctx.manager, Goal, goals, (goal) => ({ ...goal, userId }));
    await this.changes.noteChangeOfBehaviors(ctx, behaviorIds);
  }

  delete(ctx: OwnerContext, behaviorId: string): Promise<void> {
    return this.deleteMany(ctx, [behaviorId]);
  }

  async deleteMany(ctx: OwnerContext, behaviorIds: string[]): Promise<void> {
    await inChunks(behaviorIds, (chunk) =>
      ctx.manager.delete(Goal, { userId: ctx.viewer.id, behaviorId: In(chunk) }),
    );
    await this.changes.noteChangeOfBehaviors(ctx, behaviorIds);
  }

  /** The skipped days, in order, of each of these behaviors that has any. */
  async findSkips(
    { viewer, manager }: OwnerContext,
    behaviorIds: string[],
    from: string = '0',
  ): Promise<Map<string, string[]>> {
    const skips = await inChunks(behaviorIds, (chunk) => {
      const query = select(manager, Skip, 's', ['behaviorId', 'day']);
      return rowsOf(
        query
          .whereEqual({ userId: viewer.id })
          .where('s.behaviorId IN (:...chunk) AND s.day >= :from', { chunk, from })
          .orderBy('s.day'),
      );
    });
    return listsBy(skips, ({ behaviorId, day }) => [behaviorId, day]);
  }

  async findSkipsPage(
    { viewer, manager }: OwnerContext,
    behaviorId: string,
    { from = '0', to = '9999-99', limit, cursor }: RangedPageQuery,
  ): Promise<Page<Skip>> {
    const query = select(manager, Skip, 's', ['userId', 'day'])
      .whereEqual({
        userId: viewer.id,
        behaviorId,
      })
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
    await this.changes.noteChangeOfBehaviors(
      ctx,
      skips.map(({ behaviorId }) => behaviorId),
    );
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

  /** The goal goes to the other behavior unless that has its own, and so do the skipped days. */
  async moveToBehavior(ctx: OwnerContext, from: string, to: string): Promise<void> {
    const { viewer, manager } = ctx;
    for (const [entity, type] of [
      [Goal, 'goal'],
      [Skip, 'skip'],
    ] as const) {
      const source = { userId: viewer.id, behaviorId: from };
      if (await manager.existsBy(entity, { ...source, behaviorId: to })) {
        await manager.delete(entity, source);
        continue;
      }
      await manager.update(entity, source, { behaviorId: to });
      // So that undoing the import which made them still finds them.
      await manager.delete(ImportedRecord, { userId: viewer.id, type, id: to });
      await manager.update(ImportedRecord, { userId: viewer.id, type, id: from }, { id: to });
    }
    await this.changes.noteChangeOfBehaviors(ctx, [from, to]);
  }

  /** For an account that is being deleted. */
  async deleteAll({ viewer, manager }: OwnerContext): Promise<void> {
    for (const entity of [Goal, Skip]) await manager.delete(entity, { userId: viewer.id });
  }
}
