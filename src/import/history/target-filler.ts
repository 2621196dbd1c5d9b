import { Injectable } from '@nestjs/common';
import { pluck } from '../../common/collections/pick.js';
import { currentDateOf } from '../../common/time/zone.js';
import type { Goal } from '../../database/entities/goal.entity.js';
import { EntriesRepository } from '../../store/entries.repository.js';
import { type GoalFields, GoalsRepository } from '../../store/goals.repository.js';
import { type ImportContext, ImportsRepository, type Receipt } from './imports.repository.js';
import { versionOfGoal } from './versions.js';

type Target = Omit<GoalFields, 'since'>;
type StoredGoal = Omit<Goal, 'userId'>;

/** Gives its amount to a goal that an earlier release imported without one. */
@Injectable()
export class TargetFiller {
  constructor(
    private readonly goals: GoalsRepository,
    private readonly entries: EntriesRepository,
    private readonly imports: ImportsRepository,
  ) {}

  /** Only where the goal is still as that import left it. */
  async fill(ctx: ImportContext, targets: Target[]): Promise<Receipt[]> {
    if (targets.length === 0) return [];
    const ids = pluck(targets, 'behaviorId');
    const targetOf = new Map(targets.map((target) => [target.behaviorId, target]));
    const untouched = await this.untouched(
      ctx,
      await this.imports.findReceiptsFor(ctx, 'goal', ids),
    );
    // Then its user has taken the amount out again.
    const filledBefore = new Set(
      pluck(await this.imports.findReceiptsFor(ctx, 'target', ids), 'id'),
    );
    const fillable = untouched.filter(
      ({ behaviorId, goal, times, amount }) =>
        amount === null &&
        times === 1 &&
        targetOf.get(behaviorId)?.goal === goal &&
        !filledBefore.has(behaviorId),
    );
    const loggedByHand = await this.entries.findBehaviorsLoggedByHand(ctx, ids);
    const replacedOn = currentDateOf(ctx.viewer);
    return this.rewrite(ctx, fillable, (goal) => {
      const { amount, days, earlierGoals } = targetOf.get(goal.behaviorId) as Target;
      // Entries that were logged here have no amounts, so the target must not judge their days.
      const asItWas = { times: goal.times, days: goal.days, amount: null, replacedOn };
      return {
        ...goal,
        amount,
        days,
        earlierGoals: loggedByHand.has(goal.behaviorId) ? [asItWas] : earlierGoals,
      };
    });
  }

  async undo(ctx: ImportContext): Promise<void> {
    const untouched = await this.untouched(ctx, await this.imports.findReceipts(ctx, 'target'));
    await this.rewrite(ctx, untouched, (goal) => ({ ...goal, amount: null, earlierGoals: [] }));
  }

  /** The goals that are still as these receipts have them. */
  async untouched(ctx: ImportContext, receipts: Receipt[]): Promise<StoredGoal[]> {
    const versions = new Map(receipts.map(({ id, version }) => [id, version]));
    const goals = await this.goals.findAll(ctx);
    return goals.filter((goal) => versions.get(goal.behaviorId) === versionOfGoal(goal));
  }

  private async rewrite(
    ctx: ImportContext,
    stored: StoredGoal[],
    change: (goal: StoredGoal) => GoalFields,
  ): Promise<Receipt[]> {
    const changed = stored.map(change);
    await this.goals.save(ctx, changed);
    const after = versionsOf(changed);
    await this.imports.followVersions(ctx, 'goal', versionsOf(stored), after);
    return Array.from(after, ([id, version]) => ({ id, version }));
  }
}

function versionsOf(goals: StoredGoal[]): Map<string, string> {
  return new Map(goals.map((goal) => [goal.behaviorId, versionOfGoal(goal)]));
}
