import { DataSource } from 'typeorm';
import { sqliteConnectionOf } from '../../src/common/internals/typeorm-and-drivers.js';
import { Database } from '../../src/database/database.js';
import { CleanupService } from '../../src/operations/cleanup/cleanup.service.js';
import { EntriesRepository } from '../../src/store/entries.repository.js';
import type { ViewerContext } from '../../src/http/viewer.js';
import { PASSWORD, pluck, times, type User } from '../support/client.js';
import { startTestServer, type TestServer, useServer } from '../support/server.js';
import { query } from '../support/storage.js';

const SIZE = 10_000;
const server = useServer();
let user: User;
beforeAll(async () => {
  user = await server.register();
  await user.logMany(
    times(SIZE, (index) => ({
      description: `${'text '.repeat(50)}${index % 1000 === 7 ? 'rare' : ''} ${index}`,
    })),
  );
});

type Read<T> = (entries: EntriesRepository, ctx: ViewerContext) => Promise<T>;

/** Runs a query for the user, and calls `meanwhile` at the first pause that it makes. */
function interrupted<T>({ app }: TestServer, read: Read<T>, meanwhile: () => unknown) {
  const viewer = { id: user.id, dayStartHour: 0 } as ViewerContext['viewer'];
  return app.get(Database).read(async (manager) => {
    const atPause = setImmediate(meanwhile);
    try {
      return await read(app.get(EntriesRepository), { viewer, manager });
    } finally {
      clearImmediate(atPause);
    }
  });
}

const readAll: Read<unknown[]> = (entries, ctx) => entries.findAll(ctx, {}, ['description']);
const findNothing: Read<unknown[]> = async (entries, ctx) =>
  (await entries.findPage(ctx, { limit: 50, q: 'text nowhere' }, [])).items;

test.each([
  ['reading a long journal', readAll, SIZE],
  ['a search that finds nothing', findNothing, 0],
])('%s lets other work run', async (_, read, count) => {
  let othersRan = false;
  expect(await interrupted(server, read, () => (othersRan = true))).toHaveLength(count);
  expect(othersRan).toBe(true);
});

test('a search with few matches gives each of them once, and nothing else', async () => {
  const found = pluck(await user.list('/entries?q=rare&limit=3&order=asc'), 'description');
  expect(found.map((text) => text.slice(250))).toEqual(
    times(10, (index) => `rare ${index * 1000 + 7}`),
  );
});

test('a read that is cut off by a stop fails, and does not pass for the whole', async () => {
  const other = await startTestServer({}, server.storage);
  const cutOff = interrupted(other, readAll, () => other.app.get(Database).close());
  await expect(cutOff).rejects.toThrow('unreachable');
});

test.each(['read', 'snapshot', 'write'] as const)(
  'a %s that leaves a query unfinished keeps no later one from seeing a logout',
  async (kind) => {
    const leaving = await server.register();
    const viewer = { id: user.id, dayStartHour: 0 } as ViewerContext['viewer'];
    let left: Promise<unknown> | undefined;
    await server.app.get(Database)[kind]((manager) => {
      left = readAll(server.app.get(EntriesRepository), { viewer, manager }).catch(String);
      return Promise.resolve();
    });
    expect(await left).toContain('unreachable');
    await leaving.post('/auth/logout', { refreshToken: leaving.refreshToken });
    expect(await leaving.status('GET', '/entries')).toBe(401);
  },
);

describe('reads that arrive together', () => {
  const count = 'SELECT COUNT(*) AS count FROM triggers';

  test.each(['read', 'snapshot'] as const)('do not share the failure of one %s', async (kind) => {
    const database = server.app.get(Database);
    const outcomes = await Promise.allSettled([
      database[kind]((manager) => manager.query('SELECT nothing')),
      database[kind](async (manager) => {
        await new Promise(setImmediate);
        return manager.query(count);
      }),
    ]);
    expect(pluck(outcomes, 'status')).toEqual(['rejected', 'fulfilled']);
  });

  test('keep their moment, while a later one sees what was committed since', async () => {
    const database = server.app.get(Database);
    const [before, later, after] = await database.snapshot(async (manager) => {
      const [first] = await manager.query(count);
      await user.post('/triggers', { name: 'Meanwhile' });
      const [second] = await database.snapshot((another) => another.query(count));
      return pluck([first, second, ...(await manager.query(count))], 'count');
    });
    expect([later, after]).toEqual([before + 1, before]);
  });
});

describe('a write to thousands of entries', () => {
  const ENTRIES = 4000;
  let owner: User;
  const ids = { trigger: '', behavior: '' };
  async function fill() {
    const [entry] = await owner.logMany(times(ENTRIES, () => ({})));
    Object.assign(ids, { trigger: entry.triggerId, behavior: entry.behaviorId });
  }
  beforeEach(async () => {
    owner = await server.register();
    await fill();
  });

  /** How many rows the request changed in each turn of the event loop, cascades included. */
  async function rowsInEachTurn(request: () => Promise<unknown>) {
    const connection = sqliteConnectionOf(server.app.get(DataSource));
    const total = connection.prepare<[], number>('SELECT total_changes()').pluck();
    const totals = [total.get()!];
    const state = { isDone: false };
    const done = request().finally(() => (state.isDone = true));
    while (!state.isDone) {
      await new Promise(setImmediate);
      totals.push(total.get()!);
    }
    await done;
    return totals.slice(1).map((count, turn) => count - totals[turn]!);
  }

  const merge = (type: 'trigger' | 'behavior') => async () => {
    const { id } = await owner.post(`/${type}s`, { name: `Target of ${owner.username}` });
    expect(await owner.post(`/${type}s/${ids[type]}/merge`, { into: id })).toEqual({
      moved: ENTRIES,
    });
  };
  const trash = (type: 'trigger' | 'behavior') => () =>
    owner.ok('DELETE', `/${type}s/${ids[type]}?cascade=true&trash=true`);

  const nothing = () => Promise.resolve();
  async function expireTheTrash() {
    await trash('trigger')();
    await query(server.storage, 'UPDATE trash_items SET instant = 1 WHERE userId = ?', [owner.id]);
  }
  async function fillTrashAndJournal() {
    await trash('trigger')();
    await fill();
  }

  test.each([
    ['merging a trigger', nothing, merge('trigger')],
    ['merging a behavior', nothing, merge('behavior')],
    ['trashing a trigger', nothing, trash('trigger')],
    ['trashing a behavior', nothing, trash('behavior')],
    ['restoring', trash('behavior'), () => owner.post(`/trash/${ids.behavior}/restore`)],
    ['emptying the trash', trash('trigger'), () => owner.ok('DELETE', '/trash')],
    ['expiring', expireTheTrash, () => server.app.get(CleanupService).sweep()],
    [
      'deleting the account',
      fillTrashAndJournal,
      () => owner.ok('DELETE', '/users/me', { password: PASSWORD }),
    ],
  ])('lets other work run: %s', async (_, prepare, request) => {
    await prepare();
    const turns = await rowsInEachTurn(request);
    expect(turns.reduce((sum, rows) => sum + rows)).toBeGreaterThanOrEqual(ENTRIES);
    expect(Math.max(...turns)).toBeLessThan(ENTRIES / 2);
  });
});

test('a reader sees a merge whole or not at all, although it pauses', async () => {
  const [{ triggerId }] = (await user.get('/entries?limit=1')).data;
  const { id: into } = await user.post('/triggers', { name: 'Merged' });
  const seen = new Set<number>();
  const look = async () => {
    const days = (await user.get(`/insights/calendar?triggerId=${into}`)).data;
    seen.add(pluck(days, 'count').reduce((sum, count) => sum + count, 0));
  };
  await look();
  const state = { isDone: false };
  const merged = user
    .post(`/triggers/${triggerId}/merge`, { into })
    .finally(() => (state.isDone = true));
  while (!state.isDone) await look();
  await merged;
  await look();
  expect([...seen]).toEqual([0, SIZE]);
});
