import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { Change } from '../database/entities/change.entity.js';
import { Revision } from '../database/entities/revision.entity.js';
import { replaceRows } from '../database/queries/insert.js';
import {
  entriesWithIds,
  idsToWrite,
  type Rows,
  rowsWithIds,
} from '../database/queries/many-rows.js';
import { IS_IN_JOURNAL } from '../database/queries/reliance.js';
import { run } from '../database/queries/run.js';
import { inChunks, rowsAmong, rowsOf, selectOwn } from '../database/queries/select.js';
import type { OwnerContext } from '../http/viewer.js';

/** A place in a user's changes: just after this one. */
export type ChangePosition = Pick<Change, 'revision' | 'id'> & { type: string };

const LATEST_REVISION = 'SELECT MAX(number) FROM revisions WHERE userId = :viewerId';
const NOTED_BEHAVIORS = `SELECT id FROM changes
  WHERE userId = :viewerId AND type = 'behavior' AND id IN (:...chunk) AND deleted = 0`;

/**
 * The log that sync follows. The repositories of triggers, behaviors and entries note in it whatever
 * they write. A user's writes take turns, so revisions are numbered in the order of their commits.
 */
@Injectable()
export class ChangesRepository {
  /** The caller must hold the lock on the user's row. */
  async beginRevision({ viewer, manager }: OwnerContext): Promise<void> {
    await run(
      manager,
      `INSERT INTO revisions (userId, number, stamp)
        SELECT :viewerId, COALESCE(MAX(number), 0) + 1, :stamp FROM revisions WHERE userId = :viewerId`,
      { viewerId: viewer.id, stamp: randomUUID() },
    );
  }

  /** For triggers or entries that were just stored. */
  async note(ctx: OwnerContext, type: 'trigger' | 'entry', ids: string[]): Promise<void> {
    for await (const some of idsToWrite(ids)) {
      const rows =
        type === 'entry' ? entriesWithIds(ctx.manager, some) : rowsWithIds('triggers', some);
      await this.noteRows(ctx, type, rows, 'changed');
    }
  }

  /** For some of the viewer's rows, none of which is read. Call it before deleting them. */
  async noteRows(
    { viewer, manager }: OwnerContext,
    type: 'trigger' | 'entry',
    { table, where, parameters }: Rows,
    event: 'changed' | 'deleted',
  ): Promise<void> {
    await run(
      manager,
      `REPLACE INTO changes (userId, revision, deleted, type, id)
        SELECT userId, (${LATEST_REVISION}), :deleted, :type, id
        FROM ${table} WHERE userId = :viewerId AND ${where}`,
      { ...parameters, viewerId: viewer.id, deleted: event === 'deleted', type },
    );
  }

  /**
   * A behavior is in a journal while its user made it or relies on it. Call this after a write that
   * may have begun or ended that, and it notes those for which it did.
   */
  noteUseOfBehaviors(ctx: OwnerContext, ids: Iterable<string>): Promise<void> {
    return this.noteBehaviors(ctx, ids, false);
  }

  /** Like `noteUseOfBehaviors` with a query less, where the viewer is known to rely on them all. */
  async noteRelianceOn(ctx: OwnerContext, behaviorIds: Iterable<string>): Promise<void> {
    await inChunks(behaviorIds, async (chunk) => {
      const before = await idsFrom(ctx, NOTED_BEHAVIORS, chunk);
      const newcomers = chunk.filter((id) => !before.has(id));
      await this.writeBehaviors(ctx, newcomers, () => false);
    });
  }

  /** After a write to behaviors themselves, or to what the viewer has set on them. */
  noteChangeOfBehaviors(ctx: OwnerContext, ids: Iterable<string>): Promise<void> {
    return this.noteBehaviors(ctx, ids, true);
  }

  /** The viewer's latest revision, unless a number is given. */
  async findRevision(ctx: OwnerContext, number?: number): Promise<Revision | undefined> {
    const query = selectOwn(ctx, Revision, 'r', ['number', 'stamp']);
    if (number !== undefined) query.whereEqual({ number });
    return (await rowsOf(query.orderBy('r.number', 'DESC').limit(1)))[0];
  }

  /** In order. Deletions up to the revision `startedAt` are left out. */
  async findAfter(
    ctx: OwnerContext,
    after: ChangePosition,
    startedAt: number,
    limit: number,
  ): Promise<Change[]> {
    // One range of the index each, which both databases seek, however large a revision is.
    const ranges = [
      'c.revision = :revision AND c.type = :type AND c.id > :id',
      'c.revision = :revision AND c.type > :type',
      'c.revision > :revision',
    ];
    let changes: Change[] = [];
    for (const [index, range] of ranges.entries()) {
      const order = ['c.id', 'c.type', 'c.revision'].slice(0, index + 1).reverse();
      const query = selectOwn(ctx, Change, 'c', ['userId', 'revision', 'type', 'id', 'deleted'])
        .useIndex('changes_in_order')
        .where(range, after)
        .where('(c.deleted = 0 OR c.revision > :startedAt)', { startedAt });
      for (const column of order) query.orderBy(column);
      changes = changes.concat(await rowsOf(query.limit(limit - changes.length)));
      if (changes.length === limit) break;
    }
    return changes;
  }

  /** Those of the ids that an entry of the viewer has, or ever had. */
  async findUsedEntryIds(ctx: OwnerContext, ids: string[]): Promise<Set<string>> {
    const rows = await rowsAmong(ids, 'c.id', () =>
      selectOwn(ctx, Change, 'c', ['id']).whereEqual({ type: 'entry' }),
    );
    return new Set(rows.map(({ id }) => id));
  }

  private async noteBehaviors(
    ctx: OwnerContext,
    ids: Iterable<string>,
    changed: boolean,
  ): Promise<void> {
    await inChunks(ids, async (chunk) => {
      const sql = `SELECT b.id FROM behaviors b WHERE b.id IN (:...chunk) AND ${IS_IN_JOURNAL}`;
      const now = await idsFrom(ctx, sql, chunk);
      const before = await idsFrom(ctx, NOTED_BEHAVIORS, chunk);
      const toNote = chunk.filter(
        (id) => now.has(id) !== before.has(id) || (changed && now.has(id)),
      );
      await this.writeBehaviors(ctx, toNote, (id) => !now.has(id));
    });
  }

  private async writeBehaviors(
    ctx: OwnerContext,
    ids: string[],
    isDeleted: (id: string) => boolean,
  ): Promise<void> {
    if (ids.length === 0) return;
    const { number: revision } = (await this.findRevision(ctx)) as Revision;
    await replaceRows(ctx.manager, Change, ids, (id): Change => ({
      userId: ctx.viewer.id,
      type: 'behavior',
      id,
      revision,
      deleted: isDeleted(id),
    }));
  }
}

async function idsFrom(
  { viewer, manager }: OwnerContext,
  sql: string,
  chunk: string[],
): Promise<Set<string>> {
  const rows = await run<{ id: string }>(manager, sql, { viewerId: viewer.id, chunk });
  return new Set(rows.map(({ id }) => id));
}
