import { Injectable } from '@nestjs/common';
import type { NewRecord } from '../database/entities/columns.js';
import { Trigger, type TriggerCategory } from '../database/entities/trigger.entity.js';
import { insertRows } from '../database/queries/insert.js';
import {
  inNameOrder,
  type LookUpBy,
  searchColumns,
  whereEveryWord,
} from '../database/queries/search.js';
import { columnsAmong, inChunks, type Query, rowsOf, select } from '../database/queries/select.js';
import { BY_NAME } from '../http/paging/cursor.js';
import type { Page, PageQuery } from '../http/paging/page.dto.js';
import { readAllPages, readPage } from '../http/paging/read-page.js';
import type { OwnerContext } from '../http/viewer.js';
import { timestamp } from '../time/day.js';

export const BLANK_TRIGGER = { description: null, category: null };

type NewTrigger = NewRecord & Pick<Trigger, 'name'> & Partial<Trigger>;
type TriggerSearch = PageQuery & { q?: string; category?: TriggerCategory };

/** `fields` limits the columns that are read. Names that are not columns are ignored. */
@Injectable()
export class TriggersRepository {
  findPage(ctx: OwnerContext, search: TriggerSearch, fields: string[]): Promise<Page<Trigger>> {
    const query = this.ownedBy(ctx, fields);
    const { q, category } = search;
    if (category) query.andWhere('t.category = :category', { category });
    whereEveryWord(query, q, (contains) => contains('t.searchText'));
    return readPage(query, BY_NAME, search);
  }

  findAllPages(ctx: OwnerContext, fields: readonly string[]): AsyncGenerator<Trigger[]> {
    return readAllPages(() => this.ownedBy(ctx, fields), BY_NAME);
  }

  /** In name order. */
  async findByIds(ctx: OwnerContext, ids: string[], fields: string[]): Promise<Trigger[]> {
    return inNameOrder(await this.findForUse(ctx, 'id', ids, fields));
  }

  /** By ids or folded names, for entries to refer to. */
  findForUse(
    ctx: OwnerContext,
    by: LookUpBy,
    values: string[],
    fields: string[] = ['description', 'category'],
  ): Promise<Trigger[]> {
    return inChunks(values, (chunk) => {
      const query = this.ownedBy(ctx, ['nameKey', ...fields]);
      return rowsOf(query.andWhere(`t.${by} IN (:...chunk)`, { chunk }));
    });
  }

  async findOne(ctx: OwnerContext, id: string, fields?: string[]): Promise<Trigger | undefined> {
    const query = this.ownedBy(ctx, fields).andWhere('t.id = :id', { id });
    return (await rowsOf(query))[0];
  }

  insert(ctx: OwnerContext, triggers: Iterable<NewTrigger>): Promise<void> {
    return insertRows(ctx.manager, Trigger, triggers, (given): Trigger => {
      const trigger = { ...BLANK_TRIGGER, ...given, userId: ctx.viewer.id };
      return { ...trigger, ...searchColumns(trigger) };
    });
  }

  async update({ viewer, manager }: OwnerContext, trigger: Trigger): Promise<void> {
    const { id, name, description, category } = trigger;
    const derived = { ...searchColumns(trigger), updatedAt: timestamp() };
    await manager.update(
      Trigger,
      { userId: viewer.id, id },
      { name, description, category, ...derived },
    );
  }

  async delete({ viewer, manager }: OwnerContext, id: string): Promise<void> {
    await manager.delete(Trigger, { userId: viewer.id, id });
  }

  private ownedBy({ viewer, manager }: OwnerContext, fields?: readonly string[]): Query<Trigger> {
    const query = select(manager, Trigger, 't', [
      'id',
      'userId',
      ...columnsAmong(manager, Trigger, fields),
    ]);
    return query.where('t.userId = :viewerId', { viewerId: viewer.id });
  }
}
