import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Page } from 'playwright-core';
import { decodeQR } from 'qr/decode.js';
import { waitFor } from '../../scripts/processes.js';
import { PASSWORD, register, times, unique } from '../support/client.js';
import { type IdentityProvider, startProvider } from '../support/identity-provider.js';
import { faultsOf } from '../support/inspect-page.js';
import { codeOf, wrongCodeOf } from '../support/second-factor.js';
import { newFolder, query } from '../support/storage.js';
import {
  allSent,
  answered,
  button,
  clientOf,
  DESKTOP,
  editEntry,
  field,
  goTo,
  isLoggedIn,
  logIn,
  openTab,
  see,
  signInAtProvider,
  storedBy,
  typeLoop,
  useWebApp,
} from '../support/web-app.js';

let provider: IdentityProvider;
beforeAll(async () => {
  provider = await startProvider();
});
const app = useWebApp([], async () => ({
  ...provider.env,
  QUOTA_MB: '0.1',
  BACKUP_DIR: await newFolder(),
}));
beforeAll(() => {
  provider.allowReturnTo(`${app.url}/app/`);
});

let faults: string[];
beforeEach(() => {
  app.allow(/^http:\/\/localhost:/, answered(401));
  Object.assign(provider, { isDown: false, forgery: undefined });
  faults = [];
});
afterEach(() => {
  expect(faults).toEqual([]);
});

async function look(page: Page, name: string) {
  faults.push(...(await faultsOf(page, `protect-${name}`, true)));
}

async function logOut(page: Page) {
  await goTo(page, 'Settings');
  await button(page, /^Log out/).click();
  await field(page, 'Username').waitFor();
}

/** From the pixels on the screen, as a camera would. */
async function scanQrCode(page: Page) {
  const png = await page.getByRole('img', { name: /QR code/ }).screenshot();
  const { width, height, data } = await page.evaluate<any>(`(async () => {
    const image = await createImageBitmap(new Blob([new Uint8Array(${JSON.stringify([...png])})]));
    const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
    context.drawImage(image, 0, 0);
    const { width, height, data } = context.getImageData(0, 0, image.width, image.height);
    return { width, height, data: data.join() };
  })()`);
  return new URL(decodeQR({ width, height, data: Uint8Array.from(data.split(','), Number) }));
}

test('a second factor is added by its QR code, asked for at each login, and removed', async () => {
  const user = await register(app.url);
  const page = await app.openAs(user, { colorScheme: 'dark' });
  await goTo(page, 'Settings');
  await button(page, /^Add a second factor/).click();
  await field(page, 'Password').fill(PASSWORD);
  await button(page, 'Next').click();
  const secret = (await scanQrCode(page)).searchParams.get('secret')!;
  expect((await page.locator('.secret').innerText()).replaceAll(' ', '')).toBe(secret);
  await look(page, 'scan');
  await field(page, 'Code from your app').fill(codeOf(secret));
  await button(page, 'Switch on').click();
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    button(page, 'Download').click(),
  ]);
  const recoveryCodes = readFileSync(await download.path(), 'utf8').match(/^(\w{4}-){5}\w{4}$/gm)!;
  expect(recoveryCodes).toHaveLength(10);
  await page.keyboard.press('Escape');
  await look(page, 'recovery-codes');
  await button(page, 'Done').click();
  expect(await user.status('GET', '/entries')).toBe(401);
  expect(JSON.stringify(await storedBy(page))).not.toMatch(
    new RegExp(`${secret}|${recoveryCodes[0]}`),
  );

  await logOut(page);
  await field(page, 'Username').fill(user.username);
  await field(page, 'Password').fill(PASSWORD);
  await button(page, 'Log in').click();
  await field(page, 'Code from your app').fill(wrongCodeOf(secret));
  await button(page, 'Log in').click();
  await see(page, 'Code is wrong');
  await look(page, 'code');
  await button(page, 'Use a recovery code').click();
  await field(page, 'Recovery code').fill(recoveryCodes[0]);
  await button(page, 'Log in').click();
  await isLoggedIn(page);

  await goTo(page, 'Settings');
  await button(page, /^New recovery codes You have 9 left/).click();
  await field(page, 'Password').fill(PASSWORD);
  await field(page, 'Code from your app').fill(codeOf(secret, 1));
  await button(page, 'Replace').click();
  const [renewed] = (await page.locator('.secret').innerText()).split('\n');
  await button(page, 'Done').click();
  await button(page, /^Second factor is on/).click();
  await field(page, 'Password').fill(PASSWORD);
  await button(page, 'Use a recovery code').click();
  await field(page, 'Recovery code').fill(renewed);
  await look(page, 'remove');
  await button(page, 'Remove').click();
  await see(page, 'Add a second factor');
});

test('a newcomer comes through the provider, proves themselves there, and comes back after a new key', async () => {
  const page = await app.open();
  const [subject, name] = [unique('subject'), unique('ada')];
  await button(page, 'Continue with Home ID').waitFor();
  await look(page, 'sign-in');
  await button(page, 'Continue with Home ID').click();
  await signInAtProvider(page, `${subject} as ${name}`);
  await see(page, 'Already have a journal here?');
  expect([await field(page, 'Username').inputValue(), page.url()]).toEqual([
    name,
    `${app.url}/app/`,
  ]);
  await look(page, 'new-identity');
  await button(page, 'Create account').click();
  await isLoggedIn(page);
  await typeLoop(page, 'Bored', 'Scroll');
  await allSent(page);

  await goTo(page, 'Settings');
  await button(page, /^Add a second factor/).click();
  await look(page, 'sign-in-again');
  await button(page, 'Sign in again').click();
  // The first read of the account's state is answered late, and with what held before.
  await page.route(
    '**/users/me/security',
    async (route) => {
      const response = await route.fetch();
      await sleep(1000);
      await route.fulfill({ response, json: { ...(await response.json()), confirmed: false } });
    },
    { times: 1 },
  );
  await signInAtProvider(page, subject);
  await button(page, 'Next').click();
  const secret = (await page.locator('.secret').innerText()).replaceAll(' ', '');
  await field(page, 'Code from your app').fill(codeOf(secret));
  await button(page, 'Switch on').click();
  await button(page, 'Done').click();

  await logOut(page);
  provider.rotateKey();
  await button(page, 'Continue with Home ID').click();
  await field(page, 'Code from your app').fill(codeOf(secret, 1));
  await button(page, 'Log in').click();
  await button(page, 'Bored Scroll').waitFor();
  await page.reload();
  await isLoggedIn(page);
});

test('an account is connected from its own settings, and disconnected', async () => {
  const user = await register(app.url);
  const page = await app.openAs(user, DESKTOP);
  await goTo(page, 'Settings');
  await button(page, /^Connect Home ID/).click();
  await signInAtProvider(page, `${unique('subject')} as <b>ada</b>`);
  await see(page, 'as <b>ada</b> can');
  await look(page, 'connect');
  await field(page, 'Your journal’s password').fill(PASSWORD);
  await button(page, 'Connect').click();
  await see(page, 'Connected to Home ID');

  await logOut(page);
  await button(page, 'Continue with Home ID').click();
  await isLoggedIn(page);
  await goTo(page, 'Settings');
  await see(page, user.username);
  await see(page, 'Last daily backup of the server');
  await look(page, 'settings');
  await button(page, /^Connected to Home ID/).click();
  await field(page, 'Password').fill(PASSWORD);
  await button(page, 'Disconnect').click();
  await button(page, /^Connect Home ID/).waitFor();
});

test('a wrong state, nonce, audience or issuer, a link from someone else and a provider that is down each say so', async () => {
  app.allow(answered(503));
  const page = await app.open();
  const tryAgain = () => button(page, 'Continue with Home ID').click();
  await page.route(
    /^http:\/\/localhost:\d+\/auth\?/,
    (route) =>
      route.continue({
        url: route
          .request()
          .url()
          .replace(/state=[^&]+/, 'state=another'),
      }),
    { times: 1 },
  );
  await tryAgain();
  await signInAtProvider(page, unique('subject'));
  await see(page.getByRole('alert'), 'did not pass its checks');
  for (const forgery of [{ nonce: 'another' }, { aud: 'another' }, { iss: 'http://localhost:1' }]) {
    provider.forgery = forgery;
    await Promise.all([page.waitForResponse('**/sso/callback'), tryAgain()]);
    await see(page.getByRole('alert'), 'did not pass its checks');
  }
  expect(
    app.output().match(/(?<=sign-on failed|"reason":").*?"(state|nonce|aud|iss)\\"/g),
  ).toHaveLength(4);

  const stranger = await app.open();
  await stranger.goto(`${app.url}/app/?code=theirs&state=theirs`);
  await see(stranger.getByRole('alert'), 'was not begun here');
  provider.isDown = true;
  await tryAgain();
  await see(page, /Home ID.{2} cannot be reached/);
  expect(
    (await page.context().cookies()).filter(({ name }) => name.includes('journal_login')),
  ).toEqual([]);
});

test('of two tabs that sign in at once, the later one gets in', async () => {
  const first = await app.open();
  const second = await openTab(first.context(), app.url);
  for (const tab of [first, second]) {
    await button(tab, 'Continue with Home ID').click();
    await field(tab, 'Who').waitFor();
  }
  await signInAtProvider(first, 'twice');
  await see(first, 'another tab began a newer sign-in');
  await signInAtProvider(second, 'twice');
  await button(second, 'Create account').waitFor();
});

test('with a full quota, entries wait on the device, and go once there is room', async () => {
  app.allow(answered(413));
  const user = await register(app.url);
  await user.logMany(
    times(11, () => ({ description: 'x'.repeat(4000), occurredAt: '2026-01-01' })),
  );
  while (
    (await user.status('POST', '/entries', {
      triggerName: 'Bored',
      behaviorName: 'Scroll',
      occurredAt: '2025-01-01',
    })) === 201
  );
  const page = await app.openAs(user);
  await typeLoop(page, 'Tired', 'Nap');
  await see(page, '1 entry waiting on this device. Your storage is full');
  await goTo(page, 'Settings');
  await see(page, 'You use 0.1 MB of 0.1 MB');
  await look(page, 'full');

  // An edit that does not fit, and then the delete of that entry.
  await goTo(page, 'Journal');
  await editEntry(page, 'xxxx', { Reward: 'y'.repeat(1000) });
  await see(page, '2 entries waiting');
  await page.locator('button.entry', { hasText: 'xxxx' }).first().click();
  await button(page, 'Delete').click();
  await waitFor('the delete', async () => (await user.list('/trash')).length === 1);
  await user.ok('DELETE', '/trash');
  await page.reload();
  await allSent(page);
  expect(await user.list('/entries?q=Nap')).toHaveLength(1);
});

test('a login ends after a year, and an entry that was not sent outlasts it', async () => {
  const user = await register(app.url);
  const page = await app.openAs(user);
  await query(
    app.storage,
    "UPDATE sessions SET createdAt = '2020-01-01T00:00:00.000Z' WHERE userId = ? AND userAgent LIKE 'Mozilla%'",
    [user.id],
  );
  await field(page, 'Trigger').fill('Tired');
  await field(page, 'Behavior').fill('Nap');
  await button(page, 'I did it').click();
  await see(page, 'Your login has ended');
  await logIn(page, user.username);
  await allSent(page);
  expect(await user.list('/entries?q=Nap')).toHaveLength(1);

  await clientOf(app.url, user.username);
  await goTo(page, 'Settings');
  await see(page, /^Ends by/);
  await button(page, 'End all others').click();
  await button(page, 'End all others').waitFor({ state: 'detached' });
  expect(await user.status('GET', '/entries')).toBe(401);
});
