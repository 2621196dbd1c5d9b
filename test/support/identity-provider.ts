import { generateKeyPairSync, type KeyObject, randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import jwt from 'jsonwebtoken';
import Provider, { type ClientAuthMethod } from 'oidc-provider';
// @ts-expect-error It has no types.
import MemoryAdapter from 'oidc-provider/lib/adapters/memory_adapter.js';
import { afterwards } from './storage.js';

const CLIENT_ID = 'habit-journal';
const CLIENT_SECRET = 'only-for-tests/+:% =';
const SIGN_IN_PAGE = `<!doctype html><title>Provider</title><link rel="icon" href="data:,">
  <form method="post"><label>Who <input name="who"></label><button>Sign in</button></form>`;

export const newKey = () => generateKeyPairSync('rsa', { modulusLength: 2048 }).privateKey;

/** Under another name, so that the provider does not warn of its adapter for development. */
class Adapter extends MemoryAdapter {}

export type IdentityProvider = Awaited<ReturnType<typeof startProvider>>;

/**
 * oidc-provider on loopback, as `localhost`: to a browser, another site than the server's address.
 * It signs in whoever types a name. `a as b` has the subject a, and the name and email b.
 */
export async function startProvider(authMethod: ClientAuthMethod = 'client_secret_basic') {
  let signing = { key: newKey(), kid: randomUUID() };
  let provider: Provider;
  const redirectUris = ['http://127.0.0.1/unused'];
  const names = new Map<string, string>();

  const server = createServer((request, response) => {
    if (self.isDown) request.socket.destroy();
    else if (request.url!.startsWith('/interaction/')) void interact(request, response);
    else void provider.callback()(request, response);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  afterwards(() => {
    server.closeAllConnections();
    return new Promise((resolve) => server.close(resolve));
  });
  const issuer = `http://localhost:${(server.address() as AddressInfo).port}`;

  async function interact(request: IncomingMessage, response: ServerResponse) {
    if (request.method === 'GET') {
      response.setHeader('content-type', 'text/html').end(SIGN_IN_PAGE);
      return;
    }
    const [accountId, name = accountId] = new URLSearchParams(await text(request))
      .get('who')!
      .split(' as ');
    names.set(accountId!, name!);
    const result = accountId ? { login: { accountId } } : { error: 'access_denied' };
    await provider.interactionFinished(request, response, result);
  }

  function build() {
    const secret = authMethod === 'none' ? {} : { client_secret: CLIENT_SECRET };
    const hour = 3600;
    provider = new Provider(issuer, {
      adapter: Adapter as any,
      clients: [
        {
          client_id: CLIENT_ID,
          ...secret,
          redirect_uris: redirectUris,
          token_endpoint_auth_method: authMethod,
        },
      ],
      jwks: { keys: [{ ...signing.key.export({ format: 'jwk' }), kid: signing.kid }] },
      cookies: { keys: ['only-for-tests'] },
      claims: { profile: ['preferred_username', 'email'] },
      features: { devInteractions: { enabled: false } },
      ttl: { AccessToken: hour, Grant: hour, IdToken: hour, Interaction: hour, Session: hour },
      findAccount: (_context, sub) => ({
        accountId: sub,
        claims: () => ({ sub, preferred_username: names.get(sub), email: names.get(sub) }),
      }),
      // Consent is given in advance.
      async loadExistingGrant({ oidc }) {
        const grant = new provider.Grant({
          clientId: CLIENT_ID,
          accountId: oidc.session!.accountId,
        });
        grant.addOIDCScope('openid profile');
        await grant.save();
        return grant;
      },
    });
    provider.use(async (context, next) => {
      if (context.path === '/token') {
        const basic = context.get('authorization').replace('Basic ', '');
        self.credentials.push(basic ? atob(basic) : 'in the body');
        if (basic && self.answerToBasic) {
          Object.assign(context, self.answerToBasic);
          return;
        }
      }
      if (context.path === '/jwks' && self.hidesKeys) return;
      await next();
      const body = context.body as { id_token?: string } | undefined;
      if (body?.id_token && self.forgery) body.id_token = forged(body.id_token, self.forgery);
    });
  }

  function forged(idToken: string, { key = signing.key, algorithm = 'RS256', ...claims }: Forgery) {
    const payload = JSON.parse(
      JSON.stringify({ ...jwt.decode(idToken, { json: true }), ...claims }),
    );
    return jwt.sign(payload, key, { algorithm, keyid: signing.kid });
  }

  const self = {
    env: {
      OIDC_ISSUER: issuer,
      OIDC_CLIENT_ID: CLIENT_ID,
      OIDC_CLIENT_SECRET: authMethod === 'none' ? undefined : CLIENT_SECRET,
      OIDC_NAME: 'Home ID',
    },
    isDown: false,
    hidesKeys: false,
    /** What each request for tokens had in its Basic header. */
    credentials: [] as string[],
    /** The library itself takes a secret either way. Some providers do not. */
    answerToBasic: undefined as { status: number; body: object | string } | undefined,
    /** Claims, a key or an algorithm to put into ID tokens in place of the right ones. */
    forgery: undefined as Forgery | undefined,
    allowReturnTo(appUrl: string) {
      redirectUris.push(appUrl);
      build();
    },
    rotateKey() {
      signing = { key: newKey(), kid: randomUUID() };
      build();
    },
  };
  build();
  return self;
}

interface Forgery {
  key?: KeyObject | string;
  algorithm?: jwt.Algorithm;
  [claim: string]: unknown;
}
