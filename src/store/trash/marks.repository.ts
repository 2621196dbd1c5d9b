import { Injectable } from '@nestjs/common';
import { MARKS, TrashItem } from '../../database/entities/trash-item.entity.js';
import { TrashedParent } from '../../database/entities/trashed-parent.entity.js';
import { insertRow } from '../../database/queries/insert.js';
import { run } from '../../database/queries/run.js';
import { rowsOf, select } from '../../database/queries/select.js';
import type { OwnerContext } from '../../http/viewer.js';
import type { Marks } from './snapshot.js';

const MARKING_TABLES = ['archived_behaviors', 'former_names', 'imported_names'];

/**
 * A user's marks on a behavior that its creator has trashed. They wait in an unlisted item of that
 * user's own trash, so they are no part of the creator's data, and expire or go with the account.
 */
@Injectable()
export class MarksRepository {
  /** This looks across users, but no answer depends on it. */
  async findOthersWithMarks({ viewer, manager }: OwnerContext, id: string): Promise<string[]> {
    const selects = MARKING_TABLES.map(
      (table) => `SELECT userId FROM ${table} WHERE behaviorId = :id AND userId <> :viewerId`,
    );
    const parameters = { id, viewerId: viewer.id };
    const rows = await run<{ userId: string }>(manager, selects.join(' UNION '), parameters);
    return rows.map(({ userId }) => userId);
  }

  /** So does this. */
  async findOthersWaiting({ manager }: OwnerContext, id: string): Promise<string[]> {
    const query = select(manager, TrashItem, 'i', ['userId']).whereEqual({ id, type: MARKS });
    return (await rowsOf(query)).map(({ userId }) => userId);
  }

  async save({ viewer, manager }: OwnerContext, id: string, marks: Marks): Promise<void> {
    const key = { userId: viewer.id, id };
    await manager.delete(TrashItem, { ...key, type: MARKS });
    // A client can give an entry the behavior's id, and that entry must stay in the trash.
    if (await manager.existsBy(TrashItem, key)) return;
    const item = { ...key, type: MARKS, instant: Date.now(), entries: 0, label: '' };
    await insertRow(manager, TrashItem, item);
    await insertRow(manager, TrashedParent, {
      ...key,
      itemId: id,
      type: MARKS,
      snapshot: JSON.stringify(marks),
      successorId: null,
      successor: null,
    });
  }

  /** Removes them too. */
  async take({ viewer, manager }: OwnerContext, id: string): Promise<Marks | undefined> {
    const own = { userId: viewer.id, type: MARKS } as const;
    const row = await manager.findOneBy(TrashedParent, { ...own, itemId: id });
    await manager.delete(TrashItem, { ...own, id });
    return row ? (JSON.parse(row.snapshot) as Marks) : undefined;
  }
}
