import { mean, ratio, sum, wilsonInterval } from './statistics.js';

test.each([
  [7, 10, 0.7],
  [0, 10, 0],
  [0, 0, null],
])('the ratio of %d to %d is %s', (part, whole, expected) => {
  expect(ratio(part, whole)).toBe(expected);
});

test.each([
  [[1, -2, 4], 3],
  [[], 0],
])('the sum of %j is %d', (values, expected) => {
  expect(sum(values)).toBe(expected);
});

test.each([
  [[1, -1, -1, -1], -0.5],
  [[], null],
])('the mean of %j is %s', (values, expected) => {
  expect(mean(values)).toBe(expected);
});

// With z² = 3.8415, 3 of 3 starts at 3 / (3 + z²), and 0 of 3 ends at z² / (3 + z²).
test.each([
  [7, 10, 0.3968, 0.8922],
  [1, 4, 0.0456, 0.6994],
  [50, 100, 0.4038, 0.5962],
  [3, 3, 0.4385, 1],
  [0, 3, 0, 0.5615],
])('the 95%% interval of %d in %d runs from %d to %d', (hits, trials, low, high) => {
  expect(wilsonInterval(hits, trials)).toEqual({
    low: expect.closeTo(low, 4),
    high: expect.closeTo(high, 4),
  });
});

test('there is no interval without trials', () => {
  expect(wilsonInterval(0, 0)).toBeNull();
});

test('the interval of no hits starts at exactly 0, whatever the rounding', () => {
  for (let trials = 1; trials <= 100; trials++) expect(wilsonInterval(0, trials)?.low).toBe(0);
});

test('the interval of all hits ends at exactly 1, whatever the rounding', () => {
  for (let hits = 1; hits <= 100; hits++) expect(wilsonInterval(hits, hits)?.high).toBe(1);
});
