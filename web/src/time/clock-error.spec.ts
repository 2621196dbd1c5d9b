import { likelyTimeOf, readingOf } from './clock-error';
import { DAY, HOUR, MINUTE } from './days';

const NOW = Date.UTC(2026, 5, 15, 12);
const YEAR = 365 * DAY;

test.each([
  ['the clocks agree', 0, 0, 0],
  ['the device is four minutes fast', 4 * MINUTE, 4 * MINUTE, 0],
  ['an upload took an hour', -HOUR, 0, 0],
  ['the phone slept before it read the answer', 0, 8 * HOUR, 0],
  ['the device is an hour fast', HOUR, HOUR, -HOUR],
  ['the device is a year slow', -YEAR, -YEAR, YEAR],
])('the error when %s', (_, asked, answered, error) => {
  expect(readingOf(NOW, NOW + asked, NOW + answered).error).toBe(error);
});

describe('an entry made offline two hours ago, a day after the last reading', () => {
  const madeAt = NOW - 2 * HOUR;
  const likelyTime = (errorBefore: number, errorThen: number, errorNow: number) => {
    const deviceTime = madeAt - errorThen;
    const reading = { serverTime: madeAt - DAY, error: errorBefore };
    const stamp = { deviceTime, usedTime: deviceTime, reading };
    return likelyTimeOf(stamp, { serverTime: NOW, error: errorNow });
  };

  test.each([
    ['was right all along', 0, 0, 0],
    ['was slow all along', YEAR, YEAR, YEAR],
    ['was an hour fast all along', -HOUR, -HOUR, -HOUR],
    ['went wrong before the entry', 0, YEAR, YEAR],
    ['went wrong after the entry', 0, 0, YEAR],
    ['was put right before the entry', -3 * DAY, 0, 0],
    ['was put right after the entry', -3 * DAY, -3 * DAY, 0],
  ])('gets its true time if the clock %s', (_, before, then, now) => {
    expect(likelyTime(before, then, now)).toBe(madeAt);
  });

  test.each([YEAR, -3 * DAY])('gets the present if an error of %d was never seen', (error) => {
    expect(likelyTime(0, error, 0)).toBe(NOW);
  });
});
