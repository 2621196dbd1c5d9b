import { TOTP } from 'otpauth';
import { type Client, PASSWORD } from './client.js';

/** What an app shows, some steps of 30 seconds from now. */
export function codeOf(secret: string, steps = 0) {
  return new TOTP({ secret }).generate({ timestamp: Date.now() + steps * 30_000 });
}

/** Six digits that are no code of this secret just now. */
export function wrongCodeOf(secret: string) {
  const right = [-1, 0, 1, 2].map((steps) => codeOf(secret, steps));
  return ['000000', '111111', '222222', '333333', '444444'].find((code) => !right.includes(code))!;
}

/** `nextCode` has not been used yet, and is valid for a minute. */
export async function addSecondFactor(user: Client, options: object = {}) {
  const { secret } = await user.post('/auth/totp', { password: PASSWORD });
  const usedCode = codeOf(secret);
  const { recoveryCodes } = await user.post('/auth/totp/confirm', { code: usedCode, ...options });
  return {
    secret: secret as string,
    usedCode,
    nextCode: codeOf(secret, 1),
    recoveryCodes: recoveryCodes as string[],
  };
}
