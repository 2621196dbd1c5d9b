import { PASSWORD, unique } from '../support/client.js';
import { command } from '../support/command.js';
import { useServer } from '../support/server.js';
import { query } from '../support/storage.js';

const server = useServer({ REGISTRATION: 'open' });
const run = (args: string[], input?: string) => command(server.storage, args, input);

describe('beside a running server', () => {
  const login = (username: string, password = PASSWORD) =>
    server.anonymous.send('POST', '/auth/login', { username, password });

  /** An account whose name ends in an escape character, which earlier releases accepted. */
  async function olderAccount() {
    const user = await server.register();
    const name = unique('Grüße');
    const username = `${name}\u001B`;
    await query(server.storage, 'UPDATE users SET username = ?, usernameKey = ? WHERE id = ?', [
      username,
      username.replace('Grüße', 'grüsse'),
      user.id,
    ]);
    return { user, name, username };
  }

  test('user create refuses a control character in the name', async () => {
    expect((await run(['user', 'create', 'Grüße\u001B'], PASSWORD)).output).toContain('U+001B');
  });

  test('user create refuses a common password', async () => {
    expect(await run(['user', 'create', 'Grüße'], 'password\n')).toEqual({
      code: 1,
      output: 'habit-journal: password is among the most common passwords\n',
    });
  });

  test('user create makes an account in the given time zone', async () => {
    expect(
      (await run(['user', 'create', 'Grüße', '--time-zone', 'Asia/Tokyo'], `${PASSWORD}\r\n`)).code,
    ).toBe(0);
    expect((await login('Grüße')).body.user.timeZone).toBe('Asia/Tokyo');
  });

  test('user list escapes a control character in a name', async () => {
    const { name, username } = await olderAccount();
    const { user } = (await login(username)).body;
    expect((await run(['user', 'list'])).output).toContain(
      `${user.id}\t${user.createdAt}\t${name}\\u{1b}\n`,
    );
  });

  test('user reset-password replaces the password, and ends logins and API tokens', async () => {
    const { user, username } = await olderAccount();
    const { token } = await user.post('/auth/tokens', { name: 'x', scope: 'read' });
    expect(
      (await run(['user', 'reset-password', username.toUpperCase()], 'a new long phrase')).code,
    ).toBe(0);
    for (const old of [user.token, token])
      expect(await server.anonymous.as(old).status('GET', '/users/me')).toBe(401);
    expect((await login(username, 'a new long phrase')).status).toBe(200);
  });

  test('user delete removes an account only with --yes', async () => {
    const { username } = await olderAccount();
    expect(await run(['user', 'delete', username])).toMatchObject({
      code: 1,
      output: expect.stringContaining('--yes'),
    });
    expect((await login(username)).status).toBe(200);
    expect((await run(['user', 'delete', username, '--yes'])).code).toBe(0);
    expect((await login(username)).status).toBe(401);
  });

  test('user delete says when there is no such user', async () => {
    expect(await run(['user', 'delete', 'nobody', '-y'])).toEqual({
      code: 1,
      output: 'habit-journal: There is no user named nobody\n',
    });
  });
});
