import type { EntityManager } from 'typeorm';
import type { Behavior } from '../database/entities/behavior.entity.js';
import type { BehaviorWithGoal } from '../database/entities/goal.entity.js';
import type { Trigger } from '../database/entities/trigger.entity.js';
import { type ColumnOf, forValues, rowsOf } from '../database/queries/select.js';
import type { Viewer } from '../http/viewer.js';
import { behaviorsFor, triggersOf } from './scoped-queries.js';

/** The triggers that these entries have, in name order. */
export async function triggersIn(
  manager: EntityManager,
  viewer: Viewer,
  entries: { triggerId: string }[],
  columns: ColumnOf<Trigger>[],
): Promise<Trigger[]> {
  const read = (ids: string[]): Promise<Trigger[]> =>
    rowsOf(
      triggersOf(manager, viewer, [...columns, 'nameKey']).andWhere('t.id IN (:...ids)', { ids }),
    );
  return inNameOrder(
    await forValues(
      entries.map((entry) => entry.triggerId),
      read,
    ),
  );
}

/** The behaviors that these entries have, in name order. */
export async function behaviorsIn(
  manager: EntityManager,
  viewer: Viewer,
  entries: { behaviorId: string }[],
  columns: ColumnOf<BehaviorWithGoal>[],
): Promise<BehaviorWithGoal[]> {
  const read = (ids: string[]): Promise<BehaviorWithGoal[]> =>
    rowsOf<Behavior, BehaviorWithGoal>(
      behaviorsFor(manager, viewer, [...columns, 'nameKey']).andWhere('b.id IN (:...ids)', { ids }),
    );
  return inNameOrder(
    await forValues(
      entries.map((entry) => entry.behaviorId),
      read,
    ),
  );
}

/** By code point, as both databases sort: `<` on strings would put emoji before U+E000. */
export function inNameOrder<T extends { id: string; nameKey: string }>(rows: T[]): T[] {
  return rows
    .map((row) => ({ row, key: Buffer.from(`${row.nameKey}\0${row.id}`) }))
    .sort((a, b) => a.key.compare(b.key))
    .map(({ row }) => row);
}
