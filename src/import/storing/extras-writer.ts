import { Injectable } from '@nestjs/common';
import { newRecord } from '../../database/entities/columns.js';
import { BehaviorsRepository } from '../../store/behaviors.repository.js';
import { GoalsRepository } from '../../store/goals.repository.js';
import { PARENTS } from '../../database/entities/entry.entity.js';
import type { ImportedType } from '../../database/entities/imported-record.entity.js';
import { EntriesRepository } from '../../store/entries.repository.js';
import { FormerNamesRepository } from '../../store/former-names.repository.js';
import { type NewPlan, PlansRepository } from '../../store/plans.repository.js';
import { RemindersRepository } from '../../store/reminders.repository.js';
import { TriggersRepository } from '../../store/triggers.repository.js';
import {
  type ImportContext,
  ImportsRepository,
  type Receipt,
} from '../history/imports.repository.js';
import { versionOfPlan } from '../history/versions.js';
import { assertRoomFor } from '../limits.js';
import { GoalsWriter } from './goals-writer.js';
import { type Job, withIds } from './job.js';
import { STORING_MESSAGES } from './storing.messages.js';

/** Stores what a file has beside the records themselves. What the journal has of its own stays. */
@Injectable()
export class ExtrasWriter {
  constructor(
    private readonly triggers: TriggersRepository,
    private readonly behaviors: BehaviorsRepository,
    private readonly entries: EntriesRepository,
    private readonly goals: GoalsRepository,
    private readonly plans: PlansRepository,
    private readonly reminders: RemindersRepository,
    private readonly formerNames: FormerNamesRepository,
    private readonly imports: ImportsRepository,
    private readonly goalsWriter: GoalsWriter,
  ) {}

  /** Resolves to how many archive marks, goals, units, plans, days off and reminders it added. */
  async store(ctx: ImportContext, job: Job): Promise<number> {
    const added: [ImportedType, Receipt[]][] = [
      // First, since a goal or plan would make a shared behavior part of the journal.
      ['archive', await this.storeArchiveMarks(ctx, job)],
      ['target', await this.goalsWriter.fillInTargets(ctx, job)],
      ['goal', await this.goalsWriter.storeGoals(ctx, job)],
      ['unit', await this.goalsWriter.storeUnits(ctx, job)],
      ['plan', await this.storePlans(ctx, job)],
      ['skip', await this.storeSkips(ctx, job)],
      ['reminder', await this.storeReminders(ctx, job)],
    ];
    for (const [type, receipts] of added) await this.imports.saveReceipts(ctx, type, receipts);
    await this.storeFormerNames(ctx, job);
    return added.reduce((count, [, receipts]) => count + receipts.length, 0);
  }

  /** For a behavior that is new to the journal, or that came from another app and is used only there. */
  private async storeArchiveMarks(ctx: ImportContext, job: Job): Promise<Receipt[]> {
    const { draft, format, ids, matches } = job;
    const archived = withIds(
      draft.parents.behavior.filter(({ fields }) => fields.archived),
      ids,
    );
    const behaviorIds = archived.map(([id]) => id);
    const inJournal = await this.behaviors.findIdsInJournal(ctx, behaviorIds);
    const stored = await this.behaviors.findByIds(ctx, behaviorIds, ['archived']);
    const marked = new Set(stored.filter((behavior) => behavior.archived).map(({ id }) => id));
    const loggedByHand = await this.entries.findBehaviorsLoggedByHand(ctx, behaviorIds);
    const addedBefore = await this.imports.findAddedBefore(ctx, format, 'archive', behaviorIds);
    const toArchive = archived
      .filter(([id, parent]) => {
        const match = matches.get(parent);
        return (
          !match ||
          !inJournal.has(id) ||
          (match.wasImported && format !== 'json' && !loggedByHand.has(id))
        );
      })
      .map(([id]) => id)
      .filter((id) => !marked.has(id) && !addedBefore.has(id));
    await this.behaviors.setArchived(ctx, toArchive, true);
    return toArchive.map((id) => ({ id }));
  }

  private async storePlans(ctx: ImportContext, { draft, ids, findings }: Job): Promise<Receipt[]> {
    const existing = await this.plans.findPairs(ctx);
    const planned = new Map(existing.map(({ triggerId, behaviorId }) => [triggerId, behaviorId]));
    const placeholderIds = await this.triggers.findPlaceholderIds(ctx);
    const plans: NewPlan[] = [];
    for (const [triggerId, { plan, fields }] of withIds(draft.parents.trigger, ids)) {
      const behaviorId = plan && ids.get(plan.behavior);
      if (!plan || (behaviorId && planned.get(triggerId) === behaviorId)) continue;
      if (planned.has(triggerId)) {
        findings.warn(STORING_MESSAGES.planKept({ name: fields.name }));
      } else if (placeholderIds.has(triggerId) && !fields.placeholder) {
        findings.warn(STORING_MESSAGES.planOfPlaceholderLeftOut({ name: fields.name }));
      } else if (behaviorId) {
        planned.set(triggerId, behaviorId);
        plans.push({ triggerId, behaviorId, note: plan.note, since: plan.since });
      } else {
        findings.warn(STORING_MESSAGES.planOfRenamedLeftOut({ name: fields.name }));
      }
    }
    await this.plans.insert(ctx, plans);
    return plans.map((plan) => ({ id: plan.triggerId, version: versionOfPlan(plan) }));
  }

  private async storeSkips(ctx: ImportContext, job: Job): Promise<Receipt[]> {
    const withSkips = withIds(
      job.draft.parents.behavior.filter(({ skips }) => skips?.length),
      job.ids,
    );
    if (withSkips.length === 0) return [];
    const behaviorIds = withSkips.map(([id]) => id);
    const known = await this.imports.findAddedBefore(ctx, job.format, 'skip', behaviorIds);
    for (const [id, days] of await this.goals.findSkips(ctx, behaviorIds))
      for (const day of days) known.add(id + day);

    const skips = withSkips
      .flatMap(([behaviorId, { skips: days = [] }]) => days.map((day) => ({ behaviorId, day })))
      .filter(({ behaviorId, day }) => !known.has(behaviorId + day));
    await this.goals.saveSkips(ctx, skips);
    assertRoomFor('skips', await this.goals.countSkips(ctx));
    return skips.map(({ behaviorId, day }) => ({ id: behaviorId, day }));
  }

  private async storeReminders(
    ctx: ImportContext,
    { draft, ids, findings }: Job,
  ): Promise<Receipt[]> {
    const reminders = draft.reminders.flatMap(({ trigger, behavior, fields }) => {
      const parent = trigger ?? behavior;
      if (parent && !ids.has(parent)) {
        findings.warn(STORING_MESSAGES.reminderOfRenamedLeftOut({ name: parent.fields.name }));
        return [];
      }
      const triggerId = (trigger && ids.get(trigger)) ?? null;
      const behaviorId = (behavior && ids.get(behavior)) ?? null;
      return { ...newRecord(), ...fields, triggerId, behaviorId };
    });
    const added = await this.reminders.insertUnlessCovered(ctx, reminders);
    return added.map(({ id, updatedAt }) => ({ id, version: updatedAt }));
  }

  private async storeFormerNames(ctx: ImportContext, { draft, ids }: Job): Promise<void> {
    for (const type of PARENTS) {
      const names = withIds(draft.parents[type], ids).flatMap(([id, { formerNames = [] }]) =>
        formerNames.map((name) => ({ id, name })),
      );
      await this.formerNames.insertIfFree(ctx, type, names);
    }
    assertRoomFor('formerNames', await this.formerNames.count(ctx));
  }
}
