import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import Sqlite from 'better-sqlite3';
import { DateTime } from 'luxon';
import type { Env } from '../../scripts/built-server.js';
import { sql } from '../../scripts/mariadb.js';
import { loadDatabaseLocation } from '../../src/common/config/settings.js';
import { VERSION } from '../../src/common/config/version.js';
import { MIGRATIONS } from '../../src/database/migrations/index.js';
import { withDatabase } from '../../src/database/open.js';
import { hashOf } from '../../src/common/text/hash.js';
import { type Client, PASSWORD, pluck } from '../support/client.js';
import { command } from '../support/command.js';
import { Device, flatJournal } from '../support/device.js';
import { codeOf } from '../support/second-factor.js';
import { startTestServer, type TestServer } from '../support/server.js';
import { dialect, dump, newStorage, query } from '../support/storage.js';

const RELEASES = 'test/fixtures/releases';

/** A database as that release left it. */
async function loadDump(release: string) {
  const storage = await newStorage();
  const statements = readFileSync(join(RELEASES, release, `${dialect}.sql`), 'utf8');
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
  return storage;
}

describe('a command for users or behaviors', () => {
  const migrationsOf = (storage: Env) => query(storage, 'SELECT name FROM migrations');

  test('leaves an older database as it is, while its server may be running', async () => {
    const storage = await loadDump('0.1.0');
    const before = await migrationsOf(storage);
    // A server of that release holds a connection, and gives no other sign of life.
    await withDatabase(loadDatabaseLocation(storage), async () => {
      for (const args of [
        ['user', 'list'],
        ['user', 'create', 'newcomer'],
        ['behavior', 'list'],
      ]) {
        expect(await command(storage, args, PASSWORD)).toEqual({
          code: 1,
          output: expect.stringMatching(/^habit-journal: .*earlier release.*migrate\n$/),
        });
      }
    });
    expect(await migrationsOf(storage)).toEqual(before);
  });

  test('migrates an older database only on SQLite, whose lock shows that no server runs', async () => {
    const storage = await loadDump('0.1.0');
    const { code } = await command(storage, ['user', 'list']);
    const isMigrated = (await migrationsOf(storage)).length === MIGRATIONS.length;
    expect([code, isMigrated]).toEqual(dialect === 'sqlite' ? [0, true] : [1, false]);
  });

  test('creates nothing in an empty database, unless it is user create', async () => {
    const storage = await newStorage();
    const tables = () =>
      query(storage, dialect === 'mysql' ? 'SHOW TABLES' : 'SELECT name FROM sqlite_master');
    expect(await tables()).toEqual([]);
    for (const noun of ['user', 'behavior']) {
      expect(await command(storage, [noun, 'list'])).toEqual({
        code: 1,
        output: expect.stringMatching(/^habit-journal: .*no journal.*(DATA_DIR|DATABASE_URL)\n$/),
      });
    }
    expect(await tables()).toEqual([]);
    expect((await command(storage, ['user', 'create', 'ann'], PASSWORD)).code).toBe(0);
  });
});

// Written once for each release by scripts/write-release-fixture.ts, and never edited.
describe.each(readdirSync(RELEASES))('what release %s stored', (release) => {
  const fixture = (name: string) => join(RELEASES, release, name);
  const expected = JSON.parse(readFileSync(fixture('expected.json'), 'utf8'));

  async function expectEveryRecord({ anonymous, storage }: TestServer, tables = expected.tables) {
    expect(await dump(storage)).toMatchObject(tables);
    for (const { login, apiToken, journal } of expected.accounts) {
      expect((await anonymous.post('/auth/login', login)).user).toMatchObject(journal);
      const user = anonymous.as(apiToken);
      expect(await user.list('/entries?q=CAFÉ')).toHaveLength(1);
      expect(await new Device(user).catchUp(2)).toEqual(await flatJournal(user));
    }
  }

  test('opens from a database dump', async () => {
    const storage = await loadDump(release);
    await expectEveryRecord(await startTestServer({}, storage));
  });

  test('has idempotency keys that still know a repeat, in any order of fields', async () => {
    const storage = await newStorage();
    await command(storage, ['restore', resolve(fixture('journal.backup'))]);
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

  test('has a trash that can be restored, if it had one', async () => {
    const storage = await newStorage();
    await command(storage, ['restore', resolve(fixture('journal.backup'))]);
    const { anonymous } = await startTestServer({}, storage);
    const [{ login, untrashed }] = expected.accounts;
    const user = anonymous.as((await anonymous.post('/auth/login', login)).accessToken);
    for (const { id } of await user.list('/trash')) await user.post(`/trash/${id}/restore`);
    expect(await user.get('/users/me')).toMatchObject(untrashed ?? expected.accounts[0].journal);
    expect(await user.list('/reminders')).toHaveLength(expected.tables.reminders ? 4 : 0);
  });

  const backups = readdirSync(fixture('.')).filter((name) => name.startsWith('journal.backup'));
  test.each(backups)('opens from %s', async (name) => {
    const storage = await newStorage();
    const key = name.endsWith('.age') ? ['--identity', resolve(fixture('key.txt'))] : [];
    expect((await command(storage, ['restore', resolve(fixture(name)), ...key])).code).toBe(0);
    // A restored database starts a series of daily backups of its own.
    await expectEveryRecord(await startTestServer({}, storage), {
      ...expected.tables,
      backup_schedule: [],
    });
  });

  test.each(['export.json', 'export.csv'])('opens from %s', async (name) => {
    const user = await (await startTestServer()).register();
    expect((await user.import(readFileSync(fixture(name)))).body.warnings).toEqual([]);
    const content = ({
      occurredAt,
      description,
      reward,
      result,
      mood,
      urge,
      resisted,
      amount = null,
    }: any) => ({
      occurredAt,
      description,
      reward,
      result,
      mood,
      urge,
      resisted,
      amount,
    });
    const { entries, reminders = [] } = JSON.parse(readFileSync(fixture('export.json'), 'utf8'));
    const stored = await user.get('/export');
    expect(stored.entries.map(content)).toEqual(entries.map(content));
    if (name.endsWith('json'))
      expect(pluck(stored.reminders, 'weekdays')).toEqual(pluck(reminders, 'weekdays'));
  });
});

const expectedOf = (release: string) =>
  JSON.parse(readFileSync(join(RELEASES, release, 'expected.json'), 'utf8'));

test("this version's fixture has every kind of record", async () => {
  const { tables } = expectedOf(VERSION);
  const existing = Object.keys(await dump((await startTestServer()).storage));
  expect(existing.filter((table) => !tables[table]?.length)).toEqual([]);
  expect(readdirSync(join(RELEASES, VERSION))).toContain('journal.backup.age');
  expect(pluck(tables.users, 'language')).toContain('de');
  const kindsIn = (table: string) => [...new Set(pluck(tables[table], 'type'))].sort().join();
  expect(kindsIn('channels')).toBe('ntfy,webpush');
  expect(kindsIn('trash_items')).toBe('behavior,entry,trigger');
  expect(kindsIn('imported_records')).toBe(
    'amount,archive,behavior,entry,goal,mood,plan,reminder,skip,target,trigger,unit',
  );
});

describe.each(readdirSync(RELEASES).filter((release) => release !== '0.1.0'))(
  'the account with imports and a second factor from release %s',
  (release) => {
    const { login, secret, recoveryCodes, journal } = expectedOf(release).importer;
    const open = async () => (await startTestServer({}, await loadDump(release))).anonymous;

    test("still needs a code, and takes the app's and a recovery code", async () => {
      const anonymous = await open();
      expect(await anonymous.status('POST', '/auth/login', login)).toBe(401);
      for (const code of [codeOf(secret, 1), recoveryCodes[0]])
        expect((await anonymous.post('/auth/login', { ...login, code })).user).toMatchObject(
          journal,
        );
    });

    test('can undo its imports, and restore its trash', async () => {
      const anonymous = await open();
      const { accessToken } = await anonymous.post('/auth/login', {
        ...login,
        code: recoveryCodes[0],
      });
      const user = anonymous.as(accessToken);
      for (const { id } of await user.list('/imports')) await user.ok('DELETE', `/imports/${id}`);
      for (const { id } of await user.list('/trash')) await user.post(`/trash/${id}/restore`);
      expect(await user.get('/users/me')).toMatchObject({
        triggers: [{ name: 'By hand', behaviors: [{ name: 'By hand', entries: [{}] }] }],
      });
    });
  },
);

describe('what release 0.1.0 did not store is filled in', () => {
  const fixture = (name: string) => readFileSync(join(RELEASES, '0.1.0', name), 'utf8');
  const [zoe, second] = JSON.parse(fixture('expected.json')).accounts;
  const today = () => DateTime.now().setZone('Asia/Kathmandu').minus({ hours: 4 }).toISODate();

  /** Changes the old database with SQL, as the old release could have, and then upgrades it. */
  async function upgraded(...statements: string[]) {
    const storage = await loadDump('0.1.0');
    for (const statement of statements) await query(storage, statement);
    const { anonymous } = await startTestServer({}, storage);
    return [zoe, second].map(({ apiToken }) => anonymous.as(apiToken)) as [Client, Client];
  }

  test('a goal is daily, from the day of its first entry or else of the upgrade', async () => {
    const before = today();
    const [withEntries, without] = await upgraded(
      // 03:00 in Kathmandu, which is still the day before for a user whose day starts at 4.
      `UPDATE entries SET instant = ${Date.parse('2024-03-02T03:00+05:45')} WHERE mood = 'great'`,
      `DELETE FROM entries WHERE userId = '${second.journal.id}'`,
    );
    expect(await withEntries.list('/insights/goals')).toMatchObject([
      { times: 1, days: 1, since: '2024-03-01' },
    ]);
    expect([before, today()]).toContain((await without.list('/insights/goals'))[0].since);
  });

  test('Daylio and Loop are placeholders where an import made them, and Loop has no times', async () => {
    const [imported, typed] = await upgraded(
      "UPDATE triggers SET name = 'Loop', nameKey = 'loop' WHERE name = 'Скука'",
      "UPDATE triggers SET name = 'Daylio', nameKey = 'daylio' WHERE name = '退屈'",
      "UPDATE entries SET occurredAt = '2024-03-01T12:00:00.000+05:45' WHERE instant > 100000000",
      `UPDATE entries SET importKey = id WHERE userId = '${zoe.journal.id}'`,
    );
    const marks = async (user: Client) => [
      pluck(await user.list('/triggers'), 'placeholder'),
      pluck(await user.list('/entries'), 'timeKnown'),
    ];
    expect(await marks(imported)).toEqual([
      [true, true, false],
      [true, false, true],
    ]);
    expect(await marks(typed)).toEqual([
      [false, false, false],
      [true, true, true],
    ]);
  });

  test('a renamed one is known by the keys of its entries, unless those were moved to it', async () => {
    const wallClock = Date.parse('1970-01-01T00:00Z');
    const [renamed, movedTo] = await upgraded(
      `UPDATE entries SET importKey = '${hashOf('daylio', wallClock, 'private')}' WHERE resisted = 1`,
      `UPDATE entries SET updatedAt = '2030-01-01T00:00:00.000Z' WHERE userId = '${second.journal.id}'`,
    );
    expect(pluck(await renamed.list('/triggers'), 'placeholder')).toEqual([false, true, false]);
    expect(pluck(await movedTo.list('/triggers'), 'placeholder')).toEqual([false, false, false]);
  });

  test('its JSON export gets the same goals and placeholders', async () => {
    const file = JSON.parse(fixture('export.json').replace('Скука', 'Loop'));
    file.entries[1].occurredAt = '2024-03-01T12:00:00.000+05:45';
    const user = await (await startTestServer()).register();
    await user.import(JSON.stringify(file));
    expect(await user.get('/export')).toMatchObject({
      triggers: [
        { name: 'Loop', placeholder: true },
        { placeholder: false },
        { placeholder: false },
      ],
      behaviors: [{ goal: null }, { goal: 'build', times: 1, days: 1, since: '2024-03-01' }],
      entries: [{ timeKnown: true }, { timeKnown: false }, { timeKnown: true }],
    });
  });
});
