import type { Loop, Mood } from '../api/types';
import { moodNear } from '../entries/mood-scale';
import type { Names } from '../entries/use-names';
import { isSamePair, isSameParent, type Named, type Pair } from '../model/entry';
import { uniqueByName } from '../text/names';

export type KnownLoop = Pair & Partial<Pick<Loop, 'meanMood'>>;

/** What the Log screen offers, the likeliest first. */
export interface LogOptions {
  loops: KnownLoop[];
  triggers: (Named & Partial<Names['trigger'][number]>)[];
  behaviors: (Named & Partial<Names['behavior'][number]>)[];
}

export interface Suggestion extends Named {
  /** How it has felt after the chosen trigger. */
  mood?: Mood | null;
}

/** `logged` is what the server's answers do not have yet: offline, all that was new today. */
export function logOptionsOf(
  names: Names | undefined,
  frequent: KnownLoop[],
  logged: Pair[],
): LogOptions {
  const loops = [...frequent];
  for (const pair of logged) {
    if (!loops.some((loop) => isSamePair(loop, pair))) loops.push(pair);
  }
  const ranked = <Known extends Named & { archived: boolean }>(
    used: Named[],
    known: Known[] = [],
  ): (Named & Partial<Known>)[] => {
    const byId = new Map(known.map((parent) => [parent.id, parent]));
    const all = [...used.map((parent) => byId.get(parent.id) ?? parent), ...known];
    return (uniqueByName(all) as (Named & Partial<Known>)[]).filter(({ archived }) => !archived);
  };
  return {
    loops,
    triggers: ranked(
      loops.map(({ trigger }) => trigger),
      names?.trigger,
    ),
    behaviors: ranked(
      loops.map(({ behavior }) => behavior),
      names?.behavior,
    ),
  };
}

/** The planned behavior, then those that have followed this trigger, then the rest. */
export function behaviorsAfter(
  trigger: LogOptions['triggers'][number],
  { loops, behaviors }: LogOptions,
  ownLoops: KnownLoop[] = [],
): Suggestion[] {
  // What came later goes last, so that nothing moves under a thumb when it arrives.
  const followers = [...loops, ...ownLoops].filter((loop) => isSameParent(loop.trigger, trigger));
  const planned = behaviors.filter(({ id }) => id !== undefined && id === trigger.plan?.behaviorId);
  const meanMoods = new Map(followers.map(({ behavior, meanMood }) => [behavior.id, meanMood]));
  return uniqueByName([...planned, ...followers.map(({ behavior }) => behavior), ...behaviors]).map(
    ({ id, name }) => ({ id, name, mood: moodNear(meanMoods.get(id) ?? null) }),
  );
}

/** The loops to show, each in the place that it had, so that a second tap hits the same one. */
export function inStableOrder(shown: Pair[], loops: Pair[], count: number): Pair[] {
  const kept = shown.flatMap((old) => loops.find((loop) => isSamePair(loop, old)) ?? []);
  return [...new Set([...kept, ...loops])].slice(0, count);
}

export function isPlanned({ trigger, behavior }: Pair, { triggers }: LogOptions): boolean {
  const plan = triggers.find((known) => isSameParent(known, trigger))?.plan;
  return Boolean(plan && plan.behaviorId === behavior.id);
}

/** The frequent loops. A plan that has not been followed yet comes after its trigger's first loop. */
export function loopsWithPlans({ loops, triggers, behaviors }: LogOptions): Pair[] {
  const all: Pair[] = [...loops];
  for (const trigger of triggers) {
    const behavior = trigger.plan && behaviors.find(({ id }) => id === trigger.plan?.behaviorId);
    if (!behavior || all.some((loop) => isSamePair(loop, { trigger, behavior }))) continue;
    const first = all.findIndex((loop) => isSameParent(loop.trigger, trigger));
    all.splice(first < 0 ? all.length : first + 1, 0, { trigger, behavior });
  }
  return all;
}
