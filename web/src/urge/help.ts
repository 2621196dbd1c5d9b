import type { KnownLoop, LogOptions } from '../logging/log-options';
import { type Entry, isSamePair, isSameParent, type Named, type Pair } from '../model/entry';
import type { Better } from '../model/findings';
import { uniqueByName } from '../text/names';

const TIMES_SHOWN = 3;

export type Cue = LogOptions['triggers'][number];

/** What has clearly felt better than a habit. */
export interface Finding extends Pair {
  meanMood: number | null;
  rated: number;
  better: Better[];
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

/** A finding may be older than the names, so it takes today's, and drops what is gone or to be cut down. */
export function clearlyBetter(
  loop: Pair,
  findings: Finding[],
  { behaviors }: LogOptions,
): Finding | undefined {
  const finding = findings.find((one) => isSamePair(one, loop));
  const better = (finding?.better ?? []).flatMap((one): Better[] => {
    if (!one.behavior) return [one];
    const { id } = one.behavior;
    const current = behaviors.find((behavior) => behavior.id === id);
    return current && current.goal !== 'break'
      ? [{ ...one, behavior: { id, name: current.name } }]
      : [];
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
