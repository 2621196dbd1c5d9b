import { randomBytes } from 'node:crypto';
import { hashOf } from '../text/hash.js';

/** The prefix lets people and secret scanners tell what a token is. Only the hash is stored. */
export function newOpaqueToken(prefix: string): { token: string; hash: string } {
  const token = prefix + randomBytes(32).toString('base64url');
  return { token, hash: hashOf(token) };
}
