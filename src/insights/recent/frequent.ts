import { DAY } from '../../common/time/day.js';
import type { Fact } from '../facts.js';
import type { LoopFigures } from '../loops.js';

/** How many of the newest entries are read, however long the journal is. */
export const NEWEST_ENTRIES = 300;
export const MAX_FREQUENT = 50;
const HALF_LIFE = 14 * DAY;

/** Each entry counts, resisted or not, and an older one for less. Ties keep their order. */
export function mostFrequentLately(loops: LoopFigures[], entries: Fact[]): LoopFigures[] {
  // Ages count from the newest entry, so that a pause changes nothing.
  const newest = Math.max(...entries.map(({ instant }) => instant));
  const weights = new Map<string, number>();
  for (const { triggerId, behaviorId, instant } of entries) {
    const key = triggerId + behaviorId;
    weights.set(key, (weights.get(key) ?? 0) + 0.5 ** ((newest - instant) / HALF_LIFE));
  }
  const weightOf = ({ trigger, behavior }: LoopFigures): number =>
    weights.get(trigger.id + behavior.id) ?? 0;
  return loops.toSorted((a, b) => weightOf(b) - weightOf(a)).slice(0, MAX_FREQUENT);
}
