import { calendarNames, isMonth, isWeekday, wordsIn } from './calendar-names.js';

test.each([
  ['Saturday, the 31st of JANUARY', ['saturday', 'january']],
  ['1 de mayo de 2026', ['mayo']],
  ['segunda-feira', ['segunda']],
  ['31 जनवरी', ['जनवरी']],
  ['2026-01-31', []],
])('the words that matter in "%s" are %j', (text, words) => {
  expect(wordsIn(text)).toEqual(words);
});

test.each(['january', 'jan', 'sept', 'märz', 'январь', 'января'])('%s is a month', (word) => {
  expect([isMonth(word), isWeekday(word)]).toEqual([true, false]);
});

test.each(['saturday', 'sat', 'samstag', '土'])('%s is a weekday', (word) => {
  expect([isMonth(word), isWeekday(word)]).toEqual([false, true]);
});

test('the first language is English, with January and Monday as 1', () => {
  const { months, weekdays } = calendarNames()[0]!;
  expect([months.get('january'), weekdays.get('monday')]).toEqual([1, 1]);
});

test('a word that is only part of a name is not that name', () => {
  // Saturday is "יום שבת" in Hebrew, and every other weekday starts with the same word.
  expect(isWeekday('יום')).toBe(false);
});
