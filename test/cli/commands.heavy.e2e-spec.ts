import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Env } from '../../scripts/built-server.js';
import { waitFor } from '../../scripts/processes.js';
import { Client, PASSWORD, pluck } from '../support/client.js';
import { command, spawnServer, UNBUNDLED } from '../support/command.js';
import { useServer } from '../support/server.js';
import { dump, JWT_SECRET, newFolder, newStorage } from '../support/storage.js';

const server = useServer({ REGISTRATION: 'open' });
const run = (args: string[], input?: string) => command(server.storage, args, input);

test('--help lists the commands', async () => {
  expect(await run(['--help'])).toMatchObject({
    code: 0,
    output: expect.stringContaining('backup <file>'),
  });
});

test.each(['--help', 'serve --help'])('%s names every setting, and the manual', async (args) => {
  const { output } = await run(args.split(' '));
  const manual = /^The manual is in (.*)$/m.exec(output)![1]!;
  const firstColumn = readFileSync(join(manual, 'running/settings.md'), 'utf8').match(
    /^\| `[^|]*/gm,
  )!;
  const settings = firstColumn.join().match(/[A-Z_]+/g)!;
  expect(settings).toContain('PORT');
  expect(settings.filter((name) => !output.includes(` ${name}`))).toEqual([]);
});

test('an option that is a setting is refused, with the way to it', async () => {
  expect(await run(['serve', '--port', '4140'])).toEqual({
    code: 1,
    output: expect.stringMatching(/unknown option '--port'.*--help.*PORT/s),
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
    const swaps = await user.list('/insights/swaps');
    expect(swaps.map(({ reason, alternatives }) => [reason, alternatives[0].evidence])).toEqual(
      expect.arrayContaining([
        ['goal', 'clear'],
        ['mood', 'unclear'],
      ]),
    );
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
