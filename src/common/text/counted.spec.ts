import { counted } from './counted.js';

test.each([
  [0, '0 rows'],
  [1, '1 row'],
  [2, '2 rows'],
  [1_100_000, '1,100,000 rows'],
])('a count of %d is written "%s"', (count, text) => {
  expect(counted(count, 'row')).toBe(text);
});

test('an irregular plural is used as given', () => {
  expect(counted(2, 'entry', 'entries')).toBe('2 entries');
});
