import { MAIN } from '../../scripts/built-server.js';
import { pluck, register, times, type User } from '../support/client.js';
import { spawnServer } from '../support/command.js';
import { newStorage } from '../support/storage.js';
let url: string;
let output: () => string;
beforeAll(async () => {
  const small = [process.execPath, '--max-old-space-size=512', MAIN];
  ({ url, output } = await spawnServer({ ...(await newStorage()), LOG_LEVEL: 'warn' }, small));
});

afterEach(() => {
  expect(output()).not.toMatch(/FATAL|Error/);
});

/** 10,001 triggers and goals. The first 1,001 triggers each have two loops of 3, and a swap. */
function fileWithManyLoops() {
  const named = (count: number, prefix: string) =>
    times(count, (index) => ({ id: prefix + index, name: prefix + index }));
  const entry = (triggerId: string, behaviorId: string, mood?: string) => ({
    ...{ triggerId, behaviorId, mood },
    occurredAt: '2024-01-01',
  });
  const [triggers, behaviors] = [named(10_001, 't'), named(10_001, 'b')];
  return {
    ...{ format: 'habit-journal', version: 1, triggers },
    behaviors: behaviors.map((behavior) => ({ ...behavior, goal: 'build' })),
    entries: triggers.flatMap(({ id }, index) =>
      index < 1001
        ? times(6, (turn) => (turn % 2 ? entry(id, 'b0', 'bad') : entry(id, 'b1', 'good')))
        : entry(id, 'b0'),
    ),
  };
}

describe('with more loops, swaps and goals than an insight lists', () => {
  let user: User;
  const lists: any[] = [];
  beforeAll(async () => {
    user = await register(url);
    expect((await user.import(JSON.stringify(fileWithManyLoops()))).status).toBe(200);
    for (const name of ['loops', 'swaps', 'goals']) lists.push(await user.get(`/insights/${name}`));
  });

  test('each list is cut at its limit and says so', () => {
    expect(lists.map(({ data, truncated }) => [data.length, truncated])).toEqual([
      [10_000, true],
      [1000, true],
      [10_000, true],
    ]);
  });

  test('the most frequent loops are kept', () => {
    expect(pluck(lists[0].data, 'count').lastIndexOf(3)).toBe(2001);
  });

  test('a baseline still counts the entries of loops that were left out', () => {
    expect(lists[0].data[0].baseline).toBeCloseTo((1000 * 3 + 9000) / (1000 * 6 + 9000), 10);
  });

  test('the map still counts every trigger', async () => {
    expect(await user.get('/insights/map.svg')).toContain('9,990 other triggers');
  });

  test('a date range without entries is not truncated', async () => {
    expect((await user.get('/insights/loops?from=2025-01-01')).truncated).toBe(false);
  });
});
