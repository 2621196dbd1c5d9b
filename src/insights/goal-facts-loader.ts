import { Injectable } from '@nestjs/common';
import { groupBy } from '../common/collections/groups.js';
import { pluck } from '../common/collections/pick.js';
import type { OwnerContext } from '../http/viewer.js';
import { GoalsRepository } from '../store/goals.repository.js';
import type { Fact } from './facts.js';
import type { GoalFacts } from './goals.js';

/** Gives each goal its share of the entries, its days off, and what it asked earlier. */
@Injectable()
export class GoalFactsLoader {
  constructor(private readonly goals: GoalsRepository) {}

  /** Days off before `from` are not read. */
  async load<Row extends Fact>(
    ctx: OwnerContext,
    behaviors: GoalFacts['behavior'][],
    entries: Row[],
    from?: string,
  ): Promise<GoalFacts<Row>[]> {
    const ids = pluck(behaviors, 'id');
    const skips = await this.goals.findSkips(ctx, ids, from);
    const earlierGoals = await this.goals.findEarlier(ctx, ids);
    const byBehavior = groupBy(entries, (entry) => entry.behaviorId);
    return behaviors.map((behavior) => ({
      behavior,
      entries: byBehavior.get(behavior.id) ?? [],
      skips: skips.get(behavior.id),
      earlierGoals: earlierGoals.get(behavior.id) ?? [],
    }));
  }
}
