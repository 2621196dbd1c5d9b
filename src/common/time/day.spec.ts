import { jest } from '@jest/globals';
import {
  dayFromParts,
  dayOf,
  formatDay,
  parseDay,
  timestamp,
  timestampAfter,
  timestampForFileName,
  wallClockOf,
  weekdayOf,
} from './day.js';

test.each([
  [90, 5_401_000],
  [-90, -5_399_000],
])('an offset of %d minutes moves the wall clock by as much', (utcOffset, wallClock) => {
  expect(wallClockOf({ instant: 1000, utcOffset })).toBe(wallClock);
});

test.each([
  ['2026-03-02T04:30Z', -300, 0, '2026-03-01'],
  ['2026-03-01T23:30Z', 60, 0, '2026-03-02'],
  ['2026-03-02T03:59:59.999Z', 0, 4, '2026-03-01'],
  ['2026-03-02T04:00Z', 0, 4, '2026-03-02'],
  ['1970-01-01T00:00Z', -300, 0, '1969-12-31'],
])('%s at offset %d, with days that start at %d, is on %s', (time, utcOffset, start, date) => {
  expect(formatDay(dayOf({ instant: Date.parse(time), utcOffset }, start))).toBe(date);
});

describe.each([
  ['1970-01-01', 0],
  ['1969-12-31', -1],
  ['1972-02-29', 2 * 365 + 31 + 28],
  ['2000-01-01', 30 * 365 + 7],
])('%s', (date, day) => {
  test(`is read as day ${day}`, () => {
    expect(parseDay(date)).toBe(day);
  });

  test(`is how day ${day} is written`, () => {
    expect(formatDay(day)).toBe(date);
  });
});

test.each([
  [2026, 2, 29],
  [2100, 2, 29],
  [2026, 4, 31],
  [2026, 13, 1],
  [2026, 0, 1],
  [2026, 1, 0],
  [2026, 1, 366],
])('year %d, month %d, day %d is not in the calendar', (year, month, date) => {
  expect(dayFromParts(year, month, date)).toBeUndefined();
});

test('a year below 100 is not moved into the 1900s', () => {
  expect(formatDay(dayFromParts(26, 1, 31)!)).toBe('0026-01-31');
});

test.each(['', '2026-1-31', '26-01-31', '12026-01-31', '2026-01-311', '2026-02-30'])(
  '%j is not read as a day',
  (text) => {
    expect(parseDay(text)).toBeUndefined();
  },
);

test.each([
  ['1970-01-01', 4],
  ['2026-03-01', 7],
  ['2026-03-02', 1],
  ['1969-12-27', 6],
])('%s is weekday %d, counting Monday as 1', (date, weekday) => {
  expect(weekdayOf(parseDay(date)!)).toBe(weekday);
});

describe('timestamps', () => {
  beforeAll(() => jest.useFakeTimers({ now: Date.parse('2026-01-31T21:05:09.250Z') }));
  afterAll(() => jest.useRealTimers());

  test('a timestamp is the current instant in UTC', () => {
    expect(timestamp()).toBe('2026-01-31T21:05:09.250Z');
  });

  test('a timestamp can be some milliseconds ahead', () => {
    expect(timestamp(60_000)).toBe('2026-01-31T21:06:09.250Z');
  });

  test('a timestamp for a file name has no punctuation', () => {
    expect(timestampForFileName()).toBe('20260131T210509250Z');
  });
});

test('the next updatedAt is later than one from this very moment', () => {
  const previous = timestamp(1000);
  expect(Date.parse(timestampAfter(previous))).toBe(Date.parse(previous) + 1);
});

test.each(['2001-01-01T00:00:00.000Z', '9999-12-31T23:59:59.999Z'])(
  'the next updatedAt after %s is the present',
  (previous) => {
    const before = timestamp();
    const next = timestampAfter(previous);
    expect([before <= next, next <= timestamp()]).toEqual([true, true]);
  },
);
