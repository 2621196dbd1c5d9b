import { counted } from '../common/text/counted.js';
import { defineMessages } from '../common/text/messages.js';

export const AUTH_MESSAGES = defineMessages({
  commonPassword: () => 'is among the most common passwords',
  passwordIsUsername: () => 'must not be the same as the username',
  tooManyTokens: ({ max }: { max: number }) =>
    `This server's quota allows an account ${counted(max, 'API token')}. Revoke one first`,
  notInFuture: () => 'must be in the future',
  ownPageHeaderMissing: ({ header }: { header: string }) =>
    `This route acts on a cookie, and needs an ${header} header`,
  secondFactorExists: () => 'You have a second factor already. Remove that one first',
  secondFactorNotBegun: () => 'No second factor waits for its first code. Start again',
  wrongFirstCode: () => 'is wrong. Does the app have this latest key, and the right time?',
  noSecondFactor: () => 'You have no second factor',
  codeRequired: () => 'is required: one from your authenticator app, or a recovery code',
  wrongCode: () => 'is wrong, or was used already',
  recoveryCodeRequired: () =>
    'must be a recovery code, after so many wrong ones. Someone may know your password',
  wrongUsernameOrPassword: () => 'Wrong username or password',
  passwordNotSet: () => 'is not set for this account: sign in at your provider again first',
  wrongPassword: () => 'is wrong',
  tokenCannotManage: () => 'An API token cannot manage the account, logins or tokens',
  tokenCanOnlyRead: () => 'This API token can only read',
  refreshTokenNotValid: () => 'The refresh token is not valid. Log in again.',
  registrationClosed: () => 'Registration is closed on this server',
  loginEnded: () => 'This login has ended. Log in again.',
  tooManyRequests: () => 'Too many requests. Try again later.',
  tooManyWrongPasswords: () => 'Too many wrong passwords. Try again later.',
  tooManyWrongCodes: () => 'Too many wrong codes. Try again later.',
});
