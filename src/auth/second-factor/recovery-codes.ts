import { randomInt } from 'node:crypto';
import { westernDigits } from '../../common/text/digits.js';
import { hashOf } from '../../common/text/hash.js';

const COUNT = 10;

/** Crockford's base32, which leaves out the letters that look like digits. */
const ALPHABET = '0123456789abcdefghjkmnpqrstvwxyz';

/** 120 bits, which need no slow hash. */
const GROUPS = 6;
const GROUP_LENGTH = 4;

function randomGroup(): string {
  return Array.from({ length: GROUP_LENGTH }, () => ALPHABET[randomInt(ALPHABET.length)]).join('');
}

export function newRecoveryCodes(): string[] {
  return Array.from({ length: COUNT }, () => Array.from({ length: GROUPS }, randomGroup).join('-'));
}

/** The same for a code as people copy it from paper. */
export function hashOfRecoveryCode(userId: string, code: string): string {
  const plain = westernDigits(code.normalize('NFKC'))
    .toLowerCase()
    .replace(/[^0-9a-z]/g, '')
    .replace(/o/g, '0')
    .replace(/[il]/g, '1');
  return hashOf(userId, plain);
}
