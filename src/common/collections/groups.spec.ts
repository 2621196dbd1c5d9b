import { append, countBy, groupBy } from './groups.js';

const WORDS = ['walk', 'run', 'read', 'nap', 'sing'];
const lengthOf = (word: string) => word.length;

test('appending under a new key starts a group', () => {
  const groups = new Map([['bored', ['scroll']]]);
  append(groups, 'tired', 'nap');
  expect(Object.fromEntries(groups)).toEqual({ bored: ['scroll'], tired: ['nap'] });
});

test('appending under a known key adds to the end of its group', () => {
  const groups = new Map([['bored', ['scroll']]]);
  append(groups, 'bored', 'walk');
  expect(Object.fromEntries(groups)).toEqual({ bored: ['scroll', 'walk'] });
});

test('groups and their items keep the order in which they were met', () => {
  expect([...groupBy(WORDS, lengthOf)]).toEqual([
    [4, ['walk', 'read', 'sing']],
    [3, ['run', 'nap']],
  ]);
});

test('items are counted by their key', () => {
  expect(Object.fromEntries(countBy(WORDS, lengthOf))).toEqual({ 4: 3, 3: 2 });
});
