import type { User } from '../support/client.js';
import { useServer } from '../support/server.js';

const server = useServer();
let user: User;
beforeEach(async () => {
  user = await server.register({ timeZone: 'America/New_York' });
});

describe('time', () => {
  test.each([
    ['2024-03-01T23:30:00+05:45', '2024-03-01T23:30:00.000+05:45'],
    ['2024-03-01T23:30:00.123456+00:00', '2024-03-01T23:30:00.123+00:00'],
    ['2024-03-02T04:30:00Z', '2024-03-01T23:30:00.000-05:00'],
    ['2024-07-01T08:00', '2024-07-01T08:00:00.000-04:00'],
    ['2024-01-15', '2024-01-15T12:00:00.000-05:00'],
    ['2024-03-10T02:30:00', '2024-03-10T03:30:00.000-04:00'],
    ['2024-11-03T01:30:00', '2024-11-03T01:30:00.000-04:00'],
    ['1970-01-01T00:00:00Z', '1969-12-31T19:00:00.000-05:00'],
  ])('%s is %s in New York', async (sent, returned) => {
    expect((await user.get((await user.log({ occurredAt: sent })).links.self)).occurredAt).toBe(
      returned,
    );
  });

  test.each([
    '2026-02-30',
    '2026',
    '2026-W05-3',
    '2024-01-01T24:00',
    '2024-01-01T10:00+25:00',
    '1969-12-31T23:59:59Z',
    '0050-01-01',
    '',
    1_700_000_000,
    null,
  ])('%s is refused', async (occurredAt) => {
    const answer = await user.send('POST', '/entries', {
      triggerName: 'a',
      behaviorName: 'b',
      occurredAt,
    });
    expect(Object.keys(answer.body.errors)).toEqual(['occurredAt']);
  });

  test.each([
    ['europe/berlin', 'Europe/Berlin'],
    ['Asia/Kolkata', 'Asia/Kolkata'],
  ])('the zone %s is kept as %s', async (timeZone, kept) => {
    expect((await user.ok('PATCH', '/users/me', { timeZone })).timeZone).toBe(kept);
  });

  test.each(['asia/kolkata', 'ASIA/KOLKATA'])(
    'the zone %s is spelled properly',
    async (timeZone) => {
      const stored = await user.ok('PATCH', '/users/me', { timeZone });
      expect(stored.timeZone).toMatch(/^Asia\/(Kolkata|Calcutta)$/);
    },
  );

  test('is now by default', async () => {
    const before = Date.now();
    const at = Date.parse((await user.log()).occurredAt);
    expect(at >= before && at <= Date.now()).toBe(true);
  });

  test('is at most a day ahead', async () => {
    const inHours = (hours: number) => ({
      triggerName: 'a',
      behaviorName: 'b',
      occurredAt: new Date(Date.now() + hours * 3_600_000).toISOString(),
    });
    expect([
      await user.status('POST', '/entries', inHours(23)),
      await user.status('POST', '/entries', inHours(25)),
    ]).toEqual([201, 422]);
  });

  test.each([
    ['2024-03-01T21:00:12.345Z', '2024-03-02T06:00:12.345+09:00'],
    ['2024-03-01T21:00:00Z', '2024-03-02T06:00:00.000+09:00'],
    ['2024-03-01T16:00', '2024-03-02T06:00:00.000+09:00'],
    ['2024-03-01T21:00:12.345+00:00', '2024-03-01T21:00:12.345+00:00'],
    ['2024-03-01T22:00:00Z', '2024-03-01T17:00:00.000-05:00'],
  ])('an entry made in Tokyo and edited with %s is at %s', async (occurredAt, expected) => {
    await user.ok('PATCH', '/users/me', { timeZone: 'America/New_York' });
    for (const method of ['PATCH', 'PUT']) {
      const { links, triggerId, behaviorId } = await user.log({
        occurredAt: '2024-03-02T06:00:12.345+09:00',
      });
      await user.ok(method, links.self, { triggerId, behaviorId, occurredAt });
      expect((await user.get(links.self)).occurredAt).toBe(expected);
    }
  });

  test('moving house moves no entry to another day, but dayStartHour does', async () => {
    const entry = await user.log({ occurredAt: '2024-03-02T01:30:00' });
    const on = async (day: string) => (await user.list(`/entries?from=${day}&to=${day}`)).length;
    await user.ok('PATCH', '/users/me', { timeZone: 'Pacific/Honolulu' });
    expect((await user.ok('PATCH', entry.links.self, { urge: 1 })).occurredAt).toBe(
      entry.occurredAt,
    );
    expect([await on('2024-03-01'), await on('2024-03-02')]).toEqual([0, 1]);
    await user.ok('PATCH', '/users/me', { dayStartHour: 4 });
    expect([await on('2024-03-01'), await on('2024-03-02')]).toEqual([1, 0]);
  });
});
