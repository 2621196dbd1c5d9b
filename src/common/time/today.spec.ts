import { formatDay } from './day.js';
import { todayOf } from './today.js';

const at = (time: string, hours: number) => ({ instant: Date.parse(time), utcOffset: hours * 60 });

test.each([
  ['at home', '2026-03-10T01:00Z', 0, [], '2026-03-10'],
  ['before the day starts', '2026-03-10T01:00Z', 4, [], '2026-03-09'],
  ['to the west', '2026-03-10T01:00Z', 0, [at('2026-03-09T20:00Z', -5)], '2026-03-09'],
  [
    'to the west, after midnight there',
    '2026-03-10T06:00Z',
    0,
    [at('2026-03-09T20:00Z', -5)],
    '2026-03-10',
  ],
  [
    'back from the west',
    '2026-03-10T01:00Z',
    0,
    [at('2026-03-09T08:00Z', -5), at('2026-03-09T22:00Z', 0)],
    '2026-03-10',
  ],
  [
    'just gone west',
    '2026-03-10T01:00Z',
    0,
    [at('2026-03-09T08:00Z', 0), at('2026-03-09T22:00Z', -5)],
    '2026-03-09',
  ],
  [
    'to the east, with an entry of the next day',
    '2026-03-10T20:00Z',
    0,
    [at('2026-03-10T19:00Z', 9)],
    '2026-03-11',
  ],
  ['to the east, without one', '2026-03-10T20:00Z', 0, [at('2026-03-10T10:00Z', 9)], '2026-03-10'],
])('%s, at %s, with days from %d:00', (_, now, dayStartHour, recent, day) => {
  expect(formatDay(todayOf({ timeZone: 'UTC', dayStartHour }, recent, Date.parse(now)))).toBe(day);
});

test('an entry from before the clocks went forward is not taken for a trip west', () => {
  const user = { timeZone: 'Europe/London', dayStartHour: 0 };
  const today = todayOf(user, [at('2026-03-28T22:00Z', 0)], Date.parse('2026-03-29T23:30Z'));
  expect(formatDay(today)).toBe('2026-03-30');
});
