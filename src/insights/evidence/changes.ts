import { pluck } from '../../common/collections/pick.js';
import { sum } from '../statistics.js';
import { isBeyondChance } from './chance.js';
import {
  cautiousVariances,
  type DayValue,
  MINIMUM_DAYS,
  type Sample,
  sampleOf,
  type Scale,
} from './days.js';

export const CHANGES = ['higher', 'lower', 'unclear'] as const;

export type Change = (typeof CHANGES)[number];

export interface Caution {
  /** How many such comparisons the answer holds. */
  tests: number;
  /** Where the days show good and bad spells, this many days count as one observation of those. */
  spellDays?: number;
}

/** How the later days compare with the earlier. */
export function changeBetween(
  earlier: DayValue[],
  later: DayValue[],
  scale: Scale,
  { tests, spellDays = 21 }: Caution,
): Change {
  if (Math.min(earlier.length, later.length) < MINIMUM_DAYS) return 'unclear';
  const [before, after] = [sampleOf(pluck(earlier, 'value')), sampleOf(pluck(later, 'value'))];
  const difference = Math.abs(after.mean - before.mean);
  if (difference < scale.leastDifference) return 'unclear';

  const [ofBefore, ofAfter] = cautiousVariances(before, after, scale);
  const freedom = before.size + after.size - 2;
  const spells = Math.max(
    0,
    (spellSquares(earlier, before) + spellSquares(later, after)) / freedom,
  );
  const variance =
    ofBefore / before.size +
    ofAfter / after.size +
    spells * (spellDays / spanOf(earlier) + spellDays / spanOf(later));
  // Each test can make two claims: higher, and lower.
  if (!isBeyondChance(difference / Math.sqrt(variance), freedom, 2 * tests)) return 'unclear';
  return after.mean > before.mean ? 'higher' : 'lower';
}

/**
 * The part of the sum of squares that comes from spells. Without any, neighbouring days differ as
 * much as any two, and this is about 0.
 */
function spellSquares(days: DayValue[], { size, variance }: Sample): number {
  const steps = days.map(({ value }, index) => (value - (days[index - 1]?.value ?? value)) ** 2);
  return variance * (size - 1) - sum(steps) / 2;
}

/** From the first to the last, with the days in between. */
export function spanOf(days: DayValue[]): number {
  return (days.at(-1)?.day ?? 0) - (days[0]?.day ?? 0) + 1;
}
