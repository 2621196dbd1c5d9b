import type { Page } from 'playwright-core';
import { keepScreenshot } from '../support/browser.js';
import { register, times, unique } from '../support/client.js';
import { type IdentityProvider, startProvider } from '../support/identity-provider.js';
import { enterPin, isLocked, PIN, setHidden, setPin, unlock } from '../support/lock.js';
import {
  allSent,
  answered,
  button,
  DESKTOP,
  eventually,
  field,
  goTo,
  isLoggedIn,
  logIn,
  NO_NETWORK,
  NOTHING_STORED,
  openTab,
  see,
  signInAtProvider,
  storedBy,
  tapLoop,
  useWebApp,
  workerIsInCharge,
} from '../support/web-app.js';
import { down, startWire } from '../support/wire.js';

let provider: IdentityProvider;
beforeAll(async () => {
  provider = await startProvider();
});
const app = useWebApp([], () => Promise.resolve(provider.env));

const SECRET = { triggerName: 'Secret cue', behaviorName: 'Secret habit', description: 'Secret' };
const SECRET_LOOP = 'Secret cue Secret habit';
const MINUTE = 60_000;

/** Someone with one entry and a PIN, unlocked on the Log screen. */
async function withPin(askAgain?: string, device = {}) {
  const user = await register(app.url);
  await user.log(SECRET);
  const wire = await startWire(app.url);
  const page = await app.openAs(user, device, wire.url);
  await setPin(page, askAgain);
  await goTo(page, 'Log');
  await showsTheEntry(page);
  return { user, wire, page };
}

async function offlineWithUnsentEntry() {
  app.allow(NO_NETWORK);
  const { user, wire, page } = await withPin();
  await workerIsInCharge(page);
  wire.condition = down;
  await tapLoop(page, SECRET_LOOP);
  return { user, wire, page };
}

const showsTheEntry = (page: Page) => see(page.locator('button.entry'), 'Secret habit');

async function expectLockedAndEmpty(page: Page) {
  await isLocked(page);
  expect(await page.content()).not.toMatch(/Secret|user \d/);
  expect(await page.title()).toBe('Habit Journal');
}

/** Moves the device's clock alone, as when a phone has slept. */
async function later(page: Page, ms: number) {
  await page.clock.setSystemTime((await page.evaluate<number>('Date.now()')) + ms);
}

async function leaveFor(page: Page, ms: number) {
  await setHidden(page, true);
  await later(page, ms);
  await setHidden(page, false);
}

/** Whether a picture of it has a single colour. */
async function isBlank(page: Page) {
  const bytes = JSON.stringify([...(await page.screenshot())]);
  return page.evaluate(`createImageBitmap(new Blob([new Uint8Array(${bytes})])).then((picture) => {
    const canvas = new OffscreenCanvas(picture.width, picture.height).getContext('2d');
    canvas.drawImage(picture, 0, 0);
    const { data } = canvas.getImageData(0, 0, picture.width, picture.height);
    return new Set(new Uint32Array(data.buffer)).size === 1;
  })`);
}

describe('on opening', () => {
  test('it asks for the PIN, and nothing of the journal is in the page even for a moment', async () => {
    const { page } = await withPin();
    await page.addInitScript(`window.shown = '';
      new MutationObserver(() => (window.shown += document.documentElement.outerHTML))
        .observe(document, { subtree: true, childList: true, characterData: true })`);
    await goTo(page, 'Journal');
    await page.reload({ waitUntil: 'networkidle' });
    await expectLockedAndEmpty(page);
    await keepScreenshot(page, 'locked');
    await enterPin(page, '1111');
    await see(page, 'After 9 more wrong tries');
    expect(await page.evaluate('window.shown')).toMatch(/^(?!.*Secret).*Locked/s);

    await unlock(page);
    await showsTheEntry(page);
    expect([page.url(), await page.title()]).toEqual([
      expect.stringMatching(/#\/journal$/),
      'Habit Journal',
    ]);
    expect(JSON.stringify(await storedBy(page))).not.toMatch(new RegExp(`\\b${PIN}\\\\?"`));
  });

  test('it holds offline, and what is unsent goes while it is locked', async () => {
    const { user, wire, page } = await offlineWithUnsentEntry();
    await page.reload();
    await expectLockedAndEmpty(page);
    await unlock(page);
    await tapLoop(page, SECRET_LOOP);

    await page.reload();
    await isLocked(page);
    expect(await user.list('/entries')).toHaveLength(1);
    await wire.reconnect(page);
    await allSent(page);
    expect(await user.list('/entries')).toHaveLength(3);
    await expectLockedAndEmpty(page);
  });

  test('it works on plain HTTP, and with the digits of another keyboard', async () => {
    const url = app.url.replace('127.0.0.1', 'journal.test');
    const page = await app.openAs(await register(app.url), {}, url);
    expect(await page.evaluate('isSecureContext')).toBe(false);
    await setPin(page);
    await page.reload();
    await unlock(page, '٢٤٦٨');
    await see(page, 'Change the PIN');
  });
});

describe('away', () => {
  test('the page is blank at once, an open dialog too, and locks only after the chosen time', async () => {
    const { page } = await withPin('After 5 minutes away');
    await page.locator('button.entry').click();
    await page.getByRole('dialog').waitFor();
    expect(await isBlank(page)).toBe(false);
    await setHidden(page, true);
    expect(await isBlank(page)).toBe(true);
    await later(page, 4 * MINUTE);
    await setHidden(page, false);
    await leaveFor(page, 4 * MINUTE);
    expect([await isBlank(page), await page.getByRole('dialog').count()]).toEqual([false, 1]);

    await leaveFor(page, 5 * MINUTE);
    await expectLockedAndEmpty(page);
    expect(await isBlank(page)).toBe(false);
  });

  test('it locks in the background, and if the clock is put back', async () => {
    const { page } = await withPin();
    await setHidden(page, true);
    await later(page, MINUTE);
    await expectLockedAndEmpty(page);
    await setHidden(page, false);
    await unlock(page);
    await leaveFor(page, -60 * MINUTE);
    await expectLockedAndEmpty(page);
  });

  test.each([
    ['a phone', {}, true],
    ['a desktop', DESKTOP, false],
  ])('losing only the focus on %s locks it after a minute', async (_, device, blanks) => {
    const { page } = await withPin('As soon as I leave', device);
    await page.evaluate(`dispatchEvent(new Event('blur'))`);
    expect([await isBlank(page), await page.content()]).toEqual([
      blanks,
      expect.stringContaining('Secret'),
    ]);
    await later(page, MINUTE);
    await expectLockedAndEmpty(page);
  });

  test('without a PIN, nothing changes', async () => {
    const { page } = await app.openOn('Journal', [SECRET]);
    await showsTheEntry(page);
    await setHidden(page, true);
    expect([await isBlank(page), await page.title()]).toEqual([false, 'Journal · Habit Journal']);
  });

  test('the place on the screen, a form, and a token that is shown once are as they were left', async () => {
    const { page } = await withPin('As soon as I leave');
    await goTo(page, 'Settings');
    await button(page, 'New token').click();
    await field(page, 'Name').fill('Secret shortcut');
    const scrolled = await page.evaluate<number>('scrollY');
    await leaveFor(page, 0);
    await expectLockedAndEmpty(page);
    await page.goBack();
    await unlock(page);
    expect([await field(page, 'Name').inputValue(), await page.evaluate('scrollY')]).toEqual([
      'Secret shortcut',
      scrolled,
    ]);
    expect(scrolled).toBeGreaterThan(0);

    // The answer comes while it is locked.
    await page.route('**/auth/tokens', async (route) => {
      if (route.request().method() === 'POST') await leaveFor(page, 0);
      await route.continue();
    });
    const listed = page.waitForResponse(
      (one) => one.request().method() === 'GET' && one.url().endsWith('/tokens'),
    );
    await button(page, 'Create').click();
    await listed;
    await expectLockedAndEmpty(page);
    await unlock(page);
    const token = await page.locator('dialog:modal .secret').innerText();
    await leaveFor(page, 0);
    expect(await page.content()).not.toContain(token);
    await unlock(page);
    expect(await page.locator('dialog:modal .secret').innerText()).toBe(token);
    await button(page, 'Done').click();
    await page.getByRole('dialog').waitFor({ state: 'detached' });
  });
});

describe('with several tabs', () => {
  test('a new PIN and Lock now lock the others, and each is unlocked by itself', async () => {
    const { page } = await app.openOn('Journal', [SECRET]);
    const other = await openTab(page.context(), app.url);
    await showsTheEntry(other);
    await setPin(page);
    await keepScreenshot(page, 'lock-settings');
    await expectLockedAndEmpty(other);
    await unlock(other);
    const third = await openTab(page.context(), app.url);
    await expectLockedAndEmpty(third);

    await button(page, /^Lock now/).click();
    for (const tab of [page, other]) await expectLockedAndEmpty(tab);
    await unlock(page);
    await expectLockedAndEmpty(other);

    await button(page, /^Turn the PIN off/).click();
    await showsTheEntry(other);
    await page.reload();
    await button(page, /^Set a PIN/).waitFor();
  });

  test('logging out removes the PIN', async () => {
    const { page, wire } = await withPin();
    const other = await openTab(page.context(), wire.url);
    await isLocked(other);
    await goTo(page, 'Settings');
    await button(page, /^Log out/).click();
    await field(other, 'Username').waitFor();
    await eventually(async () => {
      expect(await storedBy(page)).toEqual(NOTHING_STORED);
    });
  });
});

describe('wrong tries', () => {
  test('from the third there is a wait, which neither a reload nor another tab ends', async () => {
    const { page, wire } = await withPin();
    await page.clock.setFixedTime(Date.now());
    await page.reload();
    for (const pin of ['1111', '22', '2222', '3333']) await enterPin(page, pin);
    await see(page, 'After 7 more wrong tries');
    await keepScreenshot(page, 'lock-waiting');

    await page.reload();
    for (const tab of [page, await openTab(page.context(), wire.url)]) {
      await button(tab, 'Try again in 0:05').waitFor();
      await enterPin(tab, PIN);
      await expectLockedAndEmpty(tab);
    }
    await page.clock.setFixedTime(Date.now() + 5000);
    await button(page, 'Unlock').waitFor();
    await unlock(page);
    await page.reload();
    await enterPin(page, '1111');
    await see(page, 'After 9 more wrong tries');
  });

  test('after ten the login has ended, and the next one finds what was unsent', async () => {
    const { user, wire, page } = await offlineWithUnsentEntry();
    await page.reload();
    const other = await openTab(page.context(), wire.url);
    for (const tab of times(10, (index) => (index % 2 ? other : page))) {
      await later(tab, 5 * MINUTE);
      await button(tab, 'Unlock').waitFor();
      await enterPin(tab, '1111');
    }
    for (const tab of [page, other]) await see(tab, 'Logging in turns the PIN off');
    await keepScreenshot(page, 'lock-spent');
    await page.clock.setSystemTime(Date.now());
    await page.reload();
    await see(page, 'Logging in turns the PIN off');
    expect(await storedBy(page)).toMatchObject({ kept: [], outbox: [expect.anything()] });

    await wire.reconnect(page);
    await eventually(async () => {
      expect(await user.list('/auth/sessions')).toHaveLength(1);
    });
    await logIn(page, user.username);
    await allSent(page);
    expect(await user.list('/entries')).toHaveLength(2);
  });

  test('one that the device cannot count ends the login', async () => {
    const { page } = await withPin();
    await page.reload();
    await page.evaluate(`Storage.prototype.setItem = () => { throw new Error('Broken') }; 0`);
    await enterPin(page, '1111');
    await field(page, 'Username').waitFor();
  });
});

describe('logging in', () => {
  async function forget(page: Page) {
    await page.reload();
    await button(page, 'Forgot your PIN?').click();
    await keepScreenshot(page, 'lock-forgotten');
    await button(page, 'Log in again').click();
  }

  test('after a forgotten PIN turns it off, and keeps unsent entries and drafts', async () => {
    const { user, wire, page } = await offlineWithUnsentEntry();
    await field(page, 'Trigger').fill('Half a thought');
    await eventually(async () => {
      expect(JSON.stringify((await storedBy(page)).drafts)).toContain('Half a thought');
    });
    await forget(page);
    await see(page, 'Logging in turns the PIN off');
    await wire.reconnect(page);
    await logIn(page, user.username);
    await allSent(page);
    expect(await user.list('/entries')).toHaveLength(2);
    await page.reload();
    expect(await field(page, 'Trigger').inputValue()).toBe('Half a thought');
  });

  test('after the login has ended by itself keeps the PIN, for that account alone', async () => {
    app.allow(answered(401));
    const { user, page } = await withPin();
    await user.ok('DELETE', '/auth/sessions');
    await goTo(page, 'Journal');
    await logIn(page, (await register(app.url)).username);
    await page.reload();
    await goTo(page, 'Settings');
    await button(page, /^Log out/).click();

    await logIn(page, user.username);
    await page.reload();
    await expectLockedAndEmpty(page);
  });

  test('at a provider that remembers the browser is no way round the PIN', async () => {
    app.allow(/^http:\/\/localhost:/);
    provider.allowReturnTo(`${app.url}/app/`);
    const [page, subject] = [await app.open(), unique('subject')];
    await button(page, 'Continue with Home ID').click();
    await signInAtProvider(page, `${subject} as ${unique('ada')}`);
    await button(page, 'Create account').click();
    await setPin(page);

    await forget(page);
    await button(page, 'Continue with Home ID').click();
    await signInAtProvider(page, subject);
    await isLoggedIn(page);
  });
});

describe('choosing a PIN', () => {
  test('one that is too short, is repeated wrongly or cannot be stored is not set', async () => {
    const { page, dialog } = await app.openOn('Settings');
    async function save(first: string, second: string) {
      await field(page, 'New PIN').fill(first);
      await field(page, 'Repeat the PIN').fill(second);
      await button(dialog, 'Save').click();
    }
    await button(page, /^Set a PIN/).click();
    await save('123', '123');
    expect(await dialog.locator('input:invalid').count()).toBe(2);
    await keepScreenshot(page, 'lock-dialog');
    await save('1234', '1243');
    await see(dialog, 'The two PINs differ');
    await page.evaluate(`Storage.prototype.setItem = () => { throw new Error('Full') }; 0`);
    await save('1234', '1234');
    await see(dialog, 'A PIN needs this browser to store');
    await page.reload();
    await button(page, /^Set a PIN/).waitFor();
  });

  test('a new one takes the place of the old', async () => {
    const { page } = await withPin('After 15 minutes away');
    await goTo(page, 'Settings');
    await button(page, /^Change the PIN/).click();
    for (const label of ['New PIN', 'Repeat the PIN'])
      await field(page, label).fill('001122334455');
    await button(page, 'Save').click();
    await button(page, /^Lock now/).click();
    await enterPin(page, PIN);
    await see(page, 'That was not the PIN');
    await unlock(page, '001122334455');
    expect(await field(page, 'Ask for the PIN again').inputValue()).toBe('15');
  });
});
