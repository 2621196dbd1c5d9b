import { type Entry, type Mood, MOODS } from '../database/entities/entry.entity.js';
import type { GoalKind } from '../database/entities/goal.entity.js';

/** All that insights read of an entry. One index holds these, and none is text. */
export const FACT_COLUMNS = [
  'triggerId',
  'behaviorId',
  'instant',
  'utcOffset',
  'mood',
  'urge',
  'resisted',
] as const;

export type Fact = Pick<Entry, (typeof FACT_COLUMNS)[number]>;

export interface Named {
  id: string;
  name: string;
}

export interface NamedBehavior extends Named {
  goal: GoalKind | null;
}

/** Entries with their parents, which are in name order. */
export interface Facts {
  entries: Fact[];
  triggers: Named[];
  behaviors: NamedBehavior[];
}

/** From -2 for struggling to 2 for great. */
export function moodScore(mood: Mood): number {
  return MOODS.indexOf(mood) - 2;
}

export function actedOn(entries: Fact[]): Fact[] {
  return entries.filter((entry) => !entry.resisted);
}
