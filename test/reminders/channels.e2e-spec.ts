import { once } from 'node:events';
import { request } from 'node:http';
import { waitFor } from '../../scripts/processes.js';
import { PASSWORD, pluck } from '../support/client.js';
import { type MessageService, startMessageService } from '../support/message-service.js';
import { startTestServer, type TestServer } from '../support/server.js';

let service: MessageService;
let server: TestServer;
beforeAll(async () => {
  service = await startMessageService();
  server = await startTestServer({ NOTIFY_HOSTS: service.host });
});

test('a test message reaches each type, and no answer or export repeats a secret', async () => {
  const user = await server.register();
  const inboxes = [
    await service.addTopic(user, { token: 'tk_secret-token' }),
    await service.addBrowser(user),
  ];
  for (const inbox of inboxes) {
    expect(await user.post(`/channels/${inbox.channelId}/test`)).toEqual({
      failure: null,
      status: 201,
    });
    expect(inbox.received).toMatchObject([
      { title: 'Habit Journal', body: expect.stringContaining('test') },
    ]);
  }
  const listed = await user.get('/channels');
  expect(listed).toMatchObject({
    data: [
      { type: 'ntfy', host: service.host, current: false, lastSuccessAt: expect.any(String) },
      { type: 'webpush', current: true, userAgent: 'node', lastFailure: null },
    ],
    usableTypes: ['webpush', 'ntfy'],
  });
  expect(JSON.stringify([listed, await user.get('/export')])).not.toContain('secret-');
});

test('the key outlasts a restart, and PUBLIC_URL says where a tap leads', async () => {
  const user = await server.register();
  const browser = await service.addBrowser(user, { appUrl: 'http://old.example/app/' });
  const moved = await startTestServer(
    { NOTIFY_HOSTS: service.host, PUBLIC_URL: 'https://home.example/journal' },
    server.storage,
  );
  await user.at(moved.url).post(`/channels/${browser.channelId}/test`);
  expect(pluck(browser.received, 'link')).toEqual([
    'https://home.example/journal/app/#/settings/reminders',
  ]);
  await moved.stop();
});

test('an unlisted port is refused by the name of the setting, and is not connected to', async () => {
  const [user, unlisted] = [await server.register(), await startMessageService()];
  const answers = [
    await user.send('POST', '/channels', { type: 'ntfy', url: unlisted.newTopic().url }),
    await user.send('POST', '/channels', {
      type: 'webpush',
      subscription: unlisted.newSubscription('').subscription,
    }),
  ];
  expect(answers).toMatchObject([
    { status: 422, body: { errors: { url: [expect.stringContaining('NOTIFY_HOSTS')] } } },
    {
      status: 422,
      body: { errors: { 'subscription.endpoint': [expect.stringContaining('NOTIFY_HOSTS')] } },
    },
  ]);
  expect([unlisted.requests, await user.list('/channels')]).toEqual([0, []]);
});

test('bad input names its field', async () => {
  const user = await server.register();
  const [{ url }, { subscription }] = [service.newTopic(), service.newSubscription('')];
  const withKeys = (keys: object) => ({
    type: 'webpush',
    subscription: { ...subscription, keys: { ...subscription.keys, ...keys } },
  });
  const cases: [string, object][] = [
    ['url', { type: 'ntfy' }],
    ['url', { type: 'ntfy', url: service.url }],
    ['url', { type: 'ntfy', url: `${url}?auth=x` }],
    ['token', { type: 'ntfy', url, token: 'a\r\nX-Tags: b' }],
    ['appUrl', { type: 'ntfy', url, appUrl: 'javascript:alert(1)' }],
    ['subscription', { type: 'ntfy', url, subscription }],
    ['subscription', { type: 'webpush' }],
    ['subscription', { type: 'webpush', subscription: [subscription] }],
    ['subscription', { type: 'webpush', subscription: null }],
    ['subscription.keys', { type: 'webpush', subscription: { endpoint: subscription.endpoint } }],
    ['subscription.keys.auth', withKeys({ auth: 'AAAA' })],
    ['subscription.keys.p256dh', withKeys({ p256dh: Buffer.alloc(65, 4).toString('base64url') })],
  ];
  for (const [field, body] of cases)
    expect(Object.keys((await user.send('POST', '/channels', body)).body.errors)).toEqual([field]);
  const padded = withKeys({
    auth: `${subscription.keys.auth}==`,
    p256dh: `${subscription.keys.p256dh}=`,
  });
  expect(await user.status('POST', '/channels', padded)).toBe(201);
});

test('a user has at most 20, and the same address twice is one', async () => {
  const user = await server.register();
  const { url } = service.newTopic();
  await user.post('/channels', { type: 'ntfy', url });
  for (let count = 1; count < 20; count++) await service.addTopic(user);
  expect(
    await user.status('POST', '/channels', { type: 'ntfy', url: service.newTopic().url }),
  ).toBe(409);
  const { id } = await user.post('/channels', { type: 'ntfy', url: `${url}/` });
  expect(await user.list('/channels')).toHaveLength(20);
  await user.ok('DELETE', `/channels/${id}`);
  expect(await user.list('/channels')).toHaveLength(19);
});

test('tests are limited to ten a minute', async () => {
  const user = await server.register();
  const topic = await service.addTopic(user);
  const statuses = [];
  for (let count = 0; count < 11; count++)
    statuses.push(await user.status('POST', `/channels/${topic.channelId}/test`));
  expect([statuses.at(-1), topic.received.length]).toEqual([429, 10]);
});

test('an API token can set reminders, but not say where they go', async () => {
  const user = await server.register();
  const script = user.as(
    (await user.post('/auth/tokens', { name: 'Script', scope: 'write' })).token,
  );
  expect(await script.status('POST', '/reminders', { time: '08:00' })).toBe(201);
  expect(await script.status('GET', '/channels')).toBe(403);
  expect(
    await script.status('POST', '/channels', { type: 'ntfy', url: service.newTopic().url }),
  ).toBe(403);
});

test.each(['ntfy', 'webpush'])(
  'a login that ends while it is adding a %s channel leaves none',
  async (type) => {
    const user = await server.register();
    const leaving = user.as(
      (await user.post('/auth/login', { username: user.username, password: PASSWORD })).accessToken,
    );
    const fields =
      type === 'ntfy'
        ? { url: service.newTopic().url }
        : { subscription: service.newSubscription('').subscription };
    const headers = {
      authorization: `Bearer ${leaving.token}`,
      'content-type': 'application/json',
    };
    const sending = request(`${server.url}/api/v1/channels`, { method: 'POST', headers });
    const answer = once(sending, 'response');
    // The guard has read the login by the time that the body is waited for.
    await server.queriesOf((soFar) => {
      sending.write(' ');
      return waitFor('the guard', () => soFar.length > 0);
    });
    await leaving.post('/auth/logout');
    sending.end(JSON.stringify({ type, ...fields }));
    expect([(await answer)[0].resume().statusCode, await user.list('/channels')]).toEqual([
      401,
      [],
    ]);
  },
);

test('a new password ends the pushes of other logins', async () => {
  const user = await server.register();
  const { accessToken } = await user.post('/auth/login', {
    username: user.username,
    password: PASSWORD,
  });
  const [own] = [await service.addBrowser(user), await service.addBrowser(user.as(accessToken))];
  await user.ok('PUT', '/users/me/password', {
    currentPassword: PASSWORD,
    newPassword: `${PASSWORD} again`,
  });
  expect(pluck(await user.list('/channels'), 'id')).toEqual([own.channelId]);
});
