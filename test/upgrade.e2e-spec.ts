import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { isolated } from '../scripts/built-server.js';
import { sql } from '../scripts/mariadb.js';
import { start } from '../scripts/processes.js';
import { loadDatabaseLocation } from '../src/config/settings.js';
import { MIGRATIONS } from '../src/database/migrations/index.js';
import { withDatabase } from '../src/database/open.js';
import { PASSWORD, pluck, times } from './support/client.js';
import { command } from './support/command.js';
import { startTestServer, type TestServer } from './support/server.js';
import { dialect, dump, newFolder, newStorage, query } from './support/storage.js';

const RELEASES = 'test/fixtures/releases';

test('the entities match what the migrations build', async () => {
  const { storage } = await startTestServer();
  const drift = await withDatabase(loadDatabaseLocation(storage), (_, dataSource) =>
    dataSource.driver.createSchemaBuilder().log(),
  );
  expect(pluck(drift.upQueries, 'query')).toEqual([]);
});

test('the TypeORM command works with ormconfig.ts', async () => {
  const { env } = isolated({ DATABASE_URL: '', ...(await newStorage()) });
  const typeorm = async (verb: string) => {
    const run = start('npm', ['run', '--silent', 'typeorm', '--', verb], { env });
    expect(await run.exited).toBe(0);
    return run.output();
  };
  await typeorm('migration:run');
  expect((await typeorm('migration:show')).match(/\[X\]/g)).toHaveLength(MIGRATIONS.length);
});

test('processes that start together migrate once', async () => {
  const storage = await newStorage();
  const runs = await Promise.all(times(4, () => command(storage, ['migrate'])));
  expect(runs.map(({ code, output }) => (code === 0 ? '' : output))).toEqual(['', '', '', '']);
  expect(runs.filter(({ output }) => output.includes('Ran '))).toHaveLength(1);
  expect(await query(storage, 'SELECT name FROM migrations')).toHaveLength(MIGRATIONS.length);
});

test('a migration that was cut off before it was recorded can run again', async () => {
  const server = await startTestServer();
  await (await server.register()).log();
  const before = await dump(server.storage);
  await query(server.storage, 'DELETE FROM migrations');
  expect((await command(server.storage, ['migrate'])).code).toBe(0);
  expect(await dump(server.storage)).toEqual(before);
});

test('a database from a newer release is refused', async () => {
  const { storage } = await startTestServer();
  await query(
    storage,
    "INSERT INTO migrations (timestamp, name) VALUES (1999999999999, 'Later1999999999999')",
  );
  for (const args of [['serve'], ['migrate'], ['user', 'list']]) {
    expect(await command(storage, args)).toEqual({
      code: 1,
      output: expect.stringMatching(/^habit-journal: .*newer release.*\n$/),
    });
  }
});

test('a backup of an older schema restores into the current one', async () => {
  const old = await startTestServer();
  const user = await old.register();
  await user.log();
  const journal = await user.get('/users/me');
  await old.stop();
  for (const table of [
    'refresh_tokens',
    'sessions',
    'api_tokens',
    'idempotency_keys',
    'login_failures',
  ])
    await query(old.storage, `DROP TABLE ${table}`);
  await query(old.storage, "DELETE FROM migrations WHERE name LIKE 'CreateAccess%'");
  const [file, target] = [join(await newFolder(), 'old.backup'), await newStorage()];
  expect((await command(old.storage, ['backup', file])).code).toBe(0);
  expect((await command(target, ['restore', file])).code).toBe(0);
  const { anonymous } = await startTestServer({}, target);
  expect(
    (await anonymous.post('/auth/login', { username: user.username, password: PASSWORD })).user,
  ).toEqual(journal);
});

// Written once for each release by scripts/write-release-fixture.ts, and never edited.
describe.each(readdirSync(RELEASES))('what release %s stored', (release) => {
  const fixture = (name: string) => join(RELEASES, release, name);
  const expected = JSON.parse(readFileSync(fixture('expected.json'), 'utf8'));

  async function expectEveryRecord({ anonymous, storage }: TestServer) {
    expect(await dump(storage)).toMatchObject(expected.tables);
    for (const { login, apiToken, journal } of expected.accounts) {
      expect((await anonymous.post('/auth/login', login)).user).toMatchObject(journal);
      expect(await anonymous.as(apiToken).list('/entries?q=CAFÉ')).toHaveLength(1);
    }
  }

  test('opens from a database dump', async () => {
    const storage = await newStorage();
    const statements = readFileSync(fixture(`${dialect}.sql`), 'utf8');
    if (dialect === 'mysql') {
      const onMariadb =
        (await sql(storage.DATABASE_URL!, "SHOW COLLATION LIKE 'utf8mb4_nopad_bin'")).length > 0;
      await sql(
        storage.DATABASE_URL!,
        onMariadb ? statements : statements.replaceAll('_nopad_', '_0900_'),
      );
    } else {
      mkdirSync(storage.DATA_DIR!);
      new Sqlite(join(storage.DATA_DIR!, 'journal.sqlite')).exec(statements).close();
    }
    await expectEveryRecord(await startTestServer({}, storage));
  });

  test('has idempotency keys that still know a repeat, in any order of fields', async () => {
    const storage = await newStorage();
    await command(storage, ['restore', join(process.cwd(), fixture('journal.backup'))]);
    const { anonymous } = await startTestServer({}, storage);
    const user = anonymous.as(
      (await anonymous.post('/auth/login', expected.accounts[0].login)).accessToken,
    );
    const before = await user.list('/entries');
    const body = { behaviorName: 'Walk', triggerName: 'Скука' };
    const repeat = await user.ok('POST', '/entries', body, { 'idempotency-key': '/entries' });
    expect(before).toContainEqual(repeat);
    expect(await user.list('/entries')).toEqual(before);
  });

  test('opens from a backup', async () => {
    const storage = await newStorage();
    expect(
      (await command(storage, ['restore', join(process.cwd(), fixture('journal.backup'))])).code,
    ).toBe(0);
    await expectEveryRecord(await startTestServer({}, storage));
  });

  test.each(['export.json', 'export.csv'])('opens from %s', async (name) => {
    const user = await (await startTestServer()).register();
    expect((await user.import(readFileSync(fixture(name)))).body.warnings).toEqual([]);
    const content = ({ occurredAt, description, reward, result, mood, urge, resisted }: any) => ({
      occurredAt,
      description,
      reward,
      result,
      mood,
      urge,
      resisted,
    });
    const { entries } = JSON.parse(readFileSync(fixture('export.json'), 'utf8'));
    expect((await user.get('/export')).entries.map(content)).toEqual(entries.map(content));
  });
});
