import fc from 'fast-check';
import { piecesOf } from './pieces.js';

test('the pieces hold the same bytes, and all but the last are full', () => {
  fc.assert(
    fc.property(fc.array(fc.uint8Array()), fc.integer({ min: 1, max: 12 }), (lists, size) => {
      const whole = Buffer.concat(lists);
      const pieces = [
        ...piecesOf(
          lists.map((list) => Buffer.from(list)),
          size,
        ),
      ];
      expect(Buffer.concat(pieces)).toEqual(whole);
      expect(pieces).toHaveLength(Math.ceil(whole.length / size));
      expect(pieces.slice(0, -1).filter(({ length }) => length !== size)).toEqual([]);
    }),
  );
});
