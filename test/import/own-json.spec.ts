import iconv from 'iconv-lite';
import { OWN_JSON } from './app-files.js';
import { readingIn } from './read.js';

const { read, refusal } = readingIn('Europe/Berlin');

describe('our JSON', () => {
  const pretty = JSON.stringify(OWN_JSON, null, 2);

  test.each([
    ['indented with CRLF and a byte-order mark', `\uFEFF${pretty.replaceAll('\n', '\r\n')}`],
    ['as UTF-16', iconv.encode(pretty, 'utf-16le', { addBOM: true })],
    ['as Windows-1252', iconv.encode(pretty, 'windows-1252')],
    ['with escapes', pretty.replace('é', '\\u00e9')],
  ])('%s is read', async (_, file) => {
    expect((await read(file)).rows).toMatchObject([
      { description: 'Café', occurredAt: OWN_JSON.entries[0]!.occurredAt },
    ]);
  });

  test.each([
    [JSON.stringify({ ...OWN_JSON, version: 3 }), /^version .*newer/],
    [JSON.stringify({ ...OWN_JSON, triggers: [] }), /^entries.0.triggerId is not among/],
    [pretty.replace('Café', '\\ud800'), /^entries.0.description .*surrogate/],
    [pretty.replace('"version": 1,', '"version": 1,,'), /^line 3 is not valid JSON/],
    [pretty.slice(0, -5), /cut short/],
    [`// My journal\n${pretty}`, /^line 1 is not valid JSON/],
    [`${pretty}{}`, /not valid JSON/],
    [`{"a":${'['.repeat(100_000)}`, /20 deep/],
    ['[{"mood":"good"}]', /^format /],
  ])('bad file %#', async (file, message) => {
    expect(await refusal(file)).toEqual([expect.stringMatching(message)]);
  });
});
