import { readdirSync } from 'node:fs';
import { placeholdersOf } from '../../scripts/message-shape.js';
import { SENTENCES } from '../../web/src/import/sentences/all-sentences.js';
import { API_ONLY_CODES } from './api-only-codes.js';

const files = readdirSync('src', { recursive: true, encoding: 'utf8' }).filter((file) =>
  file.endsWith('.messages.ts'),
);
const modules = [];
for (const file of files) modules.push(await import(`../../src/${file}`));
const makers = modules
  .flatMap((module) => Object.entries<any>(module))
  .filter(([name]) => name.endsWith('_MESSAGES'))
  .flatMap(([, messages]) => Object.entries<any>(messages));
const codes = makers.map(([code]) => code);

/** Those that its English wording reads. */
function paramsOf(make: (params: object) => unknown) {
  const names: string[] = [];
  try {
    make(new Proxy({}, { get: (_, name) => names.push(`{${String(name)}}`) }));
  } catch {
    // It has taken all of its params by the time that it trips over one.
  }
  return names;
}

test('no two messages of the server have the same code', () => {
  expect(codes.length).toBeGreaterThan(200);
  expect(codes.filter((code, index) => codes.indexOf(code) !== index)).toEqual([]);
});

test('the app has a sentence for each code that it can meet, and for no other', () => {
  expect([...Object.keys(SENTENCES), ...API_ONLY_CODES].sort()).toEqual(codes.toSorted());
});

test('each placeholder of a sentence is a param of its code', () => {
  const unknown = makers.flatMap(([code, make]) => {
    const english = SENTENCES[code]?.message;
    const params = paramsOf(make);
    return (english ? placeholdersOf(english) : [])
      .filter((name) => !params.includes(name))
      .map((name) => `${code} ${name}`);
  });
  expect(unknown).toEqual([]);
});
