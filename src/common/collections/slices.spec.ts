import { slicesOf } from './slices.js';

test.each([
  [[], []],
  [[1, 2], [[1, 2]]],
  [
    [1, 2, 3],
    [[1, 2], [3]],
  ],
])('%j in twos is %j', (items, slices) => {
  expect([...slicesOf(items, 2)]).toEqual(slices);
});
