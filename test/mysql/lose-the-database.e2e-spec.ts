import { once } from 'node:events';
import { type AddressInfo, connect, createServer, type Socket } from 'node:net';
import type { EntityManager } from 'typeorm';
import { waitFor } from '../../scripts/processes.js';
import { Database } from '../../src/database/database.js';
import { pluck, register, times } from '../support/client.js';
import { command, spawnServer } from '../support/command.js';
import { startTestServer } from '../support/server.js';
import { afterwards, newStorage, query } from '../support/storage.js';

/** Stands between the server and its database, and fails on demand. */
async function unreliableLink(databaseUrl: string) {
  const url = new URL(databaseUrl);
  const target = { host: url.hostname, port: Number(url.port || 3306) };
  const sockets = new Set<Socket>();
  let state = 'up';
  const listener = createServer((client) => {
    if (state === 'gone') return void client.destroy();
    const upstream = connect(target);
    for (const [from, to] of [
      [client, upstream],
      [upstream, client],
    ] as const) {
      sockets.add(from.setNoDelay());
      from.on('data', (bytes) => state === 'up' && to.write(bytes));
      from.on('error', () => to.destroy()).on('close', () => to.destroy());
    }
  }).listen(0, '127.0.0.1');
  await once(listener, 'listening');
  const cut = () => {
    sockets.forEach((socket) => socket.destroy());
  };
  afterwards(async () => {
    cut();
    await once(listener.close(), 'close');
  });
  url.host = `127.0.0.1:${(listener.address() as AddressInfo).port}`;
  const set = (next: string) => {
    state = next;
    if (next === 'gone') cut();
  };
  return { url: url.href, set };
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

test('a wrong password is one line that does not repeat it', async () => {
  const storage = await newStorage();
  const url = new URL(storage.DATABASE_URL!);
  url.password = 'hunter2';
  expect(await command({ ...storage, DATABASE_URL: url.href }, [])).toEqual({
    code: 1,
    output: 'habit-journal: Cannot open the database at DATABASE_URL (ER_ACCESS_DENIED_ERROR)\n',
  });
});
