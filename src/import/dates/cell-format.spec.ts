import { builtInFormat, EPOCHS, formatOfCode, numberAsText, serialOf } from './cell-format.js';

test.each([
  ['General', 'number'],
  ['0.00E+00', 'number'],
  ['0 "days"', 'number'],
  ['[Red]0\\h;_d0', 'number'],
  ['0.0%', 'percent'],
  ['[$-407]dd\\.mm\\.yyyy;@', 'date'],
  ['mmm', 'date'],
  ['yyyy"年"m"月"d"日"', 'date'],
  ['m/d/yy h:mm AM/PM', 'date-time'],
  ['[$-F400]h:mm:ss\\ AM/PM', 'time'],
  ['[h]:mm', 'duration'],
])('the format %s shows a %s', (code, format) => {
  expect(formatOfCode(code)).toBe(format);
});

test('built-in formats are known by number', () => {
  expect([0, 9, 14, 20, 22, 31, 49].map(builtInFormat)).toEqual([
    'number',
    'percent',
    'date',
    'time',
    'date-time',
    'date',
    'number',
  ]);
});

test.each([
  [0.1 + 0.2, 'number', '0.3'],
  [0.07, 'percent', '7%'],
  [46_053, 'date', '2026-01-31'],
  [46_053.878472222, 'date', '2026-01-31 21:05:00'],
  [46_053, 'date-time', '2026-01-31 00:00:00'],
  [46_053.999999999, 'date', '2026-02-01'],
  [46_053.25, 'time', '06:00:00'],
  [1.5, 'duration', '36:00:00'],
  [-1, 'date', '-1'],
  [1e300, 'date', '1e+300'],
] as const)('%d as a %s is %s', (value, format, text) => {
  expect(numberAsText(value, format)).toBe(text);
});

test('the 1904 system is 1,462 days behind', () => {
  expect(numberAsText(46_053 - 1462, 'date', EPOCHS[1904])).toBe('2026-01-31');
});

test('ISO text is a day number too', () => {
  expect(['2026-01-31', '2026-01-31T06:00:00Z', 'soon'].map(serialOf)).toEqual([
    46_053,
    46_053.25,
    NaN,
  ]);
});
