import { Injectable } from '@nestjs/common';
import { type GoalFields, GoalsRepository } from '../../../behaviors/goals.repository.js';
import { PARENTS } from '../../../database/entities/entry.entity.js';
import { DAILY, GOAL_FIELDS, type GoalSettings } from '../../../database/entities/goal.entity.js';
import { FormerNamesRepository } from '../../../former-names/former-names.repository.js';
import type { ViewerContext } from '../../../http/viewer.js';
import { type Day, dayOf, formatDay } from '../../../time/day.js';
import { currentDateOf } from '../../../time/zone.js';
import { type NewPlan, PlansRepository } from '../../../triggers/plans.repository.js';
import type { Draft, EntryDraft, ParentDraft } from '../draft.js';
import { type Findings, quoted } from '../findings.js';
import { assertRoomFor } from '../limits.js';

/** The id that each of a file's triggers and behaviors has in the journal. */
export type ParentIds = Map<ParentDraft, string>;

/** Stores what our JSON has beside the records themselves. What the journal has of its own stays. */
@Injectable()
export class ExtrasWriter {
  constructor(
    private readonly goals: GoalsRepository,
    private readonly plans: PlansRepository,
    private readonly formerNames: FormerNamesRepository,
  ) {}

  async store(ctx: ViewerContext, draft: Draft, ids: ParentIds, findings: Findings): Promise<void> {
    await this.storeGoals(ctx, draft, ids, findings);
    await this.storePlans(ctx, draft, ids, findings);
    const skips = withIds(draft.parents.behavior, ids).flatMap(
      ([behaviorId, { skips: days = [] }]) => days.map((day) => ({ behaviorId, day })),
    );
    await this.goals.saveSkips(ctx, skips);
    for (const type of PARENTS) {
      const names = withIds(draft.parents[type], ids).flatMap(([id, { formerNames = [] }]) =>
        formerNames.map((name) => ({ id, name })),
      );
      await this.formerNames.insertIfFree(ctx, type, names);
    }
    assertRoomFor(
      skips.length > 0 ? await this.goals.countSkips(ctx) : 0,
      await this.formerNames.count(ctx),
    );
  }

  private async storeGoals(
    ctx: ViewerContext,
    draft: Draft,
    ids: ParentIds,
    findings: Findings,
  ): Promise<void> {
    const stored = new Map<string, GoalSettings>(
      (await this.goals.findAll(ctx)).map((goal) => [goal.behaviorId, goal]),
    );
    const user = { ...ctx.viewer, ...draft.settings };
    const firstDays = firstDaysOf(draft.entries, user.dayStartHour);
    const today = currentDateOf(user);
    const goals: GoalFields[] = [];
    for (const [behaviorId, parent] of withIds(draft.parents.behavior, ids)) {
      const { goal } = parent;
      const own = stored.get(behaviorId);
      if (goal && !own) {
        const firstDay = firstDays.get(parent);
        const since = firstDay === undefined ? today : formatDay(firstDay);
        const added = { behaviorId, ...DAILY, since, ...goal };
        stored.set(behaviorId, added);
        goals.push(added);
      } else if (
        goal &&
        own &&
        GOAL_FIELDS.some((field) => (goal[field] ?? own[field]) !== own[field])
      ) {
        findings.warn(
          `Your goal for ${quoted(parent.fields.name)} differs from the file's, and was kept`,
        );
      }
    }
    await this.goals.save(ctx, goals);
  }

  private async storePlans(
    ctx: ViewerContext,
    draft: Draft,
    ids: ParentIds,
    findings: Findings,
  ): Promise<void> {
    const existing = await this.plans.findPairs(ctx);
    const planned = new Map(existing.map(({ triggerId, behaviorId }) => [triggerId, behaviorId]));
    const plans: NewPlan[] = [];
    for (const [triggerId, { plan, fields }] of withIds(draft.parents.trigger, ids)) {
      const behaviorId = plan && ids.get(plan.behavior);
      if (!plan || (behaviorId && planned.get(triggerId) === behaviorId)) continue;
      if (planned.has(triggerId)) {
        findings.warn(`Your plan for ${quoted(fields.name)} differs from the file's, and was kept`);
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
  }
}

export function withIds(parents: ParentDraft[], ids: ParentIds): [string, ParentDraft][] {
  return parents.flatMap((parent): [string, ParentDraft][] => {
    const id = ids.get(parent);
    return id ? [[id, parent]] : [];
  });
}

/** For goals from version 1, which began with their first entry. */
function firstDaysOf(entries: EntryDraft[], dayStartHour: number): Map<ParentDraft, Day> {
  const firstDays = new Map<ParentDraft, Day>();
  for (const { behavior, moment } of entries) {
    if (!behavior.goal) continue;
    const day = Math.max(0, dayOf(moment, dayStartHour));
    firstDays.set(behavior, Math.min(day, firstDays.get(behavior) ?? day));
  }
  return firstDays;
}
