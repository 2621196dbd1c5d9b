import { hash } from 'node:crypto';

/** SHA-256 in base64url: 43 characters. Not for passwords. */
export function hashOf(...parts: unknown[]): string {
  return hash('sha256', JSON.stringify(parts), 'base64url');
}
