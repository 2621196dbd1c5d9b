import { Secret, TOTP } from 'otpauth';
import { westernDigits } from '../../common/text/digits.js';

/** The length that RFC 4226 recommends. */
const SECRET_BYTES = 20;

/** Steps of 30 seconds that a code may be early or late: for slow typing, and a clock that is off. */
const WINDOW = 1;

export function newTotpSecret(): string {
  return new Secret({ size: SECRET_BYTES }).base32;
}

/** SHA-1, six digits and 30 seconds, which are the only settings that every app supports. */
export function totpUri(secret: string, username: string): string {
  // Apps take a colon for the end of the issuer, even an escaped one.
  const label = username.replaceAll(':', ' ');
  return new TOTP({ issuer: 'Habit Journal', label, secret }).toString();
}

/** The time step that a code belongs to, if it is valid now and later than the last one taken. */
export function counterOfCode(
  { secret, lastCounter }: { secret: string; lastCounter: number },
  code: string,
  timestamp: number = Date.now(),
): number | undefined {
  const totp = new TOTP({ secret });
  // Apps show a code as 123 456, and keyboards have digits of their own.
  const token = westernDigits(code).replace(/[\s\p{Pd}\p{Cf}]/gu, '');
  const steps = totp.validate({ token, timestamp, window: WINDOW, afterCounter: lastCounter });
  return steps === null ? undefined : totp.counter({ timestamp }) + steps;
}
