import type { Schemas } from '../api/types';

export type Swap = Schemas['SwapDto'];

/** A response that had a higher mean mood than a habit. */
export interface Better {
  /** Undefined for resisting. */
  behavior?: Schemas['NamedDto'];
  meanMood: number | null;
  rated: number;
  /** Null if it is clear. */
  doubt: Schemas['EvidenceDoubt'] | null;
}

/** A swap's alternatives, and then resisting. */
export function betterOnesOf(swap: Swap): Better[] {
  const { resistedMood: meanMood, resistedRated: rated, resistingDoubt: doubt } = swap;
  return [...swap.alternatives, ...(swap.resistingEvidence ? [{ meanMood, rated, doubt }] : [])];
}

export function clearOnesOf(swap: Swap): Better[] {
  return betterOnesOf(swap).filter(({ doubt }) => doubt === null);
}
