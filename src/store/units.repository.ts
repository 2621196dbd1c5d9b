import { Injectable } from '@nestjs/common';
import { In } from 'typeorm';
import { pluck } from '../common/collections/pick.js';
import { Unit } from '../database/entities/unit.entity.js';
import { noteReplaced } from '../database/queries/growth.js';
import { replaceRows } from '../database/queries/insert.js';
import { inChunks } from '../database/queries/select.js';
import type { OwnerContext } from '../http/viewer.js';
import { ChangesRepository } from './changes.repository.js';
import { moveReceipts } from './move-receipts.js';

export type UnitFields = Omit<Unit, 'userId'>;

/** What the viewer measures behaviors in. Lock each behavior first, with `findForUse`. */
@Injectable()
export class UnitsRepository {
  constructor(private readonly changes: ChangesRepository) {}

  findAll({ viewer, manager }: OwnerContext): Promise<Unit[]> {
    return manager.findBy(Unit, { userId: viewer.id });
  }

  findOne({ viewer, manager }: OwnerContext, behaviorId: string): Promise<Unit | null> {
    return manager.findOneBy(Unit, { userId: viewer.id, behaviorId });
  }

  async save(ctx: OwnerContext, units: UnitFields[]): Promise<void> {
    const userId = ctx.viewer.id;
    const behaviorIds = pluck(units, 'behaviorId');
    await inChunks(behaviorIds, (chunk) =>
      noteReplaced(ctx.manager, Unit, { userId, behaviorId: In(chunk) }),
    );
    await replaceRows(ctx.manager, Unit, units, (unit) => ({ ...unit, userId }));
    await this.changes.noteChangeOfBehaviors(ctx, behaviorIds);
  }

  async delete(ctx: OwnerContext, behaviorIds: string[]): Promise<void> {
    await inChunks(behaviorIds, (chunk) =>
      ctx.manager.delete(Unit, { userId: ctx.viewer.id, behaviorId: In(chunk) }),
    );
    await this.changes.noteChangeOfBehaviors(ctx, behaviorIds);
  }

  /** The unit goes to the other behavior unless that has its own. No amount is converted. */
  async moveToBehavior(ctx: OwnerContext, from: string, to: string): Promise<void> {
    const unit = await this.findOne(ctx, from);
    if (!unit) return;
    await this.delete(ctx, [from]);
    if (await this.findOne(ctx, to)) return;
    await this.save(ctx, [{ ...unit, behaviorId: to }]);
    await moveReceipts(ctx, ['unit'], from, to);
  }

  /** For an account that is being deleted. */
  async deleteAll({ viewer, manager }: OwnerContext): Promise<void> {
    await manager.delete(Unit, { userId: viewer.id });
  }
}
