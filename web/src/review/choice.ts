/** Which triggers, or which behaviors, are in a review. It also says what becomes of a new one. */
export interface Choice {
  mode: 'allBut' | 'only';
  ids: string[];
}

export interface Choices {
  trigger: Choice;
  behavior: Choice;
}

export const ALL: Choice = { mode: 'allBut', ids: [] };
export const NONE: Choice = { mode: 'only', ids: [] };

export function isChosen({ mode, ids }: Choice, id: string | undefined): boolean {
  return ids.some((one) => one === id) === (mode === 'only');
}

export function toggled({ mode, ids }: Choice, id: string): Choice {
  return { mode, ids: ids.includes(id) ? ids.filter((other) => other !== id) : [...ids, id] };
}

/** Without those left out that no longer exist. If they were merged, their entries are back in. */
export function withoutGone(choice: Choice, known: { id: string }[]): Choice {
  if (choice.mode === 'only') return choice;
  return { ...choice, ids: choice.ids.filter((id) => known.some((one) => one.id === id)) };
}

/** The API has no way to ask for none, and would take an empty list for all. */
export function isAnythingChosen({ trigger, behavior }: Choices): boolean {
  return [trigger, behavior].every(({ mode, ids }) => mode === 'allBut' || ids.length > 0);
}

type ScopeQuery = Partial<
  Record<'triggerId' | 'withoutTriggerId' | 'behaviorId' | 'withoutBehaviorId', string[]>
>;

export function queryOf({ trigger, behavior }: Choices): ScopeQuery {
  return {
    [trigger.mode === 'only' ? 'triggerId' : 'withoutTriggerId']: trigger.ids,
    [behavior.mode === 'only' ? 'behaviorId' : 'withoutBehaviorId']: behavior.ids,
  };
}
