// The only queries that look across users. They give away one fact: that somebody else relies on
// a shared behavior, by an entry or a goal.
import type { EntityManager } from 'typeorm';
import { Behavior } from '../database/entities/behavior.entity.js';
import { newId } from '../database/entities/columns.js';
import { exists, forValues, rowsOf, select } from '../database/queries/select.js';

const OTHERS_RELY = ['entries', 'goals']
  .map(
    (table) =>
      `EXISTS (SELECT 1 FROM ${table} r WHERE r.behaviorId = b.id AND r.userId <> :userId)`,
  )
  .join(' OR ');

export function othersRelyOn(manager: EntityManager, userId: string, id: string): Promise<boolean> {
  return exists(
    select(manager, Behavior, 'b', []).where(`b.id = :id AND (${OTHERS_RELY})`, { id, userId }),
  );
}

/** SQL for "the viewer would be the first besides its creator to have an entry with `b`". */
export const WOULD_FREEZE = `CASE
  WHEN b.creatorId IS NULL OR b.creatorId = :viewerId THEN 0
  WHEN EXISTS (SELECT 1 FROM entries r WHERE r.behaviorId = b.id AND r.userId = :viewerId) THEN 0
  WHEN EXISTS (SELECT 1 FROM entries r WHERE r.behaviorId = b.id AND r.userId <> b.creatorId) THEN 0
  ELSE 1 END`;

/**
 * Row locks do not reach across Galera nodes: only two writes to one row conflict. Without this
 * write, a creator could make a behavior private on one node while somebody logs it on another.
 */
export async function announceReliance(manager: EntityManager, ids: string[]): Promise<void> {
  await forValues(ids, async (some) => [
    await manager.update(Behavior, some, { relianceStamp: newId() }),
  ]);
}

export async function usersRelyingOn(manager: EntityManager, id: string): Promise<string[]> {
  const rows = await manager.query<{ userId: string }[]>(
    'SELECT userId FROM entries WHERE behaviorId = ? UNION SELECT userId FROM goals WHERE behaviorId = ?',
    [id, id],
  );
  return rows.map(({ userId }) => userId);
}

/**
 * Removes the behaviors of deleted accounts that nobody relies on any more, and those of an account
 * that is being deleted, once its entries and goals are gone.
 */
export async function deleteAbandonedBehaviors(
  manager: EntityManager,
  userId: string = '',
): Promise<void> {
  const candidates = select(manager, Behavior, 'b', ['id']).where(
    '(b.creatorId = :userId OR b.creatorId IS NULL)',
    { userId },
  );
  await rowsOf(candidates, 'FOR UPDATE');
  const unused = await rowsOf(candidates.andWhere(`NOT (${OTHERS_RELY})`));
  await forValues(
    unused.map(({ id }) => id),
    async (ids) => [await manager.delete(Behavior, ids)],
  );
}
