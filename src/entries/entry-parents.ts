import type { EntityManager } from 'typeorm';
import { findBehaviors, newBehavior } from '../behaviors/behavior-rows.js';
import { Behavior } from '../database/entities/behavior.entity.js';
import { Trigger } from '../database/entities/trigger.entity.js';
import { insertRows } from '../database/queries/select.js';
import type { FieldErrors } from '../http/errors/errors.js';
import type { Viewer } from '../http/viewer.js';
import { fold } from '../text/fold.js';
import { findTriggers, newTrigger } from '../triggers/trigger-rows.js';
import { type Parent, PARENTS, type SentEntry } from './entry-input.js';

const KINDS = {
  trigger: { entity: Trigger, find: findTriggers, create: newTrigger },
  behavior: { entity: Behavior, find: findBehaviors, create: newBehavior },
};

/** Notes each id that the viewer cannot use. Someone else's reads like one that never existed. */
export async function checkParentIds(
  manager: EntityManager,
  viewer: Viewer,
  entries: SentEntry[],
  errors: FieldErrors,
): Promise<void> {
  for (const parent of PARENTS) {
    const ids = entries.flatMap((entry) => entry[parent].id ?? []);
    const usable = new Set(
      (await KINDS[parent].find(manager, viewer, 'id', ids)).map(({ id }) => id),
    );
    for (const { prefix, [parent]: given } of entries) {
      if (given.id === undefined || usable.has(given.id)) continue;
      errors.add(`${prefix}${parent}Id`, `is not a ${parent} that you can use`);
    }
  }
}

/** The id of each entry's parent, in order. Names that find nothing become new records. */
export async function parentIds(
  manager: EntityManager,
  viewer: Viewer,
  parent: Parent,
  entries: SentEntry[],
): Promise<(string | undefined)[]> {
  const { entity, find, create } = KINDS[parent];
  const names = entries.flatMap((entry) => entry[parent].name ?? []);
  const found = await find(manager, viewer, 'nameKey', names.map(fold));
  const idsByKey = new Map(found.map(({ id, nameKey }) => [nameKey, id]));
  const created: (Trigger | Behavior)[] = [];
  for (const name of names) {
    if (idsByKey.has(fold(name))) continue;
    const record = create(viewer, { name });
    idsByKey.set(record.nameKey, record.id);
    created.push(record);
  }
  await insertRows<Trigger | Behavior>(manager, entity, created);
  return entries.map(({ [parent]: { id, name } }) => (name ? idsByKey.get(fold(name)) : id));
}
