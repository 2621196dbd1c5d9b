import { DateTime } from 'luxon';
import { times, type User } from '../support/client.js';
import { near } from '../support/naive-insights.js';
import { useServer } from '../support/server.js';

const server = useServer();
const DAY = 86_400_000;

async function withGoal(user: User, goal: string, entries: object[]) {
  const [{ links }] = await user.logMany(entries);
  await user.ok('PUT', `${links.behavior}/goal`, { goal });
}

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
