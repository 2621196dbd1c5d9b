import * as server from '../../../src/common/text/fold.js';
import { fold } from './fold';
import { hasEveryWord, isSameName } from './names';

test.each([
  ['Walk', ' WALK ', true],
  ['Café', 'CAFE\u0301', true],
  ['Straße', 'STRASSE', true],
  ['STRAẞE', 'strasse', true],
  ['ΟΔΟΣ', 'οδος', true],
  ['İzmir', 'izmir', true],
  ['Kır', 'kır', true],
  ['Kır', 'Kir', false],
  ['Kır', 'KIR', false],
  ['Café', 'Cafe', false],
  ['🙂', '🙁', false],
  ['ａ', 'a', false],
  ['Don’t', "Don't", false],
  ['Long walk', 'Long  walk', false],
])('the app and the server agree whether %s is the name %s: %s', (a, b, isSame) => {
  const keyOf = (name: string) => server.fold(server.cleanName(name));
  expect([isSameName(a, b), keyOf(a) === keyOf(b)]).toEqual([isSame, isSame]);
});

test('they fold every character alike, alone and at the end of a word', () => {
  const different: string[] = [];
  for (let code = 0; code < 0x20000; code++) {
    const character = String.fromCodePoint(code);
    const text = `${character} a${character}`;
    if (fold(text) !== server.fold(text)) different.push(character);
  }
  expect(different).toEqual([]);
});

test.each([
  ['A long WALK', 'walk long', true],
  ['Kır', 'kir', false],
  ['οδοστρωτήρας', 'ΟΔΟΣ', true],
  ['Don’t scroll', "don't", true],
  ["Don't scroll", 'don’t', true],
  ['„Fine“', '"fine"', true],
])('they agree whether %s is found by a search for %s: %s', (text, search, isFound) => {
  const isFoundByServer = server
    .searchWordsOf(search)
    .every(({ word, replacements }) =>
      replacements
        .reduce((plain, pair) => plain.replaceAll(...pair), server.searchTextOf(text))
        .includes(word),
    );
  expect([hasEveryWord(text, search), isFoundByServer]).toEqual([isFound, isFound]);
});
