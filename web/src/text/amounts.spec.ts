import { amountIn, problemWithAmount, readingsOf, typedFormOf } from './amounts';

test.each([
  ['20', 20],
  ['2,5', 2.5],
  ['2.5', 2.5],
  [' ,5 ', 0.5],
  ['2,', 2],
  ['0,125', 0.125],
  ['1234,567', 1234.567],
  ['1 500', 1500],
  ['1\u202F500,5', 1500.5],
  ['1.500,25', 1500.25],
  ['1,500.25', 1500.25],
  ['1,000,000', 1_000_000],
  ['1,00,000', 100_000],
  ['٢٫٥', 2.5],
  ['٢،٥', 2.5],
  ['۱۲٫۷۵', 12.75],
  ['١٬٥٠٠', 1500],
  ['١٫٥٠٠', 1.5],
  ['１２．５', 12.5],
])('%j is %d', (typed, amount) => {
  expect(amountIn(typed)).toBe(amount);
});

test('0 is an amount, and an empty field is none', () => {
  expect(['0', '٠', '', ' '].map(amountIn)).toEqual([0, 0, null, null]);
  expect([0, null, undefined].map(typedFormOf)).toEqual(['0', '', '']);
});

test.each(['1,500', '1.500', '۱,۵۰۰'])('%j could be either, so it is asked about', (typed) => {
  expect([readingsOf(typed), amountIn(typed)]).toEqual([[1500, 1.5], undefined]);
  expect(problemWithAmount(typed)).toMatch(/Which do you mean/);
});

test.each([
  ['abc', /Type a number/],
  ['-1', /Type a number/],
  ['1,2,3', /Type a number/],
  ['1e3', /Type a number/],
  ['1 5', /Type a number/],
  [',', /Type a number/],
  ['0.0001', /three decimals/],
  ['1000000001', /at most/],
])('%j is refused with its cause', (typed, problem) => {
  expect([amountIn(typed), problemWithAmount(typed)]).toEqual([
    undefined,
    expect.stringMatching(problem),
  ]);
});

test.each([0.001, 1.234, 1.5, 999.999, 1500, 999_999_999.999])(
  '%d is shown so that it reads back unasked',
  (amount) => {
    expect(amountIn(typedFormOf(amount))).toBe(amount);
  },
);
