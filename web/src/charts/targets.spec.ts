import { formatDay } from '../time/format';
import { describeTargets, weeklyAmountOf } from './targets';

const date = (day: number) => `2026-03-${String(day).padStart(2, '0')}`;
const limit = (amount: number, from: number, to: number, days = 1) => ({
  goal: 'break' as const,
  amount,
  days,
  from: date(from),
  to: date(to),
});
const words = (...targets: ReturnType<typeof limit>[]) =>
  describeTargets(targets, null, { from: date(1), to: date(31) });
const on = (day: number) => formatDay(date(day));

test('a limit is said to have held only on the days on which it did', () => {
  expect(words(limit(5, 1, 31))).toBe('At most 5 a day');
  expect(words(limit(5, 30, 31))).toBe(`From ${on(30)}: At most 5 a day`);
  expect(words(limit(5, 1, 3), limit(4, 9, 31, 7))).toBe(
    `Until ${on(3)}: At most 5 a day · From ${on(9)}: At most 4 a week`,
  );
  expect(words(limit(5, 2, 3))).toBe(`From ${on(2)} until ${on(3)}: At most 5 a day`);
});

test('of many steps, the first and the last are named', () => {
  const steps = [9, 8, 7, 6].map((amount, index) => limit(amount, index + 1, index + 1));
  expect(words(...steps, limit(5, 5, 31))).toBe(
    `At most 9 a day · Changed in steps · From ${on(5)}: At most 5 a day`,
  );
});

test('a target is drawn at what it comes to in a week', () => {
  expect([1, 7, 14].map((days) => weeklyAmountOf(limit(2, 1, 31, days)))).toEqual([14, 2, 1]);
});
