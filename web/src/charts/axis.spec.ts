import { Axis, chartStart, marksOf } from './axis';

test('a day lies within its week, by its place in it', () => {
  const axis = new Axis('2024-01-01', '2024-03-10');
  expect([axis.weeks, axis.startOf('2024-01-01'), axis.startOf('2024-02-05')]).toEqual([10, 0, 50]);
  expect(axis.startOf('2024-02-08')).toBeCloseTo(50 + 30 / 7);
});

test('a first week stands at the end of four', () => {
  const axis = new Axis('2024-01-01', '2024-01-03');
  expect([axis.first, axis.startOf('2024-01-01')]).toEqual(['2023-12-11', 75]);
});

test('a week is cut short until its last day', () => {
  const isCutShort = (last: string) => new Axis('2024-01-01', last).isCutShort('2024-01-01');
  expect(['2024-01-06', '2024-01-07'].map(isCutShort)).toEqual([true, false]);
});

test('plans of one day share a mark', () => {
  const plans: any[] = ['2024-01-02', '2024-01-02', '2024-02-01'].map((since) => ({ since }));
  expect(marksOf(plans).map(({ number, plans }) => [number, plans.length])).toEqual([
    [1, 2],
    [2, 1],
  ]);
});

test.each([
  ['2024-03-18', 1, '2024-01-01'],
  ['2024-03-18', 7, '2024-01-07'],
  ['2023-06-15', 1, '2023-06-12'],
])('a chart of %s on has whole weeks, and twelve at least', (from, weekStart, start) => {
  expect(chartStart(from, '2024-03-24', weekStart)).toBe(start);
});
