import { Injectable } from '@nestjs/common';
import type { EntityManager, ObjectLiteral } from 'typeorm';
import { letOthersRun } from '../../common/collections/pace.js';
import { pluck } from '../../common/collections/pick.js';
import { DAY } from '../../common/time/day.js';
import { Entry, type Parent, PARENTS } from '../../database/entities/entry.entity.js';
import { Import } from '../../database/entities/import.entity.js';
import { ImportedRecord } from '../../database/entities/imported-record.entity.js';
import { MARKS, TrashItem } from '../../database/entities/trash-item.entity.js';
import { TrashedEntry } from '../../database/entities/trashed-entry.entity.js';
import { TrashedParent } from '../../database/entities/trashed-parent.entity.js';
import { noteGrowth } from '../../database/queries/growth.js';
import { insertRow, replaceRows } from '../../database/queries/insert.js';
import {
  deleteOwnRows,
  entriesWithIds,
  idsToWrite,
  rowsWithIds,
} from '../../database/queries/many-rows.js';
import type { Query } from '../../database/queries/query.js';
import { run } from '../../database/queries/run.js';
import {
  columnsAmong,
  rowsAmong,
  rowsOf,
  select,
  selectOwn,
} from '../../database/queries/select.js';
import { NEWEST_FIRST } from '../../http/paging/cursor.js';
import type { Page, PageQuery } from '../../http/paging/page.dto.js';
import { readPage } from '../../http/paging/read-page.js';
import type { OwnerContext } from '../../http/viewer.js';
import { ChangesRepository } from '../changes.repository.js';
import { mergeSnapshots, type Snapshots, type TrashedSnapshots } from './snapshot.js';

export const TRASH_DAYS = 30;

export const PARENTS_AT_A_TIME = 500;

function oldestKept(): number {
  return Date.now() - TRASH_DAYS * DAY;
}

/** Entries go in and out by statements inside the database, so their text costs no memory. */
@Injectable()
export class TrashRepository {
  constructor(private readonly changes: ChangesRepository) {}

  findPage(ctx: OwnerContext, page: PageQuery): Promise<Page<TrashItem>> {
    return readPage(this.ownedBy(ctx), NEWEST_FIRST, page);
  }

  async findOne(ctx: OwnerContext, id: string): Promise<TrashItem | undefined> {
    return (await rowsOf(this.ownedBy(ctx).where('i.id = :id', { id })))[0];
  }

  /** Copies in the entries with those ids. An item that is there already gets them added. */
  async insert(
    ctx: OwnerContext,
    item: Pick<TrashItem, 'id' | 'type' | 'label'>,
    entryIds: string[],
  ): Promise<void> {
    const { viewer, manager } = ctx;
    const ofItem = { userId: viewer.id, id: item.id };
    if (!(await this.findOne(ctx, item.id))) {
      // One that has expired may not have been swept yet.
      await this.delete(ctx, item.id);
      await insertRow(manager, TrashItem, { ...item, ...ofItem, instant: 0, entries: 0 });
    }
    const columns = columnsAmong(manager, Entry).join();
    for await (const ids of idsToWrite(entryIds)) {
      const { table, where, parameters } = entriesWithIds(manager, ids);
      await run(
        manager,
        `INSERT INTO trashed_entries (itemId, ${columns})
          SELECT :itemId, ${columns} FROM ${table} WHERE userId = :viewerId AND ${where}`,
        { ...parameters, viewerId: viewer.id, itemId: item.id },
      );
    }
    const entries = await manager.countBy(TrashedEntry, { userId: viewer.id, itemId: item.id });
    await manager.update(TrashItem, ofItem, { label: item.label, instant: Date.now(), entries });
  }

  async saveParents<Type extends Parent>(
    ctx: OwnerContext,
    itemId: string,
    type: Type,
    snapshots: Snapshots[Type][],
  ): Promise<void> {
    if (snapshots.length === 0) return;
    const found = await this.findParents(ctx, itemId, type, { ids: snapshots.map(({ id }) => id) });
    const earlier = new Map(found.map(({ snapshot }) => [snapshot.id, snapshot]));
    await replaceRows(ctx.manager, TrashedParent, snapshots, (snapshot): TrashedParent => ({
      userId: ctx.viewer.id,
      itemId,
      type,
      id: snapshot.id,
      successorId: null,
      successor: null,
      snapshot: JSON.stringify(mergeSnapshots(earlier.get(snapshot.id), snapshot)),
    }));
  }

  async *findParentPages<Type extends Parent>(
    ctx: OwnerContext,
    itemId: string,
    type: Type,
  ): AsyncGenerator<TrashedSnapshots<Type>[]> {
    let page = await this.findParents(ctx, itemId, type, { after: '' });
    while (page.length > 0) {
      yield page;
      await letOthersRun();
      page = await this.findParents(ctx, itemId, type, { after: page.at(-1)?.snapshot.id ?? '' });
    }
  }

  /** A trigger or behavior that is itself in the trash. */
  async findDeleted<Type extends Parent>(
    ctx: OwnerContext,
    type: Type,
    id: string,
  ): Promise<Snapshots[Type] | undefined> {
    if (!(await this.findOne(ctx, id))) return undefined;
    return (await this.findParents(ctx, id, type, { ids: [id] }))[0]?.snapshot;
  }

  async findEntryIds(ctx: OwnerContext, itemId: string): Promise<string[]> {
    const query = selectOwn(ctx, TrashedEntry, 'e', ['id']);
    return pluck(await rowsOf(query.whereEqual({ itemId })), 'id');
  }

  /** Possible copies: each entry imported after that instant, with the `updatedAt` that it got then. */
  async findImportedAfter(ctx: OwnerContext, instant: number): Promise<Map<string, string | null>> {
    const later = selectOwn(ctx, Import, 'i', ['id']).where('i.instant > :instant', { instant });
    const importIds = pluck(await rowsOf(later), 'id');
    const receipts = await rowsAmong(importIds, 'r.importId', () =>
      selectOwn(ctx, ImportedRecord, 'r', ['id', 'version']).whereEqual({ type: 'entry' }),
    );
    return new Map(receipts.map(({ id, version }) => [id, version]));
  }

  async setSuccessor(
    { viewer, manager }: OwnerContext,
    parent: Pick<TrashedParent, 'itemId' | 'type' | 'id'>,
    successorId: string,
  ): Promise<void> {
    await manager.update(TrashedParent, { ...parent, userId: viewer.id }, { successorId });
  }

  async followMerge<Type extends Parent>(
    { viewer, manager }: OwnerContext,
    type: Type,
    from: string,
    to: Snapshots[Type],
  ): Promise<void> {
    const changes = { successorId: to.id, successor: JSON.stringify(to) };
    const { affected = 0 } = await manager
      .createQueryBuilder()
      .update(TrashedParent, changes)
      .where({ userId: viewer.id, type })
      .andWhere('COALESCE(successorId, id) = :from', { from })
      .execute();
    noteGrowth(manager, affected * Buffer.byteLength(changes.successorId + changes.successor));
  }

  /** Each of the item's parents, or its successor, must exist by now. */
  async restoreEntries(ctx: OwnerContext, itemId: string): Promise<void> {
    const columns = columnsAmong(ctx.manager, Entry);
    const values = columns.map((column) => {
      const parent = PARENTS.find((type) => column === `${type}Id`);
      if (!parent) return `e.${column}`;
      return `(SELECT COALESCE(p.successorId, p.id) FROM trashed_parents p
        WHERE p.userId = :viewerId AND p.itemId = :itemId AND p.type = '${parent}' AND p.id = e.${column})`;
    });
    const entryIds = await this.findEntryIds(ctx, itemId);
    for await (const ids of idsToWrite(entryIds)) {
      await run(
        ctx.manager,
        `INSERT INTO entries (${columns.join()}) SELECT ${values.join()} FROM trashed_entries e
          WHERE e.userId = :viewerId AND e.itemId = :itemId AND e.id IN (:...ids)`,
        { viewerId: ctx.viewer.id, itemId, ids },
      );
    }
    await this.changes.note(ctx, 'entry', entryIds);
  }

  delete(ctx: OwnerContext, id: string): Promise<void> {
    return this.deleteItems(ctx, [id]);
  }

  /** Resolves to whether there was anything. */
  async deleteAll(ctx: OwnerContext): Promise<boolean> {
    const ids = await this.findIdsWhere(ctx, 'i.type <> :marks', { marks: MARKS });
    await this.deleteItems(ctx, ids);
    return ids.length > 0;
  }

  async deleteExpired(ctx: OwnerContext): Promise<void> {
    const ids = await this.findIdsWhere(ctx, 'i.instant < :oldest', { oldest: oldestKept() });
    await this.deleteItems(ctx, ids);
  }

  /** For the sweep. No route leads here. */
  async findUserIdsWithExpired(manager: EntityManager): Promise<string[]> {
    const query = select(manager, TrashItem, 'i', ['userId']).where('i.instant < :oldest', {
      oldest: oldestKept(),
    });
    return (await rowsOf(query.distinct())).map(({ userId }) => userId);
  }

  private async findIdsWhere(
    ctx: OwnerContext,
    condition: string,
    parameters: ObjectLiteral,
  ): Promise<string[]> {
    const query = selectOwn(ctx, TrashItem, 'i', ['id']).where(condition, parameters);
    return pluck(await rowsOf(query), 'id');
  }

  /** Their parents follow by their foreign keys. */
  private async deleteItems(ctx: OwnerContext, itemIds: string[]): Promise<void> {
    for await (const ids of idsToWrite(itemIds)) {
      const where = 'itemId IN (:...ids)';
      await deleteOwnRows(ctx, { table: 'trashed_entries', where, parameters: { ids } });
      await deleteOwnRows(ctx, rowsWithIds('trash_items', ids));
    }
  }

  private async findParents<Type extends Parent>(
    ctx: OwnerContext,
    itemId: string,
    type: Type,
    which: { ids: string[] } | { after: string },
  ): Promise<TrashedSnapshots<Type>[]> {
    const query = selectOwn(ctx, TrashedParent, 'p', ['snapshot', 'successor']);
    query.whereEqual({ itemId, type });
    query.where('ids' in which ? 'p.id IN (:...ids)' : 'p.id > :after', which);
    const rows = await rowsOf(query.orderBy('p.id').limit(PARENTS_AT_A_TIME));
    return rows.map(({ snapshot, successor }) => ({
      snapshot: JSON.parse(snapshot) as Snapshots[Type],
      successor: JSON.parse(successor ?? 'null') as Snapshots[Type] | null,
    }));
  }

  /** Without those that have expired since the last sweep, and those that only hold marks. */
  private ownedBy(ctx: OwnerContext): Query<TrashItem> {
    const query = selectOwn(ctx, TrashItem, 'i').where('i.type <> :marks', { marks: MARKS });
    return query.where('i.instant >= :oldest', { oldest: oldestKept() });
  }
}
