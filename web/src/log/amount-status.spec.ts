import { amountStatusOf } from './amount-status';

const DAY = { from: '2026-03-04', to: '2026-03-04', days: 1 };
const WEEK = { from: '2026-03-02', to: '2026-03-08', days: 7 };
const MONTH = { from: '2026-03-01', to: '2026-03-31', days: 30 };

function sentence(
  goal: 'build' | 'break',
  period: typeof DAY,
  total: number,
  target: number,
  more: any = {},
) {
  const { shifts = [], date = '2026-03-04', dayOff = false, excused = 0 } = more;
  const progress = { goal, ...period, amount: target, target, total, excused };
  return amountStatusOf(progress, shifts, { date, dayOff }, 'cups').sentence.replace(
    /[\u2068\u2069]/g,
    '',
  );
}

const shift = (date: string, amount: number, dayOff = false) => ({ date, amount, dayOff });

test.each([
  ['build', DAY, 0, 20, 'Aiming for 20 cups today'],
  ['build', WEEK, 2.5, 20, '2.5 of 20 cups this week'],
  ['build', MONTH, 25, 20, 'Done: 25 cups this month'],
  ['break', DAY, 0, 5, '5 of 5 cups left today'],
  ['break', WEEK, 0.7, 0.8, '0.1 of 0.8 cups left this week'],
  ['break', DAY, 5, 5, 'At your limit of 5 cups today'],
  ['break', DAY, 7, 5, '7 today, 2 over your limit of 5 cups'],
  ['break', DAY, 0, 0, 'None today'],
  ['break', { ...WEEK, to: '2026-03-11', days: 10 }, 1, 5, '4 of 5 cups left in these 10 days'],
] as const)('to %s in %j, %d of %d reads "%s"', (goal, period, total, target, expected) => {
  expect(sentence(goal, period, total, target)).toBe(expected);
});

test('unsent amounts add up exactly, and only within the period', () => {
  const shifts = [shift('2026-03-03', 0.1), shift('2026-03-01', 9)];
  expect(sentence('build', WEEK, 0.7, 0.8, { shifts })).toBe('Done: 0.8 cups this week');
});

test.each([
  [DAY, '2026-03-05', '2026-03-04', 'today'],
  [WEEK, '2026-03-16', '2026-03-15', 'this week'],
  [MONTH, '2026-04-01', '2026-03-31', 'this month'],
])('offline, the period after %j begins afresh on %s', (period, date, dayBefore, when) => {
  const shifts = [shift(dayBefore, 9), shift(date, 1)];
  expect(sentence('break', period, 4, 5, { shifts, date })).toBe(`4 of 5 cups left ${when}`);
});

test('what is logged on a day off does not count against a limit', () => {
  const shifts = [shift('2026-03-04', 3, true)];
  expect(sentence('break', DAY, 0, 2, { shifts, dayOff: true })).toBe('A day off');
  expect(sentence('break', WEEK, 9, 4, { excused: 8 })).toBe(
    '3 of 4 cups left this week · days off aside',
  );
});
