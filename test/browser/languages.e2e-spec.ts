import type { BrowserContextOptions, Page, Request } from 'playwright-core';
import { PASSWORD, register, times, type User, unique } from '../support/client.js';
import { Tour } from '../support/tour.js';
import {
  allSent,
  clientOf,
  eventually,
  goTo,
  NO_NETWORK,
  see,
  useWebApp,
  workerIsInCharge,
} from '../support/web-app.js';
import { down, startWire, up } from '../support/wire.js';
import { Words } from '../support/words.js';

const app = useWebApp();

const inLanguage = (page: Page, language: string) =>
  new Tour(page, language, false, new Words(language));
const isIn = (page: Page, language: string) => page.locator(`html[lang=${language}]`).waitFor();
const accountHas = (user: User, language: string | null) =>
  eventually(async () => {
    expect((await user.get('/users/me')).language).toBe(language);
  });

async function choose(tour: Tour, language: string, name: string) {
  const list = tour.field('Language');
  const label = await list.getByText(name).textContent();
  await list.selectOption({ label: label! });
  await isIn(tour.page, language);
  return inLanguage(tour.page, language);
}

async function openIn(language: string, user: User, options: BrowserContextOptions = {}) {
  const tour = inLanguage(await app.open({ locale: language, ...options }), language);
  await tour.logIn(user.username, PASSWORD);
  return tour;
}

test('it follows the browser, says who translated it, and leaves the account alone', async () => {
  const user = await register(app.url);
  const tour = await openIn('es', user, { locale: 'es-MX' });
  await tour.go('settings');
  await tour.see(
    'An AI model wrote this translation, and no native speaker has reviewed it. To correct it or to add a language, see {guide}, which comes with the server.',
  );
  const marked = tour.field('Language').getByText(tour.words.whole('{name} (model-translated)'));
  expect(await marked.count()).toBe(4);
  await accountHas(user, null);
});

test('a choice before logging in goes to the account, and from there to another device', async () => {
  const user = await register(app.url);
  const english = inLanguage(await app.open(), 'en');
  await english.field('Username').fill(user.username);
  const german = await choose(english, 'de', 'Deutsch');
  expect(await german.field('Username').inputValue()).toBe(user.username);
  await german.page.reload();
  await german.logIn(user.username, PASSWORD);
  await accountHas(user, 'de');

  const other = await openIn('en', user);
  await isIn(other.page, 'de');
  await inLanguage(other.page, 'de').see('What’s happening?');
});

test('it replaces none that the account has, since someone else may have made it', async () => {
  const user = await register(app.url, { language: 'es' });
  const german = await choose(inLanguage(await app.open(), 'en'), 'de', 'Deutsch');
  await german.logIn(user.username, PASSWORD);
  await isIn(german.page, 'es');
  await accountHas(user, 'es');
});

test('one can be chosen offline, lasts a reload, and reaches the account later', async () => {
  app.allow(NO_NETWORK);
  const user = await register(app.url);
  await user.log();
  const wire = await startWire(app.url);
  const page = await app.openAs(user, {}, wire.url);
  await workerIsInCharge(page);
  wire.condition = down;
  await goTo(page, 'Settings');
  const arabic = await choose(inLanguage(page, 'en'), 'ar', 'العربية');
  await page.reload();
  await arabic.go('');
  expect(await page.getAttribute('html', 'dir')).toBe('rtl');
  await page.locator('.did').first().click();
  await arabic.see(
    '{waiting, plural, one {Offline · # entry to send} other {Offline · # entries to send}}',
  );

  wire.condition = up;
  await accountHas(user, 'ar');
  await allSent(page);

  await arabic.go('settings');
  await arabic.field('Language').selectOption({ index: 0 });
  await isIn(page, 'en');
  await accountHas(user, null);
});

test('a choice that was never sent does not go to the next user of the device', async () => {
  app.allow(NO_NETWORK);
  const [first, next] = [await register(app.url), await register(app.url)];
  const english = await openIn('en', first);
  const { page } = english;
  await english.go('settings');
  await page.route('**/api/v1/users/me', (route) => route.abort());
  const german = await choose(english, 'de', 'Deutsch');
  await german.row('Log out').click();
  await german.field('Username').waitFor();
  await page.unrouteAll();
  await german.logIn(next.username, PASSWORD);
  await isIn(page, 'en');
  await accountHas(next, null);
});

test('a new account takes the language that the last user left the device in', async () => {
  const { page } = await openIn('en', await register(app.url, { language: 'es' }));
  const tour = inLanguage(page, 'es');
  await tour.go('settings');
  await tour.row('Log out').click();
  await tour.button('Register').click();
  const username = unique('newcomer');
  await tour.field('Username').fill(username);
  await tour.field('Password').fill(PASSWORD);
  await tour.button('Create account').click();
  await tour.page.getByRole('navigation').waitFor();
  expect((await (await clientOf(app.url, username)).get('/users/me')).language).toBe('es');
});

test.each([
  ['pt-BR', /1\.001 entries/],
  ['ru-RU', /1\s001 entries/],
])('in %s, a count has the browser’s grouping and an English plural', async (locale, count) => {
  const user = await register(app.url);
  await user.logMany(times(1001, () => ({ occurredAt: '2025-01-01' })));
  const page = await app.openAs(user, { locale });
  await goTo(page, 'Loops');
  await see(page, count);
});

test('saving a reminder gives the account the browser’s language, so that it comes in it', async () => {
  const user = await register(app.url);
  const tour = await openIn('de', user);
  await tour.go('settings/reminders');
  await tour.button('New reminder').click();
  await tour.button('Save').click();
  await accountHas(user, 'de');
});

test('a first example is stored in the language that it was offered in', async () => {
  const user = await register(app.url);
  const tour = await openIn('zh-Hans', user);
  await tour.text('Take a walk').click();
  await tour.button('I did it').click();
  await eventually(async () => {
    expect(await user.list('/behaviors')).toMatchObject([
      { name: expect.stringMatching(tour.words.whole('Take a walk')) },
    ]);
  });
});

test.each(['en', 'de', 'es', 'zh-Hans', 'ar'])(
  'the first screen in %s has at most 130 kB of script, with one catalogue',
  async (language) => {
    const user = await register(app.url);
    await user.log();
    const page = await app.open({ locale: language, serviceWorkers: 'block' });
    await page.waitForLoadState('networkidle');
    const scripts = new Map<string, Request>();
    page.on('request', (request) => {
      if (request.resourceType() === 'script') scripts.set(request.url(), request);
    });
    // With a route, the browser keeps no cache.
    await page.route('**/*.js', (route) => route.continue());
    await page.reload();
    await inLanguage(page, language).logIn(user.username, PASSWORD);
    await page.locator('.did').waitFor();

    let bytes = 0;
    for (const request of scripts.values()) bytes += (await request.sizes()).responseBodySize;
    expect(bytes).toBeGreaterThan(50_000);
    expect(bytes).toBeLessThanOrEqual(130_000);
    expect([...scripts.keys()].join().match(/\/(start|screens)-/g)).toEqual(['/start-']);
  },
);

test('in fa-IR, every month and year is a Gregorian one', async () => {
  const user = await register(app.url);
  await user.logMany([{ occurredAt: '2025-03-01T12:00:00Z' }, {}]);
  const page = await app.openAs(user, { locale: 'fa-IR' });
  const persianCalendar = /فروردین|اسفند|بهمن|آذر|(^|\s)دی(\s|$)|۱۴۰\d/;
  await goTo(page, 'Journal');
  await see(page, /مارس ۲۰۲۵/);
  await goTo(page, 'Insights');
  await see(page, 'you logged on');
  const text = await page.locator('main').innerText();
  expect(text).toContain('ژانویه');
  expect(text).not.toMatch(persianCalendar);
});

test('in Arabic the map and the bar run from the right, and names keep their direction', async () => {
  const user = await register(app.url);
  await user.log({ triggerName: 'Bored (3 pm)', behaviorName: 'C++', mood: 'good' });
  const tour = await openIn('ar', user, { viewport: { width: 1360, height: 860 } });
  const { page } = tour;
  await tour.go('insights');
  const map = page.locator('.flow-map.wide');
  const leftOf = async (text: string | RegExp) => (await map.getByText(text).boundingBox())!.x;
  expect(await leftOf('Bored (3 pm)')).toBeGreaterThan(await leftOf('C++'));
  expect(await leftOf('C++')).toBeGreaterThan(await leftOf(tour.words.whole('Good')));
  expect((await page.getByRole('navigation').boundingBox())!.x).toBeGreaterThan(680);
  await tour.go('insights/review');
  const row = page.getByRole('rowheader').filter({ hasText: 'Bored (3 pm)' });
  const ends = await row.locator('bdi').evaluateAll((names) =>
    names.map((name) => {
      const range = name.ownerDocument.createRange();
      range.selectNodeContents(name);
      return Math.round(range.getBoundingClientRect().right);
    }),
  );
  expect(ends).toEqual([ends[1], ends[0]]);
  await tour.go('insights');
  const name = page.locator('.findings').getByText('C++');
  expect(await name.evaluate((element) => element.matches(':dir(ltr)'))).toBe(true);
});

test('a name that looks like a message stays as it was written', async () => {
  const name = String.raw`<0>{behavior}</0> '# \x41`;
  const user = await register(app.url);
  await user.log({ triggerName: name, behaviorName: 'Nap' });
  const tour = await openIn('de', user);
  await tour.go('insights');
  await see(tour.page.locator('.findings'), name);
  await tour.go('loops');
  const label = await tour.button('More for {name}').getAttribute('aria-label');
  expect(label?.replaceAll('\u2060', '')).toContain(name);
});
