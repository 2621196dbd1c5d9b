/**
 * The clock that these tests set must be the one that the application reads.
 * @jest-environment-options {"workerGlobals": ["Reflect", "Date"]}
 */

import { sendDue, useReminding } from '../support/reminding.js';

const world = useReminding();
const BERLIN = { timeZone: 'Europe/Berlin' };

describe('when the clocks change', () => {
  test.each([
    [
      'forward',
      '2021-03-27',
      '2021-03-30',
      ['2021-03-27T07:00Z', '2021-03-28T06:00Z', '2021-03-29T06:00Z'],
    ],
    [
      'back',
      '2021-10-30',
      '2021-11-02',
      ['2021-10-30T06:00Z', '2021-10-31T07:00Z', '2021-11-01T07:00Z'],
    ],
  ])('%s, it stays at the same time on the clock', async (_, from, to, expected) => {
    const { remind, inbox } = await world.personAt(from, BERLIN);
    await remind({ time: '08:00' });
    await world.runUntil(to);
    expect(inbox.times).toEqual(expected);
  });

  test('one in the skipped hour comes once, an hour on, and is back in place the day after', async () => {
    const { remind, inbox } = await world.personAt('2021-03-28T00:00Z', BERLIN);
    await remind({ time: '02:30' });
    await world.runUntil('2021-03-28T03:00Z', 1);
    await world.runUntil('2021-03-29T12:00Z');
    expect(inbox.times).toEqual(['2021-03-28T01:30Z', '2021-03-29T00:30Z']);
  });

  test('one in the repeated hour comes once', async () => {
    const { remind, inbox } = await world.personAt('2021-10-30T23:00Z', BERLIN);
    await remind({ time: '02:30' });
    await world.runUntil('2021-10-31T04:00Z', 5);
    expect(inbox.times).toEqual(['2021-10-31T00:30Z']);
  });
});

// 4 January 2021 is a Monday.
test.each([
  ['Pacific/Auckland', '07:00', ['2021-01-03T18:00Z', '2021-01-09T18:00Z']],
  ['America/Los_Angeles', '21:00', ['2021-01-04T05:00Z', '2021-01-05T05:00Z']],
])(
  'in %s, Monday and Sunday are those of the user and not of UTC',
  async (timeZone, time, expected) => {
    const { remind, inbox } = await world.personAt('2021-01-03T06:00Z', { timeZone, weekStart: 7 });
    await remind({ time, weekdays: [7, 1] });
    await world.runUntil('2021-01-10T06:00Z', 60);
    expect(inbox.times).toEqual(expected);
  },
);

describe('a change of zone', () => {
  test('moves every reminder, and repeats none that has come that day', async () => {
    const { user, remind, inbox } = await world.personAt('2021-01-04T06:00Z', BERLIN);
    await remind({ time: '09:00' });
    await remind({ time: '20:00' });
    await world.runUntil('2021-01-04T12:00Z');
    await user.ok('PATCH', '/users/me', { timeZone: 'America/New_York' });
    expect(await user.list('/reminders')).toMatchObject([
      { nextAt: '2021-01-05T14:00:00.000Z' },
      { nextAt: '2021-01-05T01:00:00.000Z' },
    ]);
    await world.runUntil('2021-01-05T15:00Z');
    expect(inbox.times).toEqual(['2021-01-04T08:00Z', '2021-01-05T01:00Z', '2021-01-05T14:00Z']);
  });

  test('does so too when an import brings it', async () => {
    const { user, remind } = await world.personAt('2021-01-04T06:00Z');
    const { links } = await remind({ time: '09:00' });
    await user.import(JSON.stringify({ ...(await user.get('/export')), settings: BERLIN }));
    expect((await user.get(links.self)).nextAt).toBe('2021-01-04T08:00:00.000Z');
  });
});

test("where a day starts at 04:00, Friday's 01:00 is in the night after it, and looks at Friday's entries", async () => {
  const { user, remind, inbox } = await world.personAt('2021-01-07T12:00Z');
  await remind({ time: '01:00', weekdays: [5, 6] });
  await user.ok('PATCH', '/users/me', { dayStartHour: 4 });
  await world.runUntil('2021-01-09T03:00Z');
  // The first is still Friday's, and so does not count for Saturday.
  await user.log();
  await world.runUntil('2021-01-15T22:00Z', 60);
  await user.log();
  await world.runUntil('2021-01-16T12:00Z');
  expect(inbox.times).toEqual(['2021-01-09T01:00Z', '2021-01-10T01:00Z']);
});

test('moving the start of the day, either way, neither loses a night nor repeats one', async () => {
  const { user, remind, inbox } = await world.personAt('2021-01-04T12:00Z');
  await remind({ time: '01:00' });
  for (const [day, dayStartHour] of [
    [5, 4],
    [6, 0],
    [7, 0],
  ]) {
    await world.runUntil(`2021-01-0${day}T12:00Z`, 60);
    await user.ok('PATCH', '/users/me', { dayStartHour });
  }
  expect(inbox.times).toEqual(['2021-01-05T01:00Z', '2021-01-06T01:00Z', '2021-01-07T01:00Z']);
});

describe('an edit', () => {
  test('to a later time brings it again that day, and a pause holds it', async () => {
    const { user, remind, inbox } = await world.personAt('2021-01-04T07:00Z');
    const { links } = await remind({ time: '08:00' });
    await world.runUntil('2021-01-04T09:00Z');
    await user.ok('PATCH', links.self, { time: '10:00' });
    await world.runUntil('2021-01-04T11:00Z');
    expect((await user.ok('PATCH', links.self, { paused: true })).nextAt).toBeNull();
    await world.runUntil('2021-01-05T10:30Z');
    await user.ok('PATCH', links.self, { paused: false });
    await world.runUntil('2021-01-06T12:00Z');
    expect(inbox.times).toEqual(['2021-01-04T08:00Z', '2021-01-04T10:00Z', '2021-01-06T10:00Z']);
  });

  test('of anything else does not cancel one that is just due', async () => {
    const { user, remind, inbox } = await world.personAt('2021-01-04T07:59Z');
    const { links } = await remind({ time: '08:00' });
    await world.jumpTo('2021-01-04T08:00:01Z');
    await user.ok('PUT', links.self, { time: '08:00', discreet: false });
    await user.ok('PATCH', '/users/me', { timeZone: 'UTC', weekStart: 3 });
    await sendDue(world.server);
    expect(inbox.times).toEqual(['2021-01-04T08:00Z']);
  });
});

describe('a restart', () => {
  test('sends nothing again', async () => {
    const { remind, inbox } = await world.personAt('2021-01-04T07:30Z');
    await remind({ time: '08:00' });
    await world.runUntil('2021-01-04T08:00Z');
    await world.restartAt('2021-01-04T08:00:20Z');
    await world.restartAt('2021-01-04T08:05Z');
    expect(inbox.times).toEqual(['2021-01-04T08:00Z']);
  });

  test('sends what fell due under an hour ago, once however many days it was off, and drops the rest', async () => {
    const { user, remind, inbox } = await world.personAt('2021-01-04T06:00Z');
    for (const time of ['07:00', '07:01', '07:59']) await remind({ time });
    await world.restartAt('2021-01-09T08:00Z');
    await world.runUntil('2021-01-09T12:00Z');
    expect(inbox.received.map(({ at, body }) => `${at} ${body}`).sort()).toEqual([
      '2021-01-09T08:00Z Your reminder for 07:01.',
      '2021-01-09T08:00Z Your reminder for 07:59.',
    ]);
    expect((await user.list('/reminders'))[0].nextAt).toBe('2021-01-10T07:00:00.000Z');
  });
});

test('two servers that look at the same moment send each once', async () => {
  const { remind, inbox } = await world.personAt('2021-01-04T07:00Z');
  for (let count = 0; count < 30; count++) await remind({ time: '08:00' });
  const replica = await world.startReplica();
  await world.jumpTo('2021-01-04T08:00Z');
  await Promise.all([sendDue(world.server), sendDue(replica)]);
  await replica.stop();
  await world.runUntil('2021-01-04T08:10Z', 1);
  expect(inbox.received).toHaveLength(30);
});

test('a minute with none due makes two queries, which an index answers', async () => {
  const { remind } = await world.personAt('2021-01-04T07:00Z');
  await remind({ time: '08:00' });
  const queries = await world.server.queriesOf(() => sendDue(world.server));
  expect(queries.map(({ sql }) => /\w+_by_due/.exec(sql)?.[0])).toEqual([
    'reminders_by_due',
    'deliveries_by_due',
  ]);
});
