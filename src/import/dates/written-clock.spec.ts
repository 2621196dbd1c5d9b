import { readClock, readDayFraction, splitDateAndClock } from './written-clock.js';

const sinceMidnight = (clock: string) => Date.parse(`1970-01-01T${clock}Z`);

test.each([
  ['21:05', '21:05'],
  ['9:05', '09:05'],
  ['0:00', '00:00'],
  ['T21:05', '21:05'],
  ['21:05:09.250', '21:05:09.250'],
  ['21.05.09,5', '21:05:09.500'],
  ['21.05', '21:05'],
  ['21h05', '21:05'],
  ['21:05h', '21:05'],
  ['21.05 Uhr', '21:05'],
  ['9:05 PM', '21:05'],
  ['9:05am', '09:05'],
  ['9 p.m.', '21:00'],
  ['9 p. m.', '21:00'],
  ['12:30 AM', '00:30'],
  ['12:30 PM', '12:30'],
  ['午前9:05', '09:05'],
  ['午後9:05', '21:05'],
  ['上午12:05', '00:05'],
  ['下午9:05', '21:05'],
  ['오전 9:05', '09:05'],
  ['오후 9:05', '21:05'],
])('%s is %s on the local clock', (text, clock) => {
  expect(readClock(text)).toEqual({ time: sinceMidnight(clock), offset: 'local' });
});

test.each([
  ['21:05Z', 'utc'],
  ['21:05 UTC', 'utc'],
  ['21:05 gmt', 'utc'],
  ['21:05+01:00', 60],
  ['21:05 +0545', 345],
  ['21:05-05:00', -300],
  ['21:05:00-5:00', -300],
  ['9:05 PM GMT-5', -300],
])('%s is 21:05 with the offset %s', (text, offset) => {
  expect(readClock(text)).toEqual({ time: sinceMidnight('21:05'), offset });
});

test.each([
  '',
  '21',
  '24:00',
  '21:60',
  '21:5',
  '13:05 PM',
  '21:05 CET',
  '21:05+19:00',
  'about 21:05',
  'about 午後9:05',
])('%j is not a time of day', (text) => {
  expect(readClock(text)).toBeUndefined();
});

test.each(['9:00-10:00', '9:00 -10:00', '8:00-9:00', '11:30-1:00', '11:30 -1:00'])(
  'the span %s is not taken for a time with an offset',
  (text) => {
    expect(readClock(text)).toBeUndefined();
  },
);

test.each([
  ['0', '00:00'],
  ['0.25', '06:00'],
  ['0,5', '12:00'],
  ['0.878472', '21:05'],
  ['6.94E-04', '00:01'],
  ['5e-1', '12:00'],
  ['0.99999', '23:59:59'],
])('the fraction %s of a day is %s, to the nearest second', (text, clock) => {
  expect(readDayFraction(text)).toEqual({ time: sinceMidnight(clock), offset: 'local' });
});

test.each(['', '1', '1.5', '-0.5', '0.5 h', '5e-10', '0.999999'])(
  '%j is no fraction of a day',
  (text) => {
    expect(readDayFraction(text)).toBeUndefined();
  },
);

test.each([
  ['2026-01-31', 'T21:05Z'],
  ['2026-01-31', 't21:05'],
  ['2026-01-31 ', '21:05'],
  ['2026-01-31,', '9:05'],
  ['31 Jan 2026 at ', '9 p.m.'],
  ['31 Jan 2026 ', '9pm'],
  ['31/01/2026 ', '21h05'],
  ['31.01.2026, ', '21.05 Uhr'],
  ['2026年1月31日', '午後9:05'],
  ['2026. 1. 31. ', '오전 9:05'],
])('the date %j is split from the time %j that follows it', (date, clock) => {
  expect(splitDateAndClock(date + clock)).toEqual([date, clock]);
});

test.each(['2026:01:31', '31.01.2026', 'Sat 31.01.26', '31OCT2026', '2026 31.012', '5 31.01.2026'])(
  'no part of %s is taken for a time',
  (text) => {
    expect(splitDateAndClock(text)).toEqual([text, '']);
  },
);
