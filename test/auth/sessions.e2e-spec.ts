import { once } from 'node:events';
import { request } from 'node:http';
import { hash } from '@node-rs/argon2';
import jwt from 'jsonwebtoken';
import { waitFor } from '../../scripts/processes.js';
import { SessionsService } from '../../src/auth/sessions/sessions.service.js';
import { CleanupService } from '../../src/operations/cleanup/cleanup.service.js';
import { DAY, timestamp } from '../../src/common/time/day.js';
import { PASSWORD, pluck, times, unique, UNKNOWN_ID, type User } from '../support/client.js';
import { command } from '../support/command.js';
import { apiRoutes } from '../support/openapi.js';
import { startTestServer, useServer } from '../support/server.js';
import { dump, query } from '../support/storage.js';

const server = useServer();
const PAST = '2000-01-01T00:00:00.000Z';
let user: User;
async function newUser() {
  user = await server.register();
}

const login = (password = PASSWORD, username = user.username) =>
  server.anonymous.send('POST', '/auth/login', { username, password });
const refresh = (refreshToken: string) =>
  server.anonymous.send('POST', '/auth/refresh', { refreshToken });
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

describe('passwords', () => {
  test.each([
    'short',
    'password',
    'Password123',
    '12345678',
    '11111111',
    '987654321',
    '0987654321',
    '0123456789',
    'ABCDEFGH',
    'qwertyuiop',
    'Habit-Journal-2026!',
    'mydiary123',
    'x'.repeat(257),
  ])('the password %s is refused', async (password) => {
    const answer = await server.anonymous.send('POST', '/auth/register', {
      username: unique('new'),
      password,
    });
    expect(Object.keys(answer.body.errors)).toEqual(['password']);
  });

  test.each([
    ['NFC', 'NFD'],
    ['NFD', 'NFC'],
  ])('a password set in %s works in %s, also if it was hashed as sent', async (set, typed) => {
    const password = `crème brûlée ${'ế'.repeat(80)}`;
    const { id, username } = await server.register({ password: password.normalize('NFC') });
    expect((await login(password.normalize(typed), username)).status).toBe(200);
    await query(server.storage, 'UPDATE users SET passwordHash = ? WHERE id = ?', [
      await hash(password.normalize(set)),
      id,
    ]);
    for (const form of [set, typed])
      expect((await login(password.normalize(form), username)).status).toBe(200);
    expect((await login(password.replace('è', 'e'), username)).status).toBe(401);
  });

  test('a new password must not be the username', async () => {
    const username = unique('A rather long name');
    const registration = { username, password: username.toUpperCase() };
    const refused = await server.anonymous.send('POST', '/auth/register', registration);
    expect(refused.body.errors).toEqual({ password: ['must not be the same as the username'] });
    const change = { currentPassword: PASSWORD, newPassword: username };
    const { body } = await (
      await server.register({ username })
    ).send('PUT', '/users/me/password', change);
    expect(Object.keys(body.errors)).toEqual(['newPassword']);
  });
});

describe('registering and logging in', () => {
  beforeEach(newUser);

  test('a username is unique in any letter case', async () => {
    const username = user.username.toUpperCase();
    expect(
      await server.anonymous.status('POST', '/auth/register', { username, password: PASSWORD }),
    ).toBe(409);
    expect(await (await server.register()).status('PATCH', '/users/me', { username })).toBe(409);
  });

  test('a username logs in in any letter case', async () => {
    expect((await login(PASSWORD, user.username.toUpperCase())).status).toBe(200);
    await user.ok('PATCH', '/users/me', { username: 'Renée' });
    expect((await login(PASSWORD, 'RENÉE')).body.user.id).toBe(user.id);
  });

  test.each([
    'ann\u200B',
    'an\u200Dn',
    'ann\uFE0F',
    'a\u00ADnn',
    'ann\u3164',
    'a\nnn',
    'ann\u001B',
    '\u202Enna',
    'ann\u00A0b',
  ])('the new username %j is refused', async (username) => {
    const answers = [
      await server.anonymous.send('POST', '/auth/register', { username, password: PASSWORD }),
      await user.send('PATCH', '/users/me', { username }),
    ];
    for (const { body } of answers)
      expect(body.errors).toEqual({ username: [expect.stringMatching(/invisible.*U\+\w{4}/)] });
  });

  test.each(['علی\u200Cرضا', 'ශ්\u200Dරී', 'ann 👩🏽\u200D💻❤\uFE0F', '山田\u3000太郎'])(
    'the username %s has joiners and spaces that show, and is taken',
    async (username) => {
      expect((await server.register({ username })).username).toBe(username);
    },
  );

  test('an account that has an invisible character in its name keeps working', async () => {
    const username = 'older\u200B';
    await query(server.storage, 'UPDATE users SET username = ?, usernameKey = ? WHERE id = ?', [
      username,
      username,
      user.id,
    ]);
    expect((await login(PASSWORD, username)).status).toBe(200);
    expect(await user.status('PATCH', '/users/me', { username, dayStartHour: 3 })).toBe(200);
  });

  test('a wrong password and an unknown user look the same', async () => {
    const wrong = await login('wrong');
    expect([wrong.status, wrong.body]).toEqual([401, (await login('wrong', 'nobody')).body]);
  });

  test('a login with a bad query starts no session', async () => {
    const credentials = { username: user.username, password: PASSWORD };
    expect(
      await server.anonymous.status(
        'POST',
        '/auth/login?from=2024-02-01&to=2024-01-01',
        credentials,
      ),
    ).toBe(422);
    expect(await user.list('/auth/sessions')).toHaveLength(1);
  });

  test('registration can be closed', async () => {
    const closed = await startTestServer({ REGISTRATION: 'closed' });
    expect(
      await closed.anonymous.status('POST', '/auth/register', {
        username: 'new',
        password: PASSWORD,
      }),
    ).toBe(403);
  });

  test('passwords and tokens are stored only as hashes', async () => {
    const { token } = await user.post('/auth/tokens', { name: 'x', scope: 'read' });
    const stored = JSON.stringify(await dump(server.storage));
    expect(stored).toContain('$argon2id$v=19$m=19456,t=2');
    for (const secret of [PASSWORD, user.refreshToken.slice(4), token.slice(4)])
      expect(stored).not.toContain(secret);
  });
});

describe('an access token', () => {
  let claims: any;
  beforeAll(async () => {
    await newUser();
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

describe('logins', () => {
  beforeEach(newUser);

  test('a refresh token whose successor was used ends that login alone', async () => {
    const other = (await login()).body;
    const second = (await refresh(user.refreshToken)).body;
    expect(second).not.toHaveProperty('user');
    const third = (await refresh(second.refreshToken)).body;
    expect(await statusWith(third.accessToken)).toBe(200);
    expect((await refresh(user.refreshToken)).status).toBe(401);
    expect([
      await statusWith(third.accessToken),
      (await refresh(third.refreshToken)).status,
    ]).toEqual([401, 401]);
    expect(await statusWith(other.accessToken)).toBe(200);
  });

  test('simultaneous refreshes, on two replicas, all get the same successor', async () => {
    const replica = await startTestServer({}, server.storage);
    const answers = await Promise.all(
      times(6, (index) =>
        (index % 2 ? server : replica).anonymous.post('/auth/refresh', {
          refreshToken: user.refreshToken,
        }),
      ),
    );
    expect(new Set(pluck(answers, 'refreshToken')).size).toBe(1);
    for (const { accessToken } of answers) expect(await statusWith(accessToken)).toBe(200);
    expect(JSON.stringify(await dump(server.storage))).not.toContain(
      answers[0].refreshToken.slice(4),
    );
    expect((await refresh(answers[0].refreshToken)).status).toBe(200);
  });

  test("a lost answer can be asked for again, also after the token's own last day", async () => {
    const expiries = () =>
      query(server.storage, 'SELECT DISTINCT expiresAt FROM refresh_tokens WHERE userId = ?', [
        user.id,
      ]);
    const lost = (await refresh(user.refreshToken)).body;
    expect(await expiries()).toHaveLength(1);
    expect((await refresh(user.refreshToken)).body.refreshToken).toBe(lost.refreshToken);
    await user.post('/auth/logout');
    expect((await refresh(user.refreshToken)).status).toBe(401);
  });

  const expire = (table: string) =>
    query(server.storage, `UPDATE ${table} SET expiresAt = ? WHERE userId = ?`, [PAST, user.id]);

  test('an expired refresh token is refused', async () => {
    await expire('refresh_tokens');
    expect((await refresh(user.refreshToken)).status).toBe(401);
  });

  test('the access token of an expired login is refused', async () => {
    await expire('sessions');
    expect(await statusWith(user.token)).toBe(401);
  });

  test('an expired login is swept away', async () => {
    const kept = await server.register();
    await expire('refresh_tokens');
    await expire('sessions');
    await server.app.get(CleanupService).sweep();
    const owners = pluck((await dump(server.storage)).sessions!, 'userId');
    expect([owners.includes(user.id), owners.includes(kept.id)]).toEqual([false, true]);
  });

  test("a deleted account's shared behavior is swept away once nobody relies on it", async () => {
    const other = await server.register();
    const { id, links } = await user.post('/behaviors', { name: unique('Left behind') });
    const kept = await other.post('/behaviors', { name: unique('Unused') });
    const entry = await other.log({ behaviorId: id });
    await user.ok('DELETE', '/users/me', { password: PASSWORD });
    const statusAfterSweep = async (path: string) => {
      await server.app.get(CleanupService).sweep();
      return other.status('GET', path);
    };
    expect(await statusAfterSweep(links.self)).toBe(200);
    await other.ok('DELETE', entry.links.self);
    expect(await statusAfterSweep(links.self)).toBe(404);
    expect(await statusAfterSweep(kept.links.self)).toBe(200);
  });

  test('logout ends access at once', async () => {
    await user.post('/auth/logout');
    expect([await statusWith(user.token), (await refresh(user.refreshToken)).status]).toEqual([
      401, 401,
    ]);
  });

  test('are listed, and one can be ended from another', async () => {
    const phone = await user
      .as(undefined, { 'user-agent': 'Phone' })
      .post('/auth/login', { username: user.username, password: PASSWORD });
    const sessions = await user.list('/auth/sessions');
    expect(sessions).toMatchObject([{ userAgent: 'Phone', current: false }, { current: true }]);
    await user.ok('DELETE', `/auth/sessions/${sessions[0].id}`);
    expect([await statusWith(phone.accessToken), await statusWith(user.token)]).toEqual([401, 200]);
  });

  test('a password change needs the old password', async () => {
    const change = { currentPassword: 'wrong', newPassword: 'something else entirely' };
    expect(await user.status('PUT', '/users/me/password', change)).toBe(401);
  });

  test('a password change ends every other login', async () => {
    const other = (await login()).body;
    const newPassword = 'something else entirely';
    await user.ok('PUT', '/users/me/password', { currentPassword: PASSWORD, newPassword });
    expect([
      await statusWith(user.token),
      await statusWith(other.accessToken),
      (await refresh(other.refreshToken)).status,
    ]).toEqual([200, 401, 401]);
  });

  test('after a password change, only the new password logs in', async () => {
    const newPassword = 'something else entirely';
    await user.ok('PUT', '/users/me/password', { currentPassword: PASSWORD, newPassword });
    expect([(await login()).status, (await login(newPassword)).status]).toEqual([401, 200]);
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

describe('API tokens', () => {
  beforeEach(newUser);

  const create = (scope: string, fields = {}) =>
    user.post('/auth/tokens', { name: 'Script', scope, ...fields });

  test('are listed without their secret', async () => {
    const created = await create('write');
    delete created.token;
    expect(await user.list('/auth/tokens')).toEqual([{ ...created, lastUsedAt: null }]);
  });

  test('note when they were last used', async () => {
    const { token, createdAt } = await create('write');
    await user.as(token).log();
    expect((await user.list('/auth/tokens'))[0].lastUsedAt >= createdAt).toBe(true);
  });

  test('stop working when revoked', async () => {
    const { id, token } = await create('write');
    await user.as(token).log();
    await user.ok('DELETE', `/auth/tokens/${id}`);
    expect(await statusWith(token)).toBe(401);
  });

  test('cannot be made by a request that outlasts its login', async () => {
    const headers = { authorization: `Bearer ${user.token}`, 'content-type': 'application/json' };
    const held = request(`${server.url}/api/v1/auth/tokens`, { method: 'POST', headers });
    await server.queriesOf(async (soFar) => {
      held.write('{"name":"Late",');
      await waitFor('the guard', () => soFar.length > 0);
    });
    await user.post('/auth/logout');
    const [response] = await once(held.end('"scope":"read"}'), 'response');
    expect(response.resume().statusCode).toBe(401);
  });

  test('cannot be made with an expiry in the past', async () => {
    expect(
      await user.status('POST', '/auth/tokens', { name: 'x', scope: 'read', expiresAt: PAST }),
    ).toBe(422);
  });

  test('work until they expire', async () => {
    const { id, token, expiresAt } = await create('read', {
      expiresAt: '2100-01-01T02:00:00+02:00',
    });
    expect([expiresAt, await statusWith(token)]).toEqual(['2100-01-01T00:00:00.000Z', 200]);
    await query(server.storage, 'UPDATE api_tokens SET expiresAt = ? WHERE id = ?', [PAST, id]);
    expect(await statusWith(token)).toBe(401);
  });

  test.each(['read', 'write'])(
    'with scope %s are refused on exactly the routes they should be',
    async (scope) => {
      const script = user.as((await create(scope)).token);
      for (const { method, path, name } of apiRoutes.filter(
        ({ spec }) => spec.security.length > 0,
      )) {
        const managesAccount =
          /\/auth\/|\/users\//.test(name) && !/^GET \/users\/me(\/storage)?$/.test(name);
        const refused = (await script.status(method, path.replace('{id}', UNKNOWN_ID))) === 403;
        expect([name, refused]).toEqual([
          name,
          managesAccount || (scope === 'read' && method !== 'GET'),
        ]);
      }
    },
  );
});

describe('deleting an account', () => {
  beforeEach(newUser);

  const deleteAccount = (owner: User) => owner.ok('DELETE', '/users/me', { password: PASSWORD });

  /** Gives the user rows of every kind, and a shared behavior that another user has logged. */
  async function fillAccount() {
    const other = await server.register();
    const [used, unused] = [
      await user.post('/behaviors', { name: unique('Used') }),
      await user.post('/behaviors', { name: 'Gone too' }),
    ];
    await other.log({ behaviorId: used.id });
    await user.ok(
      'POST',
      '/entries',
      { triggerName: 'Gone', behaviorName: 'Gone', description: 'Gone' },
      { 'idempotency-key': 'k' },
    );
    for (const { links } of [used, unused])
      await user.ok('PUT', `${links.self}/goal`, { goal: 'build' });
    const { token } = await user.post('/auth/tokens', { name: 'Gone', scope: 'read' });
    return { other, used, token };
  }

  test('needs the password', async () => {
    expect(await user.send('DELETE', '/users/me', { password: 'wrong' })).toMatchObject({
      status: 401,
      body: { errors: { password: ['is wrong'] } },
    });
  });

  test('ends its logins and API tokens', async () => {
    const { token } = await fillAccount();
    await deleteAccount(user);
    expect([
      await statusWith(user.token),
      await statusWith(token),
      (await refresh(user.refreshToken)).status,
    ]).toEqual([401, 401, 401]);
  });

  test('removes every row of it', async () => {
    await fillAccount();
    // A refused attempt first, so that the account also has a failed login on record.
    await user.send('DELETE', '/users/me', { password: 'wrong' });
    await deleteAccount(user);
    expect(JSON.stringify(await dump(server.storage))).not.toMatch(new RegExp(`${user.id}|"Gone`));
  });

  test('leaves a shared behavior until the last account that relies on it is deleted', async () => {
    const { other, used } = await fillAccount();
    const othersJournal = await other.get('/users/me');
    await deleteAccount(user);
    expect(await other.get('/users/me')).toEqual(othersJournal);
    await deleteAccount(other);
    expect(JSON.stringify(await dump(server.storage))).not.toContain(used.id);
  });
});

describe('the end of logins', () => {
  beforeEach(newUser);
  const beganAgo = (ms: number) =>
    query(server.storage, 'UPDATE sessions SET createdAt = ? WHERE userId = ?', [
      timestamp(-ms),
      user.id,
    ]);

  test('a refresh carries a login to a year after it began, and no further', async () => {
    await beganAgo(364 * DAY);
    const { refreshToken, accessToken } = (await refresh(user.refreshToken)).body;
    const [{ createdAt, expiresAt, endsAt }] = await user.list('/auth/sessions');
    expect([Date.parse(endsAt) - Date.parse(createdAt), expiresAt]).toEqual([365 * DAY, endsAt]);

    await beganAgo(365 * DAY);
    expect(await statusWith(accessToken)).toBe(401);
    const again = user.as((await login()).body.accessToken);
    expect(await again.list('/auth/sessions')).toHaveLength(1);
    expect([
      (await refresh(refreshToken)).status,
      (await refresh(user.refreshToken)).status,
    ]).toEqual([401, 401]);
  });

  test('a user can end all their others, and nobody else’s', async () => {
    const [other, stranger] = [(await login()).body.accessToken, await server.register()];
    await user.ok('DELETE', '/auth/sessions');
    expect(await Promise.all([user.token, other, stranger.token].map(statusWith))).toEqual([
      200, 401, 200,
    ]);
  });

  test('the operator can end those of one user, or of all', async () => {
    const { token } = await user.post('/auth/tokens', { name: 'Script', scope: 'read' });
    const stranger = await server.register();
    const end = async (...args: string[]) => [
      (await command(server.storage, ['user', 'end-logins', ...args])).code,
      ...(await Promise.all([user.token, token, stranger.token].map(statusWith))),
    ];
    expect(await end()).toEqual([1, 200, 200, 200]);
    expect(await end(user.username)).toEqual([0, 401, 401, 200]);
    expect(await end('--all')).toEqual([0, 401, 401, 401]);
  });
});
