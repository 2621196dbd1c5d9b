import * as oidc from 'openid-client';
import type { AuthMethod, OidcSettings } from '../../common/config/oidc-settings.js';

/** One way to tell the provider's token endpoint which client asks. */
export interface ClientAuthentication {
  method: AuthMethod | 'none';
  apply: oidc.ClientAuth;
}

/**
 * In the order to try them. Providers offer several ways but tie each client to one of them, and
 * some do not decode a Basic header as RFC 6749 asks.
 */
export function authenticationsFor(
  { clientId, clientSecret, authMethod }: OidcSettings,
  offered: string[] | undefined,
): ClientAuthentication[] {
  if (clientSecret === undefined) return [{ method: 'none', apply: oidc.None() }];
  // Unlike the library's encoding, this leaves - _ and . alone, so most need no second try.
  const encoded = [clientId, clientSecret].map(encodeURIComponent).join(':');
  const verbatim = `${clientId}:${clientSecret}`;
  const all: ClientAuthentication[] = [
    basic(encoded),
    { method: 'client_secret_post', apply: oidc.ClientSecretPost(clientSecret) },
    ...(verbatim === encoded ? [] : [basic(verbatim)]),
  ];
  const lacksBasic = offered?.includes('client_secret_basic') === false;
  const only = authMethod ?? (lacksBasic ? 'client_secret_post' : undefined);
  return only ? all.filter(({ method }) => method === only) : all;
}

function basic(credentials: string): ClientAuthentication {
  return {
    method: 'client_secret_basic',
    apply: (_server, _client, _body, headers) => {
      headers.set('authorization', `Basic ${Buffer.from(credentials).toString('base64')}`);
    },
  };
}
