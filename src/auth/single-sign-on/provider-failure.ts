import { type HttpException, UnauthorizedException } from '@nestjs/common';
import * as oidc from 'openid-client';
import { errorCode } from '../../common/config/operator-error.js';
import { RetryLater } from '../../http/errors/errors.js';
import { SIGN_ON_MESSAGES } from './sign-on.messages.js';

const NO_ANSWER = ['OAUTH_TIMEOUT', 'OAUTH_RESPONSE_IS_NOT_CONFORM', 'OAUTH_RESPONSE_IS_NOT_JSON'];

// In each pair, the second is Glewlwyd's word.
const WRONG_CLIENT = ['invalid_client', 'unauthorized_client'];
const WRONG_CODE = ['invalid_grant', 'invalid_code'];

/** OAuth's word for why the provider said no, such as `access_denied`. */
function refusalOf(error: unknown): string | undefined {
  if (error instanceof oidc.WWWAuthenticateChallengeError) return 'invalid_client';
  if (error instanceof oidc.AuthorizationResponseError || error instanceof oidc.ResponseBodyError) {
    // Anyone can write it into an address, and it goes to the log and the page.
    return /^[a-z_]{1,40}$/.test(error.error) ? error.error : 'unknown_error';
  }
  return undefined;
}

/** The provider's answer, if its status or type was the fault. */
function responseOf(error: unknown): Response | undefined {
  const { response, cause } = error as { response?: unknown; cause?: unknown };
  return [response, cause].find((candidate) => candidate instanceof Response);
}

/**
 * Whether the token endpoint said no, and not to the code, which is then still unused. Providers
 * agree on neither a status nor a word for a client that they do not recognise.
 */
export function isClientRefused(error: unknown, tokenEndpoint: string = ''): boolean {
  const response = responseOf(error);
  if (!response || response.url !== new URL(tokenEndpoint).href) return false;
  const isRefusal = response.status >= 400 && response.status < 500 && response.status !== 429;
  return isRefusal && !WRONG_CODE.includes(refusalOf(error) ?? '');
}

/** For the operator's log. */
export function detailsOf(error: unknown): { reason: string; providerStatus?: number } {
  return { reason: reasonOf(error), providerStatus: responseOf(error)?.status };
}

/** The library's messages name a check, and quote no token. */
function reasonOf(error: unknown): string {
  const { message, cause } = error as Error;
  const claimed = (cause as { body?: { issuer?: unknown } } | undefined)?.body?.issuer;
  if (typeof claimed === 'string')
    return `The provider's issuer is ${claimed}, and not OIDC_ISSUER`;
  if (error instanceof oidc.ClientError && cause instanceof Error) return cause.message;
  return refusalOf(error) ?? errorCode(cause) ?? message;
}

export function providerIsDown(name: string): RetryLater {
  return new RetryLater(503, SIGN_ON_MESSAGES.providerDown({ provider: name }), 5000);
}

/** What to tell the person whose sign-in failed on its way back. */
export function failedSignIn(name: string, error: unknown): HttpException {
  const refusal = refusalOf(error);
  if (WRONG_CLIENT.includes(refusal ?? '')) return providerIsDown(name);
  if (refusal === 'access_denied') {
    return new UnauthorizedException(SIGN_ON_MESSAGES.signOnCancelled({ provider: name }));
  }
  if (refusal)
    return new UnauthorizedException(SIGN_ON_MESSAGES.signOnRefused({ provider: name, refusal }));
  if (error instanceof TypeError || NO_ANSWER.includes(errorCode(error) ?? '')) {
    return providerIsDown(name);
  }
  return new UnauthorizedException(SIGN_ON_MESSAGES.signOnAnswerNotValid({ provider: name }));
}
