import { formatDay, type Moment } from '../common/time/day.js';
import { parseMoment } from '../common/time/moment.js';
import { Zone } from '../common/time/zone.js';
import { daysLostToTravel } from './travel.js';

const at = (time: string) => parseMoment(`2024-03-${time}`, new Zone('UTC')) as Moment;

test.each([
  ['Los Angeles to Tokyo, 24 hours apart', '01T18:00-08:00', '03T11:00+09:00', ['2024-03-02']],
  ['the same, 43 hours apart', '01T06:00-08:00', '03T18:00+09:00', ['2024-03-02']],
  ['the same, with a day missed as well', '01T23:00-08:00', '04T15:00+09:00', ['2024-03-02']],
  ['the same, 48 hours apart', '01T06:00-08:00', '03T23:00+09:00', []],
  ['Los Angeles to London, 24 hours apart', '01T18:00-08:00', '03T02:00+00:00', ['2024-03-02']],
  ['the same, with a short day missed', '01T18:00-08:00', '03T09:00+00:00', []],
  ['Tokyo to Los Angeles', '01T23:00+09:00', '03T01:00-08:00', []],
  ['a journey that loses no date', '01T09:00-05:00', '02T14:00+00:00', []],
  ['summer time', '09T23:30-05:00', '11T00:30-04:00', []],
  ['home', '01T23:59+01:00', '03T00:01+01:00', []],
])('%s', (_, from, to, lost) => {
  expect(daysLostToTravel([at(to), at(from)], 0).map(formatDay)).toEqual(lost);
});
