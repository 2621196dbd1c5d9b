import { Secret } from 'otpauth';
import { counterOfCode, newTotpSecret, totpUri } from './totp.js';

const FACTOR = { secret: Secret.fromUTF8('12345678901234567890').base32, lastCounter: 0 };

// RFC 6238, appendix B, for SHA-1. A code of six digits is the end of one of eight.
test.each([
  [59, '94287082', 0x1],
  [1111111109, '07081804', 0x23523ec],
  [1111111111, '14050471', 0x23523ed],
  [1234567890, '89005924', 0x273ef07],
  [2000000000, '69279037', 0x3f940aa],
  [20000000000, '65353130', 0x27bc86aa],
])('at %d seconds, the code ends as %s does', (seconds, code, counter) => {
  expect(counterOfCode(FACTOR, code.slice(2), seconds * 1000)).toBe(counter);
});

test('a code holds for one step before and after its own, and only after the last one used', () => {
  const at = (steps: number, lastCounter = 0) =>
    counterOfCode({ ...FACTOR, lastCounter }, '005924', (1234567890 + 30 * steps) * 1000);
  expect([-2, -1, 0, 1, 2].map((steps) => at(steps) !== undefined)).toEqual([
    false,
    true,
    true,
    true,
    false,
  ]);
  expect([at(0, 0x273ef06), at(0, 0x273ef07), at(1, 0x273ef07)]).toEqual([
    0x273ef07,
    undefined,
    undefined,
  ]);
});

test.each([
  [' 005 924\n', true],
  ['005-924', true],
  ['\u202a005\u00a0924\u202c', true],
  ['００５９２４', true],
  ['٠٠٥٩٢٤', true],
  ['5924', false],
  ['0059240', false],
  ['ééé', false],
  ['', false],
])('typed as %j, it works: %s', (code, works) => {
  expect(counterOfCode(FACTOR, code, 1234567890_000) !== undefined).toBe(works);
});

test('the URI has a secret of 160 bits, and a username cannot add to it', () => {
  const secret = newTotpSecret();
  const uri = new URL(totpUri(secret, 'a:b?secret=X&c#d'));
  expect(secret).toMatch(/^[A-Z2-7]{32}$/);
  expect(decodeURIComponent(uri.pathname)).toBe('/Habit Journal:a b?secret=X&c#d');
  expect(Object.fromEntries(uri.searchParams)).toEqual({
    ...{ issuer: 'Habit Journal', secret },
    ...{ algorithm: 'SHA1', digits: '6', period: '30' },
  });
});
