import { Injectable } from '@nestjs/common';
import { In } from 'typeorm';
import { pluck } from '../common/collections/pick.js';
import { timestampAfter } from '../common/time/day.js';
import type { NewRecord } from '../database/entities/columns.js';
import { Plan, type TriggerWithPlan } from '../database/entities/plan.entity.js';
import { Trigger, type TriggerCategory } from '../database/entities/trigger.entity.js';
import { noteEdit } from '../database/queries/growth.js';
import { insertRows } from '../database/queries/insert.js';
import type { Query } from '../database/queries/query.js';
import { rowsWithIds } from '../database/queries/many-rows.js';
import {
  hasEveryWord,
  inNameOrder,
  type LookUpBy,
  searchColumns,
} from '../database/queries/search.js';
import {
  columnsAmong,
  inChunks,
  rowsAmong,
  rowsOf,
  selectOwn,
} from '../database/queries/select.js';
import { BY_NAME } from '../http/paging/cursor.js';
import type { Page, PageQuery } from '../http/paging/page.dto.js';
import { readAllPages, readPage } from '../http/paging/read-page.js';
import type { OwnerContext } from '../http/viewer.js';
import { ChangesRepository } from './changes.repository.js';
import { FormerNamesRepository } from './former-names.repository.js';

export const BLANK_TRIGGER = { description: null, category: null };
/** What a new trigger has, unless it is given more. A PUT resets only the blank fields. */
export const NEW_TRIGGER = { ...BLANK_TRIGGER, archived: false, placeholder: false };

type NewTrigger = NewRecord & Pick<Trigger, 'name'> & Partial<Trigger>;
type TriggerSearch = PageQuery & { q?: string; category?: TriggerCategory; archived?: boolean };

const IS_USED = `(EXISTS (SELECT 1 FROM entries e WHERE e.userId = :viewerId AND e.triggerId = t.id)
  OR EXISTS (SELECT 1 FROM plans p WHERE p.userId = :viewerId AND p.triggerId = t.id)
  OR EXISTS (SELECT 1 FROM reminders r WHERE r.userId = :viewerId AND r.triggerId = t.id))`;

/** `fields` limits the columns that are read. `plan` adds the plan's, and other names are ignored. */
@Injectable()
export class TriggersRepository {
  constructor(
    private readonly changes: ChangesRepository,
    private readonly formerNames: FormerNamesRepository,
  ) {}

  findPage(
    ctx: OwnerContext,
    search: TriggerSearch,
    fields: string[],
  ): Promise<Page<TriggerWithPlan>> {
    const query = this.ownedBy(ctx, fields);
    const { q, category, archived } = search;
    if (archived !== undefined) query.where('t.archived = :archived', { archived });
    if (category) query.where('t.category = :category', { category });
    if (q) query.where(hasEveryWord(query, q, (contains) => contains('t.searchText')));
    return readPage(query, BY_NAME, search);
  }

  findAllPages(ctx: OwnerContext, fields: readonly string[]): AsyncGenerator<TriggerWithPlan[]> {
    return readAllPages(() => this.ownedBy(ctx, fields), BY_NAME);
  }

  /** Placeholders are left out. */
  findWithPlans(ctx: OwnerContext, limit: number): Promise<Page<TriggerWithPlan>> {
    const query = this.ownedBy(ctx, ['name', 'plan']);
    return readPage(query.where('p.behaviorId IS NOT NULL AND t.placeholder = 0'), BY_NAME, {
      limit,
    });
  }

  /** In name order. */
  async findByIds(
    ctx: OwnerContext,
    ids: string[],
    fields: readonly string[],
  ): Promise<TriggerWithPlan[]> {
    return inNameOrder(await this.findWhere(ctx, 'id', ids, fields));
  }

  /** By ids or folded names, former ones too, for entries to refer to. */
  findForUse(ctx: OwnerContext, by: LookUpBy, values: string[]): Promise<Trigger[]> {
    const find = (column: LookUpBy, some: string[]): Promise<Trigger[]> =>
      this.findWhere(ctx, column, some, ['name', 'description', 'category', 'placeholder']);
    return by === 'id' ? find(by, values) : this.formerNames.lookUp(ctx, 'trigger', values, find);
  }

  /** With all its columns and its plan, unless fields are given. */
  async findOne(
    ctx: OwnerContext,
    id: string,
    fields?: string[],
  ): Promise<TriggerWithPlan | undefined> {
    const query = this.ownedBy(ctx, fields).where('t.id = :id', { id });
    return (await rowsOf(query))[0];
  }

  async findPlaceholderIds(ctx: OwnerContext): Promise<Set<string>> {
    const rows = await rowsOf(this.ownedBy(ctx, []).where('t.placeholder = 1'));
    return new Set(pluck(rows, 'id'));
  }

  async findNameKeys(ctx: OwnerContext): Promise<Set<string>> {
    const rows = await rowsOf(this.ownedBy(ctx, ['nameKey']));
    return new Set(pluck(rows, 'nameKey'));
  }

  async insert(ctx: OwnerContext, triggers: Iterable<NewTrigger>): Promise<void> {
    const ids: string[] = [];
    const nameKeys: string[] = [];
    await insertRows(ctx.manager, Trigger, triggers, (given): Trigger => {
      const trigger = { ...NEW_TRIGGER, ...given, userId: ctx.viewer.id };
      const derived = searchColumns(trigger);
      ids.push(trigger.id);
      nameKeys.push(derived.nameKey);
      return { ...trigger, ...derived };
    });
    await this.formerNames.delete(ctx, 'trigger', nameKeys);
    await this.changes.note(ctx, 'trigger', ids);
  }

  async update(ctx: OwnerContext, stored: Trigger, changes: Partial<Trigger>): Promise<void> {
    const { id, name, description, category } = { ...stored, ...changes };
    const derived = {
      ...searchColumns({ name, description }),
      updatedAt: timestampAfter(stored.updatedAt),
    };
    const changed = { name, description, category, ...derived };
    await ctx.manager.update(Trigger, { userId: ctx.viewer.id, id }, changed);
    noteEdit(ctx.manager, Trigger, stored, changed);
    await this.formerNames.delete(ctx, 'trigger', [derived.nameKey]);
    await this.changes.note(ctx, 'trigger', [id]);
  }

  async setArchived(ctx: OwnerContext, id: string, archived: boolean): Promise<void> {
    await ctx.manager.update(Trigger, { userId: ctx.viewer.id, id }, { archived });
    await this.changes.note(ctx, 'trigger', [id]);
  }

  /** Its entries and its plan must be gone. */
  async delete(ctx: OwnerContext, id: string): Promise<void> {
    await this.changes.noteRows(ctx, 'trigger', rowsWithIds('triggers', [id]), 'deleted');
    await ctx.manager.delete(Trigger, { userId: ctx.viewer.id, id });
  }

  /** Those of the ids that have no entry, plan or reminder. */
  async deleteUnused(ctx: OwnerContext, ids: string[]): Promise<void> {
    const unused = await rowsAmong(ids, 't.id', () =>
      this.ownedBy(ctx, []).where(`NOT ${IS_USED}`),
    );
    await inChunks(pluck(unused, 'id'), async (chunk) => {
      await this.changes.noteRows(ctx, 'trigger', rowsWithIds('triggers', chunk), 'deleted');
      await ctx.manager.delete(Trigger, { userId: ctx.viewer.id, id: In(chunk) });
    });
  }

  private findWhere(
    ctx: OwnerContext,
    by: LookUpBy,
    values: string[],
    fields: readonly string[],
  ): Promise<TriggerWithPlan[]> {
    return rowsAmong(values, `t.${by}`, () => this.ownedBy(ctx, ['nameKey', ...fields]));
  }

  private ownedBy(ctx: OwnerContext, fields?: readonly string[]): Query<TriggerWithPlan> {
    const columns = columnsAmong(ctx.manager, Trigger, fields);
    const query = selectOwn<TriggerWithPlan>(ctx, Trigger, 't', ['id', 'userId', ...columns]);
    if (fields && !fields.includes('plan')) return query;
    return query
      .leftJoin(Plan, 'p', 'p.userId = :viewerId AND p.triggerId = t.id')
      .addSelect('p.behaviorId', 'planBehaviorId')
      .addSelect('p.note', 'planNote')
      .addSelect('p.since', 'planSince');
  }
}
