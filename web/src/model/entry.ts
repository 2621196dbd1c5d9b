import type { Page } from '../api/pages';
import type { Mood, Schemas } from '../api/types';
import { isSameName } from '../text/names';
import { isSameTime } from '../time/days';

/** A trigger or behavior. One that was typed has no id until the server has seen it. */
export interface Named {
  id?: string;
  name: string;
}

export interface Pair {
  trigger: Named;
  behavior: Named;
}

export interface EntryValues extends Pair {
  /** With its own offset, or a date alone if the time is not known. */
  occurredAt: string;
  resisted: boolean;
  mood: Mood | null;
  urge: number | null;
  /** Release 0.2.0 did not store this. */
  amount?: number | null;
  description: string | null;
  reward: string | null;
  result: string | null;
}

export type EntryChanges = Partial<EntryValues>;

export interface Entry {
  id: string;
  values: EntryValues;
  /** Set while the server does not have it as shown. */
  delivery?: 'unsent' | 'stuck';
}

export interface EntryPage extends Page<Entry> {
  /** When it was asked for. */
  readAt: number;
}

export const NO_DETAILS = {
  mood: null,
  urge: null,
  amount: null,
  description: null,
  reward: null,
  result: null,
};

export function newValues(
  { trigger, behavior }: Pair,
  resisted: boolean,
  occurredAt: string,
  usualAmount: number | null = null,
): EntryValues {
  return {
    trigger: { id: trigger.id, name: trigger.name },
    behavior: { id: behavior.id, name: behavior.name },
    occurredAt,
    resisted,
    ...NO_DETAILS,
    amount: resisted ? null : usualAmount,
  };
}

type StoredFields = Omit<Schemas['PreviewEntryDto'], 'triggerName' | 'behaviorName'>;

export function valuesOf(stored: StoredFields, { trigger, behavior }: Pair): EntryValues {
  const { timeKnown, resisted, mood, urge, amount, description, reward, result } = stored;
  const occurredAt = timeKnown ? stored.occurredAt : stored.occurredAt.slice(0, 10);
  return {
    trigger,
    behavior,
    occurredAt,
    resisted,
    mood,
    urge,
    amount,
    description,
    reward,
    result,
  };
}

/** What an entry adds to a goal's amount. */
export function amountOf({ resisted, amount }: EntryValues): number {
  return resisted ? 0 : (amount ?? 1);
}

export function isSameParent(a: Named, b: Named): boolean {
  return (a.id !== undefined && a.id === b.id) || isSameName(a.name, b.name);
}

export function isSamePair(a: Pair, b: Pair): boolean {
  return isSameParent(a.trigger, b.trigger) && isSameParent(a.behavior, b.behavior);
}

export function isSameValue(field: keyof EntryValues, a: unknown, b: unknown): boolean {
  if (field === 'trigger' || field === 'behavior') return isSameParent(a as Named, b as Named);
  if (field === 'occurredAt') return isSameTime(a as string, b as string);
  return (a ?? '') === (b ?? '');
}
