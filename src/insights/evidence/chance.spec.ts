import { chanceOfAtLeast, isBeyondChance } from './chance.js';

// Critical values from the usual tables, which round them to three decimals.
test.each([
  [1.86, 8, 0.05],
  [3.355, 8, 0.005],
  [5.041, 8, 0.0005],
  [2.845, 20, 0.005],
  [3.232, 60, 0.001],
  [1.96, Infinity, 0.025],
  [3.291, Infinity, 0.0005],
])('t = %d with %d degrees of freedom has a tail of %d, or a little more', (t, freedom, tail) => {
  expect(chanceOfAtLeast(t, freedom) / tail).toBeGreaterThan(0.998);
  expect(chanceOfAtLeast(t, freedom) / tail).toBeLessThan(1.1);
});

test.each([0, -5, NaN])('a difference of %d is never beyond chance', (errors) => {
  expect(isBeyondChance(errors, 100, 1)).toBe(false);
});

test('more claims need a larger difference', () => {
  expect([1, 2, 3].map((claims) => isBeyondChance(2, Infinity, claims))).toEqual([
    true,
    true,
    false,
  ]);
});
