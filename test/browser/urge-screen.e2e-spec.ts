import type { Page } from 'playwright-core';
import { register, type User } from '../support/client.js';
import { clearSwap, daysAgo } from '../support/diaries.js';
import {
  allSent,
  button,
  choose,
  eventually,
  field,
  goTo,
  logIn,
  NO_NETWORK,
  openTab,
  region,
  see,
  storedBy,
  useWebApp,
  workerIsInCharge,
} from '../support/web-app.js';

const app = useWebApp();

let user: User;
let scroll: any;
beforeEach(async () => {
  user = await register(app.url, { timeZone: 'Europe/London' });
  [scroll] = await user.logMany(clearSwap());
  await user.ok('PUT', `${scroll.links.behavior}/goal`, { goal: 'break', since: daysAgo(30) });
  await user.ok('PUT', `${scroll.links.trigger}/plan`, {
    behaviorName: 'Read',
    note: 'Just one page',
  });
});

const urgeLink = (page: Page) => page.getByRole('link', { name: 'I have an urge' });

async function pickCue(page: Page) {
  await urgeLink(page).tap();
  await button(page, 'Bored').tap();
  return page;
}

/** What reached the server today. */
async function stored(page: Page) {
  await allSent(page);
  const entries = await user.list(`/entries?from=${daysAgo(1)}&include=trigger,behavior`);
  return entries
    .map(({ trigger, behavior, resisted, urge, mood }) => [
      trigger.name,
      behavior.name,
      resisted,
      urge,
      mood,
    ])
    .sort();
}

test('from the icon’s shortcut and with no network, it has the plan, the finding and the last times', async () => {
  app.allow(NO_NETWORK);
  const first = await app.openAs(user);
  await workerIsInCharge(first);
  await eventually(async () => {
    expect((await storedBy(first)).kept).toHaveLength(7);
  });
  const context = first.context();
  await first.close();
  await context.setOffline(true);

  const page = await context.newPage();
  await page.goto(`${app.url}/app/#/urge`);
  await button(page, 'Bored').tap();
  await see(region(page, 'Your plan'), 'Just one page');
  await see(region(page, 'What has clearly felt better'), 'Walk');
  const notes = region(page, 'How it felt the last times').locator('.entry-note');
  expect(await notes.allTextContents()).toEqual([
    'Scroll number 10',
    'Scroll number 9',
    'Scroll number 8',
  ]);

  await button(page, 'I resisted').tap();
  await region(page, /^Saved/).waitFor();
  await context.setOffline(false);
  expect(await stored(page)).toEqual([['Bored', 'Scroll', true, null, null]]);
});

test('what is deleted leaves the device’s copy', async () => {
  const page = await app.openAs(user);
  const kept = async () => JSON.stringify((await storedBy(page)).kept);
  await eventually(async () => {
    expect(await kept()).toContain('Scroll number 10');
  });
  await goTo(page, 'Journal');
  await page.locator('button.entry', { hasText: 'Scroll number 10' }).tap();
  await button(page, 'Delete').tap();
  await eventually(async () => {
    expect(await kept()).not.toContain('Scroll number 10');
  });

  await goTo(page, 'Loops');
  await choose(page, 'Bored', 'Delete');
  await button(page.getByRole('dialog'), /^(Delete|Move)/).tap();
  await eventually(async () => {
    expect(await kept()).not.toContain('Bored');
  });
});

test('doing the plan stores both entries with the strength, and the mood goes to what was done', async () => {
  const page = await pickCue(await app.openAs(user));
  await field(page, 'How strong is it?').selectOption('8');
  await button(page, 'I did my plan instead').tap();
  await button(page, 'Good').tap();
  await eventually(async () => {
    expect(await stored(page)).toEqual([
      ['Bored', 'Read', false, 8, 'good'],
      ['Bored', 'Scroll', true, 8, null],
    ]);
  });

  await button(page, 'Undo').tap();
  await button(page, 'I did my plan instead').waitFor();
  expect(await field(page, 'How strong is it?').inputValue()).toBe('8');
  expect(await stored(page)).toEqual([]);
});

test('a lapse is stored like any entry, with no scolding and no streak', async () => {
  const page = await pickCue(await app.openAs(user));
  await button(page, 'I did it').tap();
  await see(page, 'It is noted');
  const harsh = /streak|fail|slip|lapse|broke|\b0 days|again/i;
  expect(await page.getByRole('main').innerText()).not.toMatch(harsh);
  expect(await stored(page)).toEqual([['Bored', 'Scroll', false, null, null]]);
  await page.getByRole('link', { name: 'Back to Log' }).tap();
  expect(await region(page, 'Goals').innerText()).not.toMatch(harsh);
});

test('walking away stores nothing, on the server or on the device', async () => {
  const page = await pickCue(await app.openAs(user));
  await field(page, 'How strong is it?').selectOption('8');
  await goTo(page, 'Log');
  await eventually(async () => {
    expect((await storedBy(page)).drafts).toEqual([]);
  });
  expect(await stored(page)).toEqual([]);
  await urgeLink(page).tap();
  await see(page, 'What set it off?');
});

test('a wait goes on through a reload, a sleep and a restart, and is forgotten after an hour', async () => {
  const page = await app.open();
  const start = Date.now();
  const minutesLater = (minutes: number) =>
    page.context().clock.setFixedTime(start + minutes * 60_000);
  await minutesLater(0);
  await logIn(page, user.username);
  await pickCue(page);
  await see(page, 'The urge may ease, or it may not.');
  await button(page, '5 minutes').tap();
  await see(page.getByRole('timer'), '5:00');
  await eventually(async () => {
    expect((await storedBy(page)).drafts).toMatchObject([{ wait: { minutes: 5 } }]);
  });

  await minutesLater(1);
  await page.reload();
  await see(page.getByRole('timer'), '4:00');
  // The time jumps with no tick in between, as under a locked screen.
  await minutesLater(3.5);
  await see(page.getByRole('timer'), '1:30');

  const again = await openTab(page.context(), app.url);
  await page.close();
  await urgeLink(again).tap();
  await see(again.getByRole('timer'), '1:30');
  await minutesLater(5);
  await see(again, 'You waited 5 minutes.');
  expect(await stored(again)).toEqual([]);

  await minutesLater(61);
  await again.evaluate(`document.dispatchEvent(new Event('visibilitychange'))`);
  await see(again, 'What set it off?');
});

test('with no plan it offers what clearly felt better, and nothing that is unclear', async () => {
  await user.ok('DELETE', `${scroll.links.trigger}/plan`);
  await user.logMany(
    [1, 2, 3].map(() => ({ behaviorName: 'Nap', mood: 'great', occurredAt: daysAgo(5) })),
  );
  const page = await pickCue(await app.openAs(user));
  await button(page, 'I did Walk instead').waitFor();
  expect(await page.getByRole('main').innerText()).not.toContain('Nap');
});

test('the habit can be changed, and the help follows it', async () => {
  const page = await pickCue(await app.openAs(user));
  await see(page, 'Scroll number 10');
  await button(page, 'Change the urge').tap();
  await field(page, 'Behavior').fill('Snack');
  expect(await page.getByRole('main').innerText()).not.toMatch(/Scroll number|clearly/);
  await button(page, 'I did it').tap();
  await region(page, /^Saved/).waitFor();
  expect(await stored(page)).toEqual([['Bored', 'Snack', false, null, null]]);
});

test('the keyboard never loses its place', async () => {
  const page = await app.openAs(user);
  await urgeLink(page).tap();
  for (const name of [
    'Bored',
    '2 minutes',
    'Stop waiting',
    'Change the cue',
    'Bored',
    'I did it',
    'Undo',
    'Change the urge',
  ]) {
    const pressed = button(page, name);
    await pressed.press('Enter');
    await pressed.waitFor({ state: 'detached' });
    await eventually(async () => {
      expect([name, await page.evaluate('document.activeElement === document.body')]).toEqual([
        name,
        false,
      ]);
    });
  }
});

test('someone with an empty journal types both, and nothing is stored without a habit', async () => {
  user = await register(app.url);
  const page = await app.openAs(user);
  await urgeLink(page).tap();
  await field(page, 'The cue').fill('Stressed');
  await button(page, 'Go on').tap();
  await button(page, 'I resisted').tap();
  await field(page, 'Behavior').fill('Smoke');
  await button(page, 'I resisted').tap();
  await region(page, /^Saved/).waitFor();
  expect(await stored(page)).toEqual([['Stressed', 'Smoke', true, null, null]]);
});
