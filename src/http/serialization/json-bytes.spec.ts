import fc from 'fast-check';
import { toJsonBytes } from './json-bytes.js';

test('it writes what JSON.stringify writes', () => {
  fc.assert(
    fc.property(fc.jsonValue({ stringUnit: 'binary', depthSize: 'medium' }), (value) => {
      const view = { left: undefined, once: value, twice: [{ value }, { value }] };
      expect(toJsonBytes(view).toString()).toBe(JSON.stringify(view));
    }),
    { numRuns: 500 },
  );
});
