import { dayOfDate } from '../common/time/day.js';
import { periodsOf } from './periods.js';

const SINCE = dayOfDate('2024-01-10');

test.each([
  [7, 1, '2024-01-01', 7],
  [7, 7, '2024-01-07', 7],
  [7, 6, '1969-12-27', 7],
  [30, 1, '2024-02-01', 29],
  [31, 1, '2023-12-01', 31],
  [3, 1, '2024-01-13', 3],
  [3, 1, '2024-01-04', 3],
])(
  'with %d days and weekStart %d, a period begins on %s and has %d days',
  (days, weekStart, date, length) => {
    const periods = periodsOf(days, SINCE, weekStart);
    const first = dayOfDate(date);
    const period = periods.numberOf(first);
    const around = [first - 1, first + length - 1, first + length].map((day) =>
      periods.numberOf(day),
    );
    expect([periods.lengthOf(period), around]).toEqual([length, [period - 1, period, period + 1]]);
  },
);
