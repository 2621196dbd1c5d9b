import { performance } from 'node:perf_hooks';
import { setImmediate } from 'node:timers/promises';
import { slicesOf } from './slices.js';

const SHORTEST_TURN_MS = 0.5;
const LONGEST_TURN_MS = 10;

/** Resolves after the requests that are waiting have had their turn. */
export function letOthersRun(): Promise<void> {
  return setImmediate();
}

/** Keeps one long job from holding up other requests: `if (pace.isDue) await pace.rest()`. */
export class Pace {
  private turnEnd = performance.now() + SHORTEST_TURN_MS;

  get isDue(): boolean {
    return performance.now() >= this.turnEnd;
  }

  async rest(): Promise<void> {
    const start = performance.now();
    await letOthersRun();
    const now = performance.now();
    // On a busy server the turns are longer, or the job would hardly move.
    this.turnEnd = now + Math.min(Math.max((now - start) / 2, SHORTEST_TURN_MS), LONGEST_TURN_MS);
  }
}

/** A loop over many items that stops now and then, so that other requests are answered. */
export async function forEachPaced<T>(
  items: Iterable<T>,
  visit: (item: T, index: number) => void,
): Promise<void> {
  const pace = new Pace();
  let index = 0;
  for (const item of items) {
    visit(item, index);
    index++;
    if (pace.isDue) await pace.rest();
  }
}

export async function mapPaced<From, To>(
  items: Iterable<From>,
  map: (item: From) => To,
): Promise<To[]> {
  const results: To[] = [];
  await forEachPaced(items, (item) => results.push(map(item)));
  return results;
}

/** The items, `size` at a time, for database work that is too short to pause by itself. */
export async function* slicesPaced<Item>(items: Item[], size: number): AsyncGenerator<Item[]> {
  let isFirst = true;
  for (const slice of slicesOf(items, size)) {
    if (!isFirst) await letOthersRun();
    isFirst = false;
    yield slice;
  }
}
