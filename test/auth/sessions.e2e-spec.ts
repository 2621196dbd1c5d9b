import { CleanupService } from '../../src/operations/cleanup/cleanup.service.js';
import { DAY, timestamp } from '../../src/common/time/day.js';
import { PASSWORD, pluck, times, type User } from '../support/client.js';
import { command } from '../support/command.js';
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
