import type { Page } from 'playwright-core';
import { register, times, type User } from '../support/client.js';
import {
  button,
  eventually,
  field,
  goTo,
  logIn,
  NO_NETWORK,
  region,
  see,
  useWebApp,
} from '../support/web-app.js';

const app = useWebApp();

/** Walking has had a higher mood than scrolling, so Insights offers it as a plan. */
async function userWithASwap() {
  const user = await register(app.url, { timeZone: 'Europe/London' });
  await user.logMany(
    times(6, (index) => ({
      triggerName: 'Bored',
      ...(index < 3
        ? { behaviorName: 'Scroll', mood: 'bad' }
        : { behaviorName: 'Walk', mood: 'great' }),
    })),
  );
  return user;
}

/** The clock stands still, so no answer grows stale with age, and only a write can refetch it. */
async function open(user: User) {
  const page = await app.open();
  await page.clock.setFixedTime(Date.now());
  await logIn(page, user.username);
  return page;
}

async function visit(page: Page, screen: string) {
  await goTo(page, screen);
  const heading = screen === 'Log' ? 'What’s happening?' : screen;
  await page.getByRole('heading', { level: 1, name: heading }).waitFor();
  await eventually(async () => {
    expect(await page.locator('[aria-busy]').count()).toBe(0);
  });
}

/** The paths that the page reads during the steps, each once. */
async function readsDuring(page: Page, steps: () => Promise<void>) {
  const paths = new Set<string>();
  page.on('request', (request) => {
    const path = /\/api\/v1(\/[^?]*)/.exec(request.url())?.[1];
    if (path && request.method() === 'GET') paths.add(path.replace(/[\da-f-]{36}/, ':id'));
  });
  await steps();
  return [...paths].sort();
}

async function createToken(page: Page) {
  await button(page, 'New token').tap();
  await field(page, 'Name').fill('Shortcut');
  await button(page, 'Create').tap();
  await button(page, 'Done').tap();
}

test('a new API token refetches the tokens and nothing else', async () => {
  const page = await open(await register(app.url));
  await visit(page, 'Settings');
  expect(await readsDuring(page, () => createToken(page))).toEqual(['/auth/tokens']);
  await see(region(page, 'API tokens'), 'Shortcut');
});

test('a new plan refetches the plans, their marks and the names, and no other insight', async () => {
  const page = await open(await userWithASwap());
  await visit(page, 'Loops');
  await visit(page, 'Insights');
  const reads = await readsDuring(page, async () => {
    await button(page, 'Try it as my plan').tap();
    await button(page, 'Undo').waitFor();
  });
  expect(reads).toEqual([
    '/behaviors',
    '/insights/plans',
    '/insights/weeks',
    '/triggers',
    '/triggers/:id',
  ]);
  await see(region(page, 'Are your plans working?'), 'Walk after Bored');
  await visit(page, 'Loops');
  await see(page, 'Plan: Walk');
  await visit(page, 'Log');
  await button(page, 'Bored Walk Plan').waitFor();
});

test('a new goal shows on the screens that were read before it', async () => {
  const page = await open(await userWithASwap());
  await visit(page, 'Insights');
  await button(page, 'Try it as my plan').waitFor();
  await visit(page, 'Loops');
  await page.getByRole('link', { name: 'By behavior' }).tap();
  await button(region(page, 'Walk'), 'Set a goal').tap();
  await page.getByRole('radio', { name: 'Cut down' }).check();
  await button(page, 'Save').tap();
  await see(region(page, 'Walk'), 'Goal: Cutting down');
  await visit(page, 'Insights');
  await see(region(page, 'Goals'), 'Cutting down');
  await button(page, 'Try it as my plan').waitFor({ state: 'detached' });
  await visit(page, 'Log');
  await see(region(page, 'Goals'), 'Walk');
});

test('a new name shows on the screens that were read before it', async () => {
  const page = await open(await userWithASwap());
  for (const screen of ['Journal', 'Insights', 'Loops']) await visit(page, screen);
  await button(page, 'More for Bored').tap();
  await button(page, /^Edit/).tap();
  await field(page, 'Name').fill('Restless');
  await button(page, 'Save').tap();
  await region(page, 'Restless').waitFor();
  for (const screen of ['Log', 'Journal', 'Insights']) {
    await visit(page, screen);
    await eventually(async () => {
      const text = await page.getByRole('main').textContent();
      expect(text).toContain('Restless');
      expect(text).not.toContain('Bored');
    });
  }
});

test('any write retries a read that has failed', async () => {
  app.allow(NO_NETWORK);
  const page = await open(await register(app.url));
  await page.route('**/api/v1/auth/sessions', (route) => route.abort());
  await visit(page, 'Settings');
  await see(region(page, 'Logins'), 'The server cannot be reached');
  await page.unrouteAll();
  await createToken(page);
  expect(await region(page, 'Logins').textContent()).toContain('This one');
});
