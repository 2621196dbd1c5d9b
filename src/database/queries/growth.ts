import type { EntityManager, EntityTarget, FindOptionsWhere, ObjectLiteral } from 'typeorm';
import { mapLazily } from '../../common/collections/map-lazily.js';
import { Change } from '../entities/change.entity.js';
import { sizerOf } from './row-size.js';

type Listener = (bytes: number) => void;

const listeners = new WeakMap<EntityManager, Listener>();

/** Tells the listener of what the work adds: all that goes through `insertRows`, or is noted below. */
export async function watchGrowth<T>(
  manager: EntityManager,
  listener: Listener,
  work: () => Promise<T>,
): Promise<T> {
  listeners.set(manager, listener);
  try {
    return await work();
  } finally {
    listeners.delete(manager);
  }
}

/** Passes rows through, and notes each as added. */
export function notingRows<Row extends ObjectLiteral>(
  manager: EntityManager,
  entity: EntityTarget<Row>,
  rows: Iterable<Row>,
): Iterable<Row> {
  // The log for sync is measured apart, since even a delete writes to it.
  const listener = entity === Change ? undefined : listeners.get(manager);
  if (!listener) return rows;
  const sizeOf = sizerOf(manager, entity);
  return mapLazily(rows, (row) => {
    listener(sizeOf(row));
    return row;
  });
}

/** For an UPDATE that may make text longer. Shorter text counts as negative growth. */
export function noteEdit<Row extends ObjectLiteral>(
  manager: EntityManager,
  entity: EntityTarget<Row>,
  before: Partial<Row>,
  changes: Partial<Row>,
): void {
  const sizeOf = sizerOf(manager, entity);
  noteGrowth(manager, sizeOf({ ...before, ...changes }) - sizeOf(before));
}

/** Before rows are deleted or overwritten to make way for others, which would else count as new. */
export async function noteReplaced<Row extends ObjectLiteral>(
  manager: EntityManager,
  entity: EntityTarget<Row>,
  where: FindOptionsWhere<Row>,
): Promise<void> {
  if (listeners.has(manager)) noteRemoved(manager, entity, await manager.findBy(entity, where));
}

/** The same, for rows that have been read already. */
export function noteRemoved<Row extends ObjectLiteral>(
  manager: EntityManager,
  entity: EntityTarget<Row>,
  rows: Row[],
): void {
  const sizeOf = sizerOf(manager, entity);
  for (const row of rows) noteGrowth(manager, -sizeOf(row));
}

export function noteGrowth(manager: EntityManager, bytes: number): void {
  listeners.get(manager)?.(bytes);
}
