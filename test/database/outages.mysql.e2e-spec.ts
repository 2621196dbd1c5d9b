import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { EntityManager } from 'typeorm';
import { waitFor } from '../../scripts/processes.js';
import { Database } from '../../src/database/database.js';
import { pluck, register, times } from '../support/client.js';
import { command, spawnServer } from '../support/command.js';
import { startTestServer } from '../support/server.js';
import { newFolder, newStorage, query } from '../support/storage.js';
import { forward, startRelay } from './relay.js';

/** Fails on demand. After a failover, the connections made before it stay silent for good. */
async function unreliableLink(databaseUrl: string) {
  let state = 'up';
  let failovers = 0;
  const { url, cut } = await startRelay(databaseUrl, (client, database) => {
    const madeAfter = failovers;
    if (state === 'gone') for (const socket of [client, database]) socket.destroy();
    else forward(client, database, () => state === 'up' && madeAfter === failovers);
  });
  const set = (next: string) => {
    state = next;
    if (next === 'gone') cut();
  };
  return { url, set, failOver: () => failovers++, failovers: () => failovers };
}

test.each(['gone', 'silent'])(
  'when the database is %s: 503, live but not ready, and back by itself',
  async (fault) => {
    const storage = await newStorage();
    const link = await unreliableLink(storage.DATABASE_URL!);
    const server = await startTestServer({ DATABASE_URL: link.url }, storage);
    const user = await server.register();
    const kept = await user.log();

    link.set(fault);
    const entry = { triggerName: 'a', behaviorName: 'b' };
    const answers = await Promise.all([
      user.send('GET', '/health/ready'),
      ...times(30, () => user.send('GET', '/users/me')),
      ...times(5, () => user.send('POST', '/entries', entry)),
    ]);
    expect(
      new Set(answers.map(({ status, headers }) => `${status} ${headers.get('retry-after')}`)),
    ).toEqual(new Set(['503 5']));
    expect(await user.status('GET', '/health/live')).toBe(200);

    link.set('up');
    await waitFor('readiness', async () => (await user.status('GET', '/health/ready')) === 200);
    expect(await user.list('/entries')).toEqual([kept]);
    await user.post('/entries', entry);
  },
);

test('when only the old connections go silent: one 503, then service, and no lock is left', async () => {
  const storage = await newStorage();
  const link = await unreliableLink(storage.DATABASE_URL!);
  const server = await startTestServer({ DATABASE_URL: link.url }, storage);
  const user = await server.register();
  await Promise.all(times(30, () => user.get('/users/me')));

  const cutOff = server.app.get(Database).write(async (manager) => {
    await manager.query('UPDATE users SET dayStartHour = 1');
    link.failOver();
    await manager.query('SELECT 1');
  });
  const read = waitFor('the failover', () => link.failovers() > 0).then(() =>
    user.status('GET', '/users/me'),
  );
  await expect(cutOff).rejects.toMatchObject({ code: 'CONNECTION_SILENT' });
  expect(await read).toBe(503);
  for (let write = 0; write < 20; write++) await user.log();
  expect((await user.get('/users/me')).dayStartHour).toBe(0);
});

test.each(['/users/me', '/insights/calendar'])(
  'a connection that is lost in the middle of the rows for %s gives 503, and not a part',
  async (path) => {
    const storage = await newStorage();
    let bytesLeft = Infinity;
    const { url } = await startRelay(storage.DATABASE_URL!, (client, database) => {
      client.pipe(database);
      database.on('data', (bytes: Buffer) => {
        if (client.writableEnded) return;
        if (bytes.length < bytesLeft) client.write(bytes);
        else client.end(bytes.subarray(0, bytesLeft));
        bytesLeft = bytes.length < bytesLeft ? bytesLeft - bytes.length : Infinity;
      });
    });
    const user = await (await startTestServer({ DATABASE_URL: url }, storage)).register();
    await user.logMany(times(3000, () => ({})));
    const whole = await user.get(path);

    bytesLeft = 30_000;
    expect(await user.status('GET', path)).toBe(503);
    expect(await user.get(path)).toEqual(whole);
  },
);

test('work that is slow between its statements keeps its connection', async () => {
  const database = (await startTestServer()).app.get(Database);
  const rows = await database.snapshot(async (manager) => {
    await manager.query('SELECT 1 FROM users');
    await sleep(5000);
    return manager.query('SELECT 1 AS alive');
  });
  expect(rows).toEqual([{ alive: 1 }]);
});

test('SIGTERM ends the server while the database is silent', async () => {
  const storage = await newStorage();
  const link = await unreliableLink(storage.DATABASE_URL!);
  const server = await spawnServer({ ...storage, DATABASE_URL: link.url });
  await register(server.url);
  link.set('silent');
  expect(await server.stop()).toBe(0);
});

test('a slow query on a healthy server is left to finish', async () => {
  const database = (await startTestServer()).app.get(Database);
  expect(await database.read((manager) => manager.query('SELECT SLEEP(5) AS slept'))).toEqual([
    { slept: 0 },
  ]);
});

test('writes that wait for a lock leave connections for reads', async () => {
  const server = await startTestServer();
  const user = await server.register();
  const database = server.app.get(Database);
  const lock = (manager: EntityManager) => manager.query('UPDATE users SET dayStartHour = 1');
  let waiting: Promise<unknown>[] = [];
  await database.write(async (manager) => {
    await lock(manager);
    waiting = times(30, () => database.write(lock));
    expect(await user.status('GET', '/entries')).toBe(200);
  });
  await Promise.all(waiting);
});

test('a deadlock is retried', async () => {
  const server = await startTestServer();
  const ids = pluck([await server.register(), await server.register()], 'id');
  let attempts = 0;
  const lockBoth = (order: string[]) =>
    server.app.get(Database).write(async (manager) => {
      attempts++;
      for (const id of order) {
        await manager.query('UPDATE users SET dayStartHour = dayStartHour + 1 WHERE id = ?', [id]);
        await manager.query('SELECT SLEEP(0.3)');
      }
    });
  await Promise.all([lockBoth(ids), lockBoth(ids.toReversed())]);
  expect(attempts).toBeGreaterThan(2);
  expect(
    pluck(await query(server.storage, 'SELECT dayStartHour FROM users'), 'dayStartHour'),
  ).toEqual([2, 2]);
});

test('the lock of a migrator that died is taken over', async () => {
  const { storage } = await startTestServer();
  await query(storage, "INSERT INTO migration_lock VALUES (1, 'dead', UNIX_TIMESTAMP() + 1)");
  await query(storage, 'DELETE FROM migrations');
  expect((await command(storage, ['migrate'])).output).toContain('Ran ');
});

test('a server that was killed holds a restore up only until its mark expires', async () => {
  const storage = await newStorage();
  await (await spawnServer(storage)).stop('SIGKILL');
  const file = join(await newFolder(), 'journal.backup');
  await command(storage, ['backup', file]);
  expect(await query(storage, 'SELECT holder FROM migration_lock')).toEqual([{ holder: 'server' }]);
  await query(storage, 'UPDATE migration_lock SET expiresAt = UNIX_TIMESTAMP() + 4');
  expect((await command(storage, ['restore', file])).code).toBe(0);
});

test('a wrong password is one line that does not repeat it', async () => {
  const storage = await newStorage();
  const url = new URL(storage.DATABASE_URL!);
  url.password = 'hunter2';
  expect(await command({ ...storage, DATABASE_URL: url.href }, [])).toEqual({
    code: 1,
    output: 'habit-journal: Cannot open the database at DATABASE_URL (ER_ACCESS_DENIED_ERROR)\n',
  });
});
