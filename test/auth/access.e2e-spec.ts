import jwt from 'jsonwebtoken';
import { SessionsService } from '../../src/auth/sessions/sessions.service.js';
import { pluck, times, UNKNOWN_ID, type User } from '../support/client.js';
import { apiRoutes } from '../support/openapi.js';
import { useServer } from '../support/server.js';

const server = useServer();
let user: User;
const statusWith = (token?: string) => user.as(token).status('GET', '/users/me');

test('every route needs a token, but those that get one or end one', async () => {
  const open = [];
  for (const { method, path, name } of apiRoutes) {
    if ((await server.anonymous.status(method, path.replace('{id}', UNKNOWN_ID))) !== 401)
      open.push(name);
  }
  expect(open).toEqual([
    'POST /auth/register',
    'POST /auth/login',
    'POST /auth/refresh',
    'GET /auth/methods',
    ...['register', 'login', 'refresh', 'logout'].map((route) => `POST /auth/browser/${route}`),
    ...['start', 'callback', 'login', 'register'].map((route) => `POST /auth/browser/sso/${route}`),
  ]);
  expect(
    pluck(
      apiRoutes.filter(({ spec }) => spec.security.length === 0),
      'name',
    ),
  ).toEqual(open);
});

describe('an access token', () => {
  let claims: any;
  beforeAll(async () => {
    user = await server.register();
    claims = jwt.decode(user.token!);
  });

  /** The status of a request whose token has the user's claims with these changes. */
  const forge = (
    changes: object,
    algorithm: jwt.Algorithm = 'HS256',
    key = server.settings.jwtSecret,
  ) =>
    statusWith(jwt.sign(JSON.parse(JSON.stringify({ ...claims, ...changes })), key, { algorithm }));

  test('lasts 15 minutes', () => {
    expect(claims.exp - claims.iat).toBe(900);
  });

  test('is accepted when signed again with the same claims', async () => {
    expect(await forge({})).toBe(200);
  });

  test('is refused with a wrong or missing claim', async () => {
    const refused = [
      { iss: 'x' },
      { aud: 'x' },
      { exp: claims.iat - 1 },
      { exp: undefined },
      { sid: undefined },
      { sub: (await server.register()).id },
    ].map((changes) => forge(changes));
    expect(await Promise.all(refused)).toEqual(refused.map(() => 401));
  });

  test('is refused with another algorithm or key', async () => {
    const refused = [forge({}, 'HS512'), forge({}, 'none', ''), forge({}, 'HS256', 'another key')];
    expect(await Promise.all(refused)).toEqual([401, 401, 401]);
  });

  test('cannot be replaced by a refresh token or by nonsense', async () => {
    expect([await statusWith(user.refreshToken), await statusWith('a.b.c')]).toEqual([401, 401]);
  });
});

describe('logins that are checked together', () => {
  test('answer each user with their own rows, and an ended login with none', async () => {
    const users = await Promise.all(times(8, () => server.register()));
    const entries = await Promise.all(users.map((one) => one.log()));
    await users[0]!.post('/auth/logout', { refreshToken: users[0]!.refreshToken });
    const answers = await Promise.all(users.map((one) => one.send('GET', '/entries')));
    expect(answers.map(({ status, body }) => body.data ?? status)).toEqual([
      401,
      ...entries.slice(1).map((entry) => [entry]),
    ]);
  });

  test("share a query, in which no user passes with another's login", async () => {
    const [first, second] = [await server.register(), await server.register()];
    const loginOf = async (one: User) => (await one.list('/auth/sessions'))[0].id;
    const [ofFirst, ofSecond] = [await loginOf(first), await loginOf(second)];
    const sessions = server.app.get(SessionsService);
    const queries = await server.queriesOf(async () => {
      const viewers = await Promise.all([
        sessions.viewerFor(second.id, ofSecond),
        sessions.viewerFor(first.id, ofSecond),
        sessions.viewerFor(first.id, ofFirst),
        sessions.viewerFor(first.id, UNKNOWN_ID),
      ]);
      expect(viewers.map((viewer) => viewer?.username)).toEqual([
        second.username,
        undefined,
        first.username,
        undefined,
      ]);
    });
    expect(queries).toHaveLength(1);
  });
});
