import { Injectable } from '@nestjs/common';
import type { Parent } from '../database/entities/entry.entity.js';
import type { TrashItem } from '../database/entities/trash-item.entity.js';
import type { OwnerContext, ViewerContext } from '../http/viewer.js';
import { ChangesRepository } from '../store/changes.repository.js';
import { GoalsRepository } from '../store/goals.repository.js';
import { PlansRepository } from '../store/plans.repository.js';
import { RemindersRepository, subjectOf } from '../store/reminders.repository.js';
import type { TrashedSnapshots } from '../store/trash/snapshot.js';
import { TrashRepository } from '../store/trash/trash.repository.js';
import { TrashedNames } from '../store/trash/trashed-names.js';
import { TriggersRepository } from '../store/triggers.repository.js';
import { UnitsRepository } from '../store/units.repository.js';
import { BehaviorRestorer } from './behavior-restorer.js';
import { EntryCopies } from './entry-copies.js';
import { TriggerRestorer } from './trigger-restorer.js';

/** Puts an item of the trash back. What the user has written meanwhile stays as it is. */
@Injectable()
export class TrashRestorer {
  constructor(
    private readonly trash: TrashRepository,
    private readonly triggerRestorer: TriggerRestorer,
    private readonly behaviorRestorer: BehaviorRestorer,
    private readonly triggers: TriggersRepository,
    private readonly plans: PlansRepository,
    private readonly goals: GoalsRepository,
    private readonly units: UnitsRepository,
    private readonly reminders: RemindersRepository,
    private readonly names: TrashedNames,
    private readonly changes: ChangesRepository,
    private readonly copies: EntryCopies,
  ) {}

  async restore(ctx: ViewerContext, item: TrashItem): Promise<void> {
    // Behaviors first, since the triggers' plans name them.
    const behaviorIds = await this.restoreBehaviors(ctx, item);
    await this.restoreTriggers(ctx, item, behaviorIds);
    await this.trash.restoreEntries(ctx, item.id);
    await this.changes.noteUseOfBehaviors(ctx, behaviorIds.values());
    await this.copies.remove(ctx, item);
    await this.trash.delete(ctx, item.id);
  }

  private async restoreBehaviors(ctx: OwnerContext, item: TrashItem): Promise<Map<string, string>> {
    const ids = new Map<string, string>();
    for await (const page of this.trash.findParentPages(ctx, item.id, 'behavior')) {
      for (const [kept, behaviorId] of await this.behaviorRestorer.restore(ctx, item, page)) {
        ids.set(kept.snapshot.id, behaviorId);
        await this.settle(ctx, item, 'behavior', kept, behaviorId);
        const { goal, unit, skips = [] } = kept.snapshot;
        if (goal && !(await this.goals.findOne(ctx, behaviorId)))
          await this.goals.save(ctx, [{ amount: null, earlierGoals: [], ...goal, behaviorId }]);
        if (unit && !(await this.units.findOne(ctx, behaviorId)))
          await this.units.save(ctx, [{ ...unit, behaviorId }]);
        await this.goals.saveSkips(
          ctx,
          skips.map((day) => ({ behaviorId, day })),
        );
      }
    }
    return ids;
  }

  private async restoreTriggers(
    ctx: OwnerContext,
    item: TrashItem,
    behaviorIds: Map<string, string>,
  ): Promise<void> {
    for await (const page of this.trash.findParentPages(ctx, item.id, 'trigger')) {
      const ids = await this.triggerRestorer.restore(ctx, item, page);
      const placeholderIds = await this.triggers.findPlaceholderIds(ctx);
      for (const [kept, triggerId] of ids) {
        await this.settle(ctx, item, 'trigger', kept, triggerId);
        const { plan } = kept.snapshot;
        const behaviorId = plan && behaviorIds.get(plan.behaviorId);
        if (!behaviorId || (await this.plans.findPairs(ctx, { triggerId })).length > 0) continue;
        // It may have been merged into a placeholder, which is no cue to plan for.
        if (placeholderIds.has(triggerId) && !kept.snapshot.placeholder) continue;
        await this.plans.insert(ctx, [{ ...plan, triggerId, behaviorId }]);
      }
    }
  }

  /** Points a kept parent's entries, other names and reminders at the record that stands for it now. */
  private async settle(
    ctx: OwnerContext,
    item: TrashItem,
    type: Parent,
    { snapshot, successor }: TrashedSnapshots<Parent>,
    id: string,
  ): Promise<void> {
    if (id !== (successor ?? snapshot).id) {
      await this.trash.setSuccessor(ctx, { itemId: item.id, type, id: snapshot.id }, id);
    }
    await this.names.restore(ctx, type, id, snapshot);
    const reminders = (snapshot.reminders ?? []).map((one) => ({ ...one, ...subjectOf(type, id) }));
    await this.reminders.insertUnlessCovered(ctx, reminders);
  }
}
