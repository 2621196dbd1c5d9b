import { type HttpException, UnauthorizedException } from '@nestjs/common';
import * as oidc from 'openid-client';
import { errorCode } from '../../config/operator-error.js';
import { RetryLater } from '../../http/errors/errors.js';

const NO_ANSWER = ['OAUTH_TIMEOUT', 'OAUTH_RESPONSE_IS_NOT_CONFORM', 'OAUTH_RESPONSE_IS_NOT_JSON'];

/** OAuth's word for why the provider said no, such as `access_denied`. */
export function refusalOf(error: unknown): string | undefined {
  if (error instanceof oidc.WWWAuthenticateChallengeError) return 'invalid_client';
  if (error instanceof oidc.AuthorizationResponseError || error instanceof oidc.ResponseBodyError) {
    // Anyone can write it into an address, and it goes to the log and the page.
    return /^[a-z_]{1,40}$/.test(error.error) ? error.error : 'unknown_error';
  }
  return undefined;
}

/** For the operator's log. The library's messages name a check, and quote no token. */
export function reasonOf(error: unknown): string {
  const { message, cause } = error as Error;
  const claimed = (cause as { body?: { issuer?: unknown } } | undefined)?.body?.issuer;
  if (typeof claimed === 'string')
    return `The provider's issuer is ${claimed}, and not OIDC_ISSUER`;
  if (error instanceof oidc.ClientError && cause instanceof Error) return cause.message;
  return refusalOf(error) ?? errorCode(cause) ?? message;
}

export function providerIsDown(name: string): RetryLater {
  const message = `${name} cannot be reached just now, or is set up wrongly. A password still works`;
  return new RetryLater(503, message, 5000);
}

/** What to tell the person whose sign-in failed on its way back. */
export function failedSignIn(name: string, error: unknown): HttpException {
  const refusal = refusalOf(error);
  if (refusal === 'invalid_client') return providerIsDown(name);
  if (refusal === 'access_denied') {
    return new UnauthorizedException(`The sign-in at ${name} was cancelled or refused`);
  }
  if (refusal) return new UnauthorizedException(`${name} did not sign you in (${refusal})`);
  if (error instanceof TypeError || NO_ANSWER.includes(errorCode(error) ?? '')) {
    return providerIsDown(name);
  }
  return new UnauthorizedException(
    `The answer from ${name} did not pass its checks, or another tab began a newer sign-in`,
  );
}
