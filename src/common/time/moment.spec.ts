import { jest } from '@jest/globals';
import { formatMoment, parseIsoTime, parseOffset, problemWithMoment, toMoment } from './moment.js';
import { Zone } from './zone.js';

test.each([
  ['2026-03-01', '12:00', 'local'],
  ['2026-03-01T00:00', '00:00', 'local'],
  ['2026-03-01 23:30', '23:30', 'local'],
  ['2026-03-01T23:59:59Z', '23:59:59', 'utc'],
  ['2026-03-01t23:30z', '23:30', 'utc'],
  ['2026-03-01T23:30:09.5', '23:30:09.500', 'local'],
  ['2026-03-01T23:30:09,123999999', '23:30:09.123', 'local'],
  ['2026-03-01T23:30+05:45', '23:30', 345],
  ['2026-03-01T23:30-0330', '23:30', -210],
  ['2026-03-01T23:30+01', '23:30', 60],
])('%s is read as %s with the offset %s', (text, clock, offset) => {
  const isDateOnly = text === '2026-03-01' || undefined;
  expect(parseIsoTime(text)).toEqual({
    wallClock: Date.parse(`2026-03-01T${clock}Z`),
    offset,
    isDateOnly,
  });
});

test.each([
  '2026',
  '2026-W05-3',
  '2026-02-30',
  '2026-03-01Z',
  '2026-03-01T23',
  '2026-03-01T24:00',
  '2026-03-01T23:60',
  '2026-03-01T23:59:60',
  '2026-03-01T23:30+19:00',
  'on 2026-03-01',
  '2026-03-01T23:30 or so',
])('%s is not read as a time', (text) => {
  expect(parseIsoTime(text)).toBeUndefined();
});

test.each([
  ['+18:00', 1080],
  ['-18:00', -1080],
  ['-5', -300],
  ['-00:01', -1],
  ['-00:00', 0],
])('the offset %s is %d minutes', (text, minutes) => {
  expect(parseOffset(text)).toBe(minutes);
});

test.each(['+18:01', '-18:01', '+01:60', '01:00', 'x+01:00', '+01:00x', ''])(
  '%j is not an offset',
  (text) => {
    expect(parseOffset(text)).toBeUndefined();
  },
);

test.each([
  ['2026-03-01T23:30:00+01:00', '2026-03-01T22:30Z', 60],
  ['2026-03-02T04:30:00Z', '2026-03-02T04:30Z', -300],
  ['2026-03-01T23:30', '2026-03-02T04:30Z', -300],
  ['2026-07-01', '2026-07-01T16:00Z', -240],
])('for a user in New York, %s is %s at offset %d', (text, instant, utcOffset) => {
  expect(toMoment(parseIsoTime(text)!, new Zone('America/New_York'))).toEqual({
    instant: Date.parse(instant),
    utcOffset,
  });
});

test.each([
  [0, '2026-03-01T02:00:00.000+00:00'],
  [345, '2026-03-01T07:45:00.000+05:45'],
  [59, '2026-03-01T02:59:00.000+00:59'],
  [60, '2026-03-01T03:00:00.000+01:00'],
  [-210, '2026-02-28T22:30:00.000-03:30'],
  [-1, '2026-03-01T01:59:00.000-00:01'],
])('02:00 UTC at offset %d is written %s', (utcOffset, text) => {
  expect(formatMoment({ instant: Date.parse('2026-03-01T02:00Z'), utcOffset })).toBe(text);
});

describe('at noon on 1 March 2026', () => {
  beforeAll(() => jest.useFakeTimers({ now: Date.parse('2026-03-01T12:00Z') }));
  afterAll(() => jest.useRealTimers());

  const problemAt = (time: string) =>
    problemWithMoment({ instant: Date.parse(time), utcOffset: 0 })?.message;

  test.each(['1970-01-01T00:00Z', '2026-03-02T12:00Z'])('an entry may be dated %s', (time) => {
    expect(problemAt(time)).toBeUndefined();
  });

  test.each([
    ['1969-12-31T23:59:59.999Z', 'must not be before 1970'],
    ['2026-03-02T12:00:00.001Z', 'must not be more than a day ahead'],
  ])('an entry dated %s is refused: it %s', (time, problem) => {
    expect(problemAt(time)).toBe(problem);
  });
});
