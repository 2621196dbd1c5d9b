import { readdirSync } from 'node:fs';
import fc from 'fast-check';
import type { BuiltServer } from '../../scripts/built-server.js';
import { type Mariadb, sql } from '../../scripts/mariadb.js';
import { waitFor } from '../../scripts/processes.js';
import { MIGRATIONS } from '../../src/database/migrations/index.js';
import { Client, PASSWORD, pluck, register, times, unique, type User } from '../support/client.js';
import { spawnServer, UNBUNDLED } from '../support/command.js';
import { Device, flatJournal } from '../support/device.js';
import { expectEachWholeAndOnce, startWriting, write } from '../support/load.js';
import {
  type Inbox,
  type MessageService,
  startMessageService,
} from '../support/message-service.js';
import { perform, randomWrite } from '../support/random-writes.js';
import { addSecondFactor } from '../support/second-factor.js';
import { JWT_SECRET, newFolder } from '../support/storage.js';
import { clusterSize, startGalera, startHaproxy } from './galera.js';

let nodes: Mariadb[];
let a: BuiltServer;
let b: BuiltServer;
let backups: string;
let service: MessageService;

beforeAll(async () => {
  [nodes, backups] = [await startGalera(), await newFolder()];
  service = await startMessageService();
  await sql(nodes[0]!.url, 'CREATE DATABASE journal');
  // Each replica prefers another node, which is harder on the code than one writer would be.
  const ports = [await startHaproxy(nodes), await startHaproxy(nodes.toReversed())];
  const replica = (port?: number) =>
    spawnServer(
      {
        DATABASE_URL: `mysql://root@127.0.0.1:${port}/journal`,
        JWT_SECRET,
        RATE_LIMIT: '0',
        BACKUP_DIR: backups,
        NOTIFY_HOSTS: service.host,
      },
      UNBUNDLED,
    );
  [a, b] = await Promise.all([replica(ports[0]), replica(ports[1])]);
}, 300_000);

test('replicas that started together migrated once', async () => {
  expect((a.output() + b.output()).match(/Migrating/g)).toHaveLength(1);
  expect(await sql(nodes[1]!.url, 'SELECT name FROM journal.migrations')).toHaveLength(
    MIGRATIONS.length,
  );
});

test('replicas that started together made one backup', async () => {
  await waitFor('the backup', () => (a.output() + b.output()).includes('made the daily backup'));
  expect(readdirSync(backups)).toEqual([expect.stringMatching(/\.backup$/)]);
  expect(a.output() + b.output()).not.toContain('backup failed');
});

// Set here and checked further down, so that the other tests fill the wait for a full minute.
const reminded: { inbox: Inbox; user: User }[] = [];

test('replicas that started together have one push key', async () => {
  const user = await register(a.url);
  expect(await user.at(b.url).get('/channels/push-key')).toEqual(
    await user.get('/channels/push-key'),
  );

  for (const { url } of [a, b]) {
    const own = await register(url);
    reminded.push({ user: own, inbox: await service.addBrowser(own) });
  }
  const time = new Date(Date.now() + 65_000).toISOString().slice(11, 16);
  const reminders = times(150, () => ({ time }));
  for (const { user: own } of reminded)
    await own.import(JSON.stringify({ ...(await own.get('/export')), reminders }));
});

test('a token, a new entry, an ETag and a revocation hold on the other replica at once', async () => {
  for (let round = 0; round < 20; round++) {
    const here = await register(a.url);
    const there = here.at(b.url);
    const tag = { 'if-none-match': (await there.send('GET', '/users/me')).headers.get('etag')! };
    expect(await here.status('GET', '/users/me', undefined, tag)).toBe(304);
    const entry = await here.log();
    expect(await there.status('GET', '/users/me', undefined, tag)).toBe(200);
    expect(await there.get(entry.links.self)).toEqual(entry);
    await here.post('/auth/logout');
    expect(await there.status('GET', '/users/me')).toBe(401);
  }
});

test('an idempotency key, a name and a refresh token are used once when both replicas race', async () => {
  for (let round = 0; round < 10; round++) {
    const user = await register(a.url);
    const both = [user, user.at(b.url)];
    expect(await Promise.all([...both, ...both].map((client) => write(client, 'once')))).toEqual([
      201, 201, 201, 201,
    ]);
    await expectEachWholeAndOnce(user, ['once']);
    const race = async (path: string, body: object) =>
      (await Promise.all(both.map((client) => client.status('POST', path, body)))).sort();
    expect(await race('/behaviors', { name: unique('raced') })).toEqual([201, 409]);
    const refreshed = await Promise.all(
      both.map((client) => client.post('/auth/refresh', { refreshToken: user.refreshToken })),
    );
    expect(refreshed[1].refreshToken).toBe(refreshed[0].refreshToken);
  }
});

test('across nodes, a code and a recovery code each let one login through', async () => {
  for (let round = 0; round < 4; round++) {
    const user = await register(a.url);
    const { nextCode, recoveryCodes } = await addSecondFactor(user);
    for (const code of [nextCode, recoveryCodes[0]]) {
      const credentials = { username: user.username, password: PASSWORD, code };
      const race = [user, user.at(b.url)].map((one) =>
        one.status('POST', '/auth/login', credentials),
      );
      expect((await Promise.all(race)).sort()).toEqual([200, 401]);
    }
  }
});

test('across nodes, a shared behavior is either taken back or relied on', async () => {
  const [creator, other] = [await register(a.url), await register(b.url)];
  await other.log();
  for (let round = 0; round < 90; round++) {
    const { id, links } = await creator.post('/behaviors', { name: unique('contested') });
    const [taken, logged] = await Promise.all([
      round % 3
        ? creator.status('PATCH', links.self, { visibility: 'private' })
        : creator.status('DELETE', links.self),
      other.status('POST', '/entries', { triggerName: 'Bored', behaviorId: id }),
    ]);
    expect(['409 201', '204 422', '200 422']).toContain(`${taken} ${logged}`);
  }
});

test('while both replicas write at once, a device that syncs with each in turn ends with the journal', async () => {
  const rounds = fc.array(fc.tuple(randomWrite(), randomWrite()), { minLength: 50, maxLength: 60 });
  await fc.assert(
    fc.asyncProperty(rounds, async (pairs) => {
      const user = await register(a.url);
      const replicas = [user, user.at(b.url)];
      const device = new Device(user);
      for (const [round, writes] of pairs.entries()) {
        device.client = replicas[round % 2]!;
        await Promise.all([
          ...replicas.map((replica, side) => perform(replica, writes[side]!)),
          device.pull(3),
        ]);
        if (round % 5 === 0) expect(await device.catchUp()).toEqual(await flatJournal(user));
      }
      expect(await device.catchUp()).toEqual(await flatJournal(user));
    }),
    { numRuns: 2, endOnFailure: true },
  );
});

test('across nodes, one ETag lets one edit through, and one id stores one entry', async () => {
  const user = await register(a.url);
  const race = async (send: (replica: Client, side: number) => Promise<number>) =>
    (await Promise.all([user, user.at(b.url)].map(send))).sort();
  for (let round = 0; round < 10; round++) {
    const body = { id: crypto.randomUUID(), triggerName: 'Bored', behaviorName: 'Scroll' };
    expect(await race((replica) => replica.status('POST', '/entries', body))).toEqual([200, 201]);
    const path = `/entries/${body.id}`;
    const tag = { 'if-match': (await user.send('GET', path)).headers.get('etag')! };
    expect(await race((replica, urge) => replica.status('PATCH', path, { urge }, tag))).toEqual([
      200, 412,
    ]);
  }
});

test('the replicas share the count of failed logins', async () => {
  const { username } = await register(a.url);
  const login = (server: BuiltServer, password: string) =>
    new Client(server.url).status('POST', '/auth/login', { username, password });
  for (let round = 0; round < 5; round++)
    expect(await Promise.all([login(a, 'wrong'), login(b, 'wrong')])).toEqual([401, 401]);
  expect(await login(b, PASSWORD)).toBe(429);
});

test('300 reminders that both replicas found due at the same moment were each sent once', async () => {
  const isOver = async () => {
    const [due] = await sql<any[]>(
      nodes[1]!.url,
      `SELECT 1 FROM journal.reminders JOIN journal.channels USING (userId) WHERE lastDate IS NULL
        UNION SELECT 1 FROM journal.deliveries`,
    );
    return !due;
  };
  const errors = () => (a.output() + b.output()).match(/^.*"level":"error".*$/gm) ?? [];
  await waitFor(() => `the reminders. ${errors().slice(0, 3).join('\n')}`, isOver, 100);
  for (const { inbox } of reminded) {
    const routes = inbox.received.map(({ data }) => data.route);
    expect([routes.length, new Set(routes).size]).toEqual([150, 150]);
  }
});

test('with a node and a replica killed under load, each acknowledged entry is there exactly once', async () => {
  const user = await register(a.url);
  const load = startWriting(
    [a, a, b, b].map(({ url }) => user.at(url)),
    'load',
  );
  const progress = (what: string) => {
    const target = load.acknowledged.length + 100;
    return waitFor(what, () => load.acknowledged.length >= target);
  };
  await progress('writes');
  await nodes[0]!.process.stop('SIGKILL');
  await waitFor('the cluster to regroup', async () => (await clusterSize(nodes[1]!)) === 2);
  await progress('writes without the node');
  // What is left is the replica whose node died, so it must have failed over.
  await b.stop('SIGKILL');
  await progress('writes without the replica');
  await load.stop();
  await expectEachWholeAndOnce(user, load.acknowledged);

  // A client that got no answer sends again with the same key.
  expect(load.unsure.length).toBeGreaterThan(0);
  for (const mark of load.unsure) expect(await write(user, mark)).toBe(201);
  await expectEachWholeAndOnce(user, [...load.acknowledged, ...load.unsure]);
  const counts = await Promise.all(
    nodes
      .slice(1)
      .map(({ url }) =>
        sql<any[]>(
          url,
          `SET wsrep_sync_wait = 1; SELECT COUNT(*) AS n FROM journal.entries WHERE userId = '${user.id}'`,
        ),
      ),
  );
  expect(
    pluck(
      counts.map((results) => results[1]![0]),
      'n',
    ),
  ).toEqual(times(2, () => 2 * (load.acknowledged.length + load.unsure.length)));
}, 240_000);
