import { ConflictException, Injectable } from '@nestjs/common';
import { pick } from '../../common/collections/pick.js';
import { slicesOf } from '../../common/collections/slices.js';
import type { Behavior } from '../../database/entities/behavior.entity.js';
import type { Parent } from '../../database/entities/entry.entity.js';
import { planOf, type TriggerWithPlan } from '../../database/entities/plan.entity.js';
import { REMINDER_SETTINGS } from '../../database/entities/reminder.entity.js';
import type { TrashItem } from '../../database/entities/trash-item.entity.js';
import { UNIT_FIELDS } from '../../database/entities/unit.entity.js';
import type { OwnerContext } from '../../http/viewer.js';
import { BehaviorsRepository } from '../behaviors.repository.js';
import { EntriesRepository, type EntryKey, type EntryWithNames } from '../entries.repository.js';
import { GoalsRepository } from '../goals.repository.js';
import { PlansRepository } from '../plans.repository.js';
import { keyOfParent, RemindersRepository } from '../reminders.repository.js';
import { TriggersRepository } from '../triggers.repository.js';
import { UnitsRepository } from '../units.repository.js';
import { type BehaviorSnapshot, SNAPSHOT_COLUMNS, type TriggerSnapshot } from './snapshot.js';
import { PARENTS_AT_A_TIME, TrashRepository } from './trash.repository.js';
import { TrashedMarks } from './trashed-marks.js';
import { TrashedNames } from './trashed-names.js';
import { STORE_MESSAGES } from '../store.messages.js';

/** Copies a record into the trash, with all that its deletion will take. Call it before that. */
@Injectable()
export class TrashWriter {
  constructor(
    private readonly trash: TrashRepository,
    private readonly triggers: TriggersRepository,
    private readonly plans: PlansRepository,
    private readonly behaviors: BehaviorsRepository,
    private readonly goals: GoalsRepository,
    private readonly units: UnitsRepository,
    private readonly reminders: RemindersRepository,
    private readonly entries: EntriesRepository,
    private readonly names: TrashedNames,
    private readonly marks: TrashedMarks,
  ) {}

  async saveEntry(ctx: OwnerContext, entry: EntryWithNames): Promise<void> {
    const { id } = entry;
    await this.insertItem(
      ctx,
      { id, type: 'entry', label: `${entry.triggerName} → ${entry.behaviorName}` },
      { id },
    );
    await this.saveTriggerSnapshots(ctx, id, [entry.triggerId]);
    await this.saveBehaviorSnapshots(ctx, id, [entry.behaviorId]);
  }

  async saveTrigger(ctx: OwnerContext, trigger: TriggerWithPlan): Promise<void> {
    const { id } = trigger;
    const key = { triggerId: id };
    await this.insertItem(ctx, { id, type: 'trigger', label: trigger.name }, key);
    const plan = planOf(trigger);
    const names = await this.names.find(ctx, 'trigger', id);
    await this.trash.saveParents(ctx, id, 'trigger', [
      {
        ...pick(trigger, SNAPSHOT_COLUMNS.trigger),
        ...(plan && { plan }),
        ...names,
        ...(await this.remindersOf(ctx, 'trigger', id)),
      },
    ]);
    const behaviorIds = await this.entries.findParentIds(ctx, 'behavior', key);
    await this.saveBehaviorSnapshots(
      ctx,
      id,
      plan ? [...behaviorIds, plan.behaviorId] : behaviorIds,
    );
  }

  async saveBehavior(ctx: OwnerContext, { id, name, visibility }: Behavior): Promise<void> {
    const key = { behaviorId: id };
    await this.insertItem(ctx, { id, type: 'behavior', label: name }, key);
    const goal = await this.goals.findOne(ctx, id);
    const unit = await this.units.findOne(ctx, id);
    const skips = (await this.goals.findSkips(ctx, [id])).get(id);
    const names = await this.names.find(ctx, 'behavior', id);
    await this.saveBehaviorSnapshots(ctx, id, [id], {
      ...(goal && { goal }),
      ...(unit && { unit: pick(unit, UNIT_FIELDS) }),
      ...(skips && { skips }),
      ...names,
      ...(await this.remindersOf(ctx, 'behavior', id)),
    });
    const planned = (await this.plans.findPairs(ctx, key)).map(({ triggerId }) => triggerId);
    await this.saveTriggerSnapshots(ctx, id, [
      ...(await this.entries.findParentIds(ctx, 'trigger', key)),
      ...planned,
    ]);
    if (visibility === 'shared') await this.marks.keep(ctx, id);
  }

  /** So that entries which are restored after a merge join the others. */
  async followMerge(ctx: OwnerContext, type: Parent, from: string, to: string): Promise<void> {
    const [target] =
      type === 'trigger'
        ? await this.triggerSnapshots(ctx, [to])
        : await this.behaviorSnapshots(ctx, [to]);
    if (target) await this.trash.followMerge(ctx, type, from, target);
  }

  private async remindersOf(
    ctx: OwnerContext,
    type: Parent,
    id: string,
  ): Promise<Pick<TriggerSnapshot, 'reminders'>> {
    const reminders = (await this.reminders.find(ctx, keyOfParent(type, id))).map((reminder) =>
      pick(reminder, ['id', 'createdAt', 'updatedAt', ...REMINDER_SETTINGS]),
    );
    return reminders.length > 0 ? { reminders } : {};
  }

  private async insertItem(
    ctx: OwnerContext,
    item: Pick<TrashItem, 'id' | 'type' | 'label'>,
    key: EntryKey,
  ): Promise<void> {
    // A client chooses the ids of its entries, and can choose that of a trigger or behavior.
    const other = await this.trash.findOne(ctx, item.id);
    if (other && other.type !== item.type) {
      throw new ConflictException(STORE_MESSAGES.idInTrash());
    }
    await this.trash.insert(ctx, item, await this.entries.findIds(ctx, key));
  }

  private async saveTriggerSnapshots(
    ctx: OwnerContext,
    itemId: string,
    ids: string[],
  ): Promise<void> {
    for (const some of slicesOf(ids, PARENTS_AT_A_TIME)) {
      await this.trash.saveParents(
        ctx,
        itemId,
        'trigger',
        await this.triggerSnapshots(ctx, some, itemId),
      );
    }
  }

  private async saveBehaviorSnapshots(
    ctx: OwnerContext,
    itemId: string,
    ids: string[],
    extras: Partial<BehaviorSnapshot> = {},
  ): Promise<void> {
    for (const some of slicesOf(ids, PARENTS_AT_A_TIME)) {
      const snapshots = await this.behaviorSnapshots(ctx, some);
      await this.trash.saveParents(
        ctx,
        itemId,
        'behavior',
        snapshots.map((snapshot) => ({ ...snapshot, ...extras })),
      );
    }
  }

  /** With the plans that go because they name the deleted record. */
  private async triggerSnapshots(
    ctx: OwnerContext,
    ids: string[],
    deletedId?: string,
  ): Promise<TriggerSnapshot[]> {
    const triggers = await this.triggers.findByIds(ctx, ids, [...SNAPSHOT_COLUMNS.trigger, 'plan']);
    return triggers.map((trigger) => {
      const plan = planOf(trigger);
      return {
        ...pick(trigger, SNAPSHOT_COLUMNS.trigger),
        ...(plan && plan.behaviorId === deletedId && { plan }),
      };
    });
  }

  private async behaviorSnapshots(ctx: OwnerContext, ids: string[]): Promise<BehaviorSnapshot[]> {
    const behaviors = await this.behaviors.findByIds(ctx, ids, SNAPSHOT_COLUMNS.behavior);
    return behaviors.map((behavior) => ({
      ...pick(behavior, SNAPSHOT_COLUMNS.behavior),
      mine: behavior.creatorId === ctx.viewer.id,
    }));
  }
}
