import { periodsOf } from './periods.js';
import { streaksOf } from './streaks.js';

/** One character a day, the last being today: x is done, - is skipped, and b is both. */
function streaks(times: number, days: number, diary: string) {
  const marks = diary.replaceAll(' ', '').split('');
  const daysWith = (wanted: string) =>
    marks.flatMap((mark, day) => (wanted.includes(mark) ? day : []));
  return streaksOf(times, periodsOf(days, 0, 4), {
    done: daysWith('xb'),
    skipped: daysWith('-b'),
    today: marks.length - 1,
  });
}

test.each([
  ['the running week breaks nothing', 'x.x.x.. ......', 1],
  ['the running week counts once it is met', 'x.x.x.. xxx', 2],
  ['a week that fell short breaks it', 'x.x.x.. xx..... .', 0],
  ['an empty week breaks it', 'x.x.x.. ....... xxx', 1],
  ['one day off leaves the need at 3', 'xx-.... .', 0],
  ['two days off lower it to 2', 'xx--... .', 1],
  ['six days off lower it to none, and the week is passed over', 'xxx.... ------. xxx', 2],
  ['a week off in which it was done counts', 'xxx.... ---b--- xxx', 3],
])('three times a week: %s', (_, diary, currentStreak) => {
  expect(streaks(3, 7, diary).currentStreak).toBe(currentStreak);
});

test('a day off neither counts nor breaks a daily streak', () => {
  expect(streaks(1, 1, 'xx--x.')).toEqual({
    currentStreak: 3,
    longestStreak: 3,
    doneThisPeriod: 0,
  });
});

test('31 times a month is met by every day of February', () => {
  expect(streaks(31, 31, '.'.repeat(31) + 'x'.repeat(28)).currentStreak).toBe(1);
});
