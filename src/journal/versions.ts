// What a record's ETag is made from: its own fields, and not the entries nested under it.
// `updatedAt` stands for all that an edit can change.
import type { Entry } from '../database/entities/entry.entity.js';
import { type BehaviorWithGoal, GOAL_FIELDS } from '../database/entities/goal.entity.js';
import { planOf, type TriggerWithPlan } from '../database/entities/plan.entity.js';
import { UNIT_FIELDS } from '../database/entities/unit.entity.js';
import { hashOf } from '../common/text/hash.js';

export function versionOfEntry(
  entry: Pick<Entry, 'id' | 'updatedAt' | 'triggerId' | 'behaviorId'>,
): string {
  return hashOf(entry.id, entry.updatedAt, entry.triggerId, entry.behaviorId);
}

export const TRIGGER_VERSION_FIELDS = ['updatedAt', 'archived', 'plan'];

export function versionOfTrigger(trigger: Partial<TriggerWithPlan>): string {
  return hashOf(trigger.id, trigger.updatedAt, trigger.archived, planOf(trigger));
}

export const BEHAVIOR_VERSION_FIELDS = ['updatedAt', 'archived', ...GOAL_FIELDS, ...UNIT_FIELDS];

export function versionOfBehavior(behavior: Partial<BehaviorWithGoal>): string {
  const { id, updatedAt, visibility, archived, goal, times, days, since } = behavior;
  const measures = [behavior.amount, behavior.unit, behavior.usualAmount];
  // Left out while they are empty, so that an ETag from release 0.2.0 still matches.
  const added = measures.every((value) => value === null) ? [] : measures;
  return hashOf(id, updatedAt, visibility, archived, [goal, times, days, since, ...added]);
}
