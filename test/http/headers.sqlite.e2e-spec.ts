import { startTestServer, useServer } from '../support/server.js';

const ORIGIN = 'https://app.example.org';
const server = useServer({ CORS_ORIGINS: ORIGIN });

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
