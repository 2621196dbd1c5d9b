// A receipt's version is stored, so these must give the same value in every later release.
import type { GoalSettings } from '../../database/entities/goal.entity.js';
import type { PlanFields } from '../../database/entities/plan.entity.js';
import type { UnitSettings } from '../../database/entities/unit.entity.js';
import { hashOf } from '../../common/text/hash.js';

export function versionOfGoal({ goal, times, days, since, amount }: GoalSettings): string {
  return amount === null
    ? hashOf(goal, times, days, since)
    : hashOf(goal, times, days, since, amount);
}

export function versionOfUnit({ unit, usualAmount }: UnitSettings): string {
  return hashOf(unit, usualAmount);
}

export function versionOfPlan({ behaviorId, note, since }: PlanFields): string {
  return hashOf(behaviorId, note, since);
}

/** What its user could have written into it. */
export function versionOfParent({ description = null }: { description?: string | null }): string {
  return hashOf(description);
}
