import { forEachPaced, mapPaced } from './pace.js';

test('a loop that goes on lets other work run', async () => {
  let othersRan = false;
  setImmediate(() => (othersRan = true));
  function* untilOthersRan() {
    for (let step = 0; step < 10_000_000 && !othersRan; step++) yield step;
  }
  await forEachPaced(untilOthersRan(), () => undefined);
  expect(othersRan).toBe(true);
});

test('items are mapped in their order', async () => {
  expect(await mapPaced([1, 2, 3], (item) => item * 2)).toEqual([2, 4, 6]);
});
