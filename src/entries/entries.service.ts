import { Injectable } from '@nestjs/common';
import type { EntityManager } from 'typeorm';
import { Database } from '../database/database.js';
import { SHARED_SCOPE } from '../database/entities/behavior.entity.js';
import { newRecord } from '../database/entities/columns.js';
import { Entry } from '../database/entities/entry.entity.js';
import { type ColumnOf, insertRows, rowsOf, whereEveryWord } from '../database/queries/select.js';
import { noSuch } from '../http/errors/errors.js';
import type { Page } from '../http/paging/page.dto.js';
import { NEWEST_FIRST, readPage } from '../http/paging/read-page.js';
import { Selection } from '../http/serialization/selection.js';
import type { WriteQuery } from '../http/validation/query.dto.js';
import type { Viewer } from '../http/viewer.js';
import { JournalWriter } from '../journal/journal-writer.js';
import { EntryDto } from '../journal/record.dto.js';
import { entriesOf, entryColumns } from '../journal/scoped-queries.js';
import { timestamp } from '../time/day.js';
import { Zone } from '../time/zone.js';
import type { EntryListQuery } from './entries.dto.js';
import { EntryInput, momentAfterEdit, type SentEntry } from './entry-input.js';
import { checkParentIds, parentIds } from './entry-parents.js';
import { BLANK_ENTRY, type EntryContent, type EntryFields, entryRow } from './entry-rows.js';
import { onceForKey } from './idempotency.js';

/** What the server decides about a new entry: all but its content. */
type Placement = Omit<EntryFields, keyof EntryContent>;

interface CreateOptions extends WriteQuery {
  key: string | undefined;
}

@Injectable()
export class EntriesService {
  constructor(
    private readonly database: Database,
    private readonly journal: JournalWriter,
  ) {}

  list(viewer: Viewer, filter: EntryListQuery, selection: Selection): Promise<Page<Entry>> {
    return this.database.read((manager) => {
      const query = entriesOf(manager, viewer, ['id', ...entryColumns(selection)], filter);
      const { mood, resisted } = filter;
      if (mood) query.andWhere('e.mood = :mood', { mood });
      if (resisted !== undefined) query.andWhere('e.resisted = :resisted', { resisted });
      whereEveryWord(
        query,
        filter.q,
        (contains) => `${contains('e.searchText')}
          OR e.triggerId IN (SELECT t.id FROM triggers t
            WHERE t.userId = :viewerId AND ${contains('t.nameKey')})
          OR e.behaviorId IN (SELECT b.id FROM behaviors b
            WHERE b.scope IN ('${SHARED_SCOPE}', :viewerId) AND ${contains('b.nameKey')})`,
      );
      return readPage(query, NEWEST_FIRST, filter);
    });
  }

  get(viewer: Viewer, id: string, selection: Selection): Promise<Entry> {
    const columns = entryColumns(selection);
    return this.database.read((manager) => this.find(manager, viewer, id, columns));
  }

  async create(viewer: Viewer, body: unknown, options: CreateOptions): Promise<Entry> {
    const input = new EntryInput(viewer);
    const [entry] = await this.insert(viewer, input, input.whole(body), options);
    return entry as Entry;
  }

  async createMany(
    viewer: Viewer,
    body: unknown,
    options: CreateOptions,
  ): Promise<{ items: Entry[] }> {
    const input = new EntryInput(viewer);
    return { items: await this.insert(viewer, input, input.batch(body), options) };
  }

  replace(viewer: Viewer, id: string, body: unknown, options: WriteQuery): Promise<Entry> {
    const input = new EntryInput(viewer);
    const sent = input.whole(body);
    return this.change(
      viewer,
      id,
      input,
      { ...sent, content: { ...BLANK_ENTRY, ...sent.content } },
      options,
    );
  }

  update(viewer: Viewer, id: string, body: unknown, options: WriteQuery): Promise<Entry> {
    const input = new EntryInput(viewer);
    return this.change(viewer, id, input, input.patch(body), options);
  }

  remove(viewer: Viewer, id: string, options: WriteQuery): Promise<void> {
    return this.journal.write(viewer, options, async (manager) => {
      const { affected } = await manager.delete(Entry, { userId: viewer.id, id });
      if (!affected) throw noSuch('entry');
    });
  }

  private insert(
    viewer: Viewer,
    { errors }: EntryInput,
    body: SentEntry | SentEntry[],
    options: CreateOptions,
  ): Promise<Entry[]> {
    const sent = [body].flat();
    const request = Array.isArray(body) ? body.map(({ input }) => input) : body.input;
    const toRows = (placements: Placement[]): Entry[] =>
      placements.map((placement, index) =>
        entryRow({ ...BLANK_ENTRY, ...sent[index]?.content, ...placement }),
      );

    return this.journal.write(viewer, options, async (manager) => {
      // A bad body is refused as such, and never taken for a repeat of a good one.
      const key = errors.size > 0 ? undefined : options.key;
      let stored: Entry[] | undefined;
      const placements = await onceForKey(manager, viewer, key, request, async () => {
        await checkParentIds(manager, viewer, sent, errors);
        errors.throwIfAny();
        const placed = await this.place(manager, viewer, sent);
        await insertRows(manager, Entry, (stored = toRows(placed)));
        return placed;
      });
      return stored ?? toRows(placements);
    });
  }

  private async place(
    manager: EntityManager,
    viewer: Viewer,
    sent: SentEntry[],
  ): Promise<Placement[]> {
    const triggerIds = await parentIds(manager, viewer, 'trigger', sent);
    const behaviorIds = await parentIds(manager, viewer, 'behavior', sent);
    const now = new Zone(viewer.timeZone).atInstant(Date.now());
    return sent.map(({ moment = now }, index) => ({
      ...newRecord(),
      ...moment,
      userId: viewer.id,
      triggerId: triggerIds[index] as string,
      behaviorId: behaviorIds[index] as string,
      importKey: null,
    }));
  }

  private change(
    viewer: Viewer,
    id: string,
    { errors }: EntryInput,
    sent: SentEntry,
    options: WriteQuery,
  ): Promise<Entry> {
    return this.journal.write(viewer, options, async (manager) => {
      const columns = entryColumns(Selection.all(EntryDto));
      const stored = await this.find(manager, viewer, id, [...columns, 'instant', 'utcOffset']);
      await checkParentIds(manager, viewer, [sent], errors);
      errors.throwIfAny();
      const [triggerId = stored.triggerId] = await parentIds(manager, viewer, 'trigger', [sent]);
      const [behaviorId = stored.behaviorId] = await parentIds(manager, viewer, 'behavior', [sent]);
      const changes = { ...sent.content, ...momentAfterEdit(stored, sent), triggerId, behaviorId };
      const entry = entryRow({ ...stored, ...changes, updatedAt: timestamp() });
      await manager.update(Entry, { userId: viewer.id, id }, entry);
      return entry;
    });
  }

  private async find(
    manager: EntityManager,
    viewer: Viewer,
    id: string,
    columns: ColumnOf<Entry>[],
  ): Promise<Entry> {
    const query = entriesOf(manager, viewer, ['id', ...columns]).andWhere('e.id = :id', { id });
    const [entry] = await rowsOf(query);
    if (!entry) throw noSuch('entry');
    return entry;
  }
}
