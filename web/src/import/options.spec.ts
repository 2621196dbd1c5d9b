import { withAnswer, withPair } from './options';

test.each([
  [undefined, {}],
  ['At: home:trigger,Nr:ignore', { 'At: home': 'trigger', Nr: 'ignore' }],
  ['{"a,b":"habit","Extra":"ignore"}', { 'a,b': 'habit' }],
])('a changed column joins those of %s', (columns, kept) => {
  expect(JSON.parse(withPair(columns, 'Extra', 'reward'))).toEqual({ ...kept, Extra: 'reward' });
});

test('a column with no meaning is taken out', () => {
  expect(withPair('a:habit,b:ignore', 'a', '')).toBe('{"b":"ignore"}');
});

test.each([
  [{ year: 2025 }, { range: 'B2', columns: 'a:habit' }],
  [{ range: 'C3' }, {}],
  [{ sheet: ['May'] }, {}],
])('the answer %j forgets what was said of another table', (answer, kept) => {
  const options = { range: 'B2', columns: 'a:habit', trigger: 'Home' };
  expect(withAnswer(options, answer)).toEqual({ ...kept, ...answer, trigger: 'Home' });
});

test('a workbook in a zip stays chosen when its sheets are', () => {
  const { sheet } = withAnswer({ sheet: ['log.xlsx', 'April'] }, { sheet: ['May'] });
  expect(sheet).toEqual(['log.xlsx', 'May']);
});
