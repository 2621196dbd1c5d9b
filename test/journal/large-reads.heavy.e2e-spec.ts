import { Database } from '../../src/database/database.js';
import { EntriesRepository } from '../../src/store/entries.repository.js';
import type { Viewer } from '../../src/http/viewer.js';
import { PASSWORD, pluck, times, type User } from '../support/client.js';
import { useServer } from '../support/server.js';
import { dialect, query } from '../support/storage.js';

const server = useServer();
const MIB = 2 ** 20;

const minute = (index: number) => new Date(Date.UTC(2020, 0, 1, 0, index)).toISOString();

async function userWith(
  count: number,
  row = (index: number) => `cue ${index % 20},habit ${index % 7},text`,
) {
  const user = await server.register();
  const answer = await user.import(
    `date,cue,habit,note\n${times(count, (index) => `${minute(index)},${row(index)}`).join('\n')}`,
  );
  expect(answer.body.created.entries).toBe(count);
  return user;
}

function entriesIn(parents: any[], children: string): any[] {
  return parents.flatMap((parent) => parent[children]).flatMap((child) => child.entries);
}

describe('with 10,000 entries', () => {
  let large: User;
  beforeAll(async () => {
    await userWith(10_000);
    large = await userWith(10_000);
  });

  test.each(['/users/me', '/triggers', '/entries', '/insights/loops', '/insights/goals'])(
    '%s takes as many queries as with 10',
    async (path) => {
      const small = await userWith(10);
      const few = await server.queriesOf(() => small.get(path));
      expect(await server.queriesOf(() => large.get(path))).toHaveLength(few.length);
      expect(few.length).toBeLessThanOrEqual(5);
    },
  );

  test('a batch takes no query for each entry', async () => {
    const user = await server.register();
    const queries = await server.queriesOf(() =>
      user.logMany(times(1000, (index) => ({ triggerName: `t${index % 400}` }))),
    );
    expect(queries.length).toBeLessThanOrEqual(21);
  });

  test('a read whose turn is over lets other work run before its next row', async () => {
    const viewer = { id: large.id, dayStartHour: 0 } as Viewer;
    let rows = 0;
    let rowsWhenOthersRan: number | undefined;
    await server.app.get(Database).read((manager) =>
      server.app.get(EntriesRepository).forEach({ viewer, manager }, {}, ['urge'], () => {
        rows++;
        if (rows !== 500) return;
        setImmediate(() => (rowsWhenOthersRan = rows));
        // Blocks for longer than any turn.
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);
      }),
    );
    expect([rowsWhenOthersRan, rows]).toEqual([500, 10_000]);
  });

  describe('entries are found through an index and never sorted', () => {
    const BY_TRIGGER = /entries_by_trigger/;
    const BY_RANGE = /instant<|"type":"range"/;
    let entry: any;
    let nextPage: string;
    beforeAll(async () => {
      const page = await large.get('/entries?limit=500');
      [entry, nextPage] = [page.data[0], page.links.next];
      if (dialect === 'mysql') await query(server.storage, 'ANALYZE TABLE entries');
    });

    /** The database's plan for each query on entries that a request makes. */
    async function plansOf(path: string) {
      const explain = dialect === 'sqlite' ? 'EXPLAIN QUERY PLAN' : 'EXPLAIN';
      const plans = [];
      for (const { sql, values } of await server.queriesOf(() => large.get(path))) {
        if (/FROM .entries/.test(sql))
          plans.push(JSON.stringify(await query(server.storage, `${explain} ${sql}`, values)));
      }
      return plans;
    }

    test.each<[string, () => string, RegExp[]]>([
      ['the journal', () => '/users/me', []],
      ['the first page', () => '/entries', []],
      ['a later page', () => nextPage, [BY_RANGE]],
      ['one entry', () => `/entries/${entry.id}`, []],
      ['one day', () => '/entries?from=2020-01-03&to=2020-01-03', [BY_RANGE]],
      ['a filter by trigger', () => `/entries?triggerId=${entry.triggerId}`, [BY_TRIGGER]],
      ['a filter by behavior', () => `/entries?behaviorId=${entry.behaviorId}`, []],
      ['one trigger', () => `/triggers/${entry.triggerId}`, [BY_TRIGGER]],
      ['one behavior', () => `/behaviors/${entry.behaviorId}`, []],
      ['the loops', () => '/insights/loops', [/COVERING INDEX entries_by_trigger|Using index/]],
    ])('for %s', async (_, path, alsoExpected) => {
      const plans = await plansOf(path());
      expect(plans).not.toEqual([]);
      for (const plan of plans) {
        expect(plan).toMatch(/SEARCH e USING|"type":"(ref|range|const)"/);
        expect(plan).not.toMatch(/SCAN|TEMP B-TREE|filesort/);
        for (const pattern of alsoExpected) expect(plan).toMatch(pattern);
      }
    });
  });
});

describe('with 50,001 entries', () => {
  let user: User;
  beforeAll(async () => {
    user = await userWith(50_001);
  });

  test('a login holds the newest 50,000 and says that it is truncated', async () => {
    const login = await server.anonymous.post('/auth/login', {
      username: user.username,
      password: PASSWORD,
    });
    const shown = entriesIn(login.user.triggers, 'behaviors');
    expect([
      login.user.truncated,
      shown.length,
      entriesIn(login.user.behaviors, 'triggers').length,
    ]).toEqual([true, 50_000, 50_000]);
    expect(pluck(shown, 'occurredAt').sort()[0]).toBe('2020-01-01T00:01:00.000+00:00');
  });

  test('a date range with fewer is not truncated', async () => {
    expect(
      (await user.get('/users/me?from=2020-01-02&only=truncated,triggers.behaviors.entries.id'))
        .truncated,
    ).toBe(false);
  });

  test('an export holds them all', async () => {
    expect((await user.get('/export')).entries).toHaveLength(50_001);
  });
});

test.each([
  ['long entries', 1200, () => `cue,habit,${'日'.repeat(10_000)}`],
  [
    'many different loops',
    45_000,
    (index: number) =>
      `${index % 300}${'🍕'.repeat(90)},${Math.floor(index / 300)}${'🍔'.repeat(90)},`,
  ],
])('%s are cut off at about 64 MiB', async (_, count, row) => {
  const user = await userWith(count, row);
  const { body, bytes } = await user.send('GET', '/users/me');
  expect(body.truncated).toBe(true);
  expect(bytes.length / MIB).toBeGreaterThan(56);
  expect(bytes.length / MIB).toBeLessThan(68);
  expect(pluck(entriesIn(body.triggers, 'behaviors'), 'occurredAt').sort().at(-1)).toBe(
    minute(count - 1).replace('Z', '+00:00'),
  );
});
