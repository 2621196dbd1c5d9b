import { Injectable, Logger, NotFoundException } from '@nestjs/common';
import * as oidc from 'openid-client';
import type { OidcSettings } from '../../common/config/oidc-settings.js';
import { Settings } from '../../common/config/settings.js';
import { IDENTIFIER_LENGTH, type IdentityKey } from '../../database/entities/identity.entity.js';
import { timestamp } from '../../common/time/day.js';
import { authenticationsFor } from './client-authentication.js';
import { detailsOf, failedSignIn, isClientRefused, providerIsDown } from './provider-failure.js';
import { SIGN_ON_MESSAGES } from './sign-on.messages.js';

const TIMEOUT_SECONDS = 8;

/** How recent a sign-in at the provider must be, to stand in for a password. */
const FRESH_SECONDS = 5 * 60;

/** A sign-in that is under way at the provider. Only the browser that began it has these. */
export interface Attempt {
  state: string;
  nonce: string;
  codeVerifier: string;
  redirectUri: string;
  /** The provider was told to ask again, even if it remembers the person. */
  fresh: boolean;
}

/** Whom the provider has vouched for. */
export interface Identified extends IdentityKey {
  /** Until then, it can stand in for a password. Null if the provider was not told to ask again. */
  freshUntil: string | null;
}

type Tokens = Awaited<ReturnType<typeof oidc.authorizationCodeGrant>>;

/**
 * All talk with the provider. Nothing of it is kept between requests: so one that is down harms
 * nothing else, and a new key works at once, where the library would keep the old ones for a minute.
 */
@Injectable()
export class OidcProvider {
  private readonly logger = new Logger(OidcProvider.name);

  constructor(private readonly settings: Settings) {}

  async begin(redirectUri: string, fresh: boolean): Promise<{ url: string; attempt: Attempt }> {
    const configuration = await this.discover();
    const attempt = {
      state: oidc.randomState(),
      nonce: oidc.randomNonce(),
      codeVerifier: oidc.randomPKCECodeVerifier(),
      redirectUri,
      fresh,
    };
    const url = oidc.buildAuthorizationUrl(configuration, {
      redirect_uri: redirectUri,
      scope: 'openid profile',
      state: attempt.state,
      nonce: attempt.nonce,
      code_challenge: await oidc.calculatePKCECodeChallenge(attempt.codeVerifier),
      code_challenge_method: 'S256',
      ...(fresh && { prompt: 'login', max_age: String(FRESH_SECONDS) }),
    });
    return { url: url.href, attempt };
  }

  /** `query` is what the provider sent the browser back with. The name is only ever shown. */
  async finish(attempt: Attempt, query: string): Promise<Identified & { name: string | null }> {
    const configuration = await this.discover();
    try {
      const tokens = await this.redeem(configuration, attempt, query);
      const { iss: issuer, sub: subject, auth_time: signedInAt } = tokens.claims() as oidc.IDToken;
      if (![issuer, subject].every(isStorable))
        throw new Error('The subject or issuer cannot be stored');
      const freshUntil = attempt.fresh ? this.endOfFreshness(signedInAt) : null;
      const name = await nameOf(configuration, tokens);
      return { issuer, subject, freshUntil, name };
    } catch (error) {
      this.logger.warn('a single sign-on failed', detailsOf(error));
      throw failedSignIn(this.oidc.name, error);
    }
  }

  get oidc(): OidcSettings {
    if (!this.settings.oidc) throw new NotFoundException(SIGN_ON_MESSAGES.noSingleSignOn());
    return this.settings.oidc;
  }

  private endOfFreshness(signedInAt: number | undefined): string {
    // Glewlwyd writes 0 where it has no time to give.
    if (!signedInAt) {
      this.logger.warn('the provider sent no auth_time, so it is trusted to have asked again');
    }
    const age = signedInAt ? Math.max(0, Date.now() - signedInAt * 1000) : 0;
    return timestamp(FRESH_SECONDS * 1000 - age);
  }

  private async discover(): Promise<oidc.Configuration> {
    const { issuer, clientId, name } = this.oidc;
    try {
      const options = { timeout: TIMEOUT_SECONDS, execute: this.extensions() };
      const configuration = await oidc.discovery(new URL(issuer), clientId, {}, undefined, options);
      // Throws if the document names no address to send people to.
      oidc.buildAuthorizationUrl(configuration, {});
      return configuration;
    } catch (error) {
      this.logger.warn('the single sign-on provider cannot be used', detailsOf(error));
      throw providerIsDown(name);
    }
  }

  private extensions(): ((configuration: oidc.Configuration) => void)[] {
    // The settings allow http on loopback alone.
    const isPlain = new URL(this.oidc.issuer).protocol === 'http:';
    // eslint-disable-next-line @typescript-eslint/no-deprecated -- marked so only to stand out
    return [oidc.enableNonRepudiationChecks, ...(isPlain ? [oidc.allowInsecureRequests] : [])];
  }

  private async redeem(
    discovered: oidc.Configuration,
    attempt: Attempt,
    query: string,
  ): Promise<Tokens> {
    const { clientId } = this.oidc;
    const metadata = discovered.serverMetadata();
    const returnedTo = Object.assign(new URL(attempt.redirectUri), { search: query });
    const redeemWith = (authentication: oidc.ClientAuth): Promise<Tokens> => {
      const configuration = new oidc.Configuration(metadata, clientId, {}, authentication);
      configuration.timeout = TIMEOUT_SECONDS;
      for (const extend of this.extensions()) extend(configuration);
      return oidc.authorizationCodeGrant(configuration, returnedTo, {
        expectedState: attempt.state,
        expectedNonce: attempt.nonce,
        pkceCodeVerifier: attempt.codeVerifier,
        idTokenExpected: true,
      });
    };
    const offered = metadata.token_endpoint_auth_methods_supported;
    const refusals: unknown[] = [];
    for (const { method, apply } of authenticationsFor(this.oidc, offered)) {
      try {
        return await redeemWith(apply);
      } catch (error) {
        if (!isClientRefused(error, metadata.token_endpoint)) throw error;
        this.logger.log('the provider refused the client', { method, ...detailsOf(error) });
        refusals.push(error);
      }
    }
    // The first was sent by the standard, so its answer says most.
    throw refusals[0];
  }
}

function isStorable(identifier: string): boolean {
  const fits = identifier.length > 0 && identifier.length <= IDENTIFIER_LENGTH;
  return fits && identifier.isWellFormed() && !identifier.includes('\0');
}

/** Providers differ in whether the ID token has it. A sign-in does not fail for want of it. */
async function nameOf(configuration: oidc.Configuration, tokens: Tokens): Promise<string | null> {
  const claims = tokens.claims() as oidc.IDToken;
  const profile =
    (claims.preferred_username ?? claims.name)
      ? claims
      : await oidc
          .fetchUserInfo(configuration, tokens.access_token, claims.sub)
          .catch(() => claims);
  const name = profile.preferred_username ?? profile.name;
  return typeof name === 'string' ? name.slice(0, IDENTIFIER_LENGTH).toWellFormed() : null;
}
