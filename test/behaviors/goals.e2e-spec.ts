import { DateTime } from 'luxon';
import { unique, type User } from '../support/client.js';
import { addHabit } from '../support/diaries.js';
import { useServer } from '../support/server.js';

const server = useServer();
let user: User;
beforeEach(async () => {
  user = await server.register();
});

/** Day 0 is Monday, 1 January 2024. */
const day = (number: number) => DateTime.utc(2024, 1, 1).plus({ days: number }).toISODate()!;

describe('setting a goal', () => {
  test("makes it daily, from today on the user's own calendar", async () => {
    user = await server.register({ timeZone: 'Pacific/Kiritimati', dayStartHour: 12 });
    const theirDay = () =>
      DateTime.utc()
        .plus({ hours: 14 - 12 })
        .toISODate();
    const before = theirDay();
    const { times: count, days, since } = await user.get(await addHabit(user, {}));
    expect([count, days]).toEqual([1, 1]);
    expect([before, theirDay()]).toContain(since);
  });

  test('leaves stored values as they are, also through a goal to break', async () => {
    const path = `${await addHabit(user, { times: 3, days: 7, since: day(0) })}/goal`;
    expect(await user.ok('PUT', path, { goal: 'break' })).toMatchObject({
      times: null,
      days: null,
      since: day(0),
    });
    expect(await user.ok('PUT', path, { goal: 'build' })).toMatchObject({
      times: 3,
      days: 7,
      since: day(0),
    });
    expect(await user.ok('PUT', path, { goal: 'build', times: 5 })).toMatchObject({
      times: 5,
      days: 7,
    });
  });

  test('begins afresh once it was cleared', async () => {
    const path = `${await addHabit(user, { times: 3, days: 7, since: day(0) })}/goal`;
    expect(await user.ok('PUT', path, { goal: null })).toMatchObject({
      goal: null,
      times: null,
      since: null,
    });
    expect(await user.ok('PUT', path, { goal: 'build' })).toMatchObject({
      times: 1,
      days: 1,
      since: expect.not.stringContaining(day(0)),
    });
  });

  test.each([
    [{ times: 8 }, 'times'],
    [{ days: 2 }, 'times'],
    [{ times: 0 }, 'times'],
    [{ days: 367 }, 'days'],
    [{ goal: 'break', days: 7 }, 'days'],
    [{ goal: null, since: day(0) }, 'since'],
    [{ since: '2023-02-29' }, 'since'],
    [{ since: '1969-12-31' }, 'since'],
  ])('refuses %j for three times a week', async (changes, field) => {
    const { body } = await user.send('PUT', `${await addHabit(user, { times: 3, days: 7 })}/goal`, {
      goal: 'build',
      ...changes,
    });
    expect(Object.keys(body.errors)).toEqual([field]);
  });
});

describe('days off', () => {
  test('are listed in order, once each, by page and by range', async () => {
    const path = await addHabit(user, {}, [], [day(2), day(0), day(1), day(0), day(3)]);
    await user.ok('DELETE', `${path}/skips/${day(3)}`);
    expect(await user.list(`${path}/skips?limit=2`)).toEqual(
      [0, 1, 2].map((number) => ({ day: day(number) })),
    );
    expect(await user.list(`${path}/skips?from=${day(1)}&to=${day(1)}`)).toEqual([{ day: day(1) }]);
  });

  test.each(['2023-02-29', 'today', '2024-1-1', '2100-01-01'])('cannot be %s', async (date) => {
    expect(
      Object.keys(
        (await user.send('PUT', `${await addHabit(user, {})}/skips/${date}`)).body.errors,
      ),
    ).toEqual(['day']);
  });

  test("are one's own on a shared behavior, and its creator cannot delete them", async () => {
    const creator = await server.register();
    const { links } = await creator.post('/behaviors', { name: unique('Shared') });
    await user.ok('PUT', `${links.self}/skips/${day(0)}`);
    expect([
      await creator.list(`${links.self}/skips`),
      await creator.status('DELETE', links.self),
    ]).toEqual([[], 409]);
  });
});
