import {
  chromium,
  type BrowserContext,
  type BrowserContextOptions,
  type Page,
} from 'playwright-core';
import type { Env } from '../../scripts/built-server.js';
import { waitFor } from '../../scripts/processes.js';
import { chromiumOptions, launchChromium } from './browser.js';
import { Client, PASSWORD, register, unique, type User } from './client.js';
import { BUNDLED, spawnServer } from './command.js';
import { afterwards, newStorage } from './storage.js';

export const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true };
export const DESKTOP = { viewport: { width: 1360, height: 860 }, hasTouch: false, isMobile: false };
const LONDON = { locale: 'en-GB', timezoneId: 'Europe/London', reducedMotion: 'reduce' } as const;

/** What the browser itself logs when a request fails. No page can silence it. */
export const NO_NETWORK = /Failed to load resource: net::ERR_|when fetching the script/;
export const answered = (status: number) =>
  new RegExp(`Failed to load resource.*status of ${status}`);

/**
 * A script taps faster than anyone can read, which the app takes for a double tap. So each tap is
 * dated a second after the last, until a test sets `window.isHasty`.
 */
export const UNHURRIED_TAPS = `{
  let waited = 0;
  for (const type of ['pointerdown', 'click']) {
    addEventListener(type, (event) => {
      if (type === 'pointerdown' && !window.isHasty) waited += 1000;
      Object.defineProperty(event, 'timeStamp', { value: event.timeStamp + waited });
    }, true);
  }
}`;

/**
 * A built server and a browser for one test file. A test fails on any console error or request to
 * another host that it has not allowed.
 */
export function useWebApp(args: string[] = [], settings = () => Promise.resolve<Env>({})) {
  let browser: Awaited<ReturnType<typeof launchChromium>>;
  let contexts: BrowserContext[] = [];
  let complaints: string[] = [];
  let allowed: RegExp[] = [];

  async function watch(context: BrowserContext) {
    contexts.push(context);
    await context.addInitScript(UNHURRIED_TAPS);
    context.setDefaultTimeout(30_000);
    context.on(
      'console',
      (message) => message.type() === 'error' && complaints.push(message.text()),
    );
    context.on('weberror', (error) => complaints.push(String(error.error().stack)));
    context.on('request', (request) => {
      if (!/^(blob:)?http:\/\/(127\.0\.0\.1|journal\.test):/.test(request.url()))
        complaints.push(request.url());
    });
    return context;
  }

  const app = {
    url: '',
    storage: {} as Env,
    output: () => '',
    allow: (...patterns: RegExp[]) => allowed.push(...patterns),

    /** A device of its own, with the app open. */
    async open(options: BrowserContextOptions = {}, url = app.url): Promise<Page> {
      const context = await watch(await browser.newContext({ ...PHONE, ...LONDON, ...options }));
      return openTab(context, url);
    },

    /** A whole browser on a profile, which outlasts its closing. */
    async openProfile(folder: string, url: string, kind?: 'whole') {
      const options = { ...chromiumOptions(kind), ...PHONE, ...LONDON };
      const context = await watch(await chromium.launchPersistentContext(folder, options));
      afterwards(() => context.close());
      return openTab(context, url);
    },

    async openAs(
      user: Pick<User, 'username'>,
      options: BrowserContextOptions = {},
      url = app.url,
    ): Promise<Page> {
      const page = await app.open(options, url);
      await logIn(page, user.username);
      return page;
    },

    /** A new user with these entries, on one of the main screens. */
    async openOn(screen: string, entries: object[] = []) {
      const user = await register(app.url);
      const stored = await user.logMany(entries);
      const page = await app.openAs(user);
      await goTo(page, screen);
      return { user, stored, page, dialog: page.getByRole('dialog') };
    },
  };

  beforeAll(async () => {
    app.storage = await newStorage();
    const [server, launched] = await Promise.all([
      spawnServer({ ...app.storage, ...(await settings()) }, [...BUNDLED, ...args]),
      launchChromium(),
    ]);
    Object.assign(app, { url: server.url, output: server.output });
    browser = launched;
  });

  afterEach(async () => {
    const unexpected = complaints.filter((text) => !allowed.some((pattern) => pattern.test(text)));
    await Promise.all(contexts.map((context) => context.close()));
    [contexts, complaints, allowed] = [[], [], []];
    expect(unexpected).toEqual([]);
  });

  return app;
}

export async function openTab(context: BrowserContext, url: string) {
  const page = await context.newPage();
  await page.goto(`${url}/app/`);
  return page;
}

/** Whether or not a user's words in it stand between the invisible marks that keep their direction. */
function wholeName(name: string | RegExp) {
  if (typeof name !== 'string') return name;
  const characters = Array.from(name, (one) => (one === ' ' ? '\\s+' : escapeRegExp(one)));
  return new RegExp(['^\\s*', ...characters, '\\s*$'].join('[\u2068\u2069]*'));
}

export const escapeRegExp = (text: string) => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

export const button = (within: Pick<Page, 'getByRole'>, name: string | RegExp) =>
  within.getByRole('button', { name: wholeName(name) });
export const field = (within: Pick<Page, 'getByLabel'>, label: string | RegExp) =>
  within.getByLabel(wholeName(label));
export const region = (page: Page, name: string | RegExp) =>
  page.getByRole('region', { name: wholeName(name) });
export const see = (within: Pick<Page, 'getByText'>, text: string | RegExp) =>
  within.getByText(text).first().waitFor();

export async function logIn(page: Page, username: string, password = PASSWORD, submit = 'Log in') {
  await field(page, 'Username').fill(username);
  await field(page, 'Password').fill(password);
  await button(page, submit).click();
  await isLoggedIn(page);
}

export function isLoggedIn(page: Page) {
  return page.getByRole('heading', { name: /^(Log a loop|Something else)$/ }).waitFor();
}

export async function signInAtProvider(page: Page, who: string) {
  await field(page, 'Who').fill(who);
  await button(page, 'Sign in').click();
}

export async function signUp(page: Page) {
  const username = unique('newcomer');
  await button(page, 'Register').click();
  await logIn(page, username, PASSWORD, 'Create account');
  return username;
}

/** The same user on another device. */
export async function clientOf(url: string, username: string, password = PASSWORD) {
  const anonymous = new Client(url);
  return anonymous.as((await anonymous.post('/auth/login', { username, password })).accessToken);
}

export async function goTo(page: Page, screen: string) {
  await page
    .getByRole('navigation', { name: 'Main' })
    .getByRole('link', { name: screen, exact: true })
    .click();
}

/** Taps a frequent loop, and puts away the offer of details. */
export async function tapLoop(page: Page, name = 'Bored Scroll') {
  await button(region(page, 'Your loops'), name).click();
  await button(region(page, /^Saved/), 'Done').click();
}

export async function typeLoop(page: Page, trigger: string, behavior: string) {
  await field(page, 'Trigger').fill(trigger);
  await field(page, 'Behavior').fill(behavior);
  await button(page, 'I did it').click();
  await region(page, /^Saved/).waitFor();
}

/** Opens the entry that shows a text, changes fields by their labels, and saves. */
export async function editEntry(page: Page, text: string, fields: Record<string, string>) {
  await page.locator('button.entry', { hasText: text }).first().click();
  const editor = page.getByRole('dialog', { name: 'Edit entry' });
  for (const [label, value] of Object.entries(fields)) await field(editor, label).fill(value);
  await button(editor, 'Save').click();
  await editor.waitFor({ state: 'detached' });
}

/** Picks an action from the menu of a trigger or behavior. */
export async function choose(page: Page, name: string, action: string) {
  await button(page, `More for ${name}`).tap();
  await button(page.getByRole('dialog'), new RegExp(`^${action} `)).tap();
}

/** The button ignores a tap while the last one is still being answered. */
export async function submit(page: Page, label: string) {
  const dialog = page.getByRole('dialog');
  await button(dialog, label).and(page.locator(':not([aria-disabled=true])')).tap();
  await dialog.waitFor({ state: 'detached' });
}

/** Runs an assertion until it passes, or throws its last failure. */
export async function eventually(assertion: () => Promise<void>) {
  const passes = () =>
    assertion().then(
      () => true,
      () => false,
    );
  await waitFor('an assertion', passes).catch(assertion);
}

const STORED = `(async () => {
  const done = (request) => new Promise((resolve) => (request.onsuccess = request.onerror = () => resolve(request.result)));
  const stored = { local: { ...localStorage }, session: { ...sessionStorage }, cookie: document.cookie, outbox: [], drafts: [], kept: [] };
  for (const { name } of await indexedDB.databases()) {
    // It may have been deleted just now, and opening it would make an empty one.
    const database = await done(Object.assign(indexedDB.open(name), { onupgradeneeded: ({ target }) => target.transaction.abort() }));
    if (!database) continue;
    for (const store of database.objectStoreNames)
      stored[store].push(...(await done(database.transaction(store).objectStore(store).getAll())));
    database.close();
  }
  return stored;
})()`;

/** All that the page's scripts can find on the device. */
export function storedBy(page: Page): Promise<any> {
  return page.evaluate(STORED);
}

/** Puts unsent changes on the device, unknown to the open page. */
export function addToOutbox(page: Page, userId: string, pending: object[]) {
  return page.evaluate(`new Promise((stored) => {
    indexedDB.open('habit-journal:/:${userId}').onsuccess = ({ target }) => {
      const outbox = target.result.transaction('outbox', 'readwrite').objectStore('outbox');
      outbox.transaction.oncomplete = () => stored(target.result.close());
      for (const one of ${JSON.stringify(pending)}) outbox.add(one);
    };
  })`);
}

export function allSent(page: Page) {
  return eventually(async () => {
    expect((await storedBy(page)).outbox).toEqual([]);
  });
}

export async function workerIsInCharge(page: Page) {
  await eventually(async () => {
    expect(await page.evaluate('Boolean(navigator.serviceWorker.controller)')).toBe(true);
  });
}

/** What `storedBy` finds on a device that holds nothing. */
export const NOTHING_STORED = {
  local: {},
  session: {},
  cookie: '',
  outbox: [],
  drafts: [],
  kept: [],
};
