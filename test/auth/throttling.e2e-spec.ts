import { type Client, PASSWORD, pluck, times, type User } from '../support/client.js';
import { command } from '../support/command.js';
import { startTestServer, type TestServer, useServer } from '../support/server.js';
import { dump, query } from '../support/storage.js';

// The server trusts X-Forwarded-For, so the addresses below are only values of that header.
const server = useServer({ TRUST_PROXY: 'loopback' });

function login(username: string, password: string, address: string, at: TestServer = server) {
  return at.anonymous.send(
    'POST',
    '/auth/login',
    { username, password },
    { 'x-forwarded-for': address },
  );
}

/** The sorted statuses of 15 simultaneous logins with a wrong password. */
async function guessInABurst(username: string, address: string) {
  const answers = await Promise.all(times(15, () => login(username, 'wrong', address)));
  return pluck(answers, 'status').sort();
}

describe('15 simultaneous failed logins from one address', () => {
  let username: string;
  let statuses: number[];
  beforeAll(async () => {
    ({ username } = await server.register());
    statuses = await guessInABurst(username, '192.0.2.1');
  });

  test('are stopped after ten', () => {
    expect(statuses).toEqual([...times(10, () => 401), ...times(5, () => 429)]);
  });

  test('make that address wait on every replica, even with the right password', async () => {
    const replica = await startTestServer({ TRUST_PROXY: 'loopback' }, server.storage);
    const blocked = await login(username.toUpperCase(), PASSWORD, '192.0.2.1:5555', replica);
    expect(blocked.status).toBe(429);
    expect(Number(blocked.headers.get('retry-after'))).toBeGreaterThan(800);
  });

  test('do not stop the owner at another address', async () => {
    expect((await login(username, PASSWORD, '192.0.2.2')).status).toBe(200);
  });

  test('are stored without the address or the username', async () => {
    expect(JSON.stringify((await dump(server.storage)).login_failures)).not.toMatch(/192\.0|user /);
  });
});

describe('failed logins', () => {
  test('no longer count once they have expired', async () => {
    const { username } = await server.register();
    expect(await guessInABurst(username, '192.0.2.3')).toContain(429);
    await query(server.storage, "UPDATE login_failures SET expiresAt = '2000-01-01T00:00:00.000Z'");
    expect((await login(username, 'wrong', '192.0.2.3')).status).toBe(401);
    expect((await login(username, PASSWORD, '192.0.2.3')).status).toBe(200);
  });

  test('from many addresses leave each a single try, the owner included', async () => {
    const { username } = await server.register();
    for (let index = 0; index < 20; index++)
      expect((await login(username, 'wrong', `198.51.100.${index}`)).status).toBe(401);
    expect((await login(username, 'wrong', '198.51.100.50')).status).toBe(429);
    expect((await login(username, PASSWORD, '198.51.100.50')).status).toBe(429);
    expect((await login(username, PASSWORD, '198.51.100.99')).status).toBe(200);
  });

  test("are forgotten when the operator resets the account's password", async () => {
    const { username } = await server.register();
    for (let index = 0; index < 10; index++) await login(username, 'wrong', '192.0.2.7');
    expect((await login(username, PASSWORD, '192.0.2.7')).status).toBe(429);
    await command(server.storage, ['user', 'reset-password', username], 'a new long phrase');
    expect((await login(username, 'a new long phrase', '192.0.2.7')).status).toBe(200);
  });

  test('stop an IPv6 network that tries many accounts', async () => {
    for (let index = 0; index < 50; index++)
      expect((await login(`nobody${index}`, 'wrong', `2001:db8::${index}`)).status).toBe(401);
    expect((await login('one more', 'wrong', '2001:db8::ffff')).status).toBe(429);
  });

  test('count on the routes that ask for the password again, and ignore an untrusted header', async () => {
    const direct = await startTestServer();
    const user = await direct.register();
    for (let index = 0; index < 10; index++)
      await user.send('DELETE', '/users/me', { password: 'wrong' });
    expect((await login(user.username, PASSWORD, '203.0.113.9', direct)).status).toBe(429);
  });
});

describe('RATE_LIMIT', () => {
  let limited: TestServer;
  let a: User;
  let b: User;
  beforeAll(async () => {
    limited = await startTestServer({ RATE_LIMIT: '4' });
    [a, b] = [await limited.register(), await limited.register()];
  });
  const statuses = async (count: number, client: Client) =>
    (await Promise.all(times(count, () => client.status('GET', '/entries')))).sort();

  test('makes one user wait, and not another', async () => {
    expect(await statuses(5, a)).toEqual([200, 200, 200, 200, 429]);
    expect((await a.send('GET', '/entries')).headers.get('retry-after')).toMatch(/^\d+$/);
    expect(await statuses(1, b)).toEqual([200]);
  });

  test('counts requests without a user by address, except for health checks', async () => {
    // The two registrations have used two of this address's four requests.
    expect(await statuses(3, a.as('bad'))).toEqual([401, 401, 429]);
    expect(await limited.anonymous.status('GET', '/health/ready')).toBe(200);
  });
});
