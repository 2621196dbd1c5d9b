import { createHmac, randomBytes } from 'node:crypto';
import { hashOf } from '../common/text/hash.js';

/** Only the hash is stored. */
export interface OpaqueToken {
  token: string;
  hash: string;
}

/** The prefix lets people and secret scanners tell what a token is. */
export function newOpaqueToken(prefix: string): OpaqueToken {
  const token = prefix + randomBytes(32).toString('base64url');
  return { token, hash: hashOf(token) };
}

/** Derived with the secret, so that a repeated refresh gets the same token and nobody can guess it. */
export function successorOf(previous: string, prefix: string, secret: string): OpaqueToken {
  const token =
    prefix + createHmac('sha256', secret).update(`successor of ${previous}`).digest('base64url');
  return { token, hash: hashOf(token) };
}
