import { Injectable } from '@nestjs/common';
import { merged } from '../common/collections/merged.js';
import { pluck } from '../common/collections/pick.js';
import { searchTextOf } from '../common/text/fold.js';
import { DAY, type Day, HOUR, MINUTE, type Moment, timestampAfter } from '../common/time/day.js';
import { formatMoment, MAX_OFFSET_MINUTES } from '../common/time/moment.js';
import { presentOf, RECENT, todayOf } from '../common/time/today.js';
import { SHARED_SCOPE } from '../database/entities/behavior.entity.js';
import {
  Entry,
  ENTRY_TEXT_FIELDS,
  type EntryContent,
  type Mood,
  type Parent,
  PARENTS,
} from '../database/entities/entry.entity.js';
import { noteEdit, noteRemoved } from '../database/queries/growth.js';
import { insertRows, replaceRows } from '../database/queries/insert.js';
import { deleteOwnRows, entriesWithIds, idsToWrite } from '../database/queries/many-rows.js';
import type { Query } from '../database/queries/query.js';
import { run } from '../database/queries/run.js';
import { hasEveryWord } from '../database/queries/search.js';
import {
  columnsAmong,
  forEachRow,
  rowsAmong,
  rowsOf,
  selectOwn,
} from '../database/queries/select.js';
import { NEWEST_FIRST, OLDEST_FIRST } from '../http/paging/cursor.js';
import type { Page, PageQuery } from '../http/paging/page.dto.js';
import { readAllPages, readPage } from '../http/paging/read-page.js';
import { type DayRangeQuery, daysOf } from '../http/validation/query.dto.js';
import type { OwnerContext, ViewerContext, ViewerId } from '../http/viewer.js';
import { ChangesRepository } from './changes.repository.js';

export interface EntryFilter extends DayRangeQuery {
  triggerId?: string;
  triggerIds?: string[];
  behaviorId?: string;
  /** False for an entry that was given only a date. */
  timeKnown?: boolean;
}

type EntrySearch = EntryFilter &
  PageQuery & { q?: string; mood?: Mood; resisted?: boolean; order?: 'asc' | 'desc' };
export type EntryKey = { id: string } | { triggerId: string } | { behaviorId: string };

/** An entry without the columns that follow from the others. */
export type EntryFields = Omit<Entry, 'occurredAt' | 'textBytes' | 'searchText'>;

/** What the DTOs need in order to check an entry's owner and parents. */
const OWNER_AND_PARENTS = ['userId', 'triggerId', 'behaviorId'];

const PARENT_NAMES = {
  trigger: '(SELECT name FROM triggers t WHERE t.userId = :viewerId AND t.id = e.triggerId)',
  behavior: '(SELECT name FROM behaviors b WHERE b.id = e.behaviorId)',
};

/** An entry that was read with the fields `triggerName` or `behaviorName`. */
export type EntryWithNames = Entry & { triggerName?: string; behaviorName?: string };

/** `fields` limits the columns that are read. Names that are not columns are ignored. */
@Injectable()
export class EntriesRepository {
  constructor(private readonly changes: ChangesRepository) {}

  findPage(
    ctx: ViewerContext,
    search: EntrySearch,
    fields: string[],
  ): Promise<Page<EntryWithNames>> {
    const query = this.ownedBy(ctx, ['id', ...OWNER_AND_PARENTS, ...fields], search);
    const { q, mood, resisted } = search;
    if (mood) query.where('e.mood = :mood', { mood });
    if (resisted !== undefined) query.where('e.resisted = :resisted', { resisted });
    if (q) query.whereScanning(hasEveryWord(query, q, isInTextOrParents));
    return readPage(query, search.order === 'asc' ? OLDEST_FIRST : NEWEST_FIRST, search);
  }

  /** Oldest first. */
  findAllPages(
    ctx: ViewerContext,
    fields: readonly string[],
    filter: EntryFilter = {},
  ): AsyncGenerator<EntryWithNames[]> {
    return readAllPages(() => this.ownedBy(ctx, ['id', ...fields], filter), OLDEST_FIRST);
  }

  async findOne(ctx: ViewerContext, id: string, fields?: string[]): Promise<Entry | undefined> {
    const query = this.ownedBy(ctx, fields && ['id', ...OWNER_AND_PARENTS, ...fields]);
    return (await rowsOf(query.where('e.id = :id', { id })))[0];
  }

  findByIds(ctx: ViewerContext, ids: string[], fields?: string[]): Promise<Entry[]> {
    const columns = fields && ['id', ...OWNER_AND_PARENTS, ...fields];
    return rowsAmong(ids, 'e.id', () => this.ownedBy(ctx, columns).useIndex('entries_by_id'));
  }

  async findIds(ctx: OwnerContext, key: EntryKey): Promise<string[]> {
    return pluck(await rowsOf(selectOwn(ctx, Entry, 'e', ['id']).whereEqual(key)), 'id');
  }

  /** The triggers, or the behaviors, that these entries have. */
  async findParentIds(ctx: OwnerContext, parent: Parent, key: EntryKey): Promise<string[]> {
    const query = selectOwn(ctx, Entry, 'e', [`${parent}Id`]).whereEqual(key);
    return (await rowsOf(query.distinct())).map((entry) => entry[`${parent}Id`]);
  }

  findNewest(
    ctx: ViewerContext,
    filter: EntryFilter,
    fields: string[],
    limit: number,
  ): Promise<Entry[]> {
    const query = this.ownedBy(ctx, [...OWNER_AND_PARENTS, ...fields], filter);
    return rowsOf(query.orderBy('e.instant', 'DESC').orderBy('e.id', 'DESC').limit(limit));
  }

  /** One row for each trigger and behavior that have an entry together. */
  findPairs(ctx: ViewerContext, filter: EntryFilter, limit: number): Promise<Entry[]> {
    return rowsOf(this.ownedBy(ctx, OWNER_AND_PARENTS, filter).distinct().limit(limit));
  }

  /** By trigger and then by time, which is the order of an index and so costs no sorting. */
  findAll(ctx: ViewerContext, filter: EntryFilter, fields: readonly string[]): Promise<Entry[]> {
    const query = this.ownedBy(ctx, fields, filter);
    return rowsOf(query.orderBy('e.triggerId').orderBy('e.instant').orderBy('e.id'));
  }

  /** In the table's own order, so that a short range costs nothing for the entries before it. */
  findInTimeOrder(
    ctx: ViewerContext,
    filter: EntryFilter,
    fields: readonly string[],
  ): Promise<Entry[]> {
    return rowsOf(this.ownedBy(ctx, fields, filter).orderBy('e.instant').orderBy('e.id'));
  }

  /** In no certain order, and without keeping them. */
  forEach(
    ctx: ViewerContext,
    filter: EntryFilter,
    fields: readonly string[],
    visit: (entry: Entry) => void,
  ): Promise<void> {
    return forEachRow(this.ownedBy(ctx, fields, filter), visit);
  }

  /** The viewer's day and clock, by their zone and by the offsets of their latest entries. */
  async findPresent(ctx: ViewerContext): Promise<{ today: Day; now: Moment }> {
    const now = Date.now();
    const query = this.ownedBy(ctx, ['utcOffset']).addSelect('MAX(e.instant)', 'instant');
    query.where('e.instant BETWEEN :since AND :now', { since: now - RECENT, now });
    const recent = await rowsOf(query.groupBy('e.utcOffset'));
    return { today: todayOf(ctx.viewer, recent, now), now: presentOf(ctx.viewer, recent, now) };
  }

  async sumTextBytes(ctx: ViewerContext, filter: EntryFilter): Promise<number> {
    const [total] = await rowsOf(
      this.ownedBy(ctx, [], filter).addSelect('SUM(e.textBytes)', 'textBytes'),
    );
    return Number(total?.textBytes);
  }

  count({ viewer, manager }: OwnerContext, key: EntryKey): Promise<number> {
    return manager.countBy(Entry, { ...key, userId: viewer.id });
  }

  /** Those of these behaviors that have an entry which no import made. */
  async findBehaviorsLoggedByHand(ctx: ViewerContext, behaviorIds: string[]): Promise<Set<string>> {
    const rows = await rowsAmong(behaviorIds, 'e.behaviorId', () =>
      this.ownedBy(ctx, ['behaviorId']).distinct().where('e.importKey IS NULL'),
    );
    return new Set(pluck(rows, 'behaviorId'));
  }

  /** Whether an entry fits the filter and, if instants are given, lies between them. */
  async exists(
    ctx: ViewerContext,
    filter: EntryFilter = {},
    between?: { since: number; until: number },
  ): Promise<boolean> {
    const query = this.ownedBy(ctx, ['id'], filter);
    if (between) query.where('e.instant BETWEEN :since AND :until', between);
    return (await rowsOf(query.limit(1))).length > 0;
  }

  async insert(ctx: OwnerContext, entries: Iterable<EntryFields>): Promise<void> {
    const ids: string[] = [];
    const behaviorIds = new Set<string>();
    await insertRows(ctx.manager, Entry, entries, (entry) => {
      ids.push(entry.id);
      behaviorIds.add(entry.behaviorId);
      return withDerivedColumns(entry, ctx.viewer);
    });
    await this.changes.note(ctx, 'entry', ids);
    await this.changes.noteRelianceOn(ctx, behaviorIds);
  }

  async update(ctx: OwnerContext, stored: Entry, changes: Partial<EntryFields>): Promise<Entry> {
    const { viewer, manager } = ctx;
    const updatedAt = timestampAfter(stored.updatedAt);
    const entry = withDerivedColumns({ ...stored, ...changes, updatedAt }, viewer);
    await manager.update(Entry, { userId: viewer.id, id: stored.id }, entry);
    noteEdit(manager, Entry, stored, entry);
    await this.changes.note(ctx, 'entry', [stored.id]);
    if (entry.behaviorId !== stored.behaviorId) {
      await this.changes.noteUseOfBehaviors(ctx, [stored.behaviorId, entry.behaviorId]);
    }
    return entry;
  }

  /** For whole entries, and changes that leave their time and parents as they are. */
  async updateMany(
    ctx: OwnerContext,
    stored: Entry[],
    changesOf: (entry: Entry) => Partial<EntryContent>,
  ): Promise<Entry[]> {
    const entries = stored.map((entry) => {
      const updatedAt = timestampAfter(entry.updatedAt);
      return withDerivedColumns({ ...entry, ...changesOf(entry), updatedAt }, ctx.viewer);
    });
    noteRemoved(ctx.manager, Entry, stored);
    await replaceRows(ctx.manager, Entry, entries, (entry) => entry);
    await this.changes.note(ctx, 'entry', pluck(entries, 'id'));
    return entries;
  }

  /** Gives all entries of one parent to another, and changes nothing else. Resolves to how many. */
  async move(ctx: OwnerContext, parent: Parent, from: string, to: string): Promise<number> {
    const key = parent === 'trigger' ? { triggerId: from } : { behaviorId: from };
    const ids = await this.findIds(ctx, key);
    for await (const some of idsToWrite(ids)) {
      const { table, where, parameters } = entriesWithIds(ctx.manager, some);
      await run(
        ctx.manager,
        `UPDATE ${table} SET ${parent}Id = :to WHERE userId = :viewerId AND ${where}`,
        { ...parameters, viewerId: ctx.viewer.id, to },
      );
    }
    await this.changes.note(ctx, 'entry', ids);
    if (parent === 'behavior') await this.changes.noteUseOfBehaviors(ctx, [from, to]);
    return ids.length;
  }

  async delete(ctx: OwnerContext, key: EntryKey): Promise<void> {
    const query = selectOwn(ctx, Entry, 'e', ['id', 'behaviorId']).whereEqual(key);
    await this.deleteMany(ctx, await rowsOf(query));
  }

  async deleteMany(ctx: OwnerContext, entries: Pick<Entry, 'id' | 'behaviorId'>[]): Promise<void> {
    for await (const ids of idsToWrite(pluck(entries, 'id'))) {
      const rows = entriesWithIds(ctx.manager, ids);
      await this.changes.noteRows(ctx, 'entry', rows, 'deleted');
      await deleteOwnRows(ctx, rows);
    }
    await this.changes.noteUseOfBehaviors(ctx, pluck(entries, 'behaviorId'));
  }

  /** For an account that is being deleted. */
  deleteAll(ctx: OwnerContext): Promise<void> {
    return deleteOwnRows(ctx, { table: 'entries' });
  }

  private ownedBy(
    ctx: ViewerContext,
    fields?: readonly string[],
    filter: EntryFilter = {},
  ): Query<Entry> {
    const query = selectOwn(ctx, Entry, 'e', columnsAmong(ctx.manager, Entry, fields));
    for (const parent of PARENTS) {
      if (fields?.includes(`${parent}Name`)) query.addSelect(PARENT_NAMES[parent], `${parent}Name`);
    }
    const { triggerId, triggerIds, behaviorId, timeKnown } = filter;
    if (timeKnown !== undefined) query.where('e.timeKnown = :timeKnown', { timeKnown });
    if (triggerId !== undefined) query.where('e.triggerId = :triggerId', { triggerId });
    if (triggerIds) query.where('e.triggerId IN (:...triggerIds)', { triggerIds });
    if (behaviorId !== undefined) query.where('e.behaviorId = :behaviorId', { behaviorId });

    // Without statistics a planner would rather walk the whole journal, which is in the right order.
    if (triggerId !== undefined) query.useIndex('entries_by_trigger');
    else if (behaviorId !== undefined) query.useIndex('entries_by_behavior');

    // Each bound is given twice: loosely on the instant, for the index, then exactly on local time.
    const { first, last } = daysOf(filter);
    const dayStart = ctx.viewer.dayStartHour * HOUR;
    const slack = MAX_OFFSET_MINUTES * MINUTE;
    const wallClock = `e.instant + e.utcOffset * ${MINUTE}`;
    if (first !== undefined) {
      const start = first * DAY + dayStart;
      const early = start - slack;
      query.where(`e.instant >= :early AND ${wallClock} >= :start`, { start, early });
    }
    if (last !== undefined) {
      const end = (last + 1) * DAY + dayStart;
      query.where(`e.instant < :late AND ${wallClock} < :end`, { end, late: end + slack });
    }
    return query;
  }
}

function isInTextOrParents(contains: (column: string) => string): string {
  return `${contains('e.searchText')}
    OR e.triggerId IN (SELECT t.id FROM triggers t
      WHERE t.userId = :viewerId AND ${contains('t.nameKey')})
    OR e.behaviorId IN (SELECT b.id FROM behaviors b
      WHERE b.scope IN ('${SHARED_SCOPE}', :viewerId) AND ${contains('b.nameKey')})`;
}

function withDerivedColumns(entry: EntryFields, owner: ViewerId): Entry {
  const texts = ENTRY_TEXT_FIELDS.map((field) => entry[field]);
  return merged(entry, {
    userId: owner.id,
    occurredAt: formatMoment(entry),
    textBytes: Buffer.byteLength(JSON.stringify(texts)),
    searchText: searchTextOf(...texts),
  });
}
