// The first lock on privacy. Reads of journal data start here, and none can without a viewer.
import type { Type } from '@nestjs/common';
import type { EntityManager } from 'typeorm';
import { Behavior, SHARED_SCOPE } from '../database/entities/behavior.entity.js';
import { Entry } from '../database/entities/entry.entity.js';
import { Goal } from '../database/entities/goal.entity.js';
import { Trigger } from '../database/entities/trigger.entity.js';
import { type ColumnOf, type Query, select } from '../database/queries/select.js';
import { exposedFieldsOf } from '../http/serialization/exposed-fields.js';
import type { Selection } from '../http/serialization/selection.js';
import { type DayRangeQuery, daysOf } from '../http/validation/query.dto.js';
import type { Viewer } from '../http/viewer.js';
import { DAY, HOUR, MINUTE } from '../time/day.js';
import { MAX_OFFSET_MINUTES } from '../time/moment.js';
import { BehaviorDto, EntryDto, TriggerDto } from './record.dto.js';

type Owner = Pick<Viewer, 'id'>;

export interface EntryFilter extends DayRangeQuery {
  triggerId?: string;
  behaviorId?: string;
}

export function triggersOf(
  manager: EntityManager,
  viewer: Owner,
  columns: ColumnOf<Trigger>[],
): Query<Trigger> {
  return select(manager, Trigger, 't', columns).where('t.userId = :viewerId', {
    viewerId: viewer.id,
  });
}

/** The shared catalogue and the viewer's private behaviors, with the viewer's own goals. */
export function behaviorsFor(
  manager: EntityManager,
  viewer: Owner,
  columns: (ColumnOf<Behavior> | 'goal')[],
): Query<Behavior> {
  const own = columns.filter((column) => column !== 'goal');
  const query = select(manager, Behavior, 'b', own).where('b.scope IN (:shared, :viewerId)', {
    shared: SHARED_SCOPE,
    viewerId: viewer.id,
  });
  if (!columns.includes('goal')) return query;
  return query
    .leftJoin(Goal, 'g', 'g.userId = :viewerId AND g.behaviorId = b.id')
    .addSelect('g.goal', 'goal');
}

export function entriesOf(
  manager: EntityManager,
  viewer: Pick<Viewer, 'id' | 'dayStartHour'>,
  columns: ColumnOf<Entry>[],
  filter: EntryFilter = {},
): Query<Entry> {
  const query = select(manager, Entry, 'e', columns).where('e.userId = :viewerId', {
    viewerId: viewer.id,
  });
  const { triggerId, behaviorId } = filter;
  if (triggerId !== undefined) query.andWhere('e.triggerId = :triggerId', { triggerId });
  if (behaviorId !== undefined) query.andWhere('e.behaviorId = :behaviorId', { behaviorId });

  // Without statistics a planner would rather walk the whole journal, which is in the right order.
  if (triggerId !== undefined) query.useIndex('entries_by_trigger');
  else if (behaviorId !== undefined) query.useIndex('entries_by_behavior');

  // Each bound is given twice: loosely on the instant, for the index, then exactly on local time.
  const { first, last } = daysOf(filter);
  const slack = MAX_OFFSET_MINUTES * MINUTE;
  const wallClock = `e.instant + e.utcOffset * ${MINUTE}`;
  if (first !== undefined) {
    const start = first * DAY + viewer.dayStartHour * HOUR;
    query.andWhere(`e.instant >= :early AND ${wallClock} >= :start`, {
      start,
      early: start - slack,
    });
  }
  if (last !== undefined) {
    const end = (last + 1) * DAY + viewer.dayStartHour * HOUR;
    query.andWhere(`e.instant < :late AND ${wallClock} < :end`, { end, late: end + slack });
  }
  return query;
}

function selectedIn<Column extends string>(dto: Type, selections: Selection[]): Column[] {
  const fields = [...exposedFieldsOf(dto).keys()] as Column[];
  return fields.filter((field) => selections.some((selection) => selection.has(field)));
}

// The columns that any of the selections shows, after those that the DTOs need for filtering.

export function triggerColumns(...selections: Selection[]): ColumnOf<Trigger>[] {
  return ['id', 'userId', ...selectedIn<ColumnOf<Trigger>>(TriggerDto, selections)];
}

export function behaviorColumns(...selections: Selection[]): (ColumnOf<Behavior> | 'goal')[] {
  const shown = selectedIn<ColumnOf<BehaviorDto>>(BehaviorDto, selections);
  return ['id', 'creatorId', 'visibility', ...shown.filter((field) => field !== 'mine')];
}

export function entryColumns(...selections: Selection[]): ColumnOf<Entry>[] {
  return [
    'userId',
    'triggerId',
    'behaviorId',
    ...selectedIn<ColumnOf<Entry>>(EntryDto, selections),
  ];
}
