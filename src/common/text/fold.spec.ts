import { cleanName, fold, searchTextOf, searchWordsOf } from './fold.js';

const wordsOf = (query: string) => searchWordsOf(query).map(({ word }) => word);

test('a name is stored trimmed and composed, with its case and inner spaces', () => {
  expect(cleanName(' \tCafe\u0301  Noir\n')).toBe('Café  Noir');
});

test.each([
  ['WALK', 'walk'],
  ['CAFÉ', 'café'],
  ['Cafe\u0301', 'café'],
  ['Straße', 'strasse'],
  ['STRAẞE', 'strasse'],
  ['ßa', 'ssa'],
  ['БЕГ', 'бег'],
  ['ΟΔΟΣ', 'οδοσ'],
  ['οδος οδος', 'οδοσ οδοσ'],
  ['İZMİR', 'izmir'],
  ['İ\u0307', 'i'],
  ['Işık', 'işık'],
])('%s is folded to %s', (text, folded) => {
  expect(fold(text)).toBe(folded);
});

test.each([
  ['café', 'cafe'],
  ['ı', 'i'],
  ['🙂', '🙁'],
  ['ａ', 'a'],
  ['a ', 'a'],
])('folding keeps %j apart from %j', (one, other) => {
  expect(fold(one)).not.toBe(fold(other));
});

test('the text to search is the filled fields, folded, one to a line', () => {
  expect(searchTextOf('Long WALK', null, '', 'Café')).toBe('long walk\ncafé');
});

test('a query is split into folded words at any white space', () => {
  expect(wordsOf(' Long \t WALK\nStraße ')).toEqual(['long', 'walk', 'strasse']);
});

test('a word that is repeated is looked for once', () => {
  expect(wordsOf('walk Walk')).toEqual(['walk']);
});

test('a blank query has no words', () => {
  expect(wordsOf('  ')).toEqual([]);
});

test.each([
  ['’‘ʼ', "'''"],
  ['“”„', '"""'],
])('the curled marks %s in a query become %s', (curled, plain) => {
  expect(wordsOf(curled)).toEqual([plain]);
});

test.each([
  ['walk', {}],
  ["don't", { '’': "'", '‘': "'", ʼ: "'" }],
  ['“fine”', { '“': '"', '”': '"', '„': '"' }],
])('a search for %s replaces only the marks that it could match', (query, replacements) => {
  expect(Object.fromEntries(searchWordsOf(query)[0]!.replacements)).toEqual(replacements);
});
