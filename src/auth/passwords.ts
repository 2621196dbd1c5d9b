import { hash, verify } from '@node-rs/argon2';
import { dictionary } from '@zxcvbn-ts/language-common';
import { InvalidInput } from '../http/errors/errors.js';
import type { FieldRule } from '../http/fields/field-rule.js';
import { usernameKeyOf } from '../store/usernames.js';
import { AUTH_MESSAGES } from './auth.messages.js';

const MIN_LENGTH = 8;
const MAX_LENGTH = 256;

/** OWASP's minimum for Argon2id, which is the library's default algorithm. */
const COST = { memoryCost: 19_456, timeCost: 2, parallelism: 1 };

const COMMON = new Set(dictionary['passwords-common'].filter((word) => word.length >= MIN_LENGTH));
const RUNS = ['01234567890', 'abcdefghijklmnopqrstuvwxyz', 'qwertyuiop', 'asdfghjkl'];

/** What someone would try first on this server: its own words, with a year or some punctuation. */
const OWN_WORDS = /^[^\p{L}]{0,6}((my|habits?|journal|diary)[^\p{L}]{0,6})+$/u;

export const PASSWORD: FieldRule = {
  type: 'string',
  format: 'password',
  required: true,
  // Room for the longest new password with every accent typed apart from its letter.
  maxLength: 4 * MAX_LENGTH,
  example: 'plum-kettle-orbit-42',
};

export const NEW_PASSWORD: FieldRule = {
  ...PASSWORD,
  minLength: MIN_LENGTH,
  maxLength: MAX_LENGTH,
  description: 'Not the username, and not one of the most common passwords.',
  check: (password) =>
    isCommon(password.toLowerCase()) ? AUTH_MESSAGES.commonPassword() : undefined,
};

// zxcvbn's list leaves out repeats such as 12341234 and runs such as abcdefgh.
function isCommon(password: string): boolean {
  const backwards = Array.from(password).reverse().join('');
  return (
    COMMON.has(password) ||
    (password.length <= 24 && OWN_WORDS.test(password)) ||
    /^(.{1,4})\1+.?$/su.test(password) ||
    RUNS.some((run) => run.includes(password) || run.includes(backwards))
  );
}

/** `field` is where the request has the password. */
export async function hashNewPassword(
  password: string,
  username: string,
  field: string = 'password',
): Promise<string> {
  if (usernameKeyOf(password) === usernameKeyOf(username)) {
    throw InvalidInput.at(field, AUTH_MESSAGES.passwordIsUsername());
  }
  return hash(password.normalize('NFC'), COST);
}

/** With no hash it does the same work, so that timing does not tell which usernames exist. */
export async function passwordMatches(
  passwordHash: string | undefined,
  password: string,
): Promise<boolean> {
  // Devices differ in how they send an accent, and release 0.1.0 hashed what it was sent.
  for (const form of new Set([password.normalize('NFC'), password, password.normalize('NFD')])) {
    if (passwordHash === undefined) await hash(form, COST);
    else if (await verify(passwordHash, form)) return true;
  }
  return false;
}
