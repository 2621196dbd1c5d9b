import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { Database } from '../../src/database/database.js';
import { ENTITIES } from '../../src/database/entities/index.js';
import { COUNTED_TABLES } from '../../src/store/quota/usage.repository.js';
import { type Client, PASSWORD, pluck, times, unique, type User } from '../support/client.js';
import { Device, flatJournal } from '../support/device.js';
import { startTestServer, type TestServer, useServer } from '../support/server.js';
import { dump, query } from '../support/storage.js';

const QUOTA = 100_000;
const server = useServer({ QUOTA_MB: '0.1' });
const LONG = { description: 'é'.repeat(2000) };
const NAMES = { triggerName: 'Bored', behaviorName: 'Scroll' };

/** The same database, with no quota. */
let unlimited: TestServer;
let user: User;

beforeAll(async () => {
  unlimited = await startTestServer({}, server.storage);
});
beforeEach(async () => {
  user = await server.register();
});

const used = async (who: Client = user) => (await who.get('/users/me/storage')).usedBytes;
const logLong = (who: Client = user) => who.status('POST', '/entries', { ...NAMES, ...LONG });
const isScan = ({ sql }: { sql: string }) => /SUM\(.*FROM entries/s.test(sql);

/** As when the operator lowers the quota. Resolves to the entries. */
function overfill() {
  return user.at(unlimited.url).logMany(times(30, () => LONG));
}

test('every table is counted, or cannot grow with what one user does', () => {
  const limited = ['Session', 'RefreshToken', 'ApiToken', 'LoginFailure', 'Channel', 'Delivery'];
  const fixed = [
    'User',
    'Usage',
    'SecondFactor',
    'RecoveryCode',
    'Identity',
    'BackupSchedule',
    'PushKey',
  ];
  expect([...pluck(COUNTED_TABLES, 'name'), ...limited, ...fixed].sort()).toEqual(
    pluck(ENTITIES, 'name').sort(),
  );
});

test('a journal fills up to its quota, is read in full just twice on the way, and affects nobody else', async () => {
  const statuses: number[] = [];
  const queries = await server.queriesOf(async () => {
    for (let count = 0; count < 16; count++) statuses.push(await logLong());
  });
  expect(statuses).toEqual([...times(11, () => 201), ...times(5, () => 413)]);
  // Before the first write, and after the first refusal.
  expect(queries.filter(isScan)).toHaveLength(2);
  expect(await used()).toBeGreaterThan(QUOTA - 9000);
  expect(await used()).toBeLessThanOrEqual(QUOTA);
  expect(await user.get('/users/me/storage')).toMatchObject({
    quotaBytes: QUOTA,
    dailyBackups: false,
  });
  expect(await logLong(await server.register())).toBe(201);
});

test('writes at once cannot pass it together', async () => {
  const replica = await startTestServer({ QUOTA_MB: '0.1' }, server.storage);
  const statuses = await Promise.all(
    times(16, (index) => logLong(index % 2 ? user : user.at(replica.url))),
  );
  expect(statuses.sort()).toEqual([...times(11, () => 201), ...times(5, () => 413)]);
  await replica.stop();
});

test('past it, each write that adds data gets a 413 that says so, and changes nothing', async () => {
  const [{ links }] = await overfill();
  const journal = async () => ({ ...(await dump(server.storage)), usages: null });
  const before = await journal();
  const writes: [string, string, unknown?][] = [
    ['POST', '/entries', NAMES],
    ['POST', '/entries?dryRun=true', NAMES],
    ['POST', '/entries/batch', [NAMES]],
    ['PATCH', links.self, { reward: 'More' }],
    ['POST', '/triggers', { name: 'New' }],
    ['PATCH', links.trigger, { description: 'More' }],
    ['PUT', `${links.trigger}/plan`, { behaviorName: 'Scroll' }],
    ['POST', '/behaviors', { name: unique('New') }],
    ['PATCH', links.behavior, { description: 'More' }],
    ['PUT', `${links.behavior}/goal`, { goal: 'break' }],
    ['PUT', `${links.behavior}/unit`, { unit: 'km' }],
    ['PUT', `${links.behavior}/skips/2026-03-01`],
    ['POST', '/import', Buffer.from('Date,Habit\n2026-03-01,Walk')],
  ];
  for (const [method, path, body] of writes) {
    const { status, body: answer } = await user.send(method, path, body);
    expect([path, status, answer.message]).toEqual([
      path,
      413,
      expect.stringContaining('quota of 0.1 MB'),
    ]);
  }
  expect(await journal()).toEqual(before);
});

test('past it, logging in, reading, export, shortening, tidying and deleting go on', async () => {
  const roomy = user.at(unlimited.url);
  const shared = await roomy.post('/behaviors', { name: unique('Shared') });
  const imported = await roomy.import('Date,Habit\n2026-03-01,Walk');
  const other = await roomy.log({ triggerName: 'Tired' });
  const [first, second, third] = await overfill();
  await roomy.ok('PUT', `${first.links.behavior}/goal`, { goal: 'break' });
  await roomy.ok('PUT', `${first.links.trigger}/plan`, {
    behaviorName: 'Scroll',
    note: 'A long note',
  });
  const requests: [string, string, unknown?][] = [
    ['POST', '/auth/login', { username: user.username, password: PASSWORD }],
    ['POST', '/auth/refresh', { refreshToken: user.refreshToken }],
    ['GET', '/users/me'],
    ['GET', '/export'],
    ['PATCH', '/users/me', { timeZone: 'Asia/Tokyo' }],
    ['POST', '/entries', { ...NAMES, id: first.id }],
    ['PATCH', first.links.self, { description: 'Less', mood: 'good' }],
    ['PUT', `${first.links.behavior}/goal`, { goal: 'build' }],
    ['PUT', `${first.links.trigger}/plan`, { behaviorName: 'Scroll', note: 'Short' }],
    ['PUT', `${first.links.behavior}/archive`],
    ['PATCH', shared.links.self, { visibility: 'private' }],
    ['POST', `${other.links.trigger}/merge`, { into: first.triggerId }],
    ['DELETE', `${second.links.self}?trash=true`],
    ['POST', `/trash/${second.id}/restore`],
    ['DELETE', `${third.links.self}?trash=true`],
    ['DELETE', '/trash'],
    ['DELETE', first.links.self],
    ['DELETE', `/imports/${imported.body.id}`],
  ];
  for (const [method, path, body] of requests) await user.ok(method, path, body);
  expect(await logLong()).toBe(413);
  expect(await user.status('DELETE', '/users/me', { password: PASSWORD })).toBe(204);
  expect(JSON.stringify(await dump(server.storage))).not.toContain(user.id);
});

test('the trash counts until it is emptied, and then there is room at once', async () => {
  const [{ links }] = await overfill();
  await user.ok('DELETE', `${links.trigger}?cascade=true&trash=true`);
  expect(await logLong()).toBe(413);
  await user.ok('DELETE', '/trash');
  expect(await logLong()).toBe(201);
});

test('writes that were all refused on an old count are all stored after one recount', async () => {
  const [{ links }] = await overfill();
  await user.ok('DELETE', `${links.trigger}?cascade=true`);
  let statuses: Promise<number>[] = [];
  // Holds the turn for writes, until all four are waiting for it.
  await server.app.get(Database).write(
    async () => {
      statuses = times(4, () => logLong());
      await sleep(300);
    },
    { queue: user.id },
  );
  expect(await Promise.all(statuses)).toEqual([201, 201, 201, 201]);
});

test('an import can be undone and done again without end, and a device then syncs afresh', async () => {
  const file = ['Date,Habit,Note', ...times(60, (index) => `2026-03-01,Walk,${index}`)].join('\n');
  const trashed = await user.log();
  await user.ok('DELETE', `${trashed.links.self}?trash=true`);
  const device = new Device(user);
  await device.catchUp();
  for (let round = 0; round < 8; round++) {
    const { status, body } = await user.import(file);
    expect([round, status]).toEqual([round, 200]);
    await user.ok('DELETE', `/imports/${body.id}`);
  }
  expect(await user.status('GET', `/sync?cursor=${device.cursor}`)).toBe(410);
  expect(await user.status('POST', '/entries', { ...NAMES, id: trashed.id })).toBe(410);
  await user.post(`/trash/${trashed.id}/restore`);
  expect(await new Device(user).catchUp()).toEqual(await flatJournal(user));
});

test('what was written while there was no quota counts', async () => {
  expect(await logLong()).toBe(201);
  await overfill();
  expect(await logLong()).toBe(413);
  expect(await user.at(unlimited.url).get('/users/me/storage')).toMatchObject({
    quotaBytes: null,
    usedBytes: null,
  });
});

test('an import that could never fit is refused before it is written out', async () => {
  const file = ['Date,Habit,Note', ...times(5000, (index) => `2026-03-01,Walk,${index}`)].join(
    '\n',
  );
  for (const options of ['dryRun=true', '']) {
    const queries = await server.queriesOf(async () => {
      expect((await user.import(file, options)).status).toBe(413);
    });
    // Of 25 statements, only the first is within the quota.
    const inserts = queries.filter(({ sql }) => /INSERT INTO .entries/.test(sql));
    expect(inserts.length).toBeLessThanOrEqual(1);
  }
  expect(await user.list('/entries')).toEqual([]);
  expect(await user.list('/behaviors?mine=true')).toEqual([]);
});

test("another user's first use of a shared behavior does not show in its creator's figure", async () => {
  const { id } = await user.post('/behaviors', { name: unique('Shared') });
  const before = await used();
  await (await server.register()).log({ behaviorId: id });
  expect(await used()).toBe(before);
});

test("marks on a behavior in the trash show in neither their user's figure nor its creator's", async () => {
  const other = await server.register();
  const figuresAfter = async (deletion: string, isMarked: boolean) => {
    const [creator, before] = [await server.register(), await used(other)];
    const { links } = await creator.post('/behaviors', { name: 'Marked' });
    await other.ok(isMarked ? 'PUT' : 'DELETE', `${links.self}/archive`);
    await creator.ok('DELETE', `${links.self}?${deletion}`);
    return { creator: await used(creator), other: (await used(other)) - before };
  };
  const marked = await figuresAfter('trash=true', true);
  expect(marked.other).toBe((await figuresAfter('trash=false', true)).other);
  expect(marked.creator).toBe((await figuresAfter('trash=true', false)).creator);
});

describe('what goes on past the quota cannot fill the disk', () => {
  test('copies in the trash, and the records that a restore makes of them', async () => {
    const creator = await server.register();
    const shared = await creator.post('/behaviors', {
      name: unique('Long'),
      description: '🌳'.repeat(1000),
    });
    const { id, links } = await user.log({ behaviorName: unique('Own') });
    await overfill();
    const statuses = new Set<number>();
    for (let round = 0; round < 30 && !statuses.has(413); round++) {
      await user.ok('PATCH', links.self, { behaviorId: shared.id });
      statuses.add(await user.status('DELETE', `${links.self}?trash=true`));
      if (statuses.has(413)) break;
      await creator.ok('PATCH', shared.links.self, { name: unique('Long') });
      statuses.add(await user.status('POST', `/trash/${id}/restore`));
    }
    expect([...statuses]).toEqual([204, 413]);
    expect(await user.status('DELETE', '/trash')).toBe(204);
  });

  test.each([
    ['full', true, 1],
    ['not full', false, 302],
  ])(
    'the revisions of writes that add nothing, in an account that is %s',
    async (_, isFull, kept) => {
      await (isFull ? overfill() : user.log());
      const rows = times(300, (index) => `('${user.id}', ${999 - index}, '${randomUUID()}')`);
      await query(server.storage, `INSERT INTO revisions VALUES ${rows.join()}`);
      await query(server.storage, 'REPLACE INTO usages VALUES (?, ?, 999, NULL)', [
        user.id,
        2 * QUOTA,
      ]);
      await user.ok('DELETE', '/trash');
      expect(await count('revisions')).toBe(kept);
    },
  );

  /** A thousand or ten thousand copies of a row, whose `n` makes each its own. */
  function multiply(table: string, columns: string, values: string, digits: number) {
    const digit = `(${times(10, (value) => `SELECT '${value}' AS d`).join(' UNION ')})`;
    const numbers = `SELECT CONCAT(${times(digits, (index) => `t${index}.d`).join()}) AS n FROM ${times(digits, (index) => `${digit} t${index}`).join()}`;
    const sql = `INSERT INTO ${table} (userId, ${columns}) SELECT userId, ${values} FROM ${table}, (${numbers}) numbers WHERE userId = ?`;
    return query(server.storage, sql, [user.id]);
  }
  const count = async (table: string) =>
    (
      await query(server.storage, `SELECT COUNT(*) AS n FROM ${table} WHERE userId = ?`, [user.id])
    )[0].n;

  test('API tokens', async () => {
    const input = { name: 'Script', scope: 'read' };
    await user.post('/auth/tokens', input);
    await multiply(
      'api_tokens',
      'id, hash, name, scope, createdAt, updatedAt',
      'n, n, name, scope, createdAt, updatedAt',
      3,
    );
    expect(await user.status('POST', '/auth/tokens', input)).toBe(413);
    expect(await user.at(unlimited.url).status('POST', '/auth/tokens', input)).toBe(201);
  });

  test('logins, of which one that has been refreshed outlasts those of a script', async () => {
    await multiply(
      'sessions',
      'id, expiresAt, createdAt, updatedAt',
      "n, expiresAt, '2999', '2999'",
      3,
    );
    await user.post('/auth/refresh', { refreshToken: user.refreshToken });
    await user.post('/auth/login', { username: user.username, password: PASSWORD });
    expect([await count('sessions'), await user.status('GET', '/entries')]).toEqual([1000, 200]);
  });

  test('spent refresh tokens', async () => {
    await multiply(
      'refresh_tokens',
      'hash, sessionId, spent, expiresAt',
      'n, sessionId, 1, expiresAt',
      4,
    );
    const refresh = () => user.post('/auth/refresh', { refreshToken: user.refreshToken });
    const { refreshToken } = await refresh();
    expect(await count('refresh_tokens')).toBe(5001);
    expect((await refresh()).refreshToken).toBe(refreshToken);
  });
});
