import fc from 'fast-check';
import { DateTime } from 'luxon';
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
const DAY = 86_400_000;

async function withGoal(user: User, goal: string, entries: object[]) {
  const [{ links }] = await user.logMany(entries);
  await user.ok('PUT', `${links.behavior}/goal`, { goal });
}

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
          summary: expect.stringContaining('association'),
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

describe('goals', () => {
  const onDays = (...days: number[]) =>
    days.map((day) => ({ occurredAt: `2024-01-${String(day).padStart(2, '0')}` }));

  describe('to build, done on 13 days in a row,', () => {
    let user: User;
    beforeAll(async () => {
      user = await server.register();
      await withGoal(user, 'build', [
        ...onDays(13, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 12),
        { occurredAt: '2024-01-14', resisted: true },
      ]);
    });
    const on = async (day: string) => (await user.list(`/insights/goals?to=${day}`))[0];

    test('have a streak of 13 and half their full strength', async () => {
      expect(await on('2024-01-13')).toMatchObject({
        behavior: { name: 'Scroll' },
        currentStreak: 13,
        strength: near(0.5),
        daysSinceLast: null,
      });
    });

    test('keep the streak until the next day ends', async () => {
      expect(await on('2024-01-14')).toMatchObject({ currentStreak: 13, strength: near(0.5) });
      expect(await on('2024-01-15')).toMatchObject({
        currentStreak: 0,
        longestStreak: 13,
        strength: near(0.47404),
      });
    });

    test('lose half their strength in 13 missed days', async () => {
      expect(await on('2024-01-27')).toMatchObject({ strength: near(0.25) });
    });
  });

  test('to break report the gaps and the share resisted', async () => {
    const user = await server.register();
    await withGoal(user, 'break', [
      ...onDays(1, 8, 10),
      { occurredAt: '2024-01-12', resisted: true },
    ]);
    expect(await user.list('/insights/goals?to=2024-01-13')).toMatchObject([
      { daysSinceLast: 3, longestGap: 7, resistedShare: 0.25, strength: null },
    ]);
    expect(await user.list('/insights/goals?to=2024-01-30')).toMatchObject([
      { daysSinceLast: 20, longestGap: 20 },
    ]);
    expect(await user.list('/insights/goals?from=2024-01-11&to=2024-01-30')).toMatchObject([
      { count: 0, daysSinceLast: 20, longestGap: 20, resistedShare: 1 },
    ]);
  });

  test.each([
    [
      'clocks going forward',
      { timeZone: 'America/New_York' },
      ['2024-03-09T23:30', '2024-03-10T23:30', '2024-03-11T00:10'],
      '2024-03-11',
    ],
    [
      'clocks going back',
      { timeZone: 'Europe/Berlin' },
      ['2024-10-26T00:05', '2024-10-27T00:05', '2024-10-27T23:55', '2024-10-28T23:55'],
      '2024-10-28',
    ],
    [
      'a half-hour zone',
      { timeZone: 'Asia/Kolkata' },
      ['2024-05-01T18:29Z', '2024-05-01T18:31Z', '2024-05-03T18:29Z'],
      '2024-05-03',
    ],
    [
      'travel',
      {},
      ['2024-05-01T23:00-08:00', '2024-05-02T00:30+09:00', '2024-05-03T23:00-10:00'],
      '2024-05-03',
    ],
    [
      'a day that starts at 4',
      { dayStartHour: 4, timeZone: 'Europe/Berlin' },
      ['2024-03-30T03:59', '2024-03-31T03:30', '2024-03-31T04:00'],
      '2024-03-31',
    ],
  ])(
    'a streak of three holds across %s, and a change of zone',
    async (_, settings, moments, today) => {
      const user = await server.register(settings);
      await withGoal(
        user,
        'build',
        moments.map((occurredAt) => ({ occurredAt })),
      );
      for (const timeZone of ['Pacific/Kiritimati', 'Pacific/Pago_Pago']) {
        await user.ok('PATCH', '/users/me', { timeZone });
        expect(await user.list(`/insights/goals?to=${today}`)).toMatchObject([
          { currentStreak: 3, longestStreak: 3 },
        ]);
      }
    },
  );

  test('today follows the user, even to a zone where it is still yesterday', async () => {
    const user = await server.register({ timeZone: 'Pacific/Kiritimati' });
    const daysAgo = (days: number) => ({
      occurredAt: new Date(Date.now() - days * DAY).toISOString(),
    });
    await withGoal(user, 'build', [daysAgo(0), daysAgo(2)]);
    expect(await user.list('/insights/goals')).toMatchObject([{ currentStreak: 1 }]);
    await user.log(daysAgo(1));
    await user.ok('PATCH', '/users/me', { timeZone: 'Pacific/Pago_Pago' });
    expect(await user.list('/insights/goals')).toMatchObject([{ currentStreak: 3 }]);
  });

  // The next two tests derive dayStartHour from the clock, so that they pass at any time of day.
  const hourAt = (offset: number) => (new Date().getUTCHours() + offset + 24) % 24;
  const atOffset = (offset: number, daysAgo: number) => ({
    occurredAt: DateTime.fromMillis(Date.now() - daysAgo * DAY)
      .toUTC(offset * 60)
      .toISO(),
  });
  /** An offset at which the day has just begun, while four hours to the west it has not. */
  function justAfterDawn() {
    const offset = times(21, (index) => index - 8).find((hours) => hourAt(hours) <= 12)!;
    return { offset, dayStartHour: hourAt(offset) };
  }
  const zoneAt = (offset: number) => `Etc/GMT${offset > 0 ? '-' : '+'}${Math.abs(offset)}`;

  test("to the west of one's zone, a streak lives until the day ends there", async () => {
    const { offset, dayStartHour } = justAfterDawn();
    const user = await server.register({ timeZone: zoneAt(offset), dayStartHour });
    await withGoal(user, 'build', [atOffset(offset - 4, 1), atOffset(offset - 4, 2)]);
    expect(await user.list('/insights/goals')).toMatchObject([{ currentStreak: 2 }]);
    await user.log({ behaviorName: 'Unpack', ...atOffset(offset, 0) });
    expect(await user.list('/insights/goals')).toMatchObject([{ currentStreak: 0 }]);
  });

  test("to the east of one's zone, the heatmap has the day that has begun there", async () => {
    const { offset, dayStartHour } = justAfterDawn();
    const user = await server.register({ timeZone: zoneAt(offset - 4), dayStartHour });
    await user.log(atOffset(offset, 0));
    expect(await user.get('/insights/calendar.svg')).toMatch(/\b1 entry/);
  });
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
        naiveCalendar(list, dayStartHour),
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

describe('pictures', () => {
  test.each(['map.svg', 'calendar.svg'])(
    '%s is titled and described, and names stay text',
    async (picture) => {
      const user = await server.register();
      const empty = await user.get(`/insights/${picture}`);
      expect(empty).toMatch(/^<svg .*role="img".*<title.*<desc.*no entries/is);
      const { behaviorId } = await user.log({ behaviorName: '</text><script>\u0001&' });
      const drawn = await user.get(
        `/insights/${picture}${picture === 'map.svg' ? '' : `?behaviorId=${behaviorId}`}`,
      );
      expect(drawn).toContain('&lt;/text&gt;&lt;script&gt; &amp;');
      expect(empty + drawn).not.toMatch(/<script|NaN|undefined/);
    },
  );

  test('bars are as tall as their counts, and rare triggers are drawn as one', async () => {
    const user = await server.register();
    await user.logMany([
      ...times(200, (index) => ({ triggerName: `t${index}` })),
      ...times(100, () => ({ triggerName: 'Often' })),
    ]);
    const map: string = await user.get('/insights/map.svg');
    const heightOf = (title: string) =>
      Number(new RegExp(`height="([\\d.]+)"[^<]*<title>${title}`).exec(map)![1]);
    expect(
      heightOf('190 other triggers: 190 entries') / heightOf('Often: 100 entries'),
    ).toBeCloseTo(1.9, 2);
  });

  test.each([
    ['from=2024-01-01&to=2024-12-31', 366, '2024-01-01'],
    ['to=2023-12-31', 365, '2023-01-01'],
    ['from=2001-01-01&to=2023-12-31', 365, '2023-01-01'],
    ['from=2024-02-01&to=2024-02-07', 7, '2024-02-01'],
  ])('the heatmap of %s has %i days from %s', async (range, count, first) => {
    const days = (await (await server.register()).get(`/insights/calendar.svg?${range}`)).match(
      /\d{4}-\d\d-\d\d(?=: )/g,
    );
    expect([days.length, days[0]]).toEqual([count, first]);
  });
});
