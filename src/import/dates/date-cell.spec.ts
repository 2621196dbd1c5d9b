import { holdsDate, isNumber, isTimeOfDay, cleanDateText } from './date-cell.js';

test.each([
  ['full-width digits', '２１：０５', '21:05'],
  ['typographic dashes', '2026\u201301\u221231', '2026-01-31'],
  ['a curled apostrophe', '31/1/’26', "31/1/'26"],
  ['marks of direction', '\u200E31/\u200F1/26', '31/1/26'],
  ['odd white space', ' 9:05 \t\u202FPM\n', '9:05 PM'],
  ['the apostrophe that marks text in a spreadsheet', "'2026-01-31", '2026-01-31'],
])('a cell with %s is made plain', (_what, cell, plain) => {
  expect(cleanDateText(cell)).toBe(plain);
});

test('a missing cell is empty', () => {
  expect(cleanDateText(undefined)).toBe('');
});

test('only the first 100 characters of a cell are looked at', () => {
  expect(cleanDateText('x'.repeat(101))).toBe('x'.repeat(100));
});

test.each(['1769893500', '1769893500250', '46053', '46053.878472', '46053,5'])(
  '%s is a date written as a number',
  (text) => {
    expect(isNumber(text)).toBe(true);
  },
);

test.each(['2026', '20260131', '17698935002', '17698935002500', '46053.', '-46053'])(
  '%s is neither Unix time nor a day number',
  (text) => {
    expect(isNumber(text)).toBe(false);
  },
);

test.each(['2026-01-31', ' 1/31/26 9:05 PM', '1769893500', '46053'])('%j holds a date', (cell) => {
  expect(holdsDate(cell)).toBe(true);
});

test.each([undefined, 'Saturday', '31 Jan', '21:05'])('%j holds no date', (cell) => {
  expect(holdsDate(cell)).toBe(false);
});

test('a cell that could as well be a time is not taken for a date', () => {
  expect(holdsDate('21.05.09')).toBe(false);
});

test.each(['21:05', ' ９:05 PM ', '0.878472'])('%j is a time of day', (cell) => {
  expect(isTimeOfDay(cell)).toBe(true);
});

test.each([undefined, 'evening', '2026-01-31 21:05'])('%j is not a time of day', (cell) => {
  expect(isTimeOfDay(cell)).toBe(false);
});
