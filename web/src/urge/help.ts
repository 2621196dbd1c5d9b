import type { KnownLoop, LogOptions } from '../logging/log-options';
import { type Entry, isSamePair, isSameParent, type Named, type Pair } from '../model/entry';
import type { Better } from '../model/findings';
import { uniqueByName } from '../text/names';

const TIMES_SHOWN = 3;

export type Cue = LogOptions['triggers'][number];

type Moods = Pick<Better, 'meanMood' | 'rated'>;

/** What has clearly felt better than a habit. It is kept with no names, which may be deleted meanwhile. */
export interface KeptFinding extends Moods {
  triggerId: string;
  behaviorId: string;
  /** One with no behavior is resisting. */
  better: (Moods & { behaviorId: string | undefined })[];
}

export interface Finding extends Moods {
  better: (Moods & { behavior?: Named })[];
}

/**
 * What the urge may be for, the likeliest first: of all that has followed the cue, what is being cut
 * down, and then what has felt bad. Nobody has an urge for their plan, or for a habit to build.
 */
export function habitsAfter(
  cue: Cue,
  { loops, behaviors }: LogOptions,
  others: KnownLoop[],
): Named[] {
  const followers = [...loops, ...others].filter(({ trigger }) => isSameParent(trigger, cue));
  const known = followers.flatMap((loop) => {
    const behavior = behaviors.find((one) => isSameParent(one, loop.behavior));
    const feltBad = (loop.meanMood ?? 0) < 0;
    return behavior ? { ...behavior, rank: behavior.goal === 'break' ? 0 : feltBad ? 1 : 2 } : [];
  });
  return uniqueByName(known.toSorted((a, b) => a.rank - b.rank)).filter(
    ({ id, goal }) => goal !== 'build' && !(cue.plan && id === cue.plan.behaviorId),
  );
}

/** With today's names, and without what has since gone or is now to be cut down. */
export function clearlyBetter(
  { trigger, behavior }: Pair,
  findings: KeptFinding[],
  { behaviors }: LogOptions,
): Finding | undefined {
  const finding = findings.find(
    ({ triggerId, behaviorId }) => triggerId === trigger.id && behaviorId === behavior.id,
  );
  const better = (finding?.better ?? []).flatMap(({ behaviorId, ...moods }): Finding['better'] => {
    if (!behaviorId) return [moods];
    const current = behaviors.find(({ id }) => id === behaviorId);
    return current && current.goal !== 'break' ? [{ ...moods, behavior: current }] : [];
  });
  return finding && better.length > 0 ? { ...finding, better } : undefined;
}

/** Of entries that come newest first. Good times are shown like bad ones. */
export function lastTimesOf(loop: Pair, entries: Entry[]): Entry[] {
  return entries
    .filter(({ values }) => isSamePair(values, loop) && !values.resisted)
    .filter(({ values }) =>
      [values.mood, values.description, values.reward, values.result].some(Boolean),
    )
    .slice(0, TIMES_SHOWN);
}
