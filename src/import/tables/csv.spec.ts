import { lenientParser } from './csv.js';

test('rows of different widths are read without an error being built for each', async () => {
  const parser = lenientParser({});
  expect(await parser.end('Title\na,b\n\nc,d,e').toArray()).toEqual([
    ['Title'],
    ['a', 'b'],
    [''],
    ['c', 'd', 'e'],
  ]);
  expect(parser.info.invalid_field_length).toBe(0);
});
