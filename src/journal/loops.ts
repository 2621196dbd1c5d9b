import { byId, append, groupBy } from '../common/collections/groups.js';
import { merged } from '../common/collections/merged.js';
import type { Entry } from '../database/entities/entry.entity.js';
import type { BehaviorWithGoal } from '../database/entities/goal.entity.js';
import type { Trigger } from '../database/entities/trigger.entity.js';

/** The entries of one trigger with one behavior. Both views hold the same ones. */
export interface Loop {
  trigger: Trigger;
  behavior: BehaviorWithGoal;
  entries: Entry[];
}

export type TriggerWithLoops = Trigger & { loops: Loop[] };
export type BehaviorWithLoops = BehaviorWithGoal & { loops: Loop[] };

/** A response's rows, or its part of them if `truncated`. */
export type MaybeTruncated<Rows> = Rows & { truncated: boolean };

export interface JournalRows {
  triggers: TriggerWithLoops[];
  behaviors: BehaviorWithLoops[];
}

/** Groups flat rows, and keeps each list in the order given. It filters nothing: the DTOs do. */
export function groupIntoLoops(
  triggers: Trigger[],
  behaviors: BehaviorWithGoal[],
  entries: Entry[],
): JournalRows {
  const grouped = new Map(triggers.map(({ id }) => [id, new Map<string, Entry[]>()]));
  for (const entry of entries) {
    const byBehavior = grouped.get(entry.triggerId);
    if (byBehavior) append(byBehavior, entry.behaviorId, entry);
  }
  const behaviorsById = byId(behaviors);
  const loopsByBehavior = new Map<string, Loop[]>();
  for (const trigger of triggers) {
    for (const [id, ofLoop] of grouped.get(trigger.id) ?? []) {
      const behavior = behaviorsById.get(id);
      if (behavior) append(loopsByBehavior, id, { trigger, behavior, entries: ofLoop });
    }
  }
  const behaviorRows = behaviors.map((row) =>
    merged(row, { loops: loopsByBehavior.get(row.id) ?? [] }),
  );
  const inBehaviorOrder = behaviorRows.flatMap(({ loops }) => loops);
  const loopsByTrigger = groupBy(inBehaviorOrder, (loop) => loop.trigger.id);
  const triggerRows = triggers.map((row) =>
    merged(row, { loops: loopsByTrigger.get(row.id) ?? [] }),
  );
  return { triggers: triggerRows, behaviors: behaviorRows };
}
