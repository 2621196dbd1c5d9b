import { once } from 'node:events';
import { connect } from 'node:net';
import { text } from 'node:stream/consumers';
import { start, waitFor } from '../../scripts/processes.js';
import { PASSWORD } from '../support/client.js';
import { command } from '../support/command.js';
import { startTestServer, useServer } from '../support/server.js';
import { query } from '../support/storage.js';

const ORIGIN = 'https://app.example.org';
const server = useServer({ CORS_ORIGINS: ORIGIN, METRICS_PORT: '0' });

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

test('answers carry security headers and are not stored', async () => {
  const user = await server.register();
  for (const path of ['/users/me', '/export', '/insights/map.svg', '/entries/x']) {
    const { headers } = await user.send('GET', path);
    expect(Object.fromEntries(headers)).toMatchObject({
      'cache-control': 'no-store',
      'x-content-type-options': 'nosniff',
      'content-security-policy': expect.stringContaining("default-src 'self'"),
      'strict-transport-security': expect.stringContaining('max-age'),
    });
    expect(headers.has('x-powered-by')).toBe(false);
  }
});

test.each([
  ['PUT', '/api/v1/entries', 'GET, HEAD, POST'],
  ['POST', '/api/v1/Entries/x/', 'DELETE, GET, HEAD, PATCH, PUT'],
  ['GET', '/api/v1/entries/batch', 'POST'],
  ['GET', '/api/v1/auth/login', 'POST'],
  ['POST', '/api/v1/users/me', 'DELETE, GET, HEAD, PATCH'],
  ['DELETE', '/api/v1/insights/map.svg', 'GET, HEAD'],
  ['POST', '/health/live', 'GET, HEAD'],
  ['POST', '/docs', 'GET, HEAD'],
  ['POST', '/', 'GET, HEAD'],
])('%s %s gets 405, and is told to use %s', async (method, path, allowed) => {
  const answer = await fetch(server.url + path, { method });
  expect([answer.headers.get('allow'), await answer.json()]).toMatchObject([
    allowed,
    { statusCode: 405, error: 'Method Not Allowed' },
  ]);
});

test.each(['/api/v1/users/me', '/docs/swagger-ui.css'])(
  'a 304 of %s varies as its 200 does',
  async (path) => {
    const { token } = await server.register();
    // Without its own Cache-Control, fetch would add no-cache.
    const headers = {
      authorization: `Bearer ${token}`,
      origin: ORIGIN,
      'cache-control': 'max-age=0',
    };
    const full = await fetch(server.url + path, { headers });
    await full.arrayBuffer();
    const again = await fetch(server.url + path, {
      headers: { ...headers, 'if-none-match': full.headers.get('etag')! },
    });
    expect([again.status, again.headers.get('vary')]).toEqual([304, full.headers.get('vary')]);
    expect(again.headers.get('vary')).toBe('Accept-Encoding, Origin');
  },
);

test('an idle connection is kept for longer than a proxy keeps it', async () => {
  const { headers } = await server.anonymous.send('GET', '/health/live');
  expect(headers.get('keep-alive')).toBe('timeout=660');
});

test.each([
  [undefined, 1],
  ['192.0.2.1', 1],
  ['loopback', 0],
  ['1', 0],
])(
  'with TRUST_PROXY=%s, forwarded requests from loopback give %d warning',
  async (TRUST_PROXY, count) => {
    const { anonymous, logged } = await startTestServer({ TRUST_PROXY });
    const warnings = () => logged.filter((line) => /"warn".*"127.0.0.1".*TRUST_PROXY/.test(line));
    await anonymous.get('/health/live');
    expect(warnings()).toEqual([]);
    for (let turn = 0; turn < 3; turn++)
      await anonymous.ok('GET', '/health/live', undefined, { 'x-forwarded-for': '192.0.2.9' });
    expect(warnings()).toHaveLength(count);
  },
);

test('CORS allows listed origins only, and none by default', async () => {
  const allowed = async (url: string, origin: string) => {
    const headers = { origin, 'access-control-request-method': 'PATCH' };
    return (await fetch(`${url}/api/v1/users/me`, { method: 'OPTIONS', headers })).headers.get(
      'access-control-allow-origin',
    );
  };
  expect(await allowed(server.url, ORIGIN)).toBe(ORIGIN);
  expect(await allowed(server.url, `${ORIGIN}.evil.example`)).toBeNull();
  expect(await allowed((await startTestServer()).url, ORIGIN)).toBeNull();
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

test('a stop does not wait for a connection that has sent nothing', async () => {
  const { url, stop, app } = await startTestServer();
  const http = app.getHttpServer();
  let gaveUp = false;
  const closeAll = http.closeAllConnections.bind(http);
  http.closeAllConnections = () => {
    gaveUp = true;
    closeAll();
  };
  const socket = connect(Number(new URL(url).port), '127.0.0.1').resume();
  await once(http, 'connection');
  await Promise.all([stop(), once(socket, 'close')]);
  expect(gaveUp).toBe(false);
});

test.each(['throw new Error()', 'process.exit(1)'])(
  'the last line before %s is in the log',
  async (ending) => {
    const script = `
    const { PinoLogger } = await import('./dist/common/config/pino-logger.js');
    new PinoLogger('info').log('last words');
    ${ending};`;
    const run = start(process.execPath, ['--input-type=module', '--eval', script]);
    const [printed] = await Promise.all([text(run.child.stdout!), run.exited]);
    expect(printed).toContain('"msg":"last words"');
  },
);
