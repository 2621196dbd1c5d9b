import { problemWithNewUsername, usernameKeyOf } from './usernames.js';

test.each(['José', 'JOSÉ', ' josé ', 'Jose\u0301'])('%j is the account of josé', (username) => {
  expect(usernameKeyOf(username)).toBe('josé');
});

test.each([
  ['plain letters', 'ada'],
  ['a plain space', 'Ada Lovelace'],
  ['an ideographic space', '山田\u3000太郎'],
  ['emoji that are joined', '👩\u200D💻'],
  ['a joiner after a skin tone', '👩🏽\u200D💻'],
  ['an emoji selector', '❤\uFE0F'],
  ['a joiner after an emoji selector', '🏳\uFE0F\u200D🌈'],
  ['a non-joiner inside a Persian word', 'علی\u200Cرضا'],
  ['a joiner after an Indic virama', 'क्\u200Dष'],
  ['a non-joiner after an Indic virama', 'क्\u200Cष'],
])('a new username may hold %s', (_what, username) => {
  expect(problemWithNewUsername(username)).toBeUndefined();
});

test.each([
  ['a tab', 'a\tda', '0009'],
  ['a soft hyphen', 'a\u00ADda', '00AD'],
  ['a no-break space', 'a\u00A0da', '00A0'],
  ['a zero-width space', 'a\u200Bda', '200B'],
  ['a line separator', 'a\u2028da', '2028'],
  ['a change of direction', '\u202Eada', '202E'],
  ['a blank Braille cell', 'ada\u2800', '2800'],
  ['a Hangul filler', 'ada\u3164', '3164'],
  ['a tag character', 'ada\u{E0061}', 'E0061'],
  ['a joiner between Latin letters', 'a\u200Dda', '200D'],
  ['a joiner after the last emoji', '👩\u200Da', '200D'],
  ['a joiner before the first emoji', 'a\u200D💻', '200D'],
  ['an emoji selector after a letter', 'ada\uFE0F', 'FE0F'],
  ['a non-joiner that ends a Persian word', 'علی\u200C', '200C'],
  ['a non-joiner that starts a Persian word', '\u200Cرضا', '200C'],
  ['a joiner after a full Indic letter', 'क\u200Dष', '200D'],
  ['a joiner after a Latin accent', 'e\u0301\u200Da', '200D'],
])('a new username with %s is refused, and the character is named', (_what, username, code) => {
  expect(problemWithNewUsername(username)?.message).toBe(
    `must not contain a control or invisible character (U+${code})`,
  );
});
