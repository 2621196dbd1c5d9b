import type { Behavior } from '../database/entities/behavior.entity.js';
import type { Entry } from '../database/entities/entry.entity.js';
import type { GoalKind } from '../database/entities/goal.entity.js';
import type { Trigger } from '../database/entities/trigger.entity.js';
import { append } from './groups.js';

export type BehaviorRow = Behavior & { goal: GoalKind | null };

/** The entries of one trigger with one behavior. Both views hold the same ones. */
export interface Loop {
  trigger: Trigger;
  behavior: BehaviorRow;
  entries: Entry[];
}

/** Flat rows, grouped once and kept in the order given. It filters nothing: the DTOs do. */
export class JournalRows {
  private readonly byTrigger = new Map<string, Loop[]>();
  private readonly byBehavior = new Map<string, Loop[]>();

  constructor(
    readonly triggers: Trigger[],
    readonly behaviors: BehaviorRow[],
    entries: Entry[],
    readonly truncated: boolean = false,
  ) {
    const grouped = new Map(triggers.map(({ id }) => [id, new Map<string, Entry[]>()]));
    for (const entry of entries) {
      const ofTrigger = grouped.get(entry.triggerId);
      if (ofTrigger) append(ofTrigger, entry.behaviorId, entry);
    }
    const behaviorsById = new Map(behaviors.map((behavior) => [behavior.id, behavior]));
    for (const trigger of triggers) {
      for (const [behaviorId, ofLoop] of grouped.get(trigger.id) ?? []) {
        const behavior = behaviorsById.get(behaviorId);
        if (behavior) append(this.byBehavior, behaviorId, { trigger, behavior, entries: ofLoop });
      }
    }
    for (const { id } of behaviors) {
      for (const loop of this.loopsOfBehavior(id)) append(this.byTrigger, loop.trigger.id, loop);
    }
  }

  loopsOfTrigger(triggerId: string): Loop[] {
    return this.byTrigger.get(triggerId) ?? [];
  }

  loopsOfBehavior(behaviorId: string): Loop[] {
    return this.byBehavior.get(behaviorId) ?? [];
  }
}
