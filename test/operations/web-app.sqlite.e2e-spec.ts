import { execFileSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { useServer } from '../support/server.js';

const server = useServer();

/** Reads each body to its end: a large one that is left unread keeps its socket open for good. */
async function get(path: string, headers = {}) {
  const answer = await fetch(server.url + path, { headers, redirect: 'manual' });
  return { status: answer.status, headers: answer.headers, text: await answer.text() };
}

test.each([
  ['/', 'text/html,application/xhtml+xml,*/*;q=0.8', '/app/'],
  ['/', '*/*', '/docs'],
  ['/', 'application/json', '/docs'],
  ['/app', '*/*', '/app/'],
])('%s sends a client that accepts %s to %s', async (path, accept, location) => {
  const { status, headers } = await get(path, { accept });
  expect([status, headers.get('location')]).toEqual([302, location]);
});

test('the page is never stored, and its files are for good', async () => {
  const page = await get('/app/');
  expect(page.headers.get('content-security-policy')).toBe(
    "default-src 'self';object-src 'none';base-uri 'none';form-action 'self';frame-ancestors 'none'",
  );
  expect(page.headers.get('cache-control')).toBe('no-store');
  expect((await get('/app/service-worker.js')).headers.get('cache-control')).toBe('no-store');

  const links = [...page.text.matchAll(/(?:src|href)="(.*?)"/g)].map(([, link]) => link!);
  expect(links.filter((link) => !link.startsWith('./'))).toEqual([]);
  const script = await get(`/app/${links.find((link) => link.endsWith('.js'))}`);
  expect(script.headers.get('cache-control')).toContain('immutable');
});

test('a script is the same in each encoding', async () => {
  const path = `/app/${/assets\/.*?\.js/.exec((await get('/app/')).text)![0]}`;
  const plain = await get(path, { 'accept-encoding': 'identity' });
  for (const encoding of ['br', 'gzip']) {
    const { headers, text } = await get(path, { 'accept-encoding': encoding });
    expect(text === plain.text).toBe(true);
    expect(Object.fromEntries(headers)).toMatchObject({
      'content-encoding': encoding,
      'content-type': 'text/javascript; charset=utf-8',
      vary: expect.stringContaining('Accept-Encoding'),
    });
  }
  const refused = await get(path, { 'accept-encoding': 'br', 'if-match': '"other"' });
  expect(JSON.parse(refused.text)).toMatchObject({ statusCode: 412 });
  const missing = await get('/app/assets/nothing.js', { 'accept-encoding': 'br' });
  expect(JSON.parse(missing.text)).toMatchObject({ statusCode: 404 });
});

test.each(['/app/nothing.js', '/app/assets', '/app/.inputs', '/app/..%2Fmain.js', '/app/%00'])(
  '%s is a 404',
  async (path) => {
    expect(JSON.parse((await get(path)).text)).toMatchObject({ statusCode: 404 });
  },
);

test('a build with nothing changed writes nothing', () => {
  const written = () =>
    ['dist/main.js', 'dist/web/index.html'].map((file) => statSync(file).mtimeMs);
  const before = written();
  execFileSync('npm', ['run', '--silent', 'build']);
  expect(written()).toEqual(before);
});
