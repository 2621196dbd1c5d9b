import { decodeSyncCursor, encodeSyncCursor, endOf, proofOf } from './sync-cursor.js';

const REST = { startedAt: 3, issuedAt: 12, proof: proofOf('me', { stamp: 'a' }) };
const WITHIN = { revision: 7, type: 'entry', id: '01900000-0000-7000-8000-000000000000' };

test.each([WITHIN, endOf(12)])('a cursor after %j reads back as it was written', (after) => {
  expect(decodeSyncCursor(encodeSyncCursor({ after, ...REST }))).toEqual({ after, ...REST });
});

test.each([(cursor: string) => cursor.slice(0, -2), (cursor: string) => `${cursor}!`])(
  'a damaged cursor is refused (%#)',
  (damage) => {
    expect(() => decodeSyncCursor(damage(encodeSyncCursor({ after: WITHIN, ...REST })))).toThrow(
      'is not one from GET /sync',
    );
  },
);

test('a proof differs by user and by revision', () => {
  const proofs = [
    REST.proof,
    proofOf('you', { stamp: 'a' }),
    proofOf('me', { stamp: 'b' }),
    proofOf('me', undefined),
  ];
  expect(new Set(proofs).size).toBe(4);
});
