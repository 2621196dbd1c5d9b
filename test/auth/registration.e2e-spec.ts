import { PASSWORD, type User } from '../support/client.js';
import { startTestServer, useServer } from '../support/server.js';
import { dump, query } from '../support/storage.js';

const server = useServer();
let user: User;

const login = (password = PASSWORD, username = user.username) =>
  server.anonymous.send('POST', '/auth/login', { username, password });

describe('registering and logging in', () => {
  beforeEach(async () => {
    user = await server.register();
  });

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
