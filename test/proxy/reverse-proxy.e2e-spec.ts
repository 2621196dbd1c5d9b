import { writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import type { Browser } from 'playwright-core';
import { findProgram, freePort, start, waitFor } from '../../scripts/processes.js';
import { appPathUnder } from '../../src/http/paths.js';
import { execute, keepScreenshot, launchChromium } from '../support/browser.js';
import { PASSWORD } from '../support/client.js';
import { spawnServer, UNBUNDLED } from '../support/command.js';
import { type IdentityProvider, startProvider } from '../support/identity-provider.js';
import { afterwards, newFolder, newStorage } from '../support/storage.js';
import {
  allSent,
  button,
  goTo,
  isLoggedIn,
  region,
  see,
  signInAtProvider,
  signUp,
  typeLoop,
  workerIsInCharge,
  UNHURRIED_TAPS,
} from '../support/web-app.js';

/** Caddy on loopback. It answers 404 to whatever is not under the path. */
async function behindCaddy(directive: string, path: string) {
  const [port, folder] = [await freePort(), await newFolder()];
  const origin = `http://127.0.0.1:${port}`;
  const env = { ...(await newStorage()), PUBLIC_URL: origin + path, TRUST_PROXY: 'loopback' };
  const server = await spawnServer({ ...env, ...provider.env }, UNBUNDLED);
  provider.allowReturnTo(origin + appPathUnder(path));
  const caddyfile = join(folder, 'Caddyfile');
  writeFileSync(
    caddyfile,
    `{
      admin off
    }
    ${origin} {
      bind 127.0.0.1
      ${directive} ${path}* {
        reverse_proxy ${new URL(server.url).host}
      }
      respond 404
    }`,
  );
  const caddy = start(
    findProgram(['caddy'], 'Install it: apt-get install caddy.'),
    ['run', '--config', caddyfile],
    {
      env: { HOME: folder },
    },
  );
  afterwards(() => caddy.stop('SIGKILL'));
  await waitFor(caddy.output, async () => (await fetch(`${origin}${path}/health/ready`)).ok);
  return { origin, server };
}

let browser: Browser;
let provider: IdentityProvider;
beforeAll(async () => {
  [browser, provider] = await Promise.all([launchChromium(), startProvider()]);
});

describe.each([
  ['strips', 'handle_path', '/my/journal'],
  ['passes on', 'handle', '/my/journal'],
  ['strips', 'handle_path', '/api'],
  ['passes on', 'handle', '/health'],
  ['strips', 'handle_path', '/app'],
  ['passes on', 'handle', '/app'],
])('behind a proxy that %s (%s) the path %s', (_, directive, path) => {
  let origin: string;
  let output: () => string;
  beforeAll(async () => {
    ({
      origin,
      server: { output },
    } = await behindCaddy(directive, path));
  });

  test('every link and redirect leads through the proxy', async () => {
    const headers = { 'content-type': 'application/json', authorization: '' };
    const call = async (link: string, body?: object) => {
      const init = { headers, method: body ? 'POST' : 'GET', body: JSON.stringify(body) };
      const response = await fetch(origin + link, init);
      expect([link, response.ok]).toEqual([link, true]);
      return { location: response.headers.get('location'), ...((await response.json()) as any) };
    };
    const { accessToken, user } = await call(`${path}/api/v1/auth/register`, {
      username: 'ann',
      password: PASSWORD,
    });
    headers.authorization = `Bearer ${accessToken}`;
    await call(user.links.entries, { triggerName: 'a', behaviorName: 'b' });
    const entry = await call(user.links.entries, { triggerName: 'a', behaviorName: 'b' });
    expect(entry.location).toBe(`${path}/api/v1/entries/${entry.id}`);

    const links = new Set<string>([
      ...Object.values<string>(user.links),
      `${user.links.entries}?limit=1`,
    ]);
    for (const link of links) {
      const answer = await call(link);
      for (const record of [answer, ...(answer.data ?? [])])
        for (const next of Object.values<string>(record.links ?? {})) if (next) links.add(next);
    }
    expect([...links].join()).toMatch(/cursor=.*triggerId=|triggerId=.*cursor=/);

    for (const home of [path, `${path}/`])
      expect((await fetch(origin + home)).url).toBe(`${origin}${path}/docs`);
    expect((await call(`${path}/docs/openapi.json`)).servers).toEqual([{ url: path }]);
    expect(output()).not.toContain('TRUST_PROXY');
  });

  test('the web app logs a loop, and is still logged in after a reload', async () => {
    const page = await browser.newPage();
    await page.addInitScript(UNHURRIED_TAPS);
    const complaints: string[] = [];
    page.on('console', (message) => message.type() === 'error' && complaints.push(message.text()));
    await page.goto(origin + path);
    await signUp(page);
    await typeLoop(page, 'Bored', 'Scroll');
    await allSent(page);
    await workerIsInCharge(page);

    await page.goto(`${origin}${path}/app`);
    await goTo(page, 'Loops');
    await see(region(page, 'Bored'), '1 entry');
    const [cookie] = await page.context().cookies();
    expect([cookie!.path, complaints]).toEqual([`${path}/api/v1/auth/browser`, []]);
    await page.context().close();
  });

  test('single sign-on comes back to the app', async () => {
    const page = await browser.newPage();
    await page.addInitScript(UNHURRIED_TAPS);
    await page.goto(origin + path);
    await button(page, 'Continue with Home ID').click();
    await signInAtProvider(page, 'grace');
    await button(page, 'Create account').click();
    await isLoggedIn(page);
    await page.reload();
    await goTo(page, 'Settings');
    await see(page, 'Connected to Home ID');
    await page.context().close();
  });

  test('Swagger UI works', async () => {
    const page = await browser.newPage();
    await page.goto(`${origin}${path}/docs${directive === 'handle' ? '/' : ''}`);
    await execute(page, 'health_ready');
    expect(await page.locator('.request-url pre').innerText()).toBe(
      `${origin}${path}/health/ready`,
    );
    await keepScreenshot(page, 'swagger-under-a-path');
    await page.context().close();
  });
});

test("a stranger's wrong passwords through the proxy do not lock the owner out", async () => {
  const { origin } = await behindCaddy('handle', '/journal');
  const post = (route: string, password: string, localAddress: string) =>
    new Promise((resolve, reject) => {
      const headers = { 'content-type': 'application/json', 'x-forwarded-for': '127.0.0.2' };
      request(`${origin}/journal/api/v1/auth/${route}`, { method: 'POST', headers, localAddress })
        .on('response', (response) => {
          resolve(response.resume().statusCode);
        })
        .on('error', reject)
        .end(JSON.stringify({ username: 'ann', password }));
    });
  expect(await post('register', PASSWORD, '127.0.0.2')).toBe(201);
  for (let guess = 0; guess < 10; guess++) await post('login', 'wrong', '127.0.0.3');
  expect(await post('login', PASSWORD, '127.0.0.3')).toBe(429);
  expect(await post('login', PASSWORD, '127.0.0.2')).toBe(200);
});
