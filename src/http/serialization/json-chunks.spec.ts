import fc from 'fast-check';
import { toJsonChunks } from './json-chunks.js';

const textOf = async (body: unknown) => Buffer.concat(await toJsonChunks(body)).toString();

test('it writes what JSON.stringify writes', async () => {
  await fc.assert(
    fc.asyncProperty(fc.jsonValue({ stringUnit: 'binary', depthSize: 'medium' }), async (value) => {
      const long = Array<unknown>(9).fill(value);
      const view = { left: undefined, once: value, twice: [{ long, value }, { value }, { long }] };
      expect(await textOf(view)).toBe(JSON.stringify(view));
    }),
    { numRuns: 500 },
  );
});

test.each([199, 200, 201, 1000])(
  'a list of %d, in two places, is written whole',
  async (length) => {
    const list = Array.from({ length }, (_, id) => ({ id, text: 'é😀' }));
    const body = {
      one: list,
      many: list.map((item) => ({ ...item, none: [], long: 'x'.repeat(100) })),
      two: list,
    };
    expect(await textOf(body)).toBe(JSON.stringify(body));
  },
);
