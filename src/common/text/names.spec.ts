import { freeName } from './names.js';

test('a name that is free is kept', () => {
  expect(freeName('Walk', new Set(['run', 'walk (2)']))).toBe('Walk');
});

test('a name that is taken in any letter case gets the number 2', () => {
  expect(freeName('Straße', new Set(['strasse']))).toBe('Straße (2)');
});

test('the first free number is used', () => {
  expect(freeName('Walk', new Set(['walk', 'walk (2)', 'walk (4)']))).toBe('Walk (3)');
});

test('a long name is cut by code points, to 100 with its number', () => {
  const name = '🚶'.repeat(100);
  expect(freeName(name, new Set([name]))).toBe(`${'🚶'.repeat(96)} (2)`);
});

test('a number of two digits cuts one character more', () => {
  const name = 'a'.repeat(100);
  const copies = [2, 3, 4, 5, 6, 7, 8, 9].map((copy) => `${'a'.repeat(96)} (${copy})`);
  expect(freeName(name, new Set([name, ...copies]))).toBe(`${'a'.repeat(95)} (10)`);
});
