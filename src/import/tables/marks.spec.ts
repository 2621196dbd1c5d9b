import { isBlank, isSomeAmount, markReader } from './marks.js';

test("the user's marks come before the app's, and those before everybody's", () => {
  const markOf = markReader(new Map([['x', 'no']]), (word) =>
    ['x', 'skip'].includes(word) ? 'skip' : undefined,
  );
  expect(['X', 'Skip', 'TRUE', '✔️', 'Not done', 'constructor'].map(markOf)).toEqual([
    'no',
    'skip',
    'yes',
    'yes',
    'no',
    undefined,
  ]);
});

test('blank markers are whole cells', () => {
  expect(['', '--', '—', 'N/A', '#N/A', '#DIV/0!', 'NaN'].filter((cell) => !isBlank(cell))).toEqual(
    [],
  );
  expect(['0', 'Nap', '- tired', 'none', '#calm', '#YOLO!'].filter(isBlank)).toEqual([]);
});

test('every error value is blank', () => {
  const errors = [
    '#ERROR!',
    '#SPILL!',
    '#CALC!',
    '#NAME?',
    '#GETTING_DATA',
    '#BLOCKED!',
    'Err:502',
  ];
  expect(errors.filter((cell) => !isBlank(cell))).toEqual([]);
});

test('an amount is anything but zero or less', () => {
  expect(['8000', '0.5', '0:30', '10 min', 'legs'].filter((cell) => !isSomeAmount(cell))).toEqual(
    [],
  );
  expect(['0', '0,00', '0:00', '0 min', '0%', '-5'].filter(isSomeAmount)).toEqual([]);
});
