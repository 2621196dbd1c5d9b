// npm run pictures: makes the manual's pictures from the demo. It needs Chromium.
import { writeFileSync } from 'node:fs';
import { type Browser, type BrowserContextOptions, chromium, type Page } from 'playwright-core';
import { MAIN, startBuiltServer } from '../built-server.js';
import { findChromium, QUIET_CHROMIUM } from '../chromium.js';
import { waitFor } from '../processes.js';
import { PICTURES, type Scene, untilLoaded } from './scenes.js';

const FOLDER = process.argv[2] ?? 'docs/pictures';
const HEIGHT = 760;
/** Sharp on most screens, at half the bytes that 2 would take. */
const SCALE = 1.25;
const DEVICES: Record<Scene['on'], BrowserContextOptions> = {
  phone: { viewport: { width: 360, height: HEIGHT }, isMobile: true, hasTouch: true },
  desktop: { viewport: { width: 1100, height: HEIGHT } },
};

interface Demo {
  url: string;
  login: { username: string; password: string };
}

async function openApp(browser: Browser, { url, login }: Demo, scene: Scene): Promise<Page> {
  const page = await browser.newPage({
    ...DEVICES[scene.on],
    deviceScaleFactor: SCALE,
    colorScheme: scene.isDark ? 'dark' : 'light',
    reducedMotion: 'reduce',
    permissions: ['notifications'],
    locale: 'en-GB',
    timezoneId: 'Europe/London',
  });
  await page.goto(`${url}/app/`);
  await page.getByLabel('Username').fill(login.username);
  await page.getByLabel('Password', { exact: true }).fill(login.password);
  await page.getByRole('button', { name: 'Log in', exact: true }).click();
  await page.getByRole('navigation').waitFor();
  await page.goto(`${url}/app/#/${scene.screen}`);
  // A tap that came sooner, on the same spot, would be dropped as half of a double tap.
  await page.waitForTimeout(500);
  return page;
}

async function photograph(browser: Browser, demo: Demo, scene: Scene): Promise<Buffer> {
  const page = await openApp(browser, demo, scene);
  await scene.steps(page);
  await untilLoaded(page);
  const screenshot = await page.screenshot({ animations: 'disabled' });
  await page.close();
  return screenshot;
}

/** Framed, in a row as wide as three phones at least, so that every picture is shown at one size. */
async function sideBySide(browser: Browser, screenshots: Buffer[]): Promise<Buffer> {
  const page = await browser.newPage({ deviceScaleFactor: SCALE });
  const images = screenshots.map(
    (png) => `<img src="data:image/png;base64,${png.toString('base64')}">`,
  );
  await page.setContent(`
    <style>
      main { display: flex; justify-content: center; gap: 24px; width: max-content; min-width: 1140px }
      img { height: ${HEIGHT}px; border: 2px solid #8b949e; border-radius: 18px }
    </style>
    <main>${images.join('')}</main>`);
  const row = page.locator('main');
  const picture = await row.screenshot({ type: 'webp', quality: 70, omitBackground: true });
  await page.close();
  return picture;
}

async function drawnMap({ url, login }: Demo): Promise<string> {
  const answer = await fetch(`${url}/api/v1/auth/login`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(login),
  });
  const { accessToken } = (await answer.json()) as { accessToken: string };
  const headers = { authorization: `Bearer ${accessToken}` };
  const map = await fetch(`${url}/api/v1/insights/map.svg`, { headers });
  if (!map.ok) throw new Error(await map.text());
  return map.text();
}

const server = await startBuiltServer({}, [process.execPath, MAIN, 'demo']);
try {
  const login = await waitFor('the demo', () => /\{"username".*\}/.exec(server.output())?.[0]);
  const demo: Demo = { url: server.url, login: JSON.parse(login) as Demo['login'] };
  writeFileSync(`${FOLDER}/map.svg`, await drawnMap(demo));

  // The headless shell blocks notifications, and the app would say so.
  const executablePath = findChromium('whole');
  const browser = await chromium.launch({ executablePath, args: QUIET_CHROMIUM });
  try {
    for (const [name, scenes] of Object.entries(PICTURES)) {
      const screenshots: Buffer[] = [];
      for (const scene of scenes) screenshots.push(await photograph(browser, demo, scene));
      writeFileSync(`${FOLDER}/${name}.webp`, await sideBySide(browser, screenshots));
    }
  } finally {
    await browser.close();
  }
} finally {
  await server.stop();
}
