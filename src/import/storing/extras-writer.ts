import { Injectable } from '@nestjs/common';
import { newRecord } from '../../database/entities/columns.js';
import { BehaviorsRepository } from '../../store/behaviors.repository.js';
import { type GoalFields, GoalsRepository } from '../../store/goals.repository.js';
import { PARENTS } from '../../database/entities/entry.entity.js';
import { DAILY, GOAL_FIELDS, type GoalSettings } from '../../database/entities/goal.entity.js';
import type { ImportedType } from '../../database/entities/imported-record.entity.js';
import { EntriesRepository } from '../../store/entries.repository.js';
import { FormerNamesRepository } from '../../store/former-names.repository.js';
import { type Day, dayOf, formatDay } from '../../common/time/day.js';
import { currentDateOf } from '../../common/time/zone.js';
import { type NewPlan, PlansRepository } from '../../store/plans.repository.js';
import { RemindersRepository } from '../../store/reminders.repository.js';
import { TriggersRepository } from '../../store/triggers.repository.js';
import type { Draft, EntryDraft, ParentDraft } from '../draft.js';
import { type Findings, quoted } from '../findings.js';
import {
  type ImportContext,
  ImportsRepository,
  type Receipt,
} from '../history/imports.repository.js';
import { versionOfGoal, versionOfPlan } from '../history/versions.js';
import type { ImportFormat } from '../import-report.dto.js';
import { assertRoomFor } from '../limits.js';
import type { Match } from './parent-matcher.js';

/** The id that each of a file's triggers and behaviors has in the journal. */
export type ParentIds = Map<ParentDraft, string>;

interface Job {
  draft: Draft;
  format: ImportFormat;
  ids: ParentIds;
  /** The parents that the journal had before. */
  matches: Map<ParentDraft, Match>;
  findings: Findings;
}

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
  ) {}

  /** Resolves to how many archive marks, goals, plans, days off and reminders it added. */
  async store(ctx: ImportContext, job: Job): Promise<number> {
    const added: [ImportedType, Receipt[]][] = [
      // First, since a goal or plan would make a shared behavior part of the journal.
      ['archive', await this.storeArchiveMarks(ctx, job)],
      ['goal', await this.storeGoals(ctx, job)],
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
    const addedBefore = await this.addedBefore(ctx, job, 'archive', behaviorIds);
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

  private async storeGoals(ctx: ImportContext, job: Job): Promise<Receipt[]> {
    const { draft, ids, findings } = job;
    const stored = new Map<string, GoalSettings>(
      (await this.goals.findAll(ctx)).map((goal) => [goal.behaviorId, goal]),
    );
    const withGoals = withIds(
      draft.parents.behavior.filter(({ goal }) => goal),
      ids,
    );
    const addedBefore = await this.addedBefore(
      ctx,
      job,
      'goal',
      withGoals.map(([id]) => id),
    );
    const user = { ...ctx.viewer, ...draft.settings };
    const firstDays = firstDaysOf(draft.entries, user.dayStartHour);
    const today = currentDateOf(user);
    const goals: GoalFields[] = [];
    for (const [behaviorId, parent] of withGoals) {
      const goal = parent.goal as NonNullable<ParentDraft['goal']>;
      const own = stored.get(behaviorId);
      if (!own && !addedBefore.has(behaviorId)) {
        const firstDay = firstDays.get(parent);
        const since = firstDay === undefined ? today : formatDay(firstDay);
        const added = { behaviorId, ...DAILY, since, ...goal };
        stored.set(behaviorId, added);
        goals.push(added);
      } else if (own && GOAL_FIELDS.some((field) => (goal[field] ?? own[field]) !== own[field])) {
        findings.warn(
          `Your goal for ${quoted(parent.fields.name)} differs from the file's, and was kept`,
        );
      }
    }
    await this.goals.save(ctx, goals);
    return goals.map((goal) => ({ id: goal.behaviorId, version: versionOfGoal(goal) }));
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
        findings.warn(`Your plan for ${quoted(fields.name)} differs from the file's, and was kept`);
      } else if (placeholderIds.has(triggerId) && !fields.placeholder) {
        findings.warn(
          `The plan for ${quoted(fields.name)} was left out: that trigger is a placeholder here`,
        );
      } else if (behaviorId) {
        planned.set(triggerId, behaviorId);
        plans.push({ triggerId, behaviorId, note: plan.note, since: plan.since });
      } else {
        findings.warn(
          `The plan for ${quoted(fields.name)} was left out: its behavior has another name here`,
        );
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
    const known = await this.addedBefore(ctx, job, 'skip', behaviorIds);
    for (const [id, days] of await this.goals.findSkips(ctx, behaviorIds))
      for (const day of days) known.add(id + day);

    const skips = withSkips
      .flatMap(([behaviorId, { skips: days = [] }]) => days.map((day) => ({ behaviorId, day })))
      .filter(({ behaviorId, day }) => !known.has(behaviorId + day));
    await this.goals.saveSkips(ctx, skips);
    assertRoomFor(await this.goals.countSkips(ctx), 0);
    return skips.map(({ behaviorId, day }) => ({ id: behaviorId, day }));
  }

  private async storeReminders(
    ctx: ImportContext,
    { draft, ids, findings }: Job,
  ): Promise<Receipt[]> {
    const reminders = draft.reminders.flatMap(({ trigger, behavior, fields }) => {
      const parent = trigger ?? behavior;
      if (parent && !ids.has(parent)) {
        findings.warn(
          `A reminder for ${quoted(parent.fields.name)} was left out: that has another name here`,
        );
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
    assertRoomFor(0, await this.formerNames.count(ctx));
  }

  /**
   * Ids, each with its day if it has one. What an earlier import added and is gone, its user has
   * removed, so another app's file must not bring it back. Our own export is there to do that.
   */
  private async addedBefore(
    ctx: ImportContext,
    { format }: Job,
    type: ImportedType,
    ids: string[],
  ): Promise<Set<string>> {
    const receipts = format === 'json' ? [] : await this.imports.findReceiptsFor(ctx, type, ids);
    return new Set(receipts.map(({ id, day }) => id + day));
  }
}

export function withIds(parents: ParentDraft[], ids: ParentIds): [string, ParentDraft][] {
  return parents.flatMap((parent): [string, ParentDraft][] => {
    const id = ids.get(parent);
    return id ? [[id, parent]] : [];
  });
}

/** For goals that do not say when they began. */
function firstDaysOf(entries: EntryDraft[], dayStartHour: number): Map<ParentDraft, Day> {
  const firstDays = new Map<ParentDraft, Day>();
  for (const { behavior, moment } of entries) {
    if (!behavior.goal) continue;
    const day = Math.max(0, dayOf(moment, dayStartHour));
    firstDays.set(behavior, Math.min(day, firstDays.get(behavior) ?? day));
  }
  return firstDays;
}
