import { setImmediate as letOthersRun } from 'node:timers/promises';

const SLICE_MS = 10;

/** A loop over many items that stops now and then, so that other requests are answered. */
export async function forEachPaced<T>(
  items: Iterable<T>,
  visit: (item: T, index: number) => void,
): Promise<void> {
  let sliceEnd = performance.now() + SLICE_MS;
  let index = 0;
  for (const item of items) {
    visit(item, index);
    index++;
    if (performance.now() < sliceEnd) continue;
    await letOthersRun();
    sliceEnd = performance.now() + SLICE_MS;
  }
}
