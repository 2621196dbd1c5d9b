/**
 * The clock that a test sets must be the one that the application reads.
 * @jest-environment-options {"workerGlobals": ["Reflect", "Date"]}
 */
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { jest } from '@jest/globals';
import { DataSource, type EntityManager } from 'typeorm';
import { type Env, MAIN } from '../../scripts/built-server.js';
import { waitFor } from '../../scripts/processes.js';
import { CleanupService } from '../../src/operations/cleanup/cleanup.service.js';
import { MINUTE } from '../../src/common/time/day.js';
import { Database } from '../../src/database/database.js';
import { SMALL_FILE_BYTES } from '../../src/database/sqlite/rebuild-ration.js';
import { PASSWORD, register, times, type User } from '../support/client.js';
import { BUNDLED, command, spawnServer } from '../support/command.js';
import { startTestServer, type TestServer } from '../support/server.js';
import { dump, newFolder, newStorage, query } from '../support/storage.js';

const large = times(300, () => ({
  triggerName: 'Large',
  behaviorName: 'Large',
  description: 'x'.repeat(10_000),
}));
const FULL = { status: 503, body: { message: expect.stringContaining('disk is full') } };

test('commits are durable', async () => {
  const writer = (await startTestServer()).app.get(DataSource);
  const pragmas = await Promise.all(
    ['journal_mode', 'synchronous', 'foreign_keys'].map((name) => writer.query(`PRAGMA ${name}`)),
  );
  expect(pragmas.flat()).toEqual([
    { journal_mode: 'wal' },
    { synchronous: 2 },
    { foreign_keys: 1 },
  ]);
});

test('the database is copied aside before a migration, and the copy restores', async () => {
  const server = await startTestServer();
  await (await server.register()).log();
  const folder = server.storage.DATA_DIR!;
  const copies = () => readdirSync(folder).filter((name) => name.includes('before-migration'));
  await command(server.storage, ['migrate']);
  expect(copies()).toEqual([]);

  await query(server.storage, "DELETE FROM migrations WHERE name LIKE 'CreateAccess%'");
  expect((await command(server.storage, ['migrate'])).output).toContain('Copying the database');
  expect(copies()).toHaveLength(1);
  const [copy, target] = [join(folder, copies()[0]!), await newStorage()];
  expect(statSync(copy).mode & 0o777).toBe(0o600);
  expect((await command(target, ['restore', copy])).code).toBe(0);
  expect(await dump(target)).toEqual(await dump(server.storage));
});

/** The entries that someone gets who copies journal.sqlite and nothing else. */
async function entriesInACopy({ DATA_DIR }: Env) {
  const bytes = readFileSync(join(DATA_DIR!, 'journal.sqlite'));
  const copy = { DATA_DIR: await newFolder() };
  writeFileSync(join(copy.DATA_DIR, 'journal.sqlite'), bytes);
  return (await query(copy, 'SELECT 1 FROM entries')).length;
}

test("a long write's log is copied into the file after its commit, and later commits do so as before", async () => {
  const server = await startTestServer();
  await (await server.register()).logMany(large);
  const database = server.app.get(Database);
  await database.scrub();
  await database.write(async (manager) => {
    await manager.query('DELETE FROM entries');
    await sleep(150);
  });
  // Copied in this same turn of the event loop, and so before the checkpoint's pause is over.
  expect(await entriesInACopy(server.storage)).toBe(large.length);

  const next = await database.write((manager) => manager.query('PRAGMA wal_autocheckpoint'));
  expect([next, await entriesInACopy(server.storage)]).toEqual([[{ wal_autocheckpoint: 1000 }], 0]);
});

const logFiles = ({ DATA_DIR }: Env) =>
  readdirSync(DATA_DIR!).filter((name) => /-(wal|shm)$/.test(name));

async function serverWithEntries() {
  const storage = await newStorage();
  const server = await spawnServer(storage);
  const user = await register(server.url);
  await user.logMany(times(10, () => ({})));
  await Promise.all(times(5, () => user.get('/users/me')));
  return { storage, server, user };
}

test.each(['SIGTERM', 'SIGINT', 'SIGHUP'] as const)(
  '%s leaves one complete file',
  async (signal) => {
    const { storage, server } = await serverWithEntries();
    expect(await server.stop(signal)).toBe(0);
    expect([logFiles(storage), await entriesInACopy(storage)]).toEqual([[], 10]);
  },
);

test('a stop while a read and a write are still open leaves one complete file', async () => {
  const server = await startTestServer();
  await (await server.register()).log();
  const database = server.app.get(Database);
  const begun: unknown[] = [];
  const forever = (sql: string) => async (manager: EntityManager) => {
    begun.push(await manager.query(sql));
    await new Promise(() => undefined);
  };
  void database.snapshot(forever('SELECT 1 FROM entries'));
  void database.write(forever('DELETE FROM entries'));
  await waitFor('both', () => begun.length === 2);
  await server.stop();
  expect([logFiles(server.storage), await entriesInACopy(server.storage)]).toEqual([[], 1]);
});

test('each command leaves one complete file, whether it succeeds or not, even after a crash', async () => {
  const { storage, server, user } = await serverWithEntries();
  await server.stop('SIGKILL');
  expect(logFiles(storage)).not.toEqual([]);
  const file = join(await newFolder(), 'journal.backup');
  const commands: [string[], number][] = [
    [['backup', file], 0],
    [['migrate'], 0],
    [['user', 'list'], 0],
    [['user', 'reset-password', user.username], 0],
    [['user', 'create', user.username], 1],
    [['restore', file], 1],
    [['restore', file, '--force'], 0],
  ];
  for (const [args, code] of commands) {
    const run = await command(storage, args, PASSWORD);
    expect([args, run.code, logFiles(storage), await entriesInACopy(storage)]).toEqual([
      args,
      code,
      [],
      10,
    ]);
  }
});

test('a mistyped DATA_DIR is not taken for an empty server', async () => {
  expect(await command(await newStorage(), ['user', 'list'])).toMatchObject({
    code: 1,
    output: expect.stringContaining('check DATA_DIR'),
  });
});

test.each(['journal.sqlite', 'journal.sqlite-wal', 'jwt-secret'])(
  'a backup cannot replace %s',
  async (name) => {
    const { storage } = await startTestServer();
    expect(await command(storage, ['backup', join(storage.DATA_DIR!, name)])).toMatchObject({
      code: 1,
      output: expect.stringContaining('itself'),
    });
  },
);

test("a deleted account's text is gone from the files", async () => {
  const server = await startTestServer();
  const user = await server.register();
  await user.logMany(
    times(200, () => ({ triggerName: 'needle', description: 'needle '.repeat(500) })),
  );
  const folder = server.storage.DATA_DIR!;
  const found = () =>
    readdirSync(folder).some((name) => readFileSync(join(folder, name)).includes('needle'));
  expect(found()).toBe(true);
  // A reader holds the log open meanwhile, as an export would.
  await server.app.get(Database).snapshot(async (manager) => {
    await manager.query('SELECT 1 FROM users');
    await user.ok('DELETE', '/users/me', { password: PASSWORD });
  });
  expect(await waitFor('the text to go', () => !found(), 10)).toBe(true);
});

describe('text that has moved between pages is gone from the files', () => {
  /** Among entries that stay, of many lengths and in no order, so that pages split and merge. */
  async function withNeedles(server: TestServer, user: User) {
    const [{ links }] = await user.logMany(
      times(3000, (index) => ({
        triggerName: index % 3 ? 'Bored' : 'needle',
        description: (index % 3 ? 'hay ' : 'needle ').repeat(1 + ((index * 31) % 200)),
        occurredAt: new Date(((index * 7919) % 3000) * 1e8).toISOString(),
      })),
    );
    await user.ok('DELETE', `${links.trigger}?cascade=true&trash=true`);
    const folder = server.storage.DATA_DIR!;
    const found = () =>
      readdirSync(folder).some((name) => readFileSync(join(folder, name)).includes('needle'));
    expect(found()).toBe(true);
    return found;
  }

  test('once the trash has expired', async () => {
    const server = await startTestServer();
    const found = await withNeedles(server, await server.register());
    await server.app
      .get(Database)
      .write((manager) => manager.query('UPDATE trash_items SET instant = 1'));
    await server.app.get(CleanupService).sweep();
    expect(found()).toBe(false);
  });

  test('once the trash is emptied, and after a restart if it was too soon for another rebuild', async () => {
    const server = await startTestServer();
    const user = await server.register();
    let found = await withNeedles(server, user);
    await user.ok('DELETE', '/trash');
    expect(found()).toBe(false);

    found = await withNeedles(server, user);
    await user.ok('DELETE', '/trash');
    await server.stop();
    await startTestServer({}, server.storage);
    expect(found()).toBe(false);
  });

  describe('in a large file, where other writers would feel the rebuild', () => {
    afterEach(() => jest.restoreAllMocks());

    async function afterErasing() {
      const server = await startTestServer();
      const [user, other] = [await server.register(), await server.register()];
      const file = join(server.storage.DATA_DIR!, 'journal.sqlite');
      while (statSync(file).size <= SMALL_FILE_BYTES) await other.logMany(large);
      const found = await withNeedles(server, user);
      await user.ok('DELETE', '/trash');
      const isOwed = async () =>
        (await query(server.storage, 'PRAGMA user_version'))[0].user_version === 1;
      expect(await isOwed()).toBe(true);
      return { server, other, found, isOwed };
    }

    test('once nobody has written for five minutes', async () => {
      const { server, other, found, isOwed } = await afterErasing();
      const start = Date.now();
      const lookAfter = async (minutes: number) => {
        jest.spyOn(Date, 'now').mockReturnValue(start + minutes * MINUTE);
        await server.app.get(CleanupService).sweep();
        return isOwed();
      };
      await other.log();
      expect([await lookAfter(6), await lookAfter(10), await lookAfter(11)]).toEqual([
        true,
        true,
        false,
      ]);
      expect(found()).toBe(false);
    });

    test('at the next start', async () => {
      const { server, found, isOwed } = await afterErasing();
      await server.stop();
      await startTestServer({}, server.storage);
      expect([await isOwed(), found()]).toEqual([false, false]);
    });
  });
});

test('a full database refuses writes clearly, serves reads, and goes on when there is room', async () => {
  const server = await startTestServer();
  const user = await server.register();
  await user.log();
  const writer = server.app.get(DataSource);
  // SQLite reports this limit as it reports a full disk.
  await writer.query('PRAGMA max_page_count = 100');
  expect(await user.send('POST', '/entries/batch', large)).toMatchObject(FULL);
  expect(await user.list('/triggers')).toMatchObject([{ name: 'Bored' }]);
  await writer.query('PRAGMA max_page_count = 1000000');
  await user.post('/entries/batch', large);
});

test('a write that the operating system refuses corrupts nothing', async () => {
  const storage = await newStorage();
  const cramped = await spawnServer(storage, [
    'sh',
    '-c',
    'ulimit -f 2048 && exec "$@"',
    'sh',
    process.execPath,
    MAIN,
  ]);
  const user = await register(cramped.url);
  const kept = await user.log();
  expect(await user.send('POST', '/entries/batch', large)).toMatchObject(FULL);
  expect(await user.import('x'.repeat(3 * 2 ** 20))).toMatchObject(FULL);
  await cramped.stop('SIGKILL');
  expect(await user.at((await spawnServer(storage)).url).list('/entries')).toEqual([kept]);
  expect(await query(storage, 'PRAGMA integrity_check')).toEqual([{ integrity_check: 'ok' }]);
});

test('a new BACKUP_DIR gets a backup that same day, also from a server at a low priority', async () => {
  const storage = await newStorage();
  for (const BACKUP_DIR of [await newFolder(), await newFolder()]) {
    const server = await spawnServer({ ...storage, BACKUP_DIR }, ['nice', '-n', '15', ...BUNDLED]);
    await waitFor('the backup', () => server.output().includes('the daily backup'));
    expect(readdirSync(BACKUP_DIR)).toEqual([expect.stringMatching(/\.backup$/)]);
    await server.stop();
  }
});
