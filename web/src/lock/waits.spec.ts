import { secondsToWait } from './waits';

const NOW = Date.UTC(2026, 2, 1);

test('two slips cost nothing, and each later one costs more', () => {
  const waits = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9].map((tries) => secondsToWait(tries, NOW, NOW));
  expect(waits).toEqual([0, 0, 0, 5, 15, 30, 60, 120, 300, 300]);
});

test.each([
  ['runs down', 10_500, 20],
  ['ends', 30_000, 0],
  ['is not made longer by a clock that was put back', -86_400_000, 0],
])('the wait %s', (_, later, seconds) => {
  expect(secondsToWait(5, NOW, NOW + later)).toBe(seconds);
});
