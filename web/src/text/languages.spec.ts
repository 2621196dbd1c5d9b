import { formatLocalesFor, languageFor } from './languages';

test.each([
  [null, ['de-AT', 'en'], 'de'],
  [null, ['fr-FR', 'es-MX', 'en'], 'es'],
  [null, ['en-US', 'de'], 'en'],
  [null, ['zh-CN'], 'zh-Hans'],
  [null, ['zh-SG'], 'zh-Hans'],
  // Traditional characters are another written language.
  [null, ['zh-TW'], 'en'],
  [null, ['fa-IR'], 'en'],
  [null, [], 'en'],
  ['ar', ['de'], 'ar'],
  ['es-419', ['de'], 'es'],
  ['fr', ['de'], 'de'],
])('having chosen %s in a browser with %j, one reads %s', (chosen, ofBrowser, tag) => {
  expect(languageFor(chosen, ofBrowser).tag).toBe(tag);
});

test.each([
  [null, ['de-CH', 'en'], 'de-CH'],
  [null, ['fr-FR', 'es-MX'], 'es-MX'],
  [null, ['fa-IR'], 'fa-IR'],
  ['de', ['en-US'], 'de'],
  ['en', ['de-DE', 'en-GB'], 'en-GB'],
  ['en', ['de-DE'], 'en'],
])('having chosen %s in a browser with %j, dates are those of %s', (chosen, ofBrowser, locale) => {
  expect(formatLocalesFor(chosen, ofBrowser)[0]).toBe(locale);
});
