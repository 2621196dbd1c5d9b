import { CleanupService } from '../../src/operations/cleanup/cleanup.service.js';
import { PASSWORD, unique, type User } from '../support/client.js';
import { useServer } from '../support/server.js';
import { dump } from '../support/storage.js';

const server = useServer();
let user: User;
async function newUser() {
  user = await server.register();
}
const refresh = (refreshToken: string) =>
  server.anonymous.send('POST', '/auth/refresh', { refreshToken });
const statusWith = (token?: string) => user.as(token).status('GET', '/users/me');

describe('logins', () => {
  beforeEach(newUser);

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
    for (const { links } of [used, unused]) {
      await user.ok('PUT', `${links.self}/unit`, { unit: 'km' });
      for (const amount of [1, 2])
        await user.ok('PUT', `${links.self}/goal`, { goal: 'build', amount, since: '2024-01-01' });
    }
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
