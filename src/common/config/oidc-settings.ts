import { type Environment, oneOf, secret } from './environment.js';
import { isLoopback } from './loopback.js';
import { OperatorError } from './operator-error.js';

const AUTH_METHODS = ['client_secret_basic', 'client_secret_post'] as const;

/** Entra ID's addresses for many tenants at once. No ID token names one of them as its issuer. */
const MANY_TENANTS =
  /^https:\/\/login\.(partner\.)?microsoftonline\.\w+\/(common|organizations|%7Btenantid%7D)(\/|$)/i;

export type AuthMethod = (typeof AUTH_METHODS)[number];

export interface OidcSettings {
  issuer: string;
  clientId: string;
  /** A public client has none, and rests on PKCE alone. */
  clientSecret: string | undefined;
  /** How the secret is sent. If none is chosen, each is tried. */
  authMethod: AuthMethod | undefined;
  /** What the sign-in page calls the provider. */
  name: string;
}

/** Null if single sign-on is off. */
export function loadOidcSettings(env: Environment): OidcSettings | null {
  const issuer = env.OIDC_ISSUER?.trim();
  const clientId = env.OIDC_CLIENT_ID?.trim();
  const clientSecret = secret(env, 'OIDC_CLIENT_SECRET');
  if (!issuer && !clientId && !clientSecret) return null;
  if (!issuer || !clientId) {
    throw new OperatorError('Single sign-on needs both OIDC_ISSUER and OIDC_CLIENT_ID');
  }
  const { hostname } = checkedIssuer(issuer);
  if (flawOfIssuer(env)) return null;
  const authMethod = oneOf(env, 'OIDC_AUTH_METHOD', AUTH_METHODS);
  if (authMethod && !clientSecret) {
    throw new OperatorError('OIDC_AUTH_METHOD needs OIDC_CLIENT_SECRET');
  }
  return { issuer, clientId, clientSecret, authMethod, name: env.OIDC_NAME?.trim() ?? hostname };
}

function checkedIssuer(issuer: string): URL {
  const url = URL.canParse(issuer) ? new URL(issuer) : undefined;
  const isSafe =
    url?.protocol === 'https:' || (url?.protocol === 'http:' && isLoopback(url.hostname));
  if (!url || !isSafe || url.href !== url.origin + url.pathname) {
    throw new OperatorError(
      'OIDC_ISSUER must be an address such as https://id.example.org, with no query or login. Only loopback may use http',
    );
  }
  // Given such an address, openid-client would believe whatever issuer the document names.
  if (url.pathname.includes('/.well-known/')) {
    throw new OperatorError('OIDC_ISSUER must be the issuer itself: leave out /.well-known/…');
  }
  return url;
}

/**
 * Why single sign-on stays off though it is set up. This does not stop the start, since such a
 * server has always served those who log in with a password.
 */
export function flawOfIssuer({ OIDC_ISSUER = '' }: Environment): string | undefined {
  const url = URL.canParse(OIDC_ISSUER) ? new URL(OIDC_ISSUER) : undefined;
  if (!url || !MANY_TENANTS.test(url.href)) return undefined;
  return `OIDC_ISSUER must name one tenant of Entra ID: use ${url.origin}/ID/v2.0, where ID is the Directory (tenant) ID of your app registration`;
}
