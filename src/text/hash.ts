import { createHash } from 'node:crypto';

/** SHA-256 in base64url: 43 characters. Not for passwords. */
export function hashOf(...parts: unknown[]): string {
  return createHash('sha256').update(JSON.stringify(parts)).digest('base64url');
}
