import { groupBy } from '../common/collections/groups.js';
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
  'amount',
] as const;

export type Fact = Pick<Entry, (typeof FACT_COLUMNS)[number]>;

export interface Named {
  id: string;
  name: string;
}

export interface NamedBehavior extends Named {
  goal: GoalKind | null;
}

/** The most rows that an insight lists. Each costs far more than an entry does. */
export const MAX_ROWS = 10_000;
/** Lower, since a swap holds up to ten alternatives. */
export const MAX_SWAPS = 1000;

/** Entries, with the parents of their leading loops in name order. */
export interface Facts {
  entries: Fact[];
  /** The entries of each loop, for at most MAX_ROWS. */
  loops: Fact[][];
  /** The most frequent loop that is not among them, if there is one. */
  firstLeftOut: Fact[] | undefined;
  triggers: Named[];
  behaviors: NamedBehavior[];
  /** The triggers that stand for no known cue. */
  placeholderIds: ReadonlySet<string>;
}

/** From -2 for struggling to 2 for great. */
export function moodScore(mood: Mood): number {
  return MOODS.indexOf(mood) - 2;
}

export function moodScoresOf(entries: Fact[]): number[] {
  return entries.map(({ mood }) => mood && moodScore(mood)).filter((score) => score !== null);
}

export function actedOn(entries: Fact[]): Fact[] {
  return entries.filter((entry) => !entry.resisted);
}

/** The most frequent loops. Of those that tie for the last places, the most recent are kept. */
export function leadingLoops(entries: Fact[]): Pick<Facts, 'loops' | 'firstLeftOut'> {
  const loops = [...groupBy(entries, (entry) => entry.triggerId + entry.behaviorId).values()];
  if (loops.length <= MAX_ROWS) return { loops, firstLeftOut: undefined };
  const ranked = loops
    .map((loop) => ({ loop, count: actedOn(loop).length, last: loop.at(-1)?.instant ?? 0 }))
    .sort((a, b) => b.count - a.count || b.loop.length - a.loop.length || b.last - a.last)
    .map(({ loop }) => loop);
  return { loops: ranked.slice(0, MAX_ROWS), firstLeftOut: ranked[MAX_ROWS] };
}
