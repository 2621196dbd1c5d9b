/**
 * The clock that these tests set must be the one that the application reads.
 * @jest-environment-options {"workerGlobals": ["Reflect", "Date"]}
 */

import { waitFor } from '../../scripts/processes.js';
import { ReminderScheduler } from '../../src/reminders/sending/reminder-scheduler.js';
import { PASSWORD, pluck } from '../support/client.js';
import { startMessageService } from '../support/message-service.js';
import { useReminding } from '../support/reminding.js';
import { query } from '../support/storage.js';

const world = useReminding({ METRICS_PORT: '0', LOG_LEVEL: 'trace' });

async function dueAtEight() {
  const person = await world.personAt('2021-01-04T07:58Z');
  return { ...person, reminder: await person.remind({ time: '08:00' }) };
}

const waiting = () => query(world.server.storage, 'SELECT * FROM deliveries');

test('after a passing failure it is tried once more, and only on the channel that failed', async () => {
  const { user, inbox } = await dueAtEight();
  const working = await world.service.addBrowser(user);
  inbox.answerWith(503, {}, 'internal words');
  await world.runUntil('2021-01-04T08:01Z', 1);
  inbox.answerWith(200);
  await world.runUntil('2021-01-04T08:10Z', 1);
  expect([inbox.times, working.times]).toEqual([
    ['2021-01-04T08:00Z', '2021-01-04T08:02Z'],
    ['2021-01-04T08:00Z'],
  ]);
  const channels = await user.list('/channels');
  expect(channels).toMatchObject([
    {
      lastFailureAt: '2021-01-04T08:00:00.000Z',
      lastFailure: 'refused',
      lastFailureStatus: 503,
      lastSuccessAt: '2021-01-04T08:02:00.000Z',
    },
    { lastFailureAt: null, lastSuccessAt: '2021-01-04T08:00:00.000Z' },
  ]);
  expect(JSON.stringify(channels)).not.toContain('internal');
});

test('the second try stays quiet if the thing is done by then', async () => {
  const { user, inbox } = await dueAtEight();
  inbox.answerWith(500);
  await world.runUntil('2021-01-04T08:01Z', 1);
  await user.log();
  await world.runUntil('2021-01-04T08:10Z', 1);
  expect([inbox.times, await waiting()]).toEqual([['2021-01-04T08:00Z'], []]);
});

test('a merge neither takes the second try away, nor lets it come again in another zone', async () => {
  const { user, remind, inbox } = await world.personAt('2021-01-04T07:58Z');
  const [from, to] = await user.logMany(
    ['From', 'To'].map((behaviorName) => ({ behaviorName, occurredAt: '2021-01-01' })),
  );
  await remind({ behaviorId: from.behaviorId, time: '08:00' });
  inbox.answerWith(503);
  await world.runUntil('2021-01-04T08:01Z', 1);
  await user.post(`${from.links.behavior}/merge`, { into: to.behaviorId });
  await user.ok('PATCH', '/users/me', { timeZone: 'America/New_York' });
  await world.runUntil('2021-01-04T08:02Z');
  await world.runUntil('2021-01-04T20:00Z');
  expect(inbox.times).toEqual(['2021-01-04T08:00Z', '2021-01-04T08:02Z']);
});

test.each([
  ['600', ['2021-01-04T08:00Z', '2021-01-04T08:10Z']],
  ['Mon, 04 Jan 2021 08:20:00 GMT', ['2021-01-04T08:00Z', '2021-01-04T08:20Z']],
  ['soon', ['2021-01-04T08:00Z', '2021-01-04T08:02Z']],
  ['9'.repeat(400), ['2021-01-04T08:00Z']],
])('a 429 with Retry-After is obeyed (%#)', async (retryAfter, expected) => {
  const { inbox } = await dueAtEight();
  inbox.answerWith(429, { 'retry-after': retryAfter });
  await world.runUntil('2021-01-04T08:30Z', 2);
  expect([inbox.times, await waiting()]).toEqual([expected, []]);
});

test('days of failures leave nothing queued, so a channel that recovers gets no flood', async () => {
  const { inbox } = await dueAtEight();
  inbox.answer = (response) => response.destroy();
  await world.runUntil('2021-01-08T12:00Z', 20);
  expect([inbox.received.length, await waiting()]).toEqual([2 * 5, []]);
  inbox.answerWith(200);
  await world.runUntil('2021-01-09T12:00Z', 20);
  expect(inbox.received).toHaveLength(2 * 5 + 1);
});

test('a subscription ends on 404 or 410, and on nothing else. A topic stays', async () => {
  const { user, inbox } = await dueAtEight();
  inbox.answerWith(404);
  for (const status of [404, 410, 400, 403, 413])
    (await world.service.addBrowser(user)).answerWith(status);
  const before = world.service.requests;
  await world.runUntil('2021-01-04T08:10Z', 1);
  expect(pluck(await user.list('/channels'), 'lastFailureStatus')).toEqual([404, 400, 403, 413]);
  expect(world.service.requests - before).toBe(6);
});

test('a channel that hangs holds up no other, of the same user or on the same host', async () => {
  const [{ user, inbox: hanging, remind }, other] = [await dueAtEight(), await dueAtEight()];
  await remind({ time: '08:00' });
  hanging.hang();
  const own = await world.service.addBrowser(user);
  await world.jumpTo('2021-01-04T08:00Z');
  await world.server.app.get(ReminderScheduler).sendDue();
  await waitFor('the others', () => own.received.length + other.inbox.received.length === 3);
  await waitFor('the one that hangs', () => hanging.received.length > 0);
  // It has not timed out, or its second message would have followed.
  expect(hanging.received).toHaveLength(1);
  hanging.answerWith(200);
  world.service.hangUp();
  await world.runUntil('2021-01-04T08:01Z');
  expect((await user.list('/channels'))[0].lastFailure).toBe('no-answer');
});

test('a login takes its pushes along when it ends or runs out, and leaves the topics', async () => {
  const { user, inbox } = await dueAtEight();
  const logIn = async () =>
    user.as(
      (await user.post('/auth/login', { username: user.username, password: PASSWORD })).accessToken,
    );
  const [leaving, idle] = [await logIn(), await logIn()];
  const [ofLeaving, ofIdle] = [
    await world.service.addBrowser(leaving),
    await world.service.addBrowser(idle),
  ];
  const topicOfLeaving = await world.service.addTopic(leaving);
  await leaving.post('/auth/logout');
  await world.runUntil('2021-01-04T08:00Z');
  await world.jumpTo('2021-02-04T07:59Z');
  await world.runUntil('2021-02-04T08:00Z');
  expect([ofLeaving, ofIdle, inbox, topicOfLeaving].map(({ received }) => received.length)).toEqual(
    [0, 1, 2, 2],
  );
});

test('a VAPID token is used for hours, and renewed before it runs out', async () => {
  const { user, remind } = await dueAtEight();
  const browser = await world.service.addBrowser(user);
  await remind({ time: '09:00' });
  await world.runUntil('2021-01-05T08:00Z', 31);
  const [first, second, nextDay] = browser.received.map(({ headers }) => headers.authorization);
  expect([second === first, nextDay === first, browser.received.length]).toEqual([true, false, 3]);
});

test('the metrics count what was sent, failed, quiet and late', async () => {
  const read = async () => {
    const text = await (await fetch(`${world.server.metricsUrl}/metrics`)).text();
    return ['sent', 'failed', 'quiet', 'late'].map((outcome) =>
      Number(new RegExp(`^reminders_total\\{outcome="${outcome}"\\} (.+)$`, 'm').exec(text)![1]),
    );
  };
  const [, failing, done] = [await dueAtEight(), await dueAtEight(), await dueAtEight()];
  failing.inbox.answerWith(500);
  await done.user.log();
  const before = await read();
  await world.runUntil('2021-01-04T08:05Z', 1);
  await world.runUntil('2021-01-05T12:00Z', Infinity);
  expect((await read()).map((count, index) => count - before[index]!)).toEqual([1, 2, 1, 3]);
});

test('no log line holds an address or a token, at any level', async () => {
  const { user } = await dueAtEight();
  const topic = await world.service.addTopic(user, { token: 'tk_hidden' });
  topic.answer = (response) => response.destroy();
  (await world.service.addBrowser(user)).answerWith(410);
  await user.send('POST', '/channels', {
    type: 'ntfy',
    url: 'https://unlisted.invalid/secret-topic',
    token: 'tk_hidden',
  });
  await user.post(`/channels/${topic.channelId}/test`);
  await world.runUntil('2021-01-04T08:05Z', 1);
  expect(topic.received.map(({ headers }) => headers.authorization)).toContain('Bearer tk_hidden');
  expect(world.server.logged.join()).toContain('/channels');
  expect(world.server.logged.join()).not.toMatch(
    new RegExp(`secret-|tk_hidden|unlisted|${world.service.host}`),
  );
});

describe('the server connects only where it may', () => {
  test('it follows no redirect, even to another port of a listed host', async () => {
    const unlisted = await startMessageService();
    const { user, inbox } = await dueAtEight();
    for (const status of [301, 302, 307, 308]) {
      inbox.answerWith(status, { location: unlisted.url });
      expect(await user.post(`/channels/${inbox.channelId}/test`)).toEqual({
        failure: 'refused',
        status,
      });
    }
    await world.runUntil('2021-01-04T08:05Z', 1);
    expect([inbox.received.length, unlisted.requests]).toEqual([5, 0]);
  });

  test.each([[''], ['none']])(
    'with NOTIFY_HOSTS=%s, it sends nothing to a host that was listed before',
    async (NOTIFY_HOSTS) => {
      const { user, inbox } = await dueAtEight();
      await world.service.addBrowser(user);
      const before = world.service.requests;
      await world.restartAt('2021-01-04T08:00Z', { NOTIFY_HOSTS });
      expect(await user.post(`/channels/${inbox.channelId}/test`)).toEqual({
        failure: 'not-allowed',
        status: null,
      });
      expect(await user.get('/channels')).toMatchObject({
        data: [{ lastFailure: 'not-allowed' }, { lastFailure: 'not-allowed' }],
        usableTypes: NOTIFY_HOSTS ? [] : ['webpush'],
      });
      await world.restartAt('2021-01-04T08:05Z');
      expect(world.service.requests).toBe(before);
    },
  );
});
