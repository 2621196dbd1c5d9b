import { type Answer, Client, PASSWORD, pluck, unique } from '../support/client.js';
import { startTestServer, useServer } from '../support/server.js';

const server = useServer({ CORS_ORIGINS: 'https://other.example' });

const setCookieOf = ({ headers }: Answer) => headers.get('set-cookie') ?? '';
const cookieOf = (answer: Answer) => setCookieOf(answer).split(';')[0]!;
const withCookie = (route: string, cookie: string) =>
  server.anonymous.send('POST', `/auth/browser/${route}`, undefined, {
    cookie,
    'x-requested-with': 'fetch',
  });

function registerFromPage(client = server.anonymous, headers = {}) {
  return client.send(
    'POST',
    '/auth/browser/register',
    { username: unique('page'), password: PASSWORD },
    headers,
  );
}

test('the refresh token is in a cookie that scripts and other sites cannot use, and not in the body', async () => {
  const answer = await registerFromPage();
  expect(setCookieOf(answer)).toMatch(
    /^habit_journal_login=hjr_[\w-]+; Max-Age=2592000; Path=\/api\/v1\/auth\/browser; Expires=[^;]+; HttpOnly; SameSite=Strict$/,
  );
  expect(Object.keys(answer.body).sort()).toEqual([
    'accessToken',
    'expiresIn',
    'tokenType',
    'user',
  ]);
  expect(await server.anonymous.as(answer.body.accessToken).status('GET', '/entries')).toBe(200);
  expect(
    await server.anonymous.status('GET', '/entries', undefined, { cookie: cookieOf(answer) }),
  ).toBe(401);
});

test.each([
  [
    'a port of its own',
    {},
    { origin: 'http://home.example:3001' },
    'habit_journal_login_3001=hjr_',
  ],
  ['a page on HTTPS', {}, { origin: 'https://home.example' }, 'Secure'],
  [
    'a trusted proxy with TLS',
    { TRUST_PROXY: 'loopback' },
    { 'x-forwarded-proto': 'https' },
    'Secure',
  ],
  [
    'a path',
    { PUBLIC_URL: 'https://home.example/my/journal' },
    {},
    'Path=/my/journal/api/v1/auth/browser;',
  ],
  [
    'a path that no cookie can have',
    { PUBLIC_URL: 'http://home.example/my/a;b' },
    {},
    'Path=/my/;',
  ],
])('the cookie fits %s', async (_, env, headers, attribute) => {
  const { anonymous, stop } = await startTestServer(env);
  const cookie = setCookieOf(await registerFromPage(anonymous, headers));
  expect([cookie.includes(attribute), cookie.includes('Secure')]).toEqual([
    true,
    attribute === 'Secure',
  ]);
  await stop();
});

test.each([
  [{}, /^__Host-habit_journal_login=.* Path=\/;/],
  [{ PUBLIC_URL: 'https://home.example/my' }, /^__Secure-habit_journal_login=.* Path=\/my\/api/],
])('on HTTPS with %j, its name has the strictest prefix that it can', async (env, expected) => {
  const { anonymous, stop } = await startTestServer(env, server.storage);
  const headers = { origin: 'https://home.example', 'x-requested-with': 'fetch' };
  const answer = await registerFromPage(anonymous, headers);
  expect(setCookieOf(answer)).toMatch(expected);
  const refreshWith = (cookie: string) =>
    anonymous.status('POST', '/auth/browser/refresh', undefined, { ...headers, cookie });
  const cookie = cookieOf(answer);
  expect([await refreshWith(cookie.replace(/^__\w+-/, '')), await refreshWith(cookie)]).toEqual([
    401, 200,
  ]);
  await stop();
});

test('a refresh rotates the cookie and says whose it is, and a replay ends the login', async () => {
  const first = await registerFromPage();
  const second = await withCookie('refresh', cookieOf(first));
  expect(second.body.user).toEqual(first.body.user);
  expect(cookieOf(second)).not.toBe(cookieOf(first));
  expect(cookieOf(await withCookie('refresh', cookieOf(first)))).toBe(cookieOf(second));

  const third = await withCookie('refresh', cookieOf(second));
  expect((await withCookie('refresh', cookieOf(first))).status).toBe(401);
  expect((await withCookie('refresh', cookieOf(third))).status).toBe(401);
});

test.each(['', 'habit_journal_login=', 'habit_journal_login=j:{"a":1}', 'habit_journal_login=%E0'])(
  'the cookie "%s" refreshes nothing, and logs out without fault',
  async (cookie) => {
    expect((await withCookie('refresh', cookie)).status).toBe(401);
    expect((await withCookie('logout', cookie)).status).toBe(204);
  },
);

test.each(['refresh', 'logout'])(
  '%s needs a header that no other origin may send with the cookie',
  async (route) => {
    const cookie = cookieOf(await registerFromPage());
    expect(
      await server.anonymous.status('POST', `/auth/browser/${route}`, undefined, { cookie }),
    ).toBe(403);
    const preflight = await fetch(`${server.url}/api/v1/auth/browser/${route}`, {
      method: 'OPTIONS',
      headers: { origin: 'https://other.example', 'access-control-request-method': 'POST' },
    });
    expect([preflight.status, preflight.headers.get('access-control-allow-credentials')]).toEqual([
      204,
      null,
    ]);
    expect((await withCookie('refresh', cookie)).status).toBe(200);
  },
);

test('logging out ends the login and removes the cookie', async () => {
  const login = await registerFromPage();
  const answer = await withCookie('logout', cookieOf(login));
  expect(setCookieOf(answer)).toMatch(
    /^habit_journal_login=; Path=\/api\/v1\/auth\/browser; Expires=Thu, 01 Jan 1970/,
  );
  expect(await new Client(server.url, login.body.accessToken).status('GET', '/entries')).toBe(401);
});

test('a login ends the one that the cookie held, and a wrong password does not', async () => {
  const [earlier, { username }] = [await registerFromPage(), await server.register()];
  const logIn = (password: string) =>
    server.anonymous.status(
      'POST',
      '/auth/browser/login',
      { username, password },
      { cookie: cookieOf(earlier) },
    );
  const earlierStatus = () =>
    server.anonymous.as(earlier.body.accessToken).status('GET', '/entries');
  expect([await logIn('not the right one'), await earlierStatus()]).toEqual([401, 200]);
  expect([await logIn(PASSWORD), await earlierStatus()]).toEqual([200, 401]);
});

test('bearer clients get no cookie, and their routes read none', async () => {
  const { username, refreshToken } = await server.register();
  const answers = [
    await server.anonymous.send('POST', '/auth/login', { username, password: PASSWORD }),
    await server.anonymous.send('POST', '/auth/refresh', { refreshToken }),
  ];
  expect([pluck(answers, 'status'), answers.map(setCookieOf)]).toEqual([
    [200, 200],
    ['', ''],
  ]);
  const cookie = cookieOf(await registerFromPage());
  expect(await server.anonymous.status('POST', '/auth/refresh', {}, { cookie })).toBe(422);
});

test('a page can ask whether registration is open, and cannot get round it', async () => {
  const { anonymous } = await startTestServer({ REGISTRATION: 'closed' });
  expect(await server.anonymous.get('/auth/methods')).toEqual({
    registrationOpen: true,
    singleSignOn: null,
  });
  expect(await anonymous.get('/auth/methods')).toMatchObject({ registrationOpen: false });
  expect((await registerFromPage(anonymous)).status).toBe(403);
});
