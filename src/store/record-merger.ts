import { Injectable } from '@nestjs/common';
import type { Parent } from '../database/entities/entry.entity.js';
import { planOf } from '../database/entities/plan.entity.js';
import type { OwnerContext } from '../http/viewer.js';
import { EntriesRepository } from './entries.repository.js';
import { FormerNamesRepository } from './former-names.repository.js';
import { GoalsRepository } from './goals.repository.js';
import { PlansRepository } from './plans.repository.js';
import { RemindersRepository } from './reminders.repository.js';
import { TrashWriter } from './trash/trash-writer.js';
import { TriggersRepository } from './triggers.repository.js';
import { UnitsRepository } from './units.repository.js';

/** Gives one trigger or behavior all that the viewer has with another, in the trash too. */
@Injectable()
export class RecordMerger {
  constructor(
    private readonly triggers: TriggersRepository,
    private readonly plans: PlansRepository,
    private readonly goals: GoalsRepository,
    private readonly units: UnitsRepository,
    private readonly reminders: RemindersRepository,
    private readonly entries: EntriesRepository,
    private readonly formerNames: FormerNamesRepository,
    private readonly trash: TrashWriter,
  ) {}

  /** Resolves to how many entries moved. */
  async move(ctx: OwnerContext, type: Parent, from: string, to: string): Promise<number> {
    await this.trash.followMerge(ctx, type, from, to);
    if (type === 'trigger') {
      await this.movePlan(ctx, from, to);
    } else {
      await this.goals.moveToBehavior(ctx, from, to);
      await this.units.moveToBehavior(ctx, from, to);
      await this.plans.moveToBehavior(ctx, from, to);
    }
    await this.reminders.move(ctx, type, from, to);
    await this.formerNames.move(ctx, type, from, to);
    return this.entries.move(ctx, type, from, to);
  }

  /** It is dropped if the other has its own, or is a placeholder, which is no cue to plan for. */
  private async movePlan(ctx: OwnerContext, from: string, to: string): Promise<void> {
    const source = await this.triggers.findOne(ctx, from, ['plan']);
    const target = await this.triggers.findOne(ctx, to, ['plan', 'placeholder']);
    const plan = source && planOf(source);
    if (plan && target && !target.placeholder && !planOf(target))
      await this.plans.insert(ctx, [{ ...plan, triggerId: to }]);
    await this.plans.delete(ctx, { triggerId: from });
  }
}
