import { Injectable } from '@nestjs/common';
import { In, Not } from 'typeorm';
import { byId, listsBy } from '../common/collections/groups.js';
import { pluck } from '../common/collections/pick.js';
import { fold } from '../common/text/fold.js';
import type { Parent } from '../database/entities/entry.entity.js';
import { FormerName } from '../database/entities/former-name.entity.js';
import { ImportedName } from '../database/entities/imported-name.entity.js';
import { insertRows } from '../database/queries/insert.js';
import { run } from '../database/queries/run.js';
import { inNameOrder, type LookUpBy } from '../database/queries/search.js';
import { inChunks } from '../database/queries/select.js';
import type { OwnerContext } from '../http/viewer.js';

/** A name, and the id of the record that it is to find. */
export interface NameFor {
  id: string;
  name: string;
}

/** The viewer's own private records, whose names always find them. */
const PRIVATE_RECORDS = {
  trigger: 'triggers WHERE userId = :viewerId',
  behavior: 'behaviors WHERE scope = :viewerId',
};

/** The names of merged records, which keep a shortcut that logs by name working after a merge. */
@Injectable()
export class FormerNamesRepository {
  /** Looks up folded names. A record that is found by a former one gets that as its `nameKey`. */
  async lookUp<Row extends { id: string; nameKey: string }>(
    ctx: OwnerContext,
    type: Parent,
    nameKeys: string[],
    find: (by: LookUpBy, values: string[]) => Promise<Row[]>,
  ): Promise<Row[]> {
    const names = await this.findWhere(ctx, type, 'nameKey', nameKeys);
    const targets = await find('id', pluck(names, 'id'));
    const targetsById = byId(targets);
    const redirected = names.flatMap(({ id, nameKey }) => {
      const target = targetsById.get(id);
      return target ? { ...target, nameKey } : [];
    });
    const found = new Set(pluck(redirected, 'nameKey'));
    return [
      ...(await find(
        'nameKey',
        nameKeys.filter((key) => !found.has(key)),
      )),
      ...redirected,
    ];
  }

  /** The former names of each of these records that has any. */
  async findOf(ctx: OwnerContext, type: Parent, ids: string[]): Promise<Map<string, string[]>> {
    const names = await this.findWhere(ctx, type, `${type}Id`, ids);
    return listsBy(inNameOrder(names), ({ id, name }) => [id, name]);
  }

  /** Leaves out a name that is a former one already, or that of a private record of the viewer. */
  async insertIfFree(ctx: OwnerContext, type: Parent, names: NameFor[]): Promise<void> {
    const { viewer, manager } = ctx;
    const free = new Map(names.map((one) => [fold(one.name), one]));
    const taken = await inChunks(free.keys(), (chunk) =>
      run<{ nameKey: string }>(
        manager,
        `SELECT nameKey FROM ${PRIVATE_RECORDS[type]} AND nameKey IN (:...chunk)`,
        { viewerId: viewer.id, chunk },
      ),
    );
    const former = await this.findWhere(ctx, type, 'nameKey', [...free.keys()]);
    for (const { nameKey } of [...taken, ...former]) free.delete(nameKey);
    await insertRows(manager, FormerName, free, ([nameKey, { id, name }]): FormerName => ({
      userId: viewer.id,
      type,
      nameKey,
      name,
      triggerId: type === 'trigger' ? id : null,
      behaviorId: type === 'behavior' ? id : null,
    }));
  }

  /** After a merge: from now on the source's name finds the target, whatever it found before. */
  async redirect(ctx: OwnerContext, type: Parent, source: NameFor, target: NameFor): Promise<void> {
    await this.delete(ctx, type, [fold(source.name)]);
    if (fold(source.name) === fold(target.name)) return;
    await this.insertIfFree(ctx, type, [{ id: target.id, name: source.name }]);
  }

  /** The names that it had in imported files go along. */
  async move(
    { viewer, manager }: OwnerContext,
    type: Parent,
    from: string,
    to: string,
  ): Promise<void> {
    for (const entity of [FormerName, ImportedName])
      await manager.update(
        entity,
        { userId: viewer.id, [`${type}Id`]: from },
        { [`${type}Id`]: to },
      );
  }

  async delete({ viewer, manager }: OwnerContext, type: Parent, nameKeys: string[]): Promise<void> {
    await inChunks(nameKeys, (chunk) =>
      manager.delete(FormerName, { userId: viewer.id, type, nameKey: In(chunk) }),
    );
  }

  /** Once a shared behavior is hidden or renamed, it is no longer what others merged a name into. */
  async deleteThoseOfOthers({ viewer, manager }: OwnerContext, behaviorId: string): Promise<void> {
    for (const entity of [FormerName, ImportedName])
      await manager.delete(entity, { behaviorId, userId: Not(viewer.id) });
  }

  count({ viewer, manager }: OwnerContext): Promise<number> {
    return manager.countBy(FormerName, { userId: viewer.id });
  }

  private findWhere(
    { viewer, manager }: OwnerContext,
    type: Parent,
    column: 'nameKey' | `${Parent}Id`,
    values: string[],
  ): Promise<(NameFor & { nameKey: string })[]> {
    return inChunks(values, (chunk) =>
      run<NameFor & { nameKey: string }>(
        manager,
        `SELECT ${type}Id AS id, name, nameKey FROM former_names
          WHERE userId = :viewerId AND type = :type AND ${column} IN (:...chunk)`,
        { viewerId: viewer.id, type, chunk },
      ),
    );
  }
}
