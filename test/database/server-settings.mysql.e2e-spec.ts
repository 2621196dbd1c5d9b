import {
  type Mariadb,
  createDatabase,
  DISPOSABLE,
  sql,
  startMariadb,
} from '../../scripts/mariadb.js';
import { waitFor } from '../../scripts/processes.js';
import { Database } from '../../src/database/database.js';
import { pluck, times } from '../support/client.js';
import { command } from '../support/command.js';
import { startTestServer } from '../support/server.js';
import { afterwards, JWT_SECRET } from '../support/storage.js';

// A server of its own, because these tests change its global settings.
let mariadb: Mariadb;
beforeAll(async () => {
  mariadb = await startMariadb([...DISPOSABLE, '--log-bin=binlog', '--server-id=1']);
  afterwards(mariadb.remove);
});

const set = (assignment: string) => sql(mariadb.url, `SET GLOBAL ${assignment}`);
const ENTRY = { triggerName: 'a', behaviorName: 'b' };

async function newStorage() {
  return { DATABASE_URL: (await createDatabase(mariadb.url)).url, JWT_SECRET, RATE_LIMIT: '0' };
}

test('binlog_format=STATEMENT is refused at the start, and MIXED works', async () => {
  const storage = await newStorage();
  await set("binlog_format = 'STATEMENT'");
  const refusal = await command(storage, []);
  await set("binlog_format = 'MIXED'");
  expect(refusal).toEqual({
    code: 1,
    output: expect.stringMatching(/^habit-journal: .*binlog_format=STATEMENT.*ROW.*\n$/),
  });
  await (await (await startTestServer({}, storage)).register()).log();
});

test('while the database is read-only, reads go on and writes get 503; then the first write works', async () => {
  const storage = await newStorage();
  const user = await (await startTestServer({}, storage)).register();

  // Each session copies this setting when it connects, and keeps it.
  await set('tx_read_only = ON');
  const again = user.at((await startTestServer({}, storage)).url);
  const refused = await again.send('POST', '/entries', ENTRY);
  const reads = await Promise.all(times(20, () => again.status('GET', '/users/me')));
  await set('tx_read_only = OFF');
  expect([refused.status, refused.body.message]).toEqual([
    503,
    expect.stringContaining('takes no writes'),
  ]);
  expect(new Set(reads)).toEqual(new Set([200]));
  for (let write = 0; write < 20; write++) await again.post('/entries', ENTRY);
});

test("under a dump's read lock, the server's mark takes only one connection", async () => {
  const storage = await newStorage();
  const user = await (await startTestServer({}, storage)).register();
  const results = await sql<any[]>(
    storage.DATABASE_URL,
    `FLUSH TABLES WITH READ LOCK; DO SLEEP(11);
     SELECT COUNT(*) AS waiting FROM information_schema.PROCESSLIST WHERE DB = DATABASE() AND INFO LIKE 'REPLACE%'`,
  );
  expect(results[2]).toEqual([{ waiting: 1 }]);
  await user.log();
});

test.each([
  [1020, 201],
  [3101, 201],
  [1792, 201],
  [1836, 201],
  [3100, 503],
])('a write that meets error %d once gets %d', async (errno, status) => {
  const storage = await newStorage();
  const user = await (await startTestServer({}, storage)).register();
  // A sequence, because a rollback does not take its count back.
  await sql(
    storage.DATABASE_URL,
    `CREATE SEQUENCE tries;
     CREATE TRIGGER fail_once BEFORE INSERT ON entries FOR EACH ROW
       IF NEXTVAL(tries) = 1 THEN SIGNAL SQLSTATE 'HY000' SET MYSQL_ERRNO = ${errno}; END IF`,
  );
  expect(await user.status('POST', '/entries', ENTRY)).toBe(status);
  expect(await user.list('/entries')).toHaveLength(status === 201 ? 1 : 0);
});

test('with snapshot isolation on, a write that waited for a shared behavior goes through at its first try', async () => {
  await set('innodb_snapshot_isolation = ON');
  const storage = await newStorage();
  const server = await startTestServer({}, storage);
  const [creator, other] = [await server.register(), await server.register()];
  // Reading the first opens a snapshot, and the second then changes under it.
  const first = await creator.post('/behaviors', { name: 'First' });
  const second = await creator.post('/behaviors', { name: 'Second' });
  const queries = await server.queriesOf(async (soFar) => {
    const { waiting } = await server.app.get(Database).write(async (manager) => {
      await manager.query("UPDATE behaviors SET relianceStamp = 'x' WHERE id = ?", [second.id]);
      const waiting = other.logMany([{ behaviorId: first.id }, { behaviorId: second.id }]);
      await waitFor('the locking read', () => JSON.stringify(soFar).includes('SHARE MODE'));
      await manager.query('SELECT SLEEP(0.3)');
      return { waiting };
    });
    await waiting;
  });
  expect(pluck(queries, 'sql').filter((text) => text.includes('SHARE MODE'))).toHaveLength(1);
});
