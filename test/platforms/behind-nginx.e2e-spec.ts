import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { BrowserContext } from 'playwright-core';
import type { BuiltServer } from '../../scripts/built-server.js';
import { freePort, waitFor } from '../../scripts/processes.js';
import { launchChromium } from '../support/browser.js';
import { PASSWORD, register, times } from '../support/client.js';
import { spawnServer, UNBUNDLED } from '../support/command.js';
import { exampleIn } from '../support/docs.js';
import { newStorage } from '../support/storage.js';
import { allSent, button, goTo, see, typeLoop, UNHURRIED_TAPS } from '../support/web-app.js';
import { type Glewlwyd, startGlewlwyd } from './glewlwyd.js';
import { newCertificate, startNginx } from './nginx.js';

const DOCUMENTED = exampleIn('docs/running/proxy.md', 'proxy_pass');

let certificate: string;
let glewlwyd: Glewlwyd;
let server: BuiltServer;
let context: BrowserContext;
let [journalUrl, providerUrl] = ['', ''];

beforeAll(async () => {
  const [journalPort, providerPort] = [await freePort(), await freePort()];
  // Two names, so that to the browser's cookies they are two sites.
  journalUrl = `https://127.0.0.1:${journalPort}`;
  providerUrl = `https://localhost:${providerPort}`;
  [certificate, glewlwyd] = [await newCertificate(), await startGlewlwyd(providerUrl)];
  await startNginx(DOCUMENTED, providerPort, glewlwyd.url, certificate);

  const appUrl = `${journalUrl}/app/`;
  const env = {
    ...(await newStorage()),
    ...(await glewlwyd.addClient('journal', 'a-secret', 'client_secret_basic', appUrl)),
    OIDC_NAME: 'Home ID',
    PUBLIC_URL: journalUrl,
    TRUST_PROXY: 'loopback',
    NODE_EXTRA_CA_CERTS: join(certificate, 'certificate.pem'),
  };
  server = await spawnServer(env, UNBUNDLED);
  await startNginx(DOCUMENTED, journalPort, server.url, certificate);
  context = await (await launchChromium()).newContext({ ignoreHTTPSErrors: true });
});

/** A further nginx, and a way to call the API through it as a new user. */
async function through(site: string, target = server.url) {
  const port = await freePort();
  const logs = await startNginx(site, port, target, certificate);
  const headers = { authorization: `Bearer ${(await register(server.url)).token}` };
  const call = (path: string, data?: string) =>
    context.request.fetch(`https://127.0.0.1:${port}/api/v1${path}`, {
      method: data ? 'POST' : 'GET',
      headers,
      data: data && Buffer.from(data),
    });
  return { call, logs };
}

test('someone signs in at Glewlwyd, logs a loop, and stays logged in with a secure cookie', async () => {
  await glewlwyd.addUser('grace');
  const page = await context.newPage();
  await page.addInitScript(UNHURRIED_TAPS);
  await page.goto(journalUrl);
  const toLoginPage = page.waitForRequest(/\/login\.html/);
  await button(page, 'Continue with Home ID').click();
  const onward = new URL((await toLoginPage).url()).searchParams.get('callback_url');

  // The calls of Glewlwyd's login page, with the browser's own cookies.
  const credentials = { username: 'grace', password: PASSWORD };
  await context.request.post(`${providerUrl}/api/auth`, { data: credentials });
  await context.request.put(`${providerUrl}/api/auth/grant/journal`, { data: { scope: 'openid' } });
  await page.waitForURL(/\/login\.html/);
  await page.goto(`${onward}&g_continue`);

  await page.getByLabel('Username').fill('grace');
  await button(page, 'Create account').click();
  await typeLoop(page, 'Bored', 'Scroll');
  await allSent(page);
  await page.reload();
  await goTo(page, 'Settings');
  await see(page, 'Connected to Home ID');
  expect(await context.cookies(journalUrl)).toMatchObject([
    { name: expect.stringMatching(/^__Host-/), secure: true, httpOnly: true },
  ]);
  expect(server.output()).not.toContain('TRUST_PROXY');
});

test('an import that nginx would refuse by default goes through, and comes out again', async () => {
  const rows = times(2000, (row) => `2026-03-01,Bored,Scroll,${row} ${'words '.repeat(120)}`);
  const file = ['date,trigger,behavior,note', ...rows].join('\n');
  expect(file.length).toBeGreaterThan(1_400_000);

  const byDefault = await through(DOCUMENTED.replace(/client_max_body_size.*/, ''));
  expect((await byDefault.call('/import', file)).status()).toBe(413);

  const { call } = await through(DOCUMENTED);
  expect(await (await call('/import', file)).json()).toMatchObject({ created: { entries: 2000 } });
  expect((await (await call('/export')).json()).entries).toHaveLength(2000);
});

test.each([
  ['up', 200],
  ['down', 502],
])('no search term reaches its logs while the server is %s', async (state, status) => {
  const target = state === 'up' ? server.url : `http://127.0.0.1:${await freePort()}`;
  const { call, logs } = await through(DOCUMENTED, target);
  expect((await call('/entries?q=relapse')).status()).toBe(status);
  const logged = () =>
    readdirSync(logs)
      .filter((name) => name.endsWith('.log'))
      .map((name) => readFileSync(join(logs, name), 'utf8'))
      .join();
  await waitFor('the line', () => logged().includes('/api/v1/entries'));
  expect(logged()).not.toContain('relapse');
});
