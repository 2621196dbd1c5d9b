import { Injectable } from '@nestjs/common';
import { In } from 'typeorm';
import { pluck } from '../common/collections/pick.js';
import { Plan } from '../database/entities/plan.entity.js';
import { noteReplaced } from '../database/queries/growth.js';
import { insertRows } from '../database/queries/insert.js';
import { inChunks, rowsOf, selectOwn } from '../database/queries/select.js';
import type { OwnerContext } from '../http/viewer.js';
import { ChangesRepository } from './changes.repository.js';

export type NewPlan = Omit<Plan, 'userId'>;
type PlanKey = { triggerId: string } | { behaviorId: string };

/** A plan is part of its trigger. Lock its behavior first, with `findForUse`. */
@Injectable()
export class PlansRepository {
  constructor(private readonly changes: ChangesRepository) {}

  /** Which trigger has a plan for which behavior, without the notes. */
  findPairs(ctx: OwnerContext, key?: PlanKey): Promise<Pick<Plan, 'triggerId' | 'behaviorId'>[]> {
    return rowsOf(selectOwn(ctx, Plan, 'p', ['triggerId', 'behaviorId']).whereEqual({ ...key }));
  }

  /** For triggers that have none. */
  async insert(ctx: OwnerContext, plans: NewPlan[]): Promise<void> {
    await insertRows(ctx.manager, Plan, plans, (plan) => ({ ...plan, userId: ctx.viewer.id }));
    await this.noteChanges(ctx, plans);
  }

  async moveToBehavior(ctx: OwnerContext, from: string, to: string): Promise<void> {
    const plans = await this.findPairs(ctx, { behaviorId: from });
    await ctx.manager.update(Plan, { userId: ctx.viewer.id, behaviorId: from }, { behaviorId: to });
    await this.noteChanges(ctx, plans);
    await this.changes.noteUseOfBehaviors(ctx, [to]);
  }

  async delete(ctx: OwnerContext, key: PlanKey): Promise<void> {
    await this.deleteMany(ctx, await this.findPairs(ctx, key));
  }

  async deleteMany(
    ctx: OwnerContext,
    plans: Pick<Plan, 'triggerId' | 'behaviorId'>[],
  ): Promise<void> {
    await inChunks(pluck(plans, 'triggerId'), async (chunk) => {
      const where = { userId: ctx.viewer.id, triggerId: In(chunk) };
      await noteReplaced(ctx.manager, Plan, where);
      await ctx.manager.delete(Plan, where);
    });
    await this.noteChanges(ctx, plans);
  }

  /** For an account that is being deleted. */
  async deleteAll({ viewer, manager }: OwnerContext): Promise<void> {
    await manager.delete(Plan, { userId: viewer.id });
  }

  private async noteChanges(
    ctx: OwnerContext,
    plans: Pick<Plan, 'triggerId' | 'behaviorId'>[],
  ): Promise<void> {
    await this.changes.note(ctx, 'trigger', pluck(plans, 'triggerId'));
    await this.changes.noteUseOfBehaviors(ctx, pluck(plans, 'behaviorId'));
  }
}
