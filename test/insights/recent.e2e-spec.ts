import fc from 'fast-check';
import { pluck, times, unique, type User } from '../support/client.js';
import { daysAgo } from '../support/diaries.js';
import { useServer } from '../support/server.js';

const server = useServer();
let user: User;
beforeEach(async () => {
  user = await server.register();
});

describe('frequent loops', () => {
  const names = async (query = '') =>
    (await user.list(`/insights/frequent${query}`)).map(
      ({ trigger, behavior }) => `${trigger.name} ${behavior.name}`,
    );

  test('recent entries count for more, resisted ones count too, and a pause changes nothing', async () => {
    expect(await names()).toEqual([]);
    await user.logMany([
      ...times(5, () => ({ behaviorName: 'Old', occurredAt: '2024-01-01', mood: 'bad' })),
      ...times(2, () => ({ behaviorName: 'New', occurredAt: '2024-03-01' })),
      ...times(3, () => ({ behaviorName: 'Resisted', occurredAt: '2024-03-01', resisted: true })),
    ]);
    expect(await names()).toEqual(['Bored Resisted', 'Bored New', 'Bored Old']);
    expect((await user.list('/insights/frequent')).toReversed()).toEqual(
      await user.list('/insights/loops'),
    );
  });

  test('archived triggers and behaviors are left out', async () => {
    const [, ofTrigger, ofBehavior] = await user.logMany([
      {},
      { triggerName: 'Gone' },
      { behaviorName: 'Gone' },
    ]);
    await user.ok('PUT', `${ofTrigger.links.trigger}/archive`);
    await user.ok('PUT', `${ofBehavior.links.behavior}/archive`);
    expect(await names()).toEqual(['Bored Scroll']);
  });

  test('there are at most 50, from the newest 300 entries, or those of one trigger', async () => {
    const [rare] = await user.logMany([
      { triggerName: 'Rare', occurredAt: '2024-01-01' },
      ...times(300, (index) => ({ behaviorName: `Habit ${index % 60}` })),
    ]);
    const loops = await user.list('/insights/frequent');
    expect(pluck(loops, 'count')).toEqual(times(50, () => 5));
    expect(await names()).not.toContain('Rare Scroll');
    expect(await names(`?triggerId=${rare.triggerId}`)).toEqual(['Rare Scroll']);
  });
});

describe('today’s goals', () => {
  async function habit(goal: object, entries: object[] = []) {
    const { id, links } = await user.post('/behaviors', {
      name: unique('Habit'),
      visibility: 'private',
    });
    await user.ok('PUT', `${links.self}/goal`, goal);
    await user.logMany(entries.map((entry) => ({ behaviorId: id, ...entry })));
    return links.self as string;
  }

  test('each has its last seven days, and one to build has its period', async () => {
    const path = await habit({ goal: 'build', times: 5, days: 10, since: daysAgo(8) }, [
      ...[9, 8, 1, 1].map((days) => ({ occurredAt: daysAgo(days) })),
      { occurredAt: daysAgo(2), resisted: true },
    ]);
    for (const days of [3, -1]) await user.ok('PUT', `${path}/skips/${daysAgo(days)}`);
    await habit({ goal: 'break' });
    await user.ok('PUT', `${await habit({ goal: 'build' })}/archive`);

    const goals = await user.list('/insights/today');
    const [building, breaking] = ['build', 'break'].map((kind) =>
      goals.find(({ goal }) => goal === kind),
    );
    expect([goals.length, breaking.period]).toEqual([2, null]);
    expect(building.period).toEqual({ from: daysAgo(8), to: daysAgo(-1), done: 2, needed: 4 });
    expect(building.recent).toEqual(
      [6, 5, 4, 3, 2, 1, 0].map((days) => ({
        date: daysAgo(days),
        count: days === 1 ? 2 : 0,
        resisted: days === 2 ? 1 : 0,
        amount: days === 1 ? 2 : 0,
        target: null,
        dayOff: days === 3,
      })),
    );
  });

  test('a device says which day it has, and gets the week of that day', async () => {
    await user.ok('PATCH', '/users/me', { weekStart: 1 });
    await habit({ goal: 'build', times: 3, days: 7, since: '2026-01-01' }, [
      { occurredAt: '2026-03-07' },
      { occurredAt: '2026-03-08' },
      { occurredAt: '2026-03-09' },
    ]);
    const [sunday] = await user.list('/insights/today?today=2026-03-08');
    const [monday] = await user.list('/insights/today?today=2026-03-09');
    expect(sunday.period).toEqual({ from: '2026-03-02', to: '2026-03-08', done: 2, needed: 3 });
    expect(monday.period).toEqual({ from: '2026-03-09', to: '2026-03-15', done: 1, needed: 3 });
    expect(monday.recent.at(-1)).toMatchObject({ date: '2026-03-09', count: 1 });
  });

  test.each(['', 'now', '2026-02-30', '2026-03-08T12:00Z', '0000-01-01', '9999-12-31'])(
    '“%s” is refused as today',
    async (today) => {
      await habit({ goal: 'build', days: 30 });
      const { body } = await user.send('GET', `/insights/today?today=${today}`);
      expect(Object.keys(body.errors)).toEqual(['today']);
    },
  );

  test('the days done are those of /insights/goals, which reads the whole journal', () =>
    fc.assert(
      fc.asyncProperty(
        fc.constantFrom(1, 3, 7, 30, 45),
        fc.integer({ min: 1, max: 7 }),
        fc.array(fc.nat(50), { maxLength: 25 }),
        async (days, weekStart, ages) => {
          await user.ok('PATCH', '/users/me', { weekStart });
          await habit(
            { goal: 'build', days, since: daysAgo(40) },
            ages.map((age) => ({ occurredAt: daysAgo(age) })),
          );
          const today = await user.list('/insights/today');
          expect(today.map(({ period }) => period.done)).toEqual(
            pluck(await user.list('/insights/goals'), 'doneThisPeriod'),
          );
        },
      ),
      { numRuns: 15 },
    ));
});
