import { hashOfRecoveryCode, newRecoveryCodes } from './recovery-codes.js';

test('there are ten different codes, of 24 characters that are hard to misread', () => {
  const codes = newRecoveryCodes();
  expect(new Set(codes).size).toBe(10);
  for (const code of codes) expect(code).toMatch(/^([^\Wilou_A-Z]{4}-){5}[^\Wilou_A-Z]{4}$/);
});

test.each([
  ['01ab-cdef', 'ada', true],
  [' 01AB CDEF\n', 'ada', true],
  ['Olab–cdef', 'ada', true],
  ['０１ａｂcdef', 'ada', true],
  ['01ab-cdeg', 'ada', false],
  ['01ab-cdef', 'bob', false],
])('%j of %s is 01ab-cdef of ada: %s', (typed, userId, isSame) => {
  expect(hashOfRecoveryCode(userId, typed) === hashOfRecoveryCode('ada', '01ab-cdef')).toBe(isSame);
});
