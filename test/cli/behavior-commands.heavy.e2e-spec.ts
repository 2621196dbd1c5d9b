import { unique, type User } from '../support/client.js';
import { command } from '../support/command.js';
import { useServer, startTestServer } from '../support/server.js';
import { query } from '../support/storage.js';

const server = useServer({ REGISTRATION: 'open' });
const run = (args: string[], input?: string) => command(server.storage, args, input);

describe('a shared behavior that an operator renames', () => {
  const [name, better] = [unique('Rude'), unique('Polite')];
  let creator: User;
  let other: User;
  let id: string;
  let entries: any[];
  let renamed: { code: number | null; journal: any };

  beforeAll(async () => {
    [creator, other] = [await server.register(), await server.register()];
    ({ id } = await creator.post('/behaviors', { name, type: 'social' }));
    entries = [
      await creator.log({ behaviorId: id }),
      await other.log({ behaviorId: id, description: 'mine' }),
    ];
    await other.ok('PUT', `/behaviors/${id}/goal`, { goal: 'break' });
    await other.post('/behaviors', { name: better, visibility: 'private' });
    const tag = { 'if-none-match': (await other.send('GET', '/users/me')).headers.get('etag')! };
    const { code } = await run(['behavior', 'rename', name.toLowerCase(), better]);
    renamed = { code, journal: await other.ok('GET', '/users/me', undefined, tag) };
  });

  test('shows its new name to a user who had cached the old one', () => {
    expect(renamed.code).toBe(0);
    expect(renamed.journal.behaviors[0].name).toBe(better);
  });

  describe('and then withdraws', () => {
    let output: string;
    beforeAll(async () => {
      ({ output } = await run(['behavior', 'withdraw', id]));
    });

    test('is reported with the number of its users', () => {
      expect(output).toContain('2 users');
    });

    test('is no longer offered to others', async () => {
      const bystander = await server.register();
      expect(await bystander.list('/behaviors')).toEqual([]);
    });

    test("keeps its creator's entries as they were", async () => {
      expect(await creator.list('/entries')).toEqual([entries[0]]);
    });

    test('leaves another user a private copy with their goal and entries', async () => {
      const [kept] = (await other.get('/users/me')).behaviors;
      expect(kept).toMatchObject({
        name: `${better} (2)`,
        type: 'social',
        visibility: 'private',
        goal: 'break',
      });
      expect(kept.triggers[0].entries).toEqual([
        { ...entries[1], behaviorId: kept.id, links: undefined },
      ]);
    });

    test('cannot be withdrawn again', async () => {
      expect((await run(['behavior', 'withdraw', id])).code).toBe(1);
    });
  });
});

test('behavior list shows the catalogue, with no private behavior and no control character', async () => {
  const { storage, register } = await startTestServer();
  const [creator, other] = [await register({ username: 'ada' }), await register()];
  const walk = await creator.post('/behaviors', { name: 'Walk', description: 'a\tb\n\u001b[2J' });
  const nap = await creator.post('/behaviors', { name: 'Nap' });
  await creator.post('/behaviors', { name: 'Secret', visibility: 'private' });
  await creator.logMany([{ behaviorId: walk.id }, { behaviorId: walk.id }]);
  await other.ok('PUT', `${walk.links.self}/goal`, { goal: 'build' });
  expect(await command(storage, ['behavior', 'list'])).toEqual({
    code: 0,
    output: `${nap.id}\t0\tada\tNap\t\n${walk.id}\t2\tada\tWalk\ta\\u{9}b\\u{a}\\u{1b}[2J\n`,
  });
});

test('withdrawing a behavior that nobody has deletes that one alone', async () => {
  const { register, storage } = await startTestServer();
  const creator = await register();
  for (const name of ['Gone', 'Stays']) await creator.post('/behaviors', { name });
  await query(storage, 'UPDATE behaviors SET creatorId = NULL');
  await command(storage, ['behavior', 'withdraw', 'Gone']);
  expect(await creator.list('/behaviors?only=name')).toEqual([{ name: 'Stays' }]);
});
