import { faultOf } from '../../scripts/message-shape.js';

const ENGLISH = '<0>{name}</0> has {count, plural, one {# entry} other {# entries of {kind}}}.';

test('a translation may put its placeholders in any order', () => {
  const german = '{kind}: {count, plural, one {ein Eintrag} other {# Einträge}} bei <0>{name}</0>';
  expect(faultOf(ENGLISH, german, 'de')).toBeNull();
  expect(faultOf(ENGLISH, '<0>{name}</0>{count, plural, other {# {kind}}}', 'zh-Hans')).toBeNull();
});

test.each([
  ['a translated placeholder', ENGLISH.replace('{name}', '{Name}'), 'de', /placeholders.*Name/],
  ['one lost inside a plural', ENGLISH.replace(' of {kind}', ''), 'de', /placeholders/],
  ['one hidden by an apostrophe', ENGLISH.replace('{name}', "'{name}'"), 'de', /placeholders/],
  ['a tag left open', ENGLISH.replace('</0>', ''), 'de', /placeholders/],
  ['a brace left open', ENGLISH.replace('}}}', '}}'), 'de', /cannot be read/],
  ['too few plural forms', ENGLISH, 'ar', /plural forms two, few, many$/],
])('%s is a fault', (_, translation, language, fault) => {
  expect(faultOf(ENGLISH, translation, language)).toMatch(fault);
});
