import fc from 'fast-check';
import { entryFields } from '../support/arbitraries.js';
import { pluck, times, type User } from '../support/client.js';
import {
  acted,
  inLoop,
  naiveAlternatives,
  naiveCalendar,
  naiveGoalToBreak,
  naiveGoalToBuild,
  naiveLoop,
  naiveRhythm,
  near,
} from '../support/naive-insights.js';
import { useServer } from '../support/server.js';

const server = useServer();

describe('a case worked by hand', () => {
  let user: User;
  beforeAll(async () => {
    user = await server.register();
    await user.logMany([
      // When bored: 7 scrolls (4 with a mood), 1 resisted scroll and 3 walks.
      // When tired: 1 scroll and 3 naps.
      { mood: 'good', urge: 8, occurredAt: '2024-01-01T09:00:00+01:00' },
      ...times(3, () => ({ mood: 'bad', occurredAt: '2024-01-31T09:00:00+01:00' })),
      ...times(3, () => ({ occurredAt: '2024-01-31T22:00:00+01:00' })),
      { resisted: true, mood: 'great', urge: 4, occurredAt: '2024-02-01T09:00:00-05:00' },
      ...['good', 'good', 'great'].map((mood) => ({
        behaviorName: 'Walk',
        mood,
        occurredAt: '2024-01-10',
      })),
      { triggerName: 'Tired', occurredAt: '2024-01-10' },
      ...times(3, () => ({
        triggerName: 'Tired',
        behaviorName: 'Nap',
        mood: 'great',
        occurredAt: '2024-01-10',
      })),
    ]);
  });

  test('loops are listed with the most frequent first', async () => {
    const loops = await user.list('/insights/loops');
    expect(loops.map((loop) => `${loop.trigger.name} ${loop.behavior.name}`)).toEqual([
      'Bored Scroll',
      'Bored Walk',
      'Tired Nap',
      'Tired Scroll',
    ]);
  });

  test('a loop has its counts, shares, means and dates', async () => {
    const loops = await user.list('/insights/loops');
    expect(loops[0]).toMatchObject({
      ...{ count: 7, resisted: 1, share: 0.7, baseline: 0.25, meanUrge: 6, meanMood: -0.5 },
      shareInterval: { low: near(0.39678), high: near(0.89221) },
      // The good mood is 30 days older than the three bad ones, so it weighs half:
      // (0.5 - 3) / 3.5.
      recentMood: near(-0.71429),
      firstAt: '2024-01-01T09:00:00.000+01:00',
      lastAt: '2024-02-01T09:00:00.000-05:00',
    });
  });

  test('a loop without moods or urges has no means', async () => {
    const loops = await user.list('/insights/loops');
    expect(loops[3]).toMatchObject({ meanMood: null, recentMood: null, meanUrge: null });
  });

  test('a loop that was only resisted has no share', async () => {
    expect(await user.list('/insights/loops?from=2024-02-01')).toMatchObject([
      { count: 0, resisted: 1, share: null, shareInterval: null, baseline: null },
    ]);
  });

  test('a swap suggests the behavior with the better mood', async () => {
    expect(await user.get('/insights/swaps')).toMatchObject({
      minimumSample: 3,
      truncated: false,
      data: [
        {
          ...{ trigger: { name: 'Bored' }, behavior: { name: 'Scroll' }, reason: 'mood', count: 7 },
          alternatives: [{ behavior: { name: 'Walk' }, count: 3, meanMood: near(4 / 3) }],
          summary: expect.stringContaining('no clear difference'),
        },
      ],
    });
  });

  test('no swap is suggested below the minimum sample', async () => {
    expect(await user.list('/insights/swaps?to=2024-01-30')).toEqual([]);
  });

  test('the calendar counts entries by day', async () => {
    expect(await user.list('/insights/calendar?from=2024-01-11')).toEqual([
      { date: '2024-01-31', count: 6, resisted: 0 },
      { date: '2024-02-01', count: 0, resisted: 1 },
    ]);
  });

  test('the rhythm counts entries by weekday and hour', async () => {
    expect(await user.list('/insights/rhythm?from=2024-01-11')).toEqual([
      { weekday: 3, hour: 9, count: 3, resisted: 0 },
      { weekday: 3, hour: 22, count: 3, resisted: 0 },
      { weekday: 4, hour: 9, count: 0, resisted: 1 },
    ]);
  });

  test('no route reads entry text', async () => {
    for (const route of [
      'loops',
      'swaps',
      'goals',
      'calendar',
      'rhythm',
      'map.svg',
      'calendar.svg',
    ]) {
      const sql = pluck(await server.queriesOf(() => user.get(`/insights/${route}`)), 'sql').join();
      expect(sql).toMatch(/entries/);
      expect(sql).not.toMatch(/description|reward|result|searchText|SELECT \*/);
    }
  });
});

test('a swap spells out a small difference in mood', async () => {
  const user = await server.register();
  await user.logMany([
    ...times(25, (index) => ({ mood: index ? 'okay' : 'bad' })),
    ...times(3, () => ({ behaviorName: 'TV', mood: 'okay' })),
  ]);
  const [{ summary }] = await user.list('/insights/swaps');
  expect(summary).toContain('averaged -0.04 over 25 times with “Scroll”, and 0 over 3 times');
});

describe('on random journals', () => {
  const entry = fc.record({
    ...entryFields,
    triggerName: fc.constantFrom('t1', 't2'),
    behaviorName: fc.constantFrom('build', 'break', 'plain'),
  });

  /** Stores the entries for a new user, whose behaviors "build" and "break" have those goals. */
  async function storeJournal(entries: any[], dayStartHour: number) {
    const user = await server.register({ dayStartHour });
    for (const goal of ['build', 'break']) {
      const { links } = await user.post('/behaviors', { name: goal, visibility: 'private' });
      await user.ok('PUT', `${links.self}/goal`, { goal });
    }
    return { user, entries, dayStartHour, stored: await user.logMany(entries) };
  }
  type Journal = Awaited<ReturnType<typeof storeJournal>>;

  function expectLoops({ entries }: Journal, loops: any[]) {
    expect(loops).toHaveLength(new Set(entries.map((e) => e.triggerName + e.behaviorName)).size);
    expect(pluck(loops, 'count')).toEqual(pluck(loops, 'count').sort((a, b) => b - a));
    for (const loop of loops) {
      const [trigger, behavior] = [loop.trigger.name, loop.behavior.name];
      expect(loop).toMatchObject(naiveLoop(entries, trigger, behavior));
      const instants = inLoop(entries, trigger, behavior).map((e) => Date.parse(e.occurredAt));
      expect([Date.parse(loop.firstAt), Date.parse(loop.lastAt)]).toEqual([
        Math.min(...instants),
        Math.max(...instants),
      ]);
      // Each end of a Wilson interval is 1.96 of its own standard errors away from the share.
      const trials = acted(entries.filter((e) => e.triggerName === trigger)).length;
      for (const end of Object.values<number>(loop.shareInterval ?? {})) {
        expect(Math.abs(loop.share - end)).toBeCloseTo(
          1.95996 * Math.sqrt((end * (1 - end)) / trials),
          4,
        );
      }
    }
  }

  /** Swaps come in the order of their loops. Returns how many there are. */
  async function expectSwaps({ user, entries }: Journal, loops: any[]) {
    const expected = loops.flatMap(({ trigger, behavior }) => {
      const better = naiveAlternatives(entries, trigger.name, behavior.name);
      return better.length ? [[trigger.name, behavior.name, better]] : [];
    });
    const found = (await user.list('/insights/swaps')).map((swap) => [
      swap.trigger.name,
      swap.behavior.name,
      swap.alternatives.map((other: any) => other.behavior.name).sort(),
    ]);
    expect(found).toEqual(expected);
    return expected.length;
  }

  /** Checks the whole journal, and then only the loop of its first entry. */
  async function expectCalendarAndRhythm({ user, entries, dayStartHour, stored }: Journal) {
    const firstLoop = inLoop(entries, entries[0].triggerName, entries[0].behaviorName);
    const filters: [string, any[]][] = [
      ['', entries],
      [`?triggerId=${stored[0].triggerId}&behaviorId=${stored[0].behaviorId}`, firstLoop],
    ];
    for (const [filter, list] of filters) {
      expect(await user.list(`/insights/calendar${filter}`)).toEqual(
        naiveCalendar(list, dayStartHour, filter !== ''),
      );
      expect(await user.list(`/insights/rhythm${filter}`)).toEqual(naiveRhythm(list, dayStartHour));
    }
  }

  async function expectGoals({ user, entries, dayStartHour }: Journal) {
    expect(await user.list('/insights/goals?to=2024-03-21')).toMatchObject([
      naiveGoalToBreak(entries, dayStartHour),
      naiveGoalToBuild(entries, dayStartHour),
    ]);
  }

  test('every figure matches a naive model', async () => {
    let swapsSeen = 0;
    await fc.assert(
      fc.asyncProperty(
        fc.array(entry, { minLength: 20, maxLength: 70, size: 'max' }),
        fc.constantFrom(0, 4, 12),
        async (entries, dayStartHour) => {
          const journal = await storeJournal(entries, dayStartHour);
          const loops = await journal.user.list('/insights/loops');
          expectLoops(journal, loops);
          swapsSeen += await expectSwaps(journal, loops);
          await expectCalendarAndRhythm(journal);
          await expectGoals(journal);
        },
      ),
      { numRuns: 20 },
    );
    expect(swapsSeen).toBeGreaterThan(5);
  });
});
