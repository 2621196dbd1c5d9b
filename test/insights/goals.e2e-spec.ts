import fc from 'fast-check';
import { DateTime } from 'luxon';
import { pluck, times, type User } from '../support/client.js';
import { addHabit } from '../support/diaries.js';
import { naiveBuilding } from '../support/naive-goals.js';
import { near } from '../support/naive-insights.js';
import { useServer } from '../support/server.js';

const server = useServer();
let user: User;
beforeEach(async () => {
  user = await server.register();
});

/** Day 0 is Monday, 1 January 2024. */
const day = (number: number) => DateTime.utc(2024, 1, 1).plus({ days: number }).toISODate()!;
const today = () => DateTime.utc().toISODate();

const figures = async (range = '') => (await user.list(`/insights/goals?${range}`))[0];

describe('the examples in docs/clients/insights.md', () => {
  const THREE_A_WEEK = { times: 3, days: 7, since: day(0) };
  const DONE = [0, 2, 4, 7, 12, 13, 14, 15].map(day);
  const ILL = [16, 17, 18].map(day);

  test('three times a week, with three days ill in the third', async () => {
    await addHabit(user, THREE_A_WEEK, DONE, ILL);
    expect(await figures(`to=${day(23)}`)).toMatchObject({
      ...THREE_A_WEEK,
      currentStreak: 3,
      doneThisPeriod: 0,
      strength: expect.closeTo(0.395, 3),
    });
    expect(await figures(`to=${day(28)}`)).toMatchObject({ currentStreak: 0, longestStreak: 3 });
  });

  test('the same without the days off', async () => {
    await addHabit(user, THREE_A_WEEK, DONE);
    expect(await figures(`to=${day(23)}`)).toMatchObject({ currentStreak: 0, longestStreak: 2 });
  });

  test('the same with weeks that begin on Sunday', async () => {
    await user.ok('PATCH', '/users/me', { weekStart: 7 });
    await addHabit(user, THREE_A_WEEK, DONE, ILL);
    expect(await figures(`to=${day(23)}`)).toMatchObject({ currentStreak: 1, longestStreak: 1 });
  });

  test('a year of Mondays, Wednesdays and Fridays', async () => {
    await addHabit(
      user,
      THREE_A_WEEK,
      times(52, (week) => [0, 2, 4].map((weekday) => day(week * 7 + weekday))).flat(),
    );
    expect(await figures(`to=${day(363)}`)).toMatchObject({
      currentStreak: 52,
      longestStreak: 52,
      strength: near(1),
    });
  });

  test('a run in Los Angeles, and the next one 24 hours later in Tokyo', async () => {
    await addHabit(user, {}, [
      ...times(30, (number) => `${day(number)}T18:00-08:00`),
      `${day(31)}T11:00+09:00`,
    ]);
    expect(await figures(`to=${day(31)}`)).toMatchObject({
      currentStreak: 31,
      strength: near(1 - 0.5 ** (31 / 13)),
    });
  });
});

test('a streak is alive on arrival in the east, before the next run', async () => {
  const now = DateTime.utc();
  const [here, there] = [now.toUTC(13 * 60), now.minus({ hours: 24 }).toUTC(-11 * 60)];
  await addHabit(user, {}, [there.toISO()]);
  await user.log({ behaviorName: 'Unpack', occurredAt: here.toISO() });
  expect((await figures()).currentStreak).toBe(1);
});

test("a week's view narrows the counts, and shortens no streak or strength", async () => {
  await addHabit(user, {}, times(100, day));
  expect(await figures(`from=${day(93)}&to=${day(99)}`)).toMatchObject({
    count: 7,
    currentStreak: 100,
    longestStreak: 100,
    strength: expect.closeTo(0.995, 3),
  });
});

describe('days free', () => {
  const sixtyDaysAgo = () => DateTime.fromISO(today()).minus({ days: 60 }).toISODate();

  test('count from the start of the goal for someone who has only resisted', async () => {
    const [until, since] = [today(), sixtyDaysAgo()];
    await addHabit(user, { goal: 'break', since });
    expect(await figures(`to=${until}`)).toMatchObject({ daysFree: 60, daysSinceLast: null });
  });

  test('count from the later of the last lapse and the start, whatever the range', async () => {
    await addHabit(user, { goal: 'break', since: day(10) }, [day(5), day(20)]);
    const rows = [
      await figures(`to=${day(15)}`),
      await figures(`from=${day(25)}&to=${day(30)}`),
      await figures(`to=${day(7)}`),
    ];
    expect([pluck(rows, 'daysFree'), pluck(rows, 'daysSinceLast')]).toEqual([
      [5, 10, 0],
      [10, 10, 2],
    ]);
  });
});

test('on random goals the figures are those of a naive model', async () => {
  const someDays = (maxLength: number) =>
    fc.uniqueArray(fc.nat(75).map(day), { maxLength, size: 'max' });
  const goal = fc.record({
    days: fc.constantFrom(1, 1, 2, 3, 7, 7, 7, 10, 30, 31),
    share: fc.nat(30),
    since: fc.nat(90).map(day),
    weekStart: fc.integer({ min: 1, max: 7 }),
    done: someDays(70),
    skipped: someDays(12),
    today: fc.integer({ min: 40, max: 80 }).map(day),
  });
  await fc.assert(
    fc.asyncProperty(goal, async ({ share, ...given }) => {
      const model = { ...given, times: 1 + (share % given.days) };
      await user.ok('PATCH', '/users/me', { weekStart: model.weekStart });
      const path = await addHabit(
        user,
        { times: model.times, days: model.days, since: model.since },
        model.done,
        model.skipped,
      );
      expect(await figures(`to=${model.today}`)).toMatchObject(naiveBuilding(model));
      await user.ok('DELETE', `${path}?cascade=true`);
    }),
    { numRuns: 40 },
  );
});

test('each goal counts only the entries of its own behavior', async () => {
  const user = await server.register();
  const [walk] = await user.logMany([
    { behaviorName: 'Walk' },
    { behaviorName: 'Walk' },
    { behaviorName: 'Walk', resisted: true },
    { behaviorName: 'Nap' },
  ]);
  const smoke = await user.post('/behaviors', {
    name: 'Smoke',
    type: 'other',
    visibility: 'private',
  });
  await user.ok('PUT', `/behaviors/${walk.behaviorId}/goal`, { goal: 'build' });
  await user.ok('PUT', `/behaviors/${smoke.id}/goal`, { goal: 'break' });
  expect(await user.list('/insights/goals')).toMatchObject([
    { behavior: { name: 'Smoke' }, goal: 'break', count: 0, resisted: 0 },
    { behavior: { name: 'Walk' }, goal: 'build', count: 2, resisted: 1 },
  ]);
});
