import type { Env } from '../../scripts/built-server.js';
import { Client, PASSWORD, unique, type User } from '../support/client.js';
import { command, spawnServer } from '../support/command.js';
import { type IdentityProvider, newKey, startProvider } from '../support/identity-provider.js';
import { addSecondFactor, codeOf } from '../support/second-factor.js';
import { startTestServer, type TestServer } from '../support/server.js';
import { dump, newStorage, query } from '../support/storage.js';
import { Visitor } from '../support/visitor.js';

let provider: IdentityProvider;
let server: TestServer;
let visitor: Visitor;
let subject: string;

/** All share one database. */
async function serverFor(own: IdentityProvider, env: Env = {}) {
  const started = await startTestServer(
    { ...own.env, ...env },
    (server as TestServer | undefined)?.storage,
  );
  own.allowReturnTo(`${started.url}/app/`);
  return started;
}

beforeAll(async () => {
  provider = await startProvider();
  server = await serverFor(provider);
});

beforeEach(() => {
  Object.assign(provider, {
    isDown: false,
    hidesKeys: false,
    forgery: undefined,
    answerToBasic: undefined,
    credentials: [],
  });
  [visitor, subject] = [new Visitor(server.url), unique('subject')];
});

async function newcomer() {
  await visitor.identify(subject);
  const { body } = await visitor.send('register', { username: unique('newcomer') });
  return Object.assign(server.anonymous.as(body.accessToken), body.user) as User;
}

async function connected() {
  const user = await server.register();
  await visitor.identify(subject);
  expect((await visitor.send('connection', { password: PASSWORD }, user.token)).status).toBe(204);
  return user;
}

/** In another browser. */
async function logInAs(who: string, url = server.url, code?: string) {
  const other = new Visitor(url);
  await other.identify(who);
  return other.send('login', { code });
}

function lastLogged(text: string) {
  return JSON.parse(server.logged.findLast((line) => line.includes(text))!);
}

test('the request has PKCE, a state and a nonce, and returns to PUBLIC_URL whatever the headers say', async () => {
  const { anonymous } = await serverFor(provider, { PUBLIC_URL: 'https://home.example/journal' });
  const start = () =>
    anonymous.send('POST', '/auth/browser/sso/start', {}, { origin: 'https://other.example' });
  const [first, second] = [await start(), await start()];
  const [one, two] = [first, second].map(({ body }) =>
    Object.fromEntries(new URL(body.url).searchParams),
  );
  expect(one).toMatchObject({
    response_type: 'code',
    scope: 'openid profile',
    code_challenge_method: 'S256',
    redirect_uri: 'https://home.example/journal/app/',
  });
  for (const name of ['state', 'nonce', 'code_challenge']) {
    expect([one![name]!.length, one![name] === two![name]]).toEqual([43, false]);
  }
  expect(first.headers.get('set-cookie')).toMatch(
    /^__Secure-habit_journal_sign_on=.*Max-Age=600; Path=\/journal\/api\/v1\/auth\/browser;.*HttpOnly; Secure; SameSite=Strict$/,
  );
  expect(await anonymous.get('/auth/methods')).toEqual({
    registrationOpen: true,
    singleSignOn: 'Home ID',
  });
});

test('a new identity gets an account with no password, and finds it again under another name and key', async () => {
  expect((await visitor.identify(`${subject} as ada`)).body).toEqual({
    hasAccount: false,
    name: 'ada',
  });
  expect((await visitor.send('login', {})).status).toBe(403);
  const { status, body } = await visitor.send('register', {
    username: unique('ada'),
    timeZone: 'Asia/Tokyo',
  });
  expect([status, body.user.timeZone]).toEqual([201, 'Asia/Tokyo']);
  expect((await visitor.send('login', {})).status).toBe(400);
  for (const password of ['', PASSWORD]) {
    expect(
      await server.anonymous.status('POST', '/auth/login', {
        username: body.user.username,
        password,
      }),
    ).toBe(401);
  }

  provider.rotateKey();
  expect((await logInAs(`${subject} as grace`)).body.user).toEqual(body.user);
});

test('a matching name or email leads to no account', async () => {
  const user = await server.register({ username: 'ada@example.org' });
  expect((await visitor.identify(`${user.id} as ada@example.org`)).body.hasAccount).toBe(false);
  expect((await visitor.send('login', {})).status).toBe(403);
  expect((await visitor.send('register', { username: user.username })).status).toBe(409);
  expect((await user.get('/users/me/security')).hasSingleSignOn).toBe(false);
});

test.each(['client_secret_post', 'none'] as const)(
  'a provider whose client has %s works, and its subjects are not those of another',
  async (method) => {
    await connected();
    const own = await startProvider(method);
    own.answerToBasic = { status: 401, body: { error: 'invalid_client' } };
    const other = new Visitor((await serverFor(own)).url);
    expect((await other.identify(subject)).body).toMatchObject({ hasAccount: false });
  },
);

test('with Entra’s issuer for all tenants, the server starts without single sign-on, and names the cure', async () => {
  const { url, output } = await spawnServer({
    ...(await newStorage()),
    OIDC_ISSUER: 'https://login.microsoftonline.com/common/v2.0',
    OIDC_CLIENT_ID: 'journal',
  });
  expect(output()).toMatch(/Single sign-on is off.*Directory \(tenant\) ID/);
  expect(await new Client(url).get('/auth/methods')).toMatchObject({ singleSignOn: null });
});

describe('the client’s secret', () => {
  const ENCODED = 'habit-journal:only-for-tests%2F%2B%3A%25%20%3D';
  const VERBATIM = 'habit-journal:only-for-tests/+:% =';
  const IN_BODY = 'in the body';
  const NOT_FOUND = { status: 404, body: { error: 'Record not found' } };

  test('goes once to a provider that decodes it, with its hyphens as they are', async () => {
    expect((await visitor.identify(subject)).status).toBe(200);
    expect(provider.credentials).toEqual([ENCODED]);
  });

  test.each([
    { status: 401, body: { error: 'invalid_client' } },
    { status: 403, body: { error: 'unauthorized_client' } },
    { status: 400, body: { error: 'Client id or secret not provided' } },
    NOT_FOUND,
    { status: 401, body: 'Not JSON' },
  ])('goes in the body after the answer %j', async (answer) => {
    provider.answerToBasic = answer;
    expect((await visitor.identify(subject)).status).toBe(200);
    expect(provider.credentials).toEqual([ENCODED, IN_BODY]);
    expect(lastLogged('refused the client')).toMatchObject({
      method: 'client_secret_basic',
      providerStatus: answer.status,
    });
  });

  test.each([
    ['the code is refused', { answerToBasic: { status: 400, body: { error: 'invalid_grant' } } }],
    ['the provider fails', { answerToBasic: { status: 502, body: 'Bad Gateway' } }],
    ['the provider wants a rest', { answerToBasic: { status: 429, body: 'Slow down' } }],
    ['its keys are not found', { hidesKeys: true }],
    ['the ID token is wrong', { forgery: { nonce: 'another' } }],
  ])('does not go again if %s, since a code works once', async (_, fault) => {
    Object.assign(provider, fault);
    expect((await visitor.identify(subject)).status).not.toBe(200);
    expect(provider.credentials).toEqual([ENCODED]);
  });

  test.each([
    ['client_secret_post', [IN_BODY], 200],
    ['client_secret_basic', [ENCODED, VERBATIM], 401],
  ])('goes only by %s if that is set', async (OIDC_AUTH_METHOD, credentials, status) => {
    provider.answerToBasic = NOT_FOUND;
    const { url } = await serverFor(provider, { OIDC_AUTH_METHOD });
    expect((await new Visitor(url).identify(subject)).status).toBe(status);
    expect(provider.credentials).toEqual(credentials);
  });

  test('stays out of the log, even if the provider quotes it', async () => {
    provider.answerToBasic = { status: 404, body: { error: VERBATIM, error_description: ENCODED } };
    const { url, logged } = await serverFor(provider, { OIDC_AUTH_METHOD: 'client_secret_basic' });
    await new Visitor(url).identify(subject);
    expect(lastLogged('sign-on failed').providerStatus).toBe(404);
    expect(logged.join()).not.toContain('only-for-tests');
  });
});

test('while registration is closed, a connected identity logs in and a new one gets nothing', async () => {
  const user = await connected();
  const closed = await serverFor(provider, { REGISTRATION: 'closed' });
  expect((await logInAs(subject, closed.url)).body.user.id).toBe(user.id);
  const stranger = new Visitor(closed.url);
  await stranger.identify(unique('stranger'));
  expect((await stranger.send('register', { username: unique('stranger') })).status).toBe(403);
});

test('another replica can finish what one began', async () => {
  const user = await connected();
  const query = await visitor.visitProvider(subject);
  visitor.url = (await serverFor(provider)).url;
  await visitor.send('callback', { query });
  expect((await visitor.send('login', {})).body.user.id).toBe(user.id);
});

describe('an answer is refused', () => {
  test.each([
    ['another nonce', () => ({ nonce: 'another' }), /nonce/],
    ['no nonce', () => ({ nonce: undefined }), /nonce/],
    ['another audience', () => ({ aud: 'another' }), /aud/],
    ['another issuer', () => ({ iss: 'http://localhost:1' }), /iss/],
    ['an end in the past', () => ({ exp: 1 }), /exp/],
    ['a subject too long to store', () => ({ sub: 'x'.repeat(256) }), /subject/],
    ["a stranger's signature", () => ({ key: newKey() }), /signature/],
    ['no signature', () => ({ key: '', algorithm: 'none' as const }), /alg/],
    [
      "the client's secret as its key",
      () => ({ key: provider.env.OIDC_CLIENT_SECRET, algorithm: 'HS256' as const }),
      /alg/,
    ],
  ])('if its ID token has %s', async (_, forgery, reason) => {
    provider.forgery = forgery();
    expect((await visitor.identify(subject)).status).toBe(401);
    expect(lastLogged('sign-on failed').reason).toMatch(reason);
    expect((await visitor.send('register', { username: unique('forged') })).status).toBe(400);
  });

  test('but not for being signed again as it was', async () => {
    provider.forgery = {};
    expect((await visitor.identify(subject)).status).toBe(200);
  });

  test.each([
    ['state', 'another'],
    ['iss', 'http://localhost:1'],
    ['code', 'another'],
  ])('if its %s is changed', async (name, value) => {
    const query = new URLSearchParams(await visitor.visitProvider(subject));
    query.set(name, value);
    expect((await visitor.send('callback', { query: query.toString() })).status).toBe(401);
  });

  test('in another browser, with that browser’s own state, and a second time', async () => {
    const query = await visitor.visitProvider(subject);
    const victim = new Visitor(server.url);
    expect((await victim.send('callback', { query })).status).toBe(400);
    const state = new URL((await victim.send('start', {})).body.url).searchParams.get('state')!;
    expect((await victim.send('callback', { query })).status).toBe(401);
    expect(
      (await victim.send('callback', { query: query.replace(/state=[^&]+/, `state=${state}`) }))
        .status,
    ).toBe(401);

    const own = await visitor.visitProvider(subject);
    const cookie = visitor.cookies.get('habit_journal_sign_on')!;
    expect((await visitor.send('callback', { query: own })).status).toBe(200);
    visitor.cookies.set('habit_journal_sign_on', cookie);
    expect((await visitor.send('callback', { query: own })).status).toBe(401);
    expect(
      server.logged.filter((line) => line.includes(new URLSearchParams(own).get('code')!)),
    ).toEqual([]);
  });

  test('if the person says no', async () => {
    expect((await visitor.identify('')).body.message).toBe(
      'The sign-in at Home ID was cancelled or refused',
    );
  });
});

test('the cookie is no access token, and an access token is no cookie', async () => {
  const user = await connected();
  await visitor.identify(subject);
  expect(
    await user.as(visitor.cookies.get('habit_journal_sign_on')).status('GET', '/entries'),
  ).toBe(401);
  visitor.cookies.set('habit_journal_sign_on', user.token!);
  expect((await visitor.send('login', {})).status).toBe(400);
});

test('connecting takes the login and its password, and an identity and an account have one of each other', async () => {
  const [user, other] = [await server.register(), await server.register()];
  const connect = async (token: string | undefined, password = PASSWORD) =>
    (await visitor.send('connection', { password }, token)).status;
  expect(await connect(user.token)).toBe(400);
  await visitor.identify(subject);
  expect([
    await connect(undefined),
    await connect(user.token, 'not it'),
    await connect(user.token),
  ]).toEqual([401, 401, 204]);

  await visitor.identify(subject);
  expect(await connect(other.token)).toBe(409);
  expect((await visitor.send('register', { username: 'half stored' })).status).toBe(409);
  expect(JSON.stringify(await dump(server.storage))).not.toContain('half stored');
  visitor = new Visitor(server.url);
  await visitor.identify(unique('second'));
  expect(await connect(user.token)).toBe(409);

  const through = user.as((await logInAs(subject)).body.accessToken);
  const disconnect = (password: string) =>
    user.status('DELETE', '/auth/browser/sso/connection', { password, endOtherLogins: true });
  expect([await disconnect('not it'), await disconnect(PASSWORD)]).toEqual([401, 204]);
  expect([(await logInAs(subject)).status, await through.status('GET', '/entries')]).toEqual([
    403, 401,
  ]);
});

test('the second factor is asked for after the provider too', async () => {
  const user = await connected();
  const { nextCode } = await addSecondFactor(user);
  await visitor.identify(subject);
  const refused = await visitor.send('login', {});
  expect([
    refused.status,
    Object.keys(refused.body.errors),
    refused.headers.get('set-cookie'),
  ]).toEqual([401, ['code'], null]);
  expect((await visitor.send('login', { code: nextCode })).body.user.id).toBe(user.id);
});

describe('where an account has no password', () => {
  const confirm = async (user: User, who: string, fresh = true) => {
    const browser = new Visitor(server.url);
    await browser.identify(who, fresh);
    return (await browser.send('confirm', undefined, user.token)).status;
  };

  test('only a fresh sign-in of its own identity stands in, for that login and a while', async () => {
    const user = await newcomer();
    const mayChange = async (login: User | typeof server.anonymous = user) =>
      (await login.status('POST', '/auth/totp', { password: '' })) === 201;
    expect([await confirm(user, unique('stranger')), await confirm(user, subject, false)]).toEqual([
      403, 403,
    ]);
    provider.forgery = { auth_time: Math.floor(Date.now() / 1000) - 600 };
    expect(await confirm(user, subject)).toBe(403);
    provider.forgery = undefined;
    expect(await mayChange()).toBe(false);
    expect(await user.status('DELETE', '/users/me', {})).toBe(401);
    expect(await user.status('PUT', '/users/me/password', { newPassword: PASSWORD })).toBe(401);

    expect(await confirm(user, subject)).toBe(204);
    expect([
      await mayChange(),
      await mayChange(user.as((await logInAs(subject)).body.accessToken)),
    ]).toEqual([true, false]);
    await query(server.storage, "UPDATE sessions SET confirmedUntil = '2000' WHERE userId = ?", [
      user.id,
    ]);
    expect(await mayChange()).toBe(false);
  });

  test.each([undefined, 0])(
    'a provider whose auth_time is %s is taken at its word, and the log says so',
    async (auth_time) => {
      const user = await newcomer();
      const warnings = () => server.logged.filter((line) => line.includes('no auth_time')).length;
      const before = warnings();
      provider.forgery = { auth_time };
      expect([await confirm(user, subject, false), warnings()]).toEqual([403, before]);
      expect([await confirm(user, subject), warnings()]).toEqual([204, before + 1]);
    },
  );

  test('it can add a second factor, and set a password, which is then the only proof', async () => {
    const user = await newcomer();
    await confirm(user, subject);
    const { secret } = await user.post('/auth/totp', {});
    await user.post('/auth/totp/confirm', { code: codeOf(secret) });
    expect((await logInAs(subject)).status).toBe(401);
    expect(await user.status('DELETE', '/auth/browser/sso/connection', {})).toBe(409);

    await user.ok('PUT', '/users/me/password', { newPassword: PASSWORD });
    expect(await user.status('DELETE', '/users/me', {})).toBe(422);
    const credentials = { username: user.username, password: PASSWORD, code: codeOf(secret, 1) };
    expect(await server.anonymous.status('POST', '/auth/login', credentials)).toBe(200);
  });

  test('it can be deleted, with its identity', async () => {
    const user = await newcomer();
    await confirm(user, subject);
    await user.ok('DELETE', '/users/me', {});
    expect(JSON.stringify(await dump(server.storage))).not.toMatch(
      new RegExp(`${user.id}|"${subject}"`),
    );
  });

  test('reset-password gives it one, and shuts out whoever connected an identity', async () => {
    const { username } = await newcomer();
    const { output } = await command(
      server.storage,
      ['user', 'reset-password', username],
      PASSWORD,
    );
    expect(output).toContain('Disconnected their single sign-on');
    expect((await logInAs(subject)).status).toBe(403);
    expect(
      await server.anonymous.status('POST', '/auth/login', { username, password: PASSWORD }),
    ).toBe(200);
  });
});

test('a provider that is down harms neither the start nor passwords, and works once it is back', async () => {
  const query = await visitor.visitProvider(subject);
  provider.isDown = true;
  const { url, anonymous, register } = await serverFor(provider);
  const { username } = await register();
  expect(await anonymous.status('POST', '/auth/login', { username, password: PASSWORD })).toBe(200);
  expect([
    await anonymous.status('GET', '/health/ready'),
    await anonymous.status('GET', '/auth/methods'),
  ]).toEqual([200, 200]);
  expect((await new Visitor(url).send('start', {})).body).toMatchObject({
    statusCode: 503,
    message: expect.stringMatching(/^Home ID cannot be reached/),
  });
  expect((await visitor.send('callback', { query })).status).toBe(503);

  provider.isDown = false;
  expect((await new Visitor(url).identify(subject)).status).toBe(200);
});

test('the log names a wrong OIDC_ISSUER or OIDC_CLIENT_SECRET, and without settings there is no sign-on', async () => {
  const issuer = provider.env.OIDC_ISSUER;
  const misnamed = await serverFor(provider, {
    OIDC_ISSUER: issuer.replace('localhost', '127.0.0.1'),
  });
  expect((await new Visitor(misnamed.url).send('start', {})).status).toBe(503);
  expect(misnamed.logged.join()).toContain(`The provider's issuer is ${issuer}`);

  const refused = await serverFor(provider, { OIDC_CLIENT_SECRET: 'hunter2' });
  expect((await new Visitor(refused.url).identify(subject)).body.message).toMatch(/set up wrongly/);
  expect(refused.logged.join()).toMatch(/^(?!.*hunter2).*invalid_client/s);

  const { url } = await startTestServer({}, server.storage);
  expect((await new Visitor(url).send('start', {})).status).toBe(404);
});
