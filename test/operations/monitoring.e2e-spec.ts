import { waitFor } from '../../scripts/processes.js';
import { PASSWORD } from '../support/client.js';
import { command } from '../support/command.js';
import { startTestServer, useServer } from '../support/server.js';
import { query } from '../support/storage.js';
const server = useServer({ METRICS_PORT: '0' });

test('the probes and the docs are public', async () => {
  for (const path of ['/health/live', '/health/ready?cache=1'])
    expect(await server.anonymous.get(path)).toEqual({ status: 'ok' });
  const home = await fetch(server.url, { redirect: 'manual' });
  expect([home.status, home.headers.get('location')]).toEqual([302, '/docs']);
  expect(await (await fetch(`${server.url}/docs`)).text()).toContain('swagger-ui');
  expect(await server.anonymous.status('GET', '/nothing')).toBe(404);
  for (const path of ['/nothing', '/%E0', '/docs/nothing.js']) {
    expect(await (await fetch(server.url + path)).json()).toMatchObject({
      statusCode: 404,
      error: 'Not Found',
    });
  }
});

test('logs and metrics have the route, and nothing that a user wrote', async () => {
  const user = await server.register({ username: 'SECRET name' });
  const entry = await user.log({ triggerName: 'SECRET', description: 'SECRET' });
  await user.get('/entries?q=SECRET');
  await user.send('GET', '/SECRET');
  await user.send('POST', '/entries', Buffer.from('{"SECRET'), {
    'content-type': 'application/json',
  });
  await user.import('SECRET,SECRET');
  const requestId = (await user.send('GET', entry.links.self)).headers.get('x-request-id');
  const line = await waitFor('the log line', () =>
    server.logged.find((text) => text.includes(requestId!)),
  );
  expect(JSON.parse(line)).toMatchObject({
    level: 'info',
    requestId,
    method: 'GET',
    route: '/api/v1/entries/:id',
    status: 200,
  });

  const metrics = await (await fetch(`${server.metricsUrl}/metrics`)).text();
  expect(metrics).toContain(
    'http_request_duration_seconds_count{method="GET",route="/api/v1/entries/:id",status="200"} 1',
  );
  for (const secret of ['SECRET', PASSWORD, user.token!, user.refreshToken, user.id, entry.id]) {
    expect(server.logged.join() + metrics).not.toContain(secret);
  }
  expect((await fetch(`${server.url}/metrics`)).status).toBe(404);
  expect((await startTestServer()).metricsUrl).toBeUndefined();
});

test('an unexpected database error shows no SQL, and logs no text', async () => {
  const broken = await startTestServer();
  const user = await broken.register();
  await query(broken.storage, 'ALTER TABLE entries RENAME COLUMN reward TO gone');
  const answer = await fetch(`${broken.url}/api/v1/entries`, {
    method: 'POST',
    headers: { authorization: `Bearer ${user.token}`, 'content-type': 'application/json' },
    body: JSON.stringify({ triggerName: 'SECRET', behaviorName: 'SECRET', reward: 'SECRET' }),
  });
  expect(answer.status).toBe(500);
  expect(await answer.text()).not.toMatch(/entries|reward|\.ts/);
  expect(broken.logged.join()).toMatch(/"code":"(SQLITE_ERROR|ER_BAD_FIELD_ERROR)"/);
  expect(broken.logged.join()).not.toContain('SECRET');
  expect(await user.list('/triggers?only=id')).toEqual([]);
});

test('at the debug level, a failure is logged with its message', async () => {
  const broken = await startTestServer({ LOG_LEVEL: 'debug' });
  const { token } = await broken.register();
  await query(broken.storage, 'ALTER TABLE entries RENAME COLUMN reward TO gone');
  const headers = { authorization: `Bearer ${token}` };
  const answer = await fetch(`${broken.url}/api/v1/entries`, { headers });
  expect(await answer.text()).not.toContain('reward');
  expect(JSON.parse(broken.logged.find((line) => line.includes('request failed'))!)).toMatchObject({
    requestId: answer.headers.get('x-request-id'),
    message: expect.stringMatching(/column.*reward/),
  });
});

test('at the debug level, a command that fails shows the whole error', async () => {
  const { storage } = await startTestServer();
  await query(storage, 'ALTER TABLE users RENAME COLUMN timeZone TO gone');
  const outputAt = async (LOG_LEVEL: string) =>
    (await command({ ...storage, LOG_LEVEL }, ['user', 'list'])).output;
  expect(await outputAt('info')).not.toContain('timeZone');
  expect(await outputAt('debug')).toMatch(/column.*timeZone/);
});
