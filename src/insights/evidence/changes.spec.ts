import { changeBetween } from './changes.js';
import { MOOD_SCALE } from './days.js';

/** A digit for each day's mood. */
function change(before: string, after: string) {
  const days = (moods: string) => Array.from(moods, (mood, day) => ({ day, value: Number(mood) }));
  return changeBetween(days(before), days(after), MOOD_SCALE, { tests: 1 });
}

test.each([
  ['a rise', '1212121', '4343434', 'higher'],
  ['a fall', '4343434', '1212121', 'lower'],
  ['four days', '1111', '4444444', 'unclear'],
  ['days that scatter', '0404040', '4141414', 'unclear'],
  ['a small rise that has lasted', '222'.repeat(99), '223'.repeat(99), 'unclear'],
  ['moods that alternate', '13'.repeat(20), '24'.repeat(20), 'higher'],
  [
    'the same moods in long spells',
    '1'.repeat(20) + '3'.repeat(20),
    '2'.repeat(20) + '4'.repeat(20),
    'unclear',
  ],
])('%s', (_name, before, after, expected) => {
  expect(change(before, after)).toBe(expected);
});
