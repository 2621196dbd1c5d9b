import { Injectable } from '@nestjs/common';
import { SHARED_SCOPE } from '../database/entities/behavior.entity.js';
import { Entry, ENTRY_TEXT_FIELDS, type Mood } from '../database/entities/entry.entity.js';
import { insertRows } from '../database/queries/insert.js';
import { whereEveryWord } from '../database/queries/search.js';
import { columnsAmong, type Query, rowsOf, select } from '../database/queries/select.js';
import { NEWEST_FIRST, OLDEST_FIRST } from '../http/paging/cursor.js';
import type { Page, PageQuery } from '../http/paging/page.dto.js';
import { readAllPages, readPage } from '../http/paging/read-page.js';
import { type DayRangeQuery, daysOf } from '../http/validation/query.dto.js';
import type { OwnerContext, ViewerContext, ViewerId } from '../http/viewer.js';
import { searchTextOf } from '../text/fold.js';
import { DAY, HOUR, MINUTE, type Moment, timestamp } from '../time/day.js';
import { formatMoment, MAX_OFFSET_MINUTES } from '../time/moment.js';

export interface EntryFilter extends DayRangeQuery {
  triggerId?: string;
  triggerIds?: string[];
  behaviorId?: string;
}

type EntrySearch = EntryFilter & PageQuery & { q?: string; mood?: Mood; resisted?: boolean };
type EntryKey = { id: string } | { triggerId: string } | { behaviorId: string };

/** An entry without the columns that follow from the others. */
export type EntryFields = Omit<Entry, 'occurredAt' | 'textBytes' | 'searchText'>;

/** What the DTOs need in order to check an entry's owner and parents. */
const OWNER_AND_PARENTS = ['userId', 'triggerId', 'behaviorId'];

/** `fields` limits the columns that are read. Names that are not columns are ignored. */
@Injectable()
export class EntriesRepository {
  findPage(ctx: ViewerContext, search: EntrySearch, fields: string[]): Promise<Page<Entry>> {
    const query = this.ownedBy(ctx, ['id', ...OWNER_AND_PARENTS, ...fields], search);
    const { q, mood, resisted } = search;
    if (mood) query.andWhere('e.mood = :mood', { mood });
    if (resisted !== undefined) query.andWhere('e.resisted = :resisted', { resisted });
    whereEveryWord(
      query,
      q,
      (contains) => `${contains('e.searchText')}
        OR e.triggerId IN (SELECT t.id FROM triggers t
          WHERE t.userId = :viewerId AND ${contains('t.nameKey')})
        OR e.behaviorId IN (SELECT b.id FROM behaviors b
          WHERE b.scope IN ('${SHARED_SCOPE}', :viewerId) AND ${contains('b.nameKey')})`,
    );
    return readPage(query, NEWEST_FIRST, search);
  }

  /** Oldest first. The field `trigger` adds both parents' names, as `trigger` and `behavior`. */
  findAllPages(
    ctx: ViewerContext,
    fields: readonly string[],
    filter: EntryFilter = {},
  ): AsyncGenerator<Entry[]> {
    return readAllPages(() => {
      const query = this.ownedBy(ctx, ['id', ...fields], filter);
      if (!fields.includes('trigger')) return query;
      return query
        .addSelect(
          '(SELECT name FROM triggers t WHERE t.userId = :viewerId AND t.id = e.triggerId)',
          'trigger',
        )
        .addSelect('(SELECT name FROM behaviors b WHERE b.id = e.behaviorId)', 'behavior');
    }, OLDEST_FIRST);
  }

  async findOne(ctx: ViewerContext, id: string, fields?: string[]): Promise<Entry | undefined> {
    const query = this.ownedBy(ctx, fields && ['id', ...OWNER_AND_PARENTS, ...fields]);
    return (await rowsOf(query.andWhere('e.id = :id', { id })))[0];
  }

  findNewest(
    ctx: ViewerContext,
    filter: EntryFilter,
    fields: string[],
    limit: number,
  ): Promise<Entry[]> {
    const query = this.ownedBy(ctx, [...OWNER_AND_PARENTS, ...fields], filter);
    return rowsOf(query.orderBy('e.instant', 'DESC').addOrderBy('e.id', 'DESC').limit(limit));
  }

  /** One row for each trigger and behavior that have an entry together. */
  findPairs(ctx: ViewerContext, filter: EntryFilter, limit: number): Promise<Entry[]> {
    return rowsOf(this.ownedBy(ctx, OWNER_AND_PARENTS, filter).distinct().limit(limit));
  }

  /** By trigger and then by time, which is the order of an index and so costs no sorting. */
  findAll(ctx: ViewerContext, filter: EntryFilter, fields: readonly string[]): Promise<Entry[]> {
    const query = this.ownedBy(ctx, fields, filter);
    return rowsOf(query.orderBy('e.triggerId').addOrderBy('e.instant').addOrderBy('e.id'));
  }

  /** The last moment in each UTC offset, between two instants. */
  findLatestByOffset(ctx: ViewerContext, since: number, until: number): Promise<Moment[]> {
    const query = this.ownedBy(ctx, ['utcOffset']).addSelect('MAX(e.instant)', 'instant');
    query.andWhere('e.instant BETWEEN :since AND :until', { since, until });
    return rowsOf(query.groupBy('e.utcOffset'));
  }

  async sumTextBytes(ctx: ViewerContext, filter: EntryFilter): Promise<number> {
    const [total] = await rowsOf(
      this.ownedBy(ctx, [], filter).select('SUM(e.textBytes)', 'textBytes'),
    );
    return Number(total?.textBytes);
  }

  count({ viewer, manager }: OwnerContext, key: EntryKey): Promise<number> {
    return manager.countBy(Entry, { ...key, userId: viewer.id });
  }

  hasAny({ viewer, manager }: OwnerContext): Promise<boolean> {
    return manager.existsBy(Entry, { userId: viewer.id });
  }

  insert({ viewer, manager }: OwnerContext, entries: Iterable<EntryFields>): Promise<void> {
    return insertRows(manager, Entry, entries, (entry) => withDerivedColumns(entry, viewer));
  }

  async update({ viewer, manager }: OwnerContext, changed: EntryFields): Promise<Entry> {
    const entry = withDerivedColumns({ ...changed, updatedAt: timestamp() }, viewer);
    await manager.update(Entry, { userId: viewer.id, id: entry.id }, entry);
    return entry;
  }

  async moveToBehavior({ viewer, manager }: OwnerContext, from: string, to: string): Promise<void> {
    await manager.update(Entry, { userId: viewer.id, behaviorId: from }, { behaviorId: to });
  }

  /** Resolves to whether there was any. */
  async delete({ viewer, manager }: OwnerContext, key: EntryKey): Promise<boolean> {
    return Boolean((await manager.delete(Entry, { ...key, userId: viewer.id })).affected);
  }

  async deleteAll({ viewer, manager }: OwnerContext): Promise<void> {
    await manager.delete(Entry, { userId: viewer.id });
  }

  private ownedBy(
    { viewer, manager }: ViewerContext,
    fields?: readonly string[],
    filter: EntryFilter = {},
  ): Query<Entry> {
    const query = select(manager, Entry, 'e', columnsAmong(manager, Entry, fields));
    query.where('e.userId = :viewerId', { viewerId: viewer.id });
    const { triggerId, triggerIds, behaviorId } = filter;
    if (triggerId !== undefined) query.andWhere('e.triggerId = :triggerId', { triggerId });
    if (triggerIds) query.andWhere('e.triggerId IN (:...triggerIds)', { triggerIds });
    if (behaviorId !== undefined) query.andWhere('e.behaviorId = :behaviorId', { behaviorId });

    // Without statistics a planner would rather walk the whole journal, which is in the right order.
    if (triggerId !== undefined) query.useIndex('entries_by_trigger');
    else if (behaviorId !== undefined) query.useIndex('entries_by_behavior');

    // Each bound is given twice: loosely on the instant, for the index, then exactly on local time.
    const { first, last } = daysOf(filter);
    const dayStart = viewer.dayStartHour * HOUR;
    const slack = MAX_OFFSET_MINUTES * MINUTE;
    const wallClock = `e.instant + e.utcOffset * ${MINUTE}`;
    if (first !== undefined) {
      const start = first * DAY + dayStart;
      const early = start - slack;
      query.andWhere(`e.instant >= :early AND ${wallClock} >= :start`, { start, early });
    }
    if (last !== undefined) {
      const end = (last + 1) * DAY + dayStart;
      query.andWhere(`e.instant < :late AND ${wallClock} < :end`, { end, late: end + slack });
    }
    return query;
  }
}

function withDerivedColumns(entry: EntryFields, owner: ViewerId): Entry {
  const texts = ENTRY_TEXT_FIELDS.map((field) => entry[field]);
  return {
    ...entry,
    userId: owner.id,
    occurredAt: formatMoment(entry),
    textBytes: Buffer.byteLength(JSON.stringify(texts)),
    searchText: searchTextOf(...texts),
  };
}
