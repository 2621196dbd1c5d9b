import { haveOtherClocks, withWallClock } from './zones';

const BERLIN = ['Europe/Berlin'];
const withSeconds = (time: string) => time.replace(/T\d\d:\d\d/, '$&:00.000');

test.each([
  [
    'into summer time',
    BERLIN,
    '2026-10-25T21:15+01:00',
    '2026-10-24T21:15',
    '2026-10-24T21:15+02:00',
  ],
  ['out of it', BERLIN, '2026-10-24T21:15+02:00', '2026-10-25T21:15', '2026-10-25T21:15+01:00'],
  [
    'within the day of the change',
    BERLIN,
    '2026-10-25T21:15+01:00',
    '2026-10-25T01:15',
    '2026-10-25T01:15+02:00',
  ],
  [
    'within the second 02:00',
    BERLIN,
    '2026-10-25T02:10+01:00',
    '2026-10-25T02:30',
    '2026-10-25T02:30+01:00',
  ],
  [
    'within the first',
    BERLIN,
    '2026-10-25T02:10+02:00',
    '2026-10-25T02:30',
    '2026-10-25T02:30+02:00',
  ],
  [
    'into the skipped hour',
    BERLIN,
    '2026-03-28T02:30+01:00',
    '2026-03-29T02:30',
    '2026-03-29T03:30+02:00',
  ],
  ['abroad', BERLIN, '2026-10-25T21:15+09:00', '2026-10-24T21:15', '2026-10-24T21:15+09:00'],
  [
    'abroad, on the home’s summer offset',
    BERLIN,
    '2026-12-01T10:00+02:00',
    '2026-12-02T10:00',
    '2026-12-02T10:00+02:00',
  ],
  [
    'at home, while travelling',
    ['Asia/Tokyo', ...BERLIN],
    '2026-10-25T21:15+01:00',
    '2026-10-24T21:15',
    '2026-10-24T21:15+02:00',
  ],
  [
    'from UTC itself',
    ['Europe/London', 'UTC'],
    '2026-01-05T10:00+00:00',
    '2026-07-05T10:00',
    '2026-07-05T10:00+01:00',
  ],
  [
    'west, by half hours',
    ['America/St_Johns'],
    '2026-01-05T10:00-03:30',
    '2026-07-05T10:00',
    '2026-07-05T10:00-02:30',
  ],
  [
    'past an unknown zone',
    ['Mars/Olympus', ...BERLIN],
    '2026-01-05T10:00+01:00',
    '2026-07-05T10:00',
    '2026-07-05T10:00+02:00',
  ],
  ['to no date', BERLIN, '2026-01-05T10:00+01:00', 'T10:00', 'T10:00+01:00'],
  ['that had no time', BERLIN, '2026-01-05', '2026-07-05T10:00', '2026-07-05T10:00'],
])('an entry is moved: %s', (_, zones, before, wallClock, expected) => {
  expect(withWallClock(withSeconds(wallClock), withSeconds(before), zones)).toBe(
    withSeconds(expected),
  );
});

test.each([
  ['Europe/Berlin', 'America/New_York', true],
  ['UTC', 'Europe/London', true],
  ['Asia/Calcutta', 'Asia/Kolkata', false],
  ['Europe/Berlin', 'Europe/Paris', false],
  ['Europe/Berlin', 'Etc/Unknown', false],
])('whether %s and %s have other clocks is %s, even in winter', (a, b, expected) => {
  expect(haveOtherClocks(a, b, Date.parse('2025-01-10'))).toBe(expected);
});
