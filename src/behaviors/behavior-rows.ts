import type { EntityManager } from 'typeorm';
import {
  type Behavior,
  SHARED_SCOPE,
  type Visibility,
} from '../database/entities/behavior.entity.js';
import { newRecord } from '../database/entities/columns.js';
import { forValues, rowsOf } from '../database/queries/select.js';
import type { Viewer } from '../http/viewer.js';
import { searchColumns } from '../journal/named-record.js';
import { behaviorsFor } from '../journal/scoped-queries.js';
import { announceReliance, WOULD_FREEZE } from './reliance.js';

export function scopeOf(creator: Pick<Viewer, 'id'>, visibility: Visibility): string {
  return visibility === 'shared' ? SHARED_SCOPE : creator.id;
}

/** Private unless the fields say otherwise. */
export function newBehavior(
  creator: Pick<Viewer, 'id'>,
  input: Pick<Behavior, 'name'> & Partial<Behavior>,
): Behavior {
  const blank = { description: null, type: 'other', visibility: 'private' } as const;
  const fields = { ...newRecord(), ...blank, ...input };
  const scope = scopeOf(creator, fields.visibility);
  return { ...fields, ...searchColumns(fields), creatorId: creator.id, scope, relianceStamp: null };
}

/**
 * The behaviors with these ids or folded names that the viewer may use, their private ones last.
 * Locked, so that no creator changes or deletes one while the viewer is starting to rely on it.
 */
export async function findBehaviors(
  manager: EntityManager,
  viewer: Viewer,
  by: 'id' | 'nameKey',
  values: Iterable<string>,
): Promise<Pick<Behavior, 'id' | 'nameKey' | 'scope' | 'creatorId' | 'description' | 'type'>[]> {
  const found = await forValues(values, (some) => {
    const query = behaviorsFor(manager, viewer, [
      'id',
      'nameKey',
      'scope',
      'creatorId',
      'description',
      'type',
    ]);
    query.addSelect(WOULD_FREEZE, 'wouldFreeze').andWhere(`b.${by} IN (:...some)`, { some });
    return rowsOf<Behavior, Behavior & { wouldFreeze: number }>(query, 'LOCK IN SHARE MODE');
  });
  await announceReliance(
    manager,
    found.filter((row) => row.wouldFreeze === 1).map(({ id }) => id),
  );
  return found.sort((a, b) => Number(a.scope === viewer.id) - Number(b.scope === viewer.id));
}
