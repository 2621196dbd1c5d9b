import { Injectable } from '@nestjs/common';
import { fold } from '../common/text/fold.js';
import { newRecord } from '../database/entities/columns.js';
import type { Parent } from '../database/entities/entry.entity.js';
import type { ViewerContext } from '../http/viewer.js';
import { BehaviorsRepository } from './behaviors.repository.js';
import { TriggersRepository } from './triggers.repository.js';

export type ParentReference = Partial<Record<`${Parent}${'Id' | 'Name'}`, string>>;

/** Finds the trigger or behavior that an entry or a plan gives by id or by name. */
@Injectable()
export class ParentFinder {
  private readonly repositories: { trigger: TriggersRepository; behavior: BehaviorsRepository };

  constructor(trigger: TriggersRepository, behavior: BehaviorsRepository) {
    this.repositories = { trigger, behavior };
  }

  /** The indexes of inputs with an id that is someone else's, or that never existed. A write locks the others. */
  async findUnusable(
    ctx: ViewerContext,
    parent: Parent,
    inputs: ParentReference[],
    purpose: 'write' | 'read' = 'write',
  ): Promise<number[]> {
    const ids = inputs.map((input) => input[`${parent}Id`]);
    const given = ids.filter((id) => id !== undefined);
    const repository = this.repositories[parent];
    const found = await (purpose === 'write'
      ? repository.findForUse(ctx, 'id', given)
      : repository.findByIds(ctx, given, []));
    const usable = new Set(found.map(({ id }) => id));
    return ids.flatMap((id, index) => (id === undefined || usable.has(id) ? [] : index));
  }

  /** The id of each input's parent, in order. Names that find nothing become new records. */
  async idsOf(
    ctx: ViewerContext,
    parent: Parent,
    inputs: ParentReference[],
  ): Promise<(string | undefined)[]> {
    const repository = this.repositories[parent];
    const names = inputs.flatMap((input) => input[`${parent}Name`] ?? []);
    const found = await repository.findForUse(ctx, 'nameKey', names.map(fold));
    const idsByKey = new Map(found.map(({ id, nameKey }) => [nameKey, id]));
    const created = [];
    for (const name of names) {
      if (idsByKey.has(fold(name))) continue;
      const record = { ...newRecord(), name };
      idsByKey.set(fold(name), record.id);
      created.push(record);
    }
    await repository.insert(ctx, created);
    return inputs.map((input) => {
      const name = input[`${parent}Name`];
      return name === undefined ? input[`${parent}Id`] : idsByKey.get(fold(name));
    });
  }
}
