import { plural, t } from '@lingui/core/macro';
import type { Loop, Mood } from '../api/types';
import { moodName, moodNear, MOODS } from '../entries/mood-scale';
import { sumOf } from '../text/numbers';

export type Tone = Mood | 'unrated';

/** A row of the map, such as one trigger. */
export interface Stage {
  id: string;
  name: string;
  isUserText?: boolean;
  tone?: Tone;
}

/** Entries that went from a stage to one in the next column. */
export interface Flow {
  source: string;
  target: string;
  count: number;
  tone: Tone;
}

export interface Flows {
  columns: Stage[][];
  /** For each column but the last, what leaves it. */
  leaving: Flow[][];
}

/** The acted-on entries of a loop, or its resisted ones. */
interface Part {
  trigger: Stage;
  behavior: Stage;
  count: number;
  /** How many had each of `MOODS`. */
  moods: number[];
}

const LOOPS_ON_A_PHONE = 10;
/** More than this in a column cannot be read. The rest are drawn as one. */
const MAX_NAMES = 12;
const OTHERS = 'others';

/** From triggers to behaviors, for the most frequent loops, which come first. */
export function mainFlowsOf(loops: Loop[]): Flows {
  const parts = loops.map(actedOnPartOf).filter(hasEntries).slice(0, LOOPS_ON_A_PHONE);
  return {
    columns: [stagesOf(parts, 'trigger'), stagesOf(parts, 'behavior')],
    leaving: [toBehaviors(parts)],
  };
}

/** Every entry, from its trigger through its behavior, or "Urge resisted", to its mood. */
export function allFlowsOf(loops: Loop[]): Flows {
  const resisted = { id: 'resisted', name: t`Urge resisted` };
  const resistedParts = loops.map((loop): Part => ({
    ...actedOnPartOf(loop),
    behavior: resisted,
    count: loop.resisted,
    moods: loop.resistedMoods,
  }));
  const actedOnParts = withFewNames(loops.map(actedOnPartOf), 'behavior', (count) =>
    plural(count, { one: '# other behavior', other: '# other behaviors' }),
  );
  const parts = withFewNames([...resistedParts, ...actedOnParts], 'trigger', (count) =>
    plural(count, { one: '# other trigger', other: '# other triggers' }),
  );
  const outcomes = toMoods(parts);
  const moods = [...MOODS.toReversed(), 'unrated' as const]
    .filter((tone) => outcomes.some(({ target }) => target === tone))
    .map((tone) => ({ id: tone, tone, name: tone === 'unrated' ? t`No mood` : moodName(tone) }));
  return {
    columns: [bestMoodsFirst(parts, 'trigger'), bestMoodsFirst(parts, 'behavior'), moods],
    leaving: [toBehaviors(parts), outcomes],
  };
}

type Side = 'trigger' | 'behavior';

function actedOnPartOf({ trigger, behavior, count, moods }: Loop): Part {
  return {
    trigger: { ...trigger, isUserText: true },
    behavior: { ...behavior, isUserText: true },
    count,
    moods,
  };
}

function hasEntries({ count }: { count: number }): boolean {
  return count > 0;
}

function groupsOf(parts: Part[], side: Side): [Stage, Part[]][] {
  const groups = new Map<string, [Stage, Part[]]>();
  for (const part of parts) {
    const stage = part[side];
    const group = groups.get(stage.id) ?? [stage, []];
    group[1].push(part);
    groups.set(stage.id, group);
  }
  return [...groups.values()];
}

function stagesOf(parts: Part[], side: Side): Stage[] {
  return groupsOf(parts, side).map(([stage]) => stage);
}

function withFewNames(all: Part[], side: Side, nameOfTheRest: (count: number) => string): Part[] {
  const parts = all.filter(hasEntries);
  const groups = groupsOf(parts, side).sort(([, a], [, b]) => countOf(b) - countOf(a));
  if (groups.length <= MAX_NAMES) return parts;
  const named = new Set(groups.slice(0, MAX_NAMES - 1).map(([{ id }]) => id));
  const others = { id: OTHERS, name: nameOfTheRest(groups.length - named.size) };
  return parts.map((part) => (named.has(part[side].id) ? part : { ...part, [side]: others }));
}

/** In every column, so that few bands have to cross. */
function bestMoodsFirst(parts: Part[], side: Side): Stage[] {
  const rankOf = ([{ id }, own]: [Stage, Part[]]): number =>
    id === OTHERS ? -4 : (meanMoodOf(own) ?? -3);
  return groupsOf(parts, side)
    .sort((a, b) => rankOf(b) - rankOf(a))
    .map(([stage]) => stage);
}

function toBehaviors(parts: Part[]): Flow[] {
  return groupsOf(parts, 'trigger').flatMap(([trigger, ofTrigger]) =>
    groupsOf(ofTrigger, 'behavior').map(([behavior, own]) => ({
      source: trigger.id,
      target: behavior.id,
      count: countOf(own),
      tone: moodNear(meanMoodOf(own)) ?? 'unrated',
    })),
  );
}

function toMoods(parts: Part[]): Flow[] {
  return groupsOf(parts, 'behavior').flatMap(([behavior, own]) => {
    const rated = moodCountsOf(own);
    return [...MOODS, 'unrated' as const]
      .map((tone, index) => ({
        source: behavior.id,
        target: tone,
        count: rated[index] ?? countOf(own) - sumOf(rated),
        tone,
      }))
      .filter(hasEntries);
  });
}

function countOf(parts: Part[]): number {
  return sumOf(parts.map(({ count }) => count));
}

function moodCountsOf(parts: Part[]): number[] {
  return MOODS.map((_, index) => sumOf(parts.map(({ moods }) => moods[index] ?? 0)));
}

/** From -2 to 2. */
function meanMoodOf(parts: Part[]): number | null {
  const counts = moodCountsOf(parts);
  const rated = sumOf(counts);
  return rated === 0 ? null : sumOf(counts.map((count, index) => count * (index - 2))) / rated;
}
