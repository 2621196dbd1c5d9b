import type { EntityManager } from 'typeorm';
import { newRecord } from '../database/entities/columns.js';
import type { Trigger } from '../database/entities/trigger.entity.js';
import { forValues, rowsOf } from '../database/queries/select.js';
import type { Viewer } from '../http/viewer.js';
import { searchColumns } from '../journal/named-record.js';
import { triggersOf } from '../journal/scoped-queries.js';
import type { TriggerInputDto } from './triggers.dto.js';

export const BLANK_TRIGGER = { description: null, category: null };

export function newTrigger(
  viewer: Pick<Viewer, 'id'>,
  input: TriggerInputDto & Partial<Trigger>,
): Trigger {
  const fields = { ...newRecord(), ...BLANK_TRIGGER, ...input };
  return { ...fields, ...searchColumns(fields), userId: viewer.id };
}

/** The viewer's triggers with these ids, or with these folded names. */
export function findTriggers(
  manager: EntityManager,
  viewer: Viewer,
  by: 'id' | 'nameKey',
  values: Iterable<string>,
): Promise<Pick<Trigger, 'id' | 'nameKey' | 'description' | 'category'>[]> {
  return forValues(values, (some) =>
    rowsOf(
      triggersOf(manager, viewer, ['id', 'nameKey', 'description', 'category']).andWhere(
        `t.${by} IN (:...some)`,
        { some },
      ),
    ),
  );
}
