import { join } from 'node:path';
import { loadDatabaseLocation } from '../../src/common/config/settings.js';
import { MIGRATIONS } from '../../src/database/migrations/index.js';
import { withDatabase } from '../../src/database/open.js';
import { PASSWORD, pluck, times } from '../support/client.js';
import { command } from '../support/command.js';
import { startTestServer } from '../support/server.js';
import { dump, newFolder, newStorage, query } from '../support/storage.js';

test('the entities match what the migrations build', async () => {
  const { storage } = await startTestServer();
  const drift = await withDatabase(loadDatabaseLocation(storage), (_, dataSource) =>
    dataSource.driver.createSchemaBuilder().log(),
  );
  expect(pluck(drift.upQueries, 'query')).toEqual([]);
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
    'deliveries',
    'channels',
    'refresh_tokens',
    'sessions',
    'api_tokens',
    'idempotency_keys',
    'login_failures',
  ])
    await query(old.storage, `DROP TABLE ${table}`);
  await query(
    old.storage,
    "DELETE FROM migrations WHERE name LIKE 'CreateAccess%' OR name LIKE 'CreateSafeguards%' OR name LIKE 'CreateChannels%'",
  );
  const [file, target] = [join(await newFolder(), 'old.backup'), await newStorage()];
  expect((await command(old.storage, ['backup', file])).code).toBe(0);
  expect((await command(target, ['restore', file])).code).toBe(0);
  const { anonymous } = await startTestServer({}, target);
  expect(
    (await anonymous.post('/auth/login', { username: user.username, password: PASSWORD })).user,
  ).toEqual(journal);
});
