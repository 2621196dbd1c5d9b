import { randomUUID } from 'node:crypto';
import { hash, verify } from '@node-rs/argon2';
import { dictionary } from '@zxcvbn-ts/language-common';
import type { FieldRule } from '../http/fields/field-rule.js';

const MIN_LENGTH = 8;

/** OWASP's minimum for Argon2id, which is the library's default algorithm. */
const COST = { memoryCost: 19_456, timeCost: 2, parallelism: 1 };

const COMMON = new Set(dictionary['passwords-common'].filter((word) => word.length >= MIN_LENGTH));
const RUNS = ['01234567890', 'abcdefghijklmnopqrstuvwxyz', 'qwertyuiop', 'asdfghjkl'];

export const PASSWORD: FieldRule = {
  type: 'string',
  format: 'password',
  required: true,
  maxLength: 256,
  example: 'plum-kettle-orbit-42',
};

export const NEW_PASSWORD: FieldRule = {
  ...PASSWORD,
  minLength: MIN_LENGTH,
  description: 'Not one of the most common passwords.',
  check: (password) =>
    isCommon(password.toLowerCase()) ? 'is among the most common passwords' : undefined,
};

// The list leaves out what its makers catch by pattern: repeats such as 12341234, and runs.
function isCommon(password: string): boolean {
  const backwards = Array.from(password).reverse().join('');
  return (
    COMMON.has(password) ||
    /^(.{1,4})\1+.?$/su.test(password) ||
    RUNS.some((run) => run.includes(password) || run.includes(backwards))
  );
}

export function hashPassword(password: string): Promise<string> {
  return hash(password, COST);
}

/** With no hash it does the same work, so that timing does not tell which usernames exist. */
export async function passwordMatches(
  passwordHash: string | undefined,
  password: string,
): Promise<boolean> {
  if (passwordHash !== undefined) return verify(passwordHash, password);
  await hashPassword(randomUUID());
  return false;
}
