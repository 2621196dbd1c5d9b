import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { type EntityTarget, LessThan, type ObjectLiteral } from 'typeorm';
import { Behavior } from '../../database/entities/behavior.entity.js';
import { Change } from '../../database/entities/change.entity.js';
import { IdempotencyKey } from '../../database/entities/idempotency-key.entity.js';
import { JOURNAL_ENTITIES } from '../../database/entities/index.js';
import { Revision } from '../../database/entities/revision.entity.js';
import { MARKS, TrashItem } from '../../database/entities/trash-item.entity.js';
import { TrashedParent } from '../../database/entities/trashed-parent.entity.js';
import { Usage } from '../../database/entities/usage.entity.js';
import { watchGrowth } from '../../database/queries/growth.js';
import { indexHint } from '../../database/queries/query.js';
import { sizeInSql } from '../../database/queries/row-size.js';
import { run } from '../../database/queries/run.js';
import type { OwnerContext } from '../../http/viewer.js';

type Table = EntityTarget<ObjectLiteral>;

/** All that a user's journal writes can make grow. */
export const COUNTED_TABLES: Table[] = [...JOURNAL_ENTITIES, IdempotencyKey];

/** An entry in the trash must keep its id from being used again. */
const IS_FINAL_DELETION = `userId = :viewerId AND deleted = 1
  AND id NOT IN (SELECT t.id FROM trashed_entries t WHERE t.userId = :viewerId)`;

/** How much the viewer stores. */
@Injectable()
export class UsageRepository {
  find({ viewer, manager }: OwnerContext): Promise<Usage | null> {
    return manager.findOneBy(Usage, { userId: viewer.id });
  }

  /** Does nothing if the write has deleted the user. */
  async save({ viewer, manager }: OwnerContext, usage: Omit<Usage, 'userId'>): Promise<void> {
    await run(
      manager,
      `REPLACE INTO usages (userId, bytes, revision, measuredAt)
        SELECT id, :bytes, :revision, :measuredAt FROM users WHERE id = :viewerId`,
      { ...usage, viewerId: viewer.id },
    );
  }

  /** Reads every row that the viewer has in these tables. */
  async measure(ctx: OwnerContext, tables: Table[] = COUNTED_TABLES): Promise<number> {
    let bytes = 0;
    for (const table of tables) {
      const owner = table === Behavior ? 'creatorId' : 'userId';
      // Counting marks would tell that a behavior's creator has trashed it, and not hidden it.
      const seen = table === TrashItem || table === TrashedParent ? `AND type <> '${MARKS}'` : '';
      bytes += await this.sizeOfRows(ctx, table, `WHERE ${owner} = :viewerId ${seen}`);
    }
    return bytes;
  }

  /** What one revision has put into the log for sync. Some of it may have replaced older rows. */
  async measureLog(ctx: OwnerContext, revision: number): Promise<number> {
    const where = 'WHERE userId = :viewerId AND';
    // Left to itself, a planner may read all of the user's changes.
    const hint = indexHint(ctx.manager, 'changes_in_order');
    return (
      (await this.sizeOfRows(ctx, Revision, `${where} number = :revision`, { revision })) +
      (await this.sizeOfRows(ctx, Change, `${hint} ${where} revision = :revision`, { revision }))
    );
  }

  /** Tells the listener of each growth that the work causes, apart from the log's. */
  watch<T>(
    ctx: OwnerContext,
    listener: (bytes: number) => void,
    work: () => Promise<T>,
  ): Promise<T> {
    return watchGrowth(ctx.manager, listener, work);
  }

  /** What is kept only for sync: a row for each write, and for each deleted record. */
  async measureHistory(ctx: OwnerContext): Promise<number> {
    const deletions = await this.sizeOfRows(ctx, Change, `WHERE ${IS_FINAL_DELETION}`);
    return deletions + (await this.measure(ctx, [Revision]));
  }

  /** Every sync cursor then gets 410, since it could miss a deletion. */
  async forgetHistory({ viewer, manager }: OwnerContext, latest: number): Promise<void> {
    await run(manager, `DELETE FROM changes WHERE ${IS_FINAL_DELETION}`, { viewerId: viewer.id });
    await manager.delete(Revision, { userId: viewer.id, number: LessThan(latest) });
    await manager.update(Revision, { userId: viewer.id }, { stamp: randomUUID() });
  }

  private async sizeOfRows(
    { viewer, manager }: OwnerContext,
    table: Table,
    which: string,
    parameters: ObjectLiteral = {},
  ): Promise<number> {
    const { tableName } = manager.dataSource.getMetadata(table);
    const [total] = await run<{ bytes: string | number | null }>(
      manager,
      `SELECT SUM(${sizeInSql(manager, table)}) AS bytes FROM ${tableName} ${which}`,
      { ...parameters, viewerId: viewer.id },
    );
    return Number(total?.bytes);
  }
}
