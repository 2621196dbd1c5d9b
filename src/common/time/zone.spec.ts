import fc from 'fast-check';
import { DateTime } from 'luxon';
import momentTimezone from 'moment-timezone';
import { wallClockOf } from './day.js';
import { formatMoment } from './moment.js';
import { offsetRuleOf } from './zone-rules.js';
import { isTimeZone, spelledZone, Zone } from './zone.js';

const ZONES = [
  'America/New_York',
  'Australia/Lord_Howe',
  'Asia/Kathmandu',
  'Pacific/Apia',
  'Africa/Casablanca',
  'America/St_Johns',
];

test.each(ZONES)('the cached offsets of %s are the real ones, both ways', (name) => {
  const zone = new Zone(name);
  fc.assert(
    fc.property(fc.integer({ min: 0, max: Date.UTC(2025, 0) }), (instant) => {
      const moment = zone.atInstant(instant);
      expect(formatMoment(moment)).toBe(
        DateTime.fromMillis(instant, { zone: name }).toFormat("yyyy-MM-dd'T'HH:mm:ss.SSSZZ"),
      );
      expect(wallClockOf(zone.atWallClock(wallClockOf(moment)))).toBe(wallClockOf(moment));
    }),
    { numRuns: 300 },
  );
});

test.each([
  ['Australia/Lord_Howe', '2024-10-06T02:15', '2024-10-06T02:45:00.000+11:00'],
  ['Australia/Lord_Howe', '2024-04-07T01:45', '2024-04-07T01:45:00.000+11:00'],
  ['Australia/Lord_Howe', '2024-04-07T02:00', '2024-04-07T02:00:00.000+10:30'],
  ['Europe/Berlin', '2024-03-31T03:00', '2024-03-31T03:00:00.000+02:00'],
  ['Pacific/Apia', '2011-12-30T12:00', '2011-12-31T12:00:00.000+14:00'],
])('in %s, %s is %s', (name, wallClock, expected) => {
  expect(formatMoment(new Zone(name).atWallClock(Date.parse(`${wallClock}Z`)))).toBe(expected);
});

test.each([
  ['America/Vancouver', -420],
  ['Africa/Casablanca', 0],
])('%s follows the rules of 2026, whatever Node knows', (name, offset) => {
  expect(new Zone(name).atInstant(Date.UTC(2026, 11, 15)).utcOffset).toBe(offset);
});

test("the packaged rules are used while Node's are of the same release", () => {
  const offsetAt = offsetRuleOf('America/Vancouver', momentTimezone.tz.dataVersion);
  expect(offsetAt(Date.UTC(2026, 11, 15))).toBe(-420);
});

test("Node's rules are used once they are the newer ones", () => {
  const instant = Date.UTC(2026, 11, 15);
  expect(offsetRuleOf('America/Vancouver', '2999a')(instant)).toBe(
    DateTime.fromMillis(instant, { zone: 'America/Vancouver' }).offset,
  );
});

test.each([
  ['2024-03-31T00:59:59.999Z', 60],
  ['2024-03-31T01:00Z', 120],
  ['2024-10-27T00:59:59.999Z', 120],
  ['2024-10-27T01:00Z', 60],
])('on a day when the clocks change, Berlin at %s is %d minutes ahead', (time, offset) => {
  expect(new Zone('Europe/Berlin').atInstant(Date.parse(time)).utcOffset).toBe(offset);
});

test.each([
  'Europe/Berlin',
  'europe/berlin',
  'Etc/GMT+5',
  'UTC',
  'utc',
  'GMT',
  'EST',
  'CET',
  'ROK',
])('%s is a time zone', (name) => {
  expect(isTimeZone(name)).toBe(true);
});

test.each(['', 'Mars/Olympus', '+05:00', 'BST', 'ist', 'PST', 'SystemV/EST5'])(
  '%j is not a time zone',
  (name) => {
    expect(isTimeZone(name)).toBe(false);
  },
);

test.each([
  ['europe/berlin', 'Europe/Berlin'],
  ['EUROPE/BERLIN', 'Europe/Berlin'],
  ['America/New_york', 'America/New_York'],
  ['utc', 'UTC'],
  ['us/Eastern', 'America/New_York'],
  ['US/eastern', 'America/New_York'],
  ['US/EASTERN', 'America/New_York'],
  ['ETC/UTC', 'UTC'],
])('the letter case of %s is corrected to %s', (name, spelled) => {
  expect(spelledZone(name)).toBe(spelled);
});

test.each(['Europe/Berlin', 'Asia/Kolkata', 'US/Eastern', 'Etc/UTC', 'mars/olympus'])(
  'the spelling %s is left as it is',
  (name) => {
    expect(spelledZone(name)).toBe(name);
  },
);
