import fc from 'fast-check';
import { DateTime } from 'luxon';
import { DAY, dayOfDate, formatDay } from './day.js';
import { EVERY_WEEKDAY, nextOccurrence, type Recurrence } from './recurrence.js';

/** The next few, each as its time on the zone's clock and the day that it belongs to. */
function coming(
  count: number,
  from: string,
  given: Partial<Recurrence>,
  timeZone: string,
  dayStartHour = 0,
) {
  const recurrence = { time: '08:00', weekdays: EVERY_WEEKDAY, lastDate: null, ...given };
  let after = Date.parse(from);
  return Array.from({ length: count }, () => {
    const { instant, day } = nextOccurrence(recurrence, { timeZone, dayStartHour }, after);
    after = instant;
    const clock = DateTime.fromMillis(instant, { zone: timeZone }).toFormat('MM-dd HH:mmZZ');
    return `${clock} for ${formatDay(day).slice(5)}`;
  });
}

test('a skipped time moves forward, and stays with its own day', () => {
  expect(coming(3, '2027-03-27T00:00Z', { time: '02:30' }, 'Europe/Berlin', 3)).toEqual([
    '03-27 02:30+01:00 for 03-26',
    '03-28 03:30+02:00 for 03-27',
    '03-29 02:30+02:00 for 03-28',
  ]);
});

test('a repeated time comes the first time round', () => {
  expect(coming(2, '2027-10-30T12:00Z', { time: '02:30' }, 'Europe/Berlin')).toEqual([
    '10-31 02:30+02:00 for 10-31',
    '11-01 02:30+01:00 for 11-01',
  ]);
});

test('a day that has had its turn gets no other', () => {
  const lastDate = dayOfDate('2027-01-04');
  expect(coming(1, '2027-01-04T00:00Z', { lastDate }, 'UTC')).toEqual([
    '01-05 08:00+00:00 for 01-05',
  ]);
});

test('in any zone, each chosen day has one, at the time that Luxon gives for it', () => {
  fc.assert(
    fc.property(
      fc.constantFrom(
        'America/Santiago',
        'Australia/Lord_Howe',
        'Pacific/Kiritimati',
        'America/Nuuk',
        'Europe/London',
      ),
      fc.integer({ min: 0, max: 23 }),
      fc.subarray(EVERY_WEEKDAY, { minLength: 1 }),
      (timeZone, hour, weekdays) => {
        const recurrence = {
          time: `${String(hour).padStart(2, '0')}:15`,
          weekdays,
          lastDate: null,
        };
        let after = DateTime.fromISO('2024-01-01', { zone: timeZone }).toMillis();
        for (let day = dayOfDate('2024-01-01'); day < dayOfDate('2025-01-01'); day++) {
          if (!weekdays.includes(new Date(day * DAY).getUTCDay() || 7)) continue;
          const local = DateTime.fromISO(`${formatDay(day)}T${recurrence.time}`, {
            zone: timeZone,
          });
          const instant = Math.min(...local.getPossibleOffsets().map((one) => one.toMillis()));
          expect(nextOccurrence(recurrence, { timeZone, dayStartHour: 0 }, after)).toEqual({
            instant,
            day,
            date: day,
          });
          after = instant;
        }
      },
    ),
    { numRuns: 15 },
  );
});
