import { Injectable } from '@nestjs/common';
import type { EntityManager } from 'typeorm';
import { Database } from '../database/database.js';
import { Trigger } from '../database/entities/trigger.entity.js';
import { type ColumnOf, rowsOf, whereEveryWord } from '../database/queries/select.js';
import { noSuch, withUnique } from '../http/errors/errors.js';
import type { Page } from '../http/paging/page.dto.js';
import { BY_NAME, readPage } from '../http/paging/read-page.js';
import type { Selection } from '../http/serialization/selection.js';
import type { DayRangeQuery, DeleteQuery, WriteQuery } from '../http/validation/query.dto.js';
import type { Viewer } from '../http/viewer.js';
import { deleteEntriesUnder } from '../journal/cascade.js';
import { JournalLoader } from '../journal/journal-loader.js';
import { JournalWriter } from '../journal/journal-writer.js';
import type { MaybeTruncated, TriggerWithLoops } from '../journal/loops.js';
import { searchColumns } from '../journal/named-record.js';
import { triggerColumns, triggersOf } from '../journal/scoped-queries.js';
import { timestamp } from '../time/day.js';
import { newTrigger } from './trigger-rows.js';
import type { TriggerInputDto, TriggerListQuery, TriggerPatchDto } from './triggers.dto.js';

export type TriggerView = MaybeTruncated<TriggerWithLoops>;
export type TriggerPage = MaybeTruncated<Page<TriggerWithLoops>>;

@Injectable()
export class TriggersService {
  constructor(
    private readonly database: Database,
    private readonly journal: JournalWriter,
  ) {}

  list(viewer: Viewer, filter: TriggerListQuery, selection: Selection): Promise<TriggerPage> {
    return this.database.snapshot(async (manager) => {
      const query = triggersOf(manager, viewer, triggerColumns(selection));
      const { category } = filter;
      if (category) query.andWhere('t.category = :category', { category });
      whereEveryWord(query, filter.q, (contains) => contains('t.searchText'));
      const { items, nextCursor } = await readPage(query, BY_NAME, filter);
      const rows = await new JournalLoader(manager, viewer, filter).underTriggers(items, selection);
      return { items: rows.triggerRows, nextCursor, truncated: rows.truncated };
    });
  }

  get(
    viewer: Viewer,
    id: string,
    range: DayRangeQuery,
    selection: Selection,
  ): Promise<TriggerView> {
    return this.database.snapshot((manager) => this.view(manager, viewer, id, range, selection));
  }

  create(viewer: Viewer, input: TriggerInputDto, options: WriteQuery): Promise<TriggerView> {
    return this.journal.write(viewer, options, async (manager) => {
      const trigger = newTrigger(viewer, input);
      await withUnique('name', manager.insert(Trigger, trigger));
      return { ...trigger, loops: [], truncated: false };
    });
  }

  update(
    viewer: Viewer,
    id: string,
    changes: TriggerPatchDto,
    options: WriteQuery,
    selection: Selection,
  ): Promise<TriggerView> {
    return this.journal.write(viewer, options, async (manager) => {
      const stored = await this.find(manager, viewer, id, ['name', 'description']);
      const derived = { ...searchColumns({ ...stored, ...changes }), updatedAt: timestamp() };
      const where = { userId: viewer.id, id };
      await withUnique('name', manager.update(Trigger, where, { ...changes, ...derived }));
      return this.view(manager, viewer, id, {}, selection);
    });
  }

  remove(viewer: Viewer, id: string, options: DeleteQuery): Promise<void> {
    return this.journal.write(viewer, options, async (manager) => {
      await this.find(manager, viewer, id, ['id']);
      await deleteEntriesUnder(manager, viewer, { triggerId: id }, options);
      await manager.delete(Trigger, { userId: viewer.id, id });
    });
  }

  private async view(
    manager: EntityManager,
    viewer: Viewer,
    id: string,
    range: DayRangeQuery,
    selection: Selection,
  ): Promise<TriggerView> {
    const trigger = await this.find(manager, viewer, id, triggerColumns(selection));
    const loader = new JournalLoader(manager, viewer, range);
    const { triggerRows, truncated } = await loader.underTriggers([trigger], selection);
    return { ...trigger, loops: triggerRows[0]?.loops ?? [], truncated };
  }

  private async find(
    manager: EntityManager,
    viewer: Viewer,
    id: string,
    columns: ColumnOf<Trigger>[],
  ): Promise<Trigger> {
    const [trigger] = await rowsOf(
      triggersOf(manager, viewer, columns).andWhere('t.id = :id', { id }),
    );
    if (!trigger) throw noSuch('trigger');
    return trigger;
  }
}
