import { columnNamed, formatRange, lettersOf, parseRange } from './cell-range.js';

test.each([
  ['B6:AG20', { top: 6, left: 1, bottom: 20, right: 32 }],
  ['b6 : ag', { top: 6, left: 1, bottom: Infinity, right: 32 }],
  ['$B$6', { top: 6, left: 1, bottom: Infinity, right: Infinity }],
])('%s is a range', (text, range) => {
  expect(parseRange(text)).toEqual(range);
});

test.each(['', 'B', '6', 'B0', 'B6:', 'B6:A9', 'B6:C5', 'B6:20', 'Log!B6', 'ABCD1'])(
  '%j is none',
  (text) => {
    expect(parseRange(text)).toBeUndefined();
  },
);

test.each(['A1:Z', 'AA10:XFD99'])('%s is written as it is read', (text) => {
  expect(formatRange(parseRange(text)!)).toBe(text);
});

test('every column has letters that name it', () => {
  const columns = Array.from({ length: 16_384 }, (_, column) => column);
  expect(columns.map(lettersOf).map(columnNamed)).toEqual(columns);
});
