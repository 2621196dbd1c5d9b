import '../text/locales';
import { problemWith, rangeUpTo, shifted } from './range';

test('the range before a week is the seven days before it', () => {
  expect(shifted(rangeUpTo('2024-03-03', 7), -1)).toEqual({ from: '2024-02-19', to: '2024-02-25' });
});

test.each([
  ['2024-03-03', '2024-03-03', undefined],
  ['2024-03-04', '2024-03-03', 'The first day must not be after the last.'],
  ['', '2024-03-03', expect.stringContaining('from 1970')],
  ['0020-03-03', '2024-03-03', expect.stringContaining('from 1970')],
  ['2024-03-03', '20245-03-03', expect.stringContaining('from 1970')],
])('from %j to %j', (from, to, problem) => {
  expect(problemWith({ from, to })).toEqual(problem);
});
