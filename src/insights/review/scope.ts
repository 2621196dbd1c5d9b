import type { Fact } from '../facts.js';
import type { NamedPlan } from '../plans.js';
import type { ScopeQuery } from './review.dto.js';

type Test = (id: string) => boolean;

/** The triggers and behaviors that the viewer chose. What is left out must show in no figure. */
export class Scope {
  readonly hasTrigger: Test;
  readonly hasBehavior: Test;
  readonly narrowsTriggers: boolean;

  constructor({ triggerId, withoutTriggerId, behaviorId, withoutBehaviorId }: ScopeQuery) {
    this.hasTrigger = testOf(triggerId, withoutTriggerId);
    this.hasBehavior = testOf(behaviorId, withoutBehaviorId);
    this.narrowsTriggers = Boolean(triggerId ?? withoutTriggerId);
  }

  hasEntry({ triggerId, behaviorId }: Fact): boolean {
    return this.hasTrigger(triggerId) && this.hasBehavior(behaviorId);
  }

  hasPlan({ trigger, behavior }: NamedPlan): boolean {
    return this.hasTrigger(trigger.id) && this.hasBehavior(behavior.id);
  }
}

function testOf(only: string[] | undefined, without: string[] | undefined): Test {
  const [chosen, leftOut] = [only && new Set(only), new Set(without)];
  return (id) => (chosen?.has(id) ?? true) && !leftOut.has(id);
}
