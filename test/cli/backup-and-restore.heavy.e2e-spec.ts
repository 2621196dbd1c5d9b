import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { Env } from '../../scripts/built-server.js';
import { waitFor } from '../../scripts/processes.js';
import { loadDatabaseLocation } from '../../src/common/config/settings.js';
import { withDatabase } from '../../src/database/open.js';
import { PASSWORD, times } from '../support/client.js';
import { command } from '../support/command.js';
import { expectEachWholeAndOnce, startWriting } from '../support/load.js';
import { startTestServer } from '../support/server.js';
import { dialect, dump, newFolder, newStorage } from '../support/storage.js';

async function populated(kind = dialect) {
  const server = await startTestServer({}, await newStorage(kind));
  const user = await server.register();
  const [entry] = await user.logMany(
    times(2500, (index) => ({ description: `🍕 '\\ ${index}`, resisted: index % 2 === 0 })),
  );
  await user.ok('PUT', `${entry.links.behavior}/goal`, { goal: 'break' });
  await user.post('/auth/tokens', { name: 'x', scope: 'read' });
  const folder = await newFolder();
  const file = join(folder, 'journal.backup');
  expect((await command(server.storage, ['backup', file])).code).toBe(0);
  return { server, user, folder, file };
}

// In the MySQL run, this restores a SQLite backup into MySQL, and a MySQL backup into SQLite.
test.each([...new Set([`sqlite ${dialect}`, `${dialect} sqlite`])])(
  'a backup restores every row: %s',
  async (kinds) => {
    const [from, to] = kinds.split(' ') as (typeof dialect)[];
    const { server, user, folder, file } = await populated(from);
    expect([readdirSync(folder), statSync(file).mode & 0o777]).toEqual([['journal.backup'], 0o600]);
    const target = await newStorage(to);
    expect(await command(target, ['restore', file])).toMatchObject({
      code: 0,
      output: expect.stringContaining('entries: 2,500 rows'),
    });
    expect(await dump(target)).toEqual(await dump(server.storage));
    const { anonymous } = await startTestServer({}, target);
    expect(
      (await anonymous.post('/auth/login', { username: user.username, password: PASSWORD })).user,
    ).toEqual(await user.get('/users/me'));
  },
);

test('a backup taken during writes is consistent', async () => {
  const server = await startTestServer();
  const user = await server.register();
  const load = startWriting([user, user], 'during');
  await waitFor('some writes', () => load.acknowledged.length > 20);
  const before = [...load.acknowledged];
  const file = join(await newFolder(), 'journal.backup');
  expect((await command(server.storage, ['backup', file])).code).toBe(0);
  await load.stop();
  expect([load.unsure, load.acknowledged.length > before.length]).toEqual([[], true]);

  await server.stop();
  expect((await command(server.storage, ['restore', file, '--force'])).code).toBe(0);
  await expectEachWholeAndOnce(user.at((await startTestServer({}, server.storage)).url), before);
});

test('a forced restore waits for the server to be stopped, and keeps what it replaces', async () => {
  const { server, user, file } = await populated();
  const backedUp = await dump(server.storage);
  await user.log({ description: 'After the backup' });
  expect(await command(server.storage, ['restore', file, '--force'])).toMatchObject({
    code: 1,
    output: expect.stringMatching(/server .* is using the database.*Stop it first/),
  });
  await user.log({ description: 'After the refusal' });
  const replaced = await dump(server.storage);
  expect(replaced.entries).toHaveLength(2502);

  await server.stop();
  const { output } = await command(server.storage, ['restore', file, '--force']);
  expect(await dump(server.storage)).toEqual(backedUp);
  const kept = /^Kept what the database held as (.*)$/m.exec(output)![1]!;
  expect([dirname(kept), statSync(kept).mode & 0o777]).toEqual([server.storage.DATA_DIR, 0o600]);
  expect((await command(server.storage, ['restore', kept, '--force'])).code).toBe(0);
  expect(await dump(server.storage)).toEqual(replaced);
});

test('a forced restore replaces a database that has lost a row', async () => {
  const { server, file } = await populated();
  await server.stop();
  const whole = await dump(server.storage);
  await withDatabase(loadDatabaseLocation(server.storage), async (_, dataSource) => {
    const runner = dataSource.createQueryRunner();
    await runner.query(
      dialect === 'mysql' ? 'SET foreign_key_checks = 0' : 'PRAGMA foreign_keys = OFF',
    );
    await runner.query('DELETE FROM triggers');
    await runner.release();
  });
  expect((await command(server.storage, ['restore', file, '--force'])).code).toBe(0);
  expect(await dump(server.storage)).toEqual(whole);
});

test('no server starts during a restore', async () => {
  const storage = await newStorage();
  await command(storage, ['migrate']);
  const start = await withDatabase(loadDatabaseLocation(storage), (database) =>
    database.alone(() => command(storage, ['serve'])),
  );
  expect(start).toEqual({
    code: 1,
    output: expect.stringMatching(/^habit-journal: .*restore.*\n$/),
  });
});

describe('with two users made in a new database', () => {
  let storage: Env;
  let name: string;
  const outputs: string[] = [];
  beforeAll(async () => {
    storage = await newStorage();
    name =
      dialect === 'mysql'
        ? new URL(storage.DATABASE_URL!).pathname.slice(1)
        : join(storage.DATA_DIR!, 'journal.sqlite');
    for (const username of ['ann', 'bob'])
      outputs.push((await command(storage, ['user', 'create', username], PASSWORD)).output);
  });

  test('only the first command announces the database', () => {
    expect(outputs[0]).toContain(`Creating a new, empty database: ${name}\n`);
    expect(outputs[1]).toBe('Created bob\n');
  });

  test('a backup names its source and what it holds', async () => {
    const { output } = await command(storage, [
      'backup',
      join(await newFolder(), 'journal.backup'),
    ]);
    expect(output).toMatch(
      new RegExp(`Backed up .* from .*${name}.*: 2 users, 0 triggers, 0 behaviors, 0 entries`),
    );
  });
});

describe('a restore changes nothing', () => {
  let storage: Env;
  let file: string;
  let before: Awaited<ReturnType<typeof dump>>;
  beforeAll(async () => {
    const source = await populated();
    await source.user.log();
    await source.server.stop();
    [storage, file] = [source.server.storage, source.file];
    before = await dump(storage);
  });

  function withOneBitFlipped(good: Buffer) {
    const flipped = Buffer.from(good);
    flipped[good.length >> 1]! ^= 1;
    return flipped;
  }

  test('in a database with data, unless it is forced', async () => {
    expect(await command(storage, ['restore', file])).toMatchObject({
      code: 1,
      output: expect.stringContaining('add --force'),
    });
    expect(await dump(storage)).toEqual(before);
  });

  test.each<[string, (good: Buffer) => Buffer]>([
    ['has one bit flipped', withOneBitFlipped],
    ['is cut short', (good) => good.subarray(0, -10)],
    ['is empty', () => Buffer.alloc(0)],
    ['unpacks to something else', () => gzipSync('not a database, but long enough')],
    ['unpacks to nothing', () => gzipSync('')],
  ])('even when forced, if the backup %s', async (_, damage) => {
    const bad = join(dirname(file), 'bad');
    writeFileSync(bad, damage(readFileSync(file)));
    expect(await command(storage, ['restore', bad, '--force'])).toMatchObject({
      code: 1,
      output: expect.stringMatching(/damaged|not a habit-journal/),
    });
    expect(await dump(storage)).toEqual(before);
  });
});

test('a backup that fails leaves the earlier one in place', async () => {
  const folder = await newFolder();
  writeFileSync(join(folder, 'backup'), 'earlier');
  expect((await command(await newStorage(), ['backup', join(folder, 'backup')])).code).toBe(1);
  expect([readdirSync(folder), readFileSync(join(folder, 'backup'), 'utf8')]).toEqual([
    ['backup'],
    'earlier',
  ]);
});

test('a restore that is given a folder asks for a file', async () => {
  const folder = await newFolder();
  const { code, output } = await command(await newStorage(), ['restore', folder]);
  expect([code, output]).toEqual([1, expect.stringContaining(`${folder} is a folder`)]);
});
