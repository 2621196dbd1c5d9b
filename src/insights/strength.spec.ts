import { strengthOf } from './strength.js';

const DAILY = { times: 1, days: 1 };

test('a day off takes no strength away', () => {
  const strength = strengthOf(DAILY, { done: [1], skipped: [2, 3, 9], today: 4 });
  expect(strength).toBeCloseTo(1 - 0.5 ** (1 / 13), 12);
});

test('days off after a good week gain as much as ordinary days', () => {
  const [twiceAWeek, done] = [{ times: 2, days: 7 }, [-21, -19, -9, -7, -5]];
  for (const skipped of [[], [-4, -3, -2, -1]])
    expect(strengthOf(twiceAWeek, { done, skipped, today: 0 })).toBeCloseTo(0.274, 3);
});

test('a day off that was done after all counts', () => {
  expect(strengthOf(DAILY, { done: [1], skipped: [1], today: 1 })).toBeCloseTo(0.052, 3);
});

test('once a week, one day done gives half the target for 14 days', () => {
  const decay = 0.5 ** (Math.sqrt(1 / 7) / 13);
  const strength = strengthOf({ times: 1, days: 7 }, { done: [0], skipped: [], today: 20 });
  expect(strength).toBeCloseTo(0.5 * (1 - decay ** 14) * decay ** 6, 12);
});

test('doing it more often than the goal asks gives no more than 1', () => {
  const done = Array.from({ length: 3000 }, (_, day) => day);
  expect(strengthOf({ times: 1, days: 7 }, { done, skipped: [], today: 2999 })).toBeCloseTo(1, 12);
});
