import type { Page } from 'playwright-core';
import { PASSWORD, register, times } from '../support/client.js';
import {
  allSent,
  answered,
  button,
  eventually,
  field,
  goTo,
  logIn,
  NO_NETWORK,
  NOTHING_STORED,
  openTab,
  region,
  see,
  storedBy,
  tapLoop,
  useWebApp,
} from '../support/web-app.js';
import { down, startWire, up } from '../support/wire.js';

const app = useWebApp();
const SECRET = {
  triggerName: 'Secret cue',
  behaviorName: 'Secret habit',
  description: 'Secret note',
};
const SECRET_LOOP = 'Secret cue Secret habit';

async function twoUsers() {
  const [first, second] = [await register(app.url), await register(app.url)];
  await first.log(SECRET);
  const wire = await startWire(app.url);
  return { first, second, wire, page: await app.openAs(first, {}, wire.url) };
}

/** Also what was on screen for a moment only. */
async function recordAllThatIsShown(page: Page) {
  await page.evaluate(`new MutationObserver(() => {
    window.shown += document.body.innerHTML + [...document.querySelectorAll('input, textarea')].map(({ value }) => value);
  }).observe(document.body, { subtree: true, childList: true, characterData: true })`);
  return () => page.evaluate<string>('window.shown');
}

async function visitEveryScreen(page: Page) {
  for (const screen of ['Journal', 'Loops', 'Insights', 'Settings', 'Log']) {
    await goTo(page, screen);
    await page
      .getByRole('heading', { level: 1, name: screen === 'Log' ? 'happening' : screen })
      .waitFor();
    await page.locator('[aria-busy]').first().waitFor({ state: 'detached' });
  }
}

test('logging out clears the device and every tab, and the next account sees nothing', async () => {
  const { first, second, wire, page } = await twoUsers();
  await visitEveryScreen(page);
  expect(JSON.stringify(await storedBy(page))).toContain('Secret');
  expect(JSON.stringify(await storedBy(page))).not.toMatch(/hjr_|eyJ/);
  const other = await openTab(page.context(), wire.url);
  await see(other, 'Secret note');

  await goTo(page, 'Settings');
  await button(page, /^Log out/).tap();
  for (const tab of [page, other]) await field(tab, 'Username').waitFor();
  await eventually(async () => {
    expect(await storedBy(page)).toEqual(NOTHING_STORED);
    expect(await first.list('/auth/sessions')).toHaveLength(1);
  });

  const shown = await Promise.all([page, other].map(recordAllThatIsShown));
  await logIn(page, second.username);
  await visitEveryScreen(page);
  await see(other, 'A habit is a loop');
  for (const read of shown) expect(await read()).toMatch(/^(?!.*Secret).*A habit is a loop/s);
});

test('logging out does not wait for a tab that holds the storage open', async () => {
  const { first, page } = await twoUsers();
  await page.evaluate(`new Promise((opened) => {
    indexedDB.open('habit-journal:/:${first.id}').onsuccess = ({ target }) => {
      window.held = target.result;
      opened();
    };
  })`);
  await goTo(page, 'Settings');
  await button(page, /^Log out/).tap();
  await field(page, 'Username').waitFor();
  const kept = await page.evaluate(`new Promise((counted) => {
    held.transaction('kept').objectStore('kept').count().onsuccess = ({ target }) => counted(target.result);
  })`);
  expect(kept).toBe(0);
});

test('logging out offline warns of what is unsent, and ends the login once it can', async () => {
  app.allow(NO_NETWORK);
  const { first, wire, page } = await twoUsers();
  await visitEveryScreen(page);
  wire.condition = down;
  await tapLoop(page, SECRET_LOOP);
  await goTo(page, 'Settings');
  await button(page, /^Log out/).tap();
  await see(page.getByRole('dialog'), '1 entry not sent yet');
  await button(page, 'Log out anyway').tap();
  await field(page, 'Username').waitFor();
  expect(JSON.stringify(await storedBy(page))).not.toContain('Secret');

  wire.condition = up;
  await page.reload();
  await field(page, 'Username').waitFor();
  await eventually(async () => {
    expect(await first.list('/auth/sessions')).toHaveLength(1);
  });
});

test('what one account left unsent is not shown to the next, nor stored in its journal', async () => {
  app.allow(NO_NETWORK, answered(401));
  const { first, second, wire, page } = await twoUsers();
  wire.condition = down;
  await tapLoop(page, SECRET_LOOP);
  await field(page, 'Trigger').fill('Secret draft');

  // The cookie becomes the second user's, and this page is not told.
  await page.goto('about:blank');
  wire.condition = up;
  await page.request.post(`${wire.url}/api/v1/auth/browser/login`, {
    headers: { origin: wire.url },
    data: { username: second.username, password: PASSWORD },
  });
  await page.goto(`${wire.url}/app/`);
  await see(page, 'Your login has ended');
  const shown = await recordAllThatIsShown(page);
  await logIn(page, second.username);
  await visitEveryScreen(page);
  expect(await shown()).toMatch(/^(?!.*Secret).*A habit is a loop/s);
  expect(await second.list('/entries')).toEqual([]);

  await goTo(page, 'Settings');
  await button(page, /^Log out/).tap();
  await logIn(page, first.username);
  await allSent(page);
  expect(await first.list('/entries')).toHaveLength(2);
});

test('a page on another port can neither use the cookie nor end its login', async () => {
  app.allow(NO_NETWORK, answered(403), /CORS policy/);
  const { first, wire, page } = await twoUsers();
  const neighbour = await startWire(app.url);
  neighbour.condition = ({ answer }) =>
    answer.writeHead(200, { 'content-type': 'text/html' }).end('Next door');
  await page.goto(neighbour.url);
  const outcomes = await page.evaluate(`Promise.allSettled(['refresh', 'logout'].flatMap((route) =>
    [{}, { 'X-Requested-With': 'fetch' }].map((headers) =>
      fetch('${wire.url}/api/v1/auth/browser/' + route, { method: 'POST', credentials: 'include', headers }),
    ))).then((results) => results.map(({ status }) => status))`);
  expect(outcomes).toEqual(times(4, () => 'rejected'));
  expect(await first.list('/auth/sessions')).toHaveLength(2);
});

test('markup in names and notes stays text on every screen', async () => {
  const markup = '<img src=x onerror="document.title=1"><b id=bold>x</b>';
  const user = await register(app.url);
  const texts = { triggerName: markup, description: markup, reward: markup, result: markup };
  const [entry] = await user.logMany([
    ...times(3, () => ({ ...texts, behaviorName: markup, mood: 'bad' })),
    ...times(3, () => ({ ...texts, behaviorName: `${markup}2`, mood: 'good' })),
  ]);
  await user.ok('PUT', `${entry.links.behavior}/goal`, { goal: 'build' });
  await user.ok('PUT', `${entry.links.trigger}/plan`, { behaviorName: markup, note: markup });
  await user.post('/auth/tokens', { name: markup, scope: 'read' });
  const page = await app.openAs(user);

  for (const screen of ['Journal', 'Loops', 'Insights', 'Settings', 'Log']) {
    await goTo(page, screen);
    await page
      .getByRole('heading', { level: 1, name: screen === 'Log' ? 'happening' : screen })
      .waitFor();
    await page.locator('[aria-busy]').first().waitFor({ state: 'detached' });
    await page.locator('bdi').getByText(markup).first().waitFor();
    expect(await page.locator('#bold, img[src=x]').count()).toBe(0);
  }
});

test('the browser refuses inline scripts and other hosts on the app’s page', async () => {
  app.allow(/Content Security Policy/, NO_NETWORK);
  const { page } = await twoUsers();
  await region(page, 'Today').waitFor();
  const violations = await page.evaluate(`new Promise((resolve) => {
    const seen = [];
    addEventListener('securitypolicyviolation', ({ effectiveDirective }) => {
      if (seen.push(effectiveDirective) === 3) resolve(seen.sort());
    });
    document.body.append(Object.assign(document.createElement('script'), { textContent: 'window.ran = true' }));
    new Image().src = '${app.url}/app/icon.svg';
    fetch('${app.url}/health/live').catch(() => undefined);
  })`);
  expect(violations).toEqual(['connect-src', 'img-src', 'script-src-elem']);
  expect(await page.evaluate('window.ran')).toBeUndefined();
});
