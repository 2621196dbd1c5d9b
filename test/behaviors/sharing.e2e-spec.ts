import { unique, type User } from '../support/client.js';
import { useServer } from '../support/server.js';

const server = useServer();
let user: User;

describe('a shared behavior', () => {
  let other: User;
  beforeAll(async () => {
    user = await server.register();
    other = await server.register();
  });

  /** A new shared behavior that its creator has logged. */
  async function share() {
    const { id, links } = await user.post('/behaviors', { name: unique('Run') });
    await user.log({ behaviorId: id });
    return { id, path: links.self };
  }

  /** The statuses of dry runs that make it private, rename it and delete it. */
  const attempts = async (who: User, path: string) => [
    await who.status('PATCH', `${path}?dryRun=true`, { visibility: 'private' }),
    await who.status('PUT', `${path}?dryRun=true`, { name: unique('Jog') }),
    await who.status('DELETE', `${path}?dryRun=true&cascade=true`),
  ];

  test("is shown to others without its creator's id", async () => {
    const { path } = await share();
    expect(await other.get(path)).toMatchObject({ mine: false, visibility: 'shared' });
    expect(JSON.stringify(await other.get(path))).not.toContain(user.id);
  });

  test('can be changed by its creator alone', async () => {
    const { path } = await share();
    expect(await attempts(other, path)).toEqual([403, 403, 403]);
    expect(await attempts(user, path)).toEqual([204, 204, 204]);
  });

  test('cannot be changed while someone else has an entry on it', async () => {
    const { id, path } = await share();
    await other.log({ behaviorId: id });
    expect(await attempts(user, path)).toEqual([409, 409, 409]);
  });

  test('cannot be changed while someone else has a goal on it', async () => {
    const { path } = await share();
    await other.ok('PUT', `${path}/goal`, { goal: 'build' });
    expect(await attempts(user, path)).toEqual([409, 409, 409]);
  });

  test('shows each user their own goal', async () => {
    const { path } = await share();
    await other.ok('PUT', `${path}/goal`, { goal: 'build' });
    expect([(await user.get(path)).goal, (await other.get(path)).goal]).toEqual([null, 'build']);
  });

  test('can be made private once nobody else relies on it any more', async () => {
    const { id, path } = await share();
    const entry = await other.log({ behaviorId: id });
    await other.ok('DELETE', entry.links.self);
    await other.ok('PUT', `${path}/goal`, { goal: 'build' });
    await other.ok('PUT', `${path}/goal`, { goal: null });
    await user.ok('PATCH', path, { visibility: 'private' });
    expect(await other.status('GET', path)).toBe(404);
  });

  test('has a name that is unique among shared ones only', async () => {
    const name = unique('Swim');
    await other.post('/behaviors', { name, visibility: 'private' });
    await user.post('/behaviors', { name });
    expect(await other.status('POST', '/behaviors', { name: name.toUpperCase() })).toBe(409);
    const own = await user.post('/behaviors', { name, visibility: 'private' });
    expect(await user.status('PATCH', own.links.self, { visibility: 'shared' })).toBe(409);
  });
});
