import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Env } from '../../scripts/built-server.js';
import { waitFor } from '../../scripts/processes.js';
import { Client, PASSWORD, pluck, unique, type User } from '../support/client.js';
import { command, spawnServer, UNBUNDLED } from '../support/command.js';
import { useServer, startTestServer } from '../support/server.js';
import { dump, JWT_SECRET, newFolder, newStorage, query } from '../support/storage.js';

const server = useServer({ REGISTRATION: 'open' });
const run = (args: string[], input?: string) => command(server.storage, args, input);

test('--help lists the commands', async () => {
  expect(await run(['--help'])).toMatchObject({
    code: 0,
    output: expect.stringContaining('backup <file>'),
  });
});

test('--version prints the version of the package', async () => {
  expect(await run(['--version'])).toEqual({
    code: 0,
    output: `${JSON.parse(readFileSync('package.json', 'utf8')).version}\n`,
  });
});

test('a mistyped command fails and is named', async () => {
  expect(await run(['bakup'])).toMatchObject({ code: 1, output: expect.stringContaining('bakup') });
});

// A bundle can hide a fault in the order in which modules load, and each kind has its own order.
test('each kind of command runs from dist/ as it is built', async () => {
  const [storage, file] = [await newStorage(), join(await newFolder(), 'journal.backup')];
  for (const args of [
    ['user', 'create', 'ann'],
    ['backup', file],
    ['restore', file, '--force'],
  ])
    expect(await command(storage, args, PASSWORD, UNBUNDLED)).toMatchObject({ code: 0 });
});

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

test('the demo has months of entries for two users, and never touches the real database', async () => {
  const storage = await newStorage();
  await command(storage, ['migrate']);
  const demo = await spawnServer(storage, [...UNBUNDLED, 'demo']);
  const logins = await waitFor('the logins', () =>
    /(\{.*\})\n\s*(\{.*\})/.exec(demo.output())?.slice(1),
  );
  for (const login of logins) {
    const anonymous = new Client(demo.url);
    const user = anonymous.as((await anonymous.post('/auth/login', JSON.parse(login))).accessToken);
    expect((await user.list('/insights/calendar')).length).toBeGreaterThan(90);
    expect(pluck(await user.list('/insights/swaps'), 'reason')).toContain('goal');
    expect(await user.list('/insights/goals')).toContainEqual(
      expect.objectContaining({ times: 3, days: 7 }),
    );
    expect(pluck(await user.list('/insights/plans'), 'summary')).toEqual([
      expect.stringContaining('That is more often.'),
      expect.stringContaining('no clear difference'),
    ]);
  }
  expect(await demo.stop('SIGINT')).toBe(0);
  expect(Object.values(await dump(storage)).flat()).toEqual([]);
});

describe('a fault at start is one line that names the setting and no secret', () => {
  async function expectFault(env: Env, message: RegExp) {
    const { code, output } = await command(env, []);
    expect([code, output.trim().split('\n')]).toEqual([1, [expect.stringMatching(message)]]);
    expect(output).not.toContain('hunter2');
  }

  test('when the port is in use', () =>
    expectFault(
      { ...server.storage, PORT: new URL(server.url).port },
      /PORT \d+ is already in use/,
    ));

  test('when the database refuses the connection', () =>
    expectFault(
      { JWT_SECRET, DATABASE_URL: 'mysql://user:hunter2@127.0.0.1:1/name' },
      /DATABASE_URL \(ECONNREFUSED\)/,
    ));

  test('when DATABASE_URL is malformed', () =>
    expectFault(
      { JWT_SECRET, DATABASE_URL: 'user:hunter2@nowhere' },
      /DATABASE_URL must look like/,
    ));

  test('when DATA_DIR is not a folder', async () => {
    const notAFolder = join(await newFolder(), 'file');
    writeFileSync(notAFolder, '');
    await expectFault(
      { DATA_DIR: join(notAFolder, 'data') },
      /DATA_DIR .* is not a writable folder/,
    );
  });
});

test('what it keeps in DATA_DIR is for its owner alone', async () => {
  const storage = await newStorage('sqlite');
  await spawnServer(storage);
  const modes = ['', 'jwt-secret', 'journal.sqlite', 'journal.sqlite-wal'].map(
    (name) => statSync(join(storage.DATA_DIR!, name)).mode & 0o777,
  );
  expect(modes).toEqual([0o700, 0o600, 0o600, 0o600]);
});
