import { DateTime } from 'luxon';
import type { Page } from 'playwright-core';
import { waitFor } from '../../scripts/processes.js';
import { type Client, pluck, register } from '../support/client.js';
import { newFolder } from '../support/storage.js';
import {
  allSent,
  answered,
  button,
  clientOf,
  editEntry,
  eventually,
  field,
  goTo,
  logIn,
  NO_NETWORK,
  openTab,
  region,
  see,
  storedBy,
  tapLoop,
  typeLoop,
  useWebApp,
  workerIsInCharge,
} from '../support/web-app.js';
import { type Condition, down, losingAnswersTo, silent, startWire, up } from '../support/wire.js';

const app = useWebApp();
beforeEach(() => app.allow(NO_NETWORK));

const inLondon = (time: number) =>
  DateTime.fromMillis(time, { zone: 'Europe/London' }).toFormat("yyyy-MM-dd'T'HH:mm:ss.SSSZZ");

/** A user with one loop from long ago, behind a network that a test can break. */
async function setUp() {
  const user = await register(app.url);
  const old = await user.log({ occurredAt: '2026-01-05T10:00Z', description: 'Long ago' });
  const wire = await startWire(app.url);
  const logged = async (client: Client = user) =>
    (await client.list('/entries?order=asc&include=trigger,behavior')).filter(
      ({ id }) => id !== old.id,
    );
  return { user, old, wire, logged };
}

async function openReady(host = '127.0.0.1') {
  const setting = await setUp();
  const url = setting.wire.url.replace('127.0.0.1', host);
  const page = await app.openAs(setting.user, {}, url);
  if (host === '127.0.0.1') await workerIsInCharge(page);
  return { ...setting, page, url };
}

test('open, log, reload, close and come back: each entry is stored once, with the time of its tap', async () => {
  const { user, wire, logged } = await setUp();
  const profile = await newFolder();
  const online = await app.openProfile(profile, wire.url);
  await logIn(online, user.username);
  await workerIsInCharge(online);
  await online.context().close();

  wire.condition = down;
  const page = await app.openProfile(profile, wire.url);
  const tapTimes = [Date.now() - 120_250, Date.now() - 60_000];
  await page.clock.setFixedTime(tapTimes[0]!);
  await tapLoop(page);
  await page.reload();
  await page.clock.setFixedTime(tapTimes[1]!);
  await typeLoop(page, 'On a train', 'Read');
  await button(page, 'Good').tap();
  // A script can reload sooner than the disk is written to.
  await waitFor('the mood', async () =>
    JSON.stringify((await storedBy(page)).outbox).includes('"good"'),
  );
  await page.reload();
  await see(page, 'Offline · 2 entries to send');
  expect(await region(page, 'Today').getByText('Not sent yet').count()).toBe(2);
  await button(page, 'On a train Read').waitFor();
  await page.context().close();
  expect(await logged()).toEqual([]);

  wire.condition = up;
  await allSent(await app.openProfile(profile, wire.url));
  expect(await logged()).toMatchObject([
    { occurredAt: inLondon(tapTimes[0]!), behavior: { name: 'Scroll' } },
    { occurredAt: inLondon(tapTimes[1]!), behavior: { name: 'Read' }, mood: 'good' },
  ]);
});

test.each([
  ['the browser is online again', `dispatchEvent(new Event('online'))`],
  ['the window gets the focus', `dispatchEvent(new Event('focus'))`],
  ['the app comes to the front', `document.dispatchEvent(new Event('visibilitychange'))`],
  ['some seconds have passed', 'intervals.forEach((tick) => tick())'],
])('entries go by themselves when %s', async (_, event) => {
  const { user, wire, logged } = await setUp();
  const page = await app.open({}, wire.url);
  // Or the timer would stand in for each of the other three.
  await page.evaluate(
    'void (window.intervals = [], window.setInterval = (tick) => -intervals.push(tick))',
  );
  await logIn(page, user.username);
  wire.condition = down;
  await tapLoop(page);
  await see(page, 'Offline · 1 entry to send');
  wire.condition = up;
  await page.evaluate(event);
  await page
    .getByText(/Offline|Not sent yet/)
    .first()
    .waitFor({ state: 'detached' });
  expect(await logged()).toHaveLength(1);
});

test('today’s entries and the loops are right offline: just after a delivery, and after long on another screen', async () => {
  const { page, wire, logged } = await openReady();
  const onlyWrites: Condition = (exchange) =>
    (exchange.asked.method === 'GET' ? down : up)(exchange);
  wire.condition = onlyWrites;
  await tapLoop(page);
  await allSent(page);
  await page.clock.install();
  await page.reload();
  await goTo(page, 'Journal');
  await page.clock.fastForward('10:00');
  await goTo(page, 'Log');
  await button(page, 'Bored Scroll').waitFor();
  await region(page, 'Today').locator('button.entry').tap();
  await button(page, 'Delete').tap();
  await see(page, 'Moved to the trash');
  await allSent(page);
  await page.reload();
  await see(page, 'Nothing yet');
  expect(await logged()).toEqual([]);
});

test('a tab that never gives its lock back holds nothing up for long', async () => {
  const { page, user, logged } = await openReady();
  await page.evaluate(
    `new Promise((held) => navigator.locks.request('habit-journal:/:${user.id}', () => new Promise(() => held())))`,
  );
  await tapLoop(page);
  await allSent(page);
  expect(await logged()).toHaveLength(1);
});

test('a lost answer stores nothing twice, and loses no detail added since', async () => {
  const { page, wire, logged } = await openReady();
  const storedAs = (mood: string | null) =>
    eventually(async () => {
      expect(pluck(await logged(), 'mood')).toEqual([mood]);
    });

  wire.condition = losingAnswersTo('POST');
  await button(page, 'Bored Scroll').tap();
  await storedAs(null);
  await see(page, 'Offline · 1 entry to send');
  wire.condition = losingAnswersTo('PATCH');
  await button(page, 'Bad').tap();
  await storedAs('bad');
  wire.condition = down;
  await button(page, 'Great').tap();

  await wire.reconnect(page);
  await storedAs('great');
  await allSent(page);
  expect(await page.locator('button.entry').count()).toBe(1);
});

test('Undo takes back an entry whose answer was lost', async () => {
  const { page, wire, logged } = await openReady();
  wire.condition = losingAnswersTo('POST');
  await button(page, 'Bored Scroll').tap();
  await see(page, 'Offline · 1 entry to send');
  expect(await logged()).toHaveLength(1);
  await button(page, 'Undo').tap();
  await see(page, 'Nothing yet');

  await wire.reconnect(page);
  await allSent(page);
  expect(await logged()).toEqual([]);
});

test('entries and a draft outlast the end of the login, and nothing else does', async () => {
  app.allow(answered(401));
  const { page, user, wire, logged } = await openReady();
  wire.condition = down;
  const before = Date.now();
  await tapLoop(page);
  const after = Date.now();
  await field(page, 'Trigger').fill('Half typed');
  const login = (await user.list('/auth/sessions')).find(({ current }) => !current);
  await user.ok('DELETE', `/auth/sessions/${login.id}`);

  await wire.reconnect(page);
  await see(page, 'Your login has ended');
  expect(await storedBy(page)).toMatchObject({ local: {}, kept: [], outbox: [{}], drafts: [{}] });
  await page.reload();
  await logIn(page, user.username);
  await allSent(page);

  const times = pluck(await logged(), 'occurredAt').map(Date.parse);
  expect(times.map((time) => time >= before && time <= after)).toEqual([true]);
  expect(await field(page, 'Trigger').inputValue()).toBe('Half typed');
});

test('an access token that the server no longer takes is renewed unseen', async () => {
  app.allow(answered(401));
  const { page, wire, logged } = await openReady();
  wire.condition = (exchange) => {
    if (exchange.asked.method === 'POST') {
      exchange.asked.headers.authorization = 'Bearer expired';
      wire.condition = up;
    }
    return up(exchange);
  };
  await tapLoop(page);
  await allSent(page);
  expect([wire.condition, (await logged()).length]).toEqual([up, 1]);
});

test.each([
  ['with Web Locks', '127.0.0.1', true],
  ['over plain HTTP, on a name that is not localhost', 'journal.test', false],
])('two tabs store each entry once, %s', async (_, host, isSecure) => {
  const { page, url, wire, logged } = await openReady(host);
  expect(await page.evaluate('isSecureContext')).toBe(isSecure);
  const other = await openTab(page.context(), url);
  await button(other, 'Bored Scroll').waitFor();

  wire.condition = down;
  for (const tab of [page, other, page, other]) await tapLoop(tab);
  for (const tab of [page, other]) await see(tab, 'Offline · 4 entries to send');
  await wire.reconnect(page, other);
  await allSent(page);
  expect(await logged()).toHaveLength(4);

  await Promise.all([page.reload(), other.reload()]);
  await tapLoop(other);
  await page.locator('button.entry').nth(4).waitFor();
  await allSent(other);
  expect(await logged()).toHaveLength(5);
});

test('a loop follows a rename and a merge that were made meanwhile', async () => {
  app.allow(answered(422));
  const { page, user, old, wire, logged } = await openReady();
  wire.condition = down;
  await tapLoop(page);
  await user.ok('PATCH', old.links.trigger, { name: 'Restless' });
  const into = (await user.post('/behaviors', { name: 'Phone', visibility: 'private' })).id;
  await user.post(`${old.links.behavior}/merge`, { into });

  await wire.reconnect(page);
  await allSent(page);
  expect(await logged()).toMatchObject([
    { trigger: { name: 'Restless' }, behavior: { name: 'Phone' } },
  ]);
});

test('an entry that the server refuses is shown and kept, and holds up no other', async () => {
  app.allow(answered(422));
  const { page, wire, logged } = await openReady();
  wire.condition = down;
  await tapLoop(page);
  // The editor takes no date that is ahead of the device's clock.
  await page.clock.setSystemTime('2099-01-02T10:00:00Z');
  await goTo(page, 'Journal');
  await editEntry(page, 'Not sent yet', { Date: '2099-01-01', Time: '10:00' });
  await page.clock.setSystemTime(Date.now());
  await goTo(page, 'Log');
  await wire.reconnect(page);
  const refusal = page.getByRole('dialog', { name: 'The server refused this' });
  await see(refusal, 'more than a day in the future');
  await button(refusal, 'Close').tap();
  const tapTime = Date.now();
  await page.clock.setFixedTime(tapTime);
  await tapLoop(page);
  await eventually(async () => {
    expect(await logged()).toHaveLength(1);
  });

  await page.reload();
  await button(refusal, 'Edit').tap();
  await field(page, 'Date').fill('2026-02-01');
  await button(page, 'Save').tap();
  await allSent(page);
  expect(pluck(await logged(), 'occurredAt')).toEqual([
    '2026-02-01T10:00:00.000+00:00',
    inLondon(tapTime),
  ]);
});

describe('with another device', () => {
  test('a conflict shows both versions, outlasts a reload, and loses neither', async () => {
    const { page, user, old } = await openReady();
    await goTo(page, 'Journal');
    await page.locator('button.entry').tap();
    await user.ok('PATCH', old.links.self, {
      description: 'From the laptop',
      mood: 'good',
      urge: 3,
    });
    await field(page, 'Note').fill('From the phone');
    await field(page, 'Reward').fill('Only here');
    await button(page, 'Bad').tap();
    await button(page, 'Save').tap();

    const conflict = page.getByRole('dialog', { name: 'Changed on two devices' });
    await conflict.waitFor();
    await page.reload();
    await conflict.getByRole('radio', { name: 'From another device From the laptop' }).waitFor();
    await conflict.getByRole('radio', { name: 'From this device From the phone' }).waitFor();
    expect((await user.get(old.links.self)).description).toBe('From the laptop');
    await conflict.getByRole('radio', { name: 'From another device Good' }).tap();
    await button(conflict, 'Save my choice').tap();

    await allSent(page);
    expect(await user.get(old.links.self)).toMatchObject({
      description: 'From the laptop\n\nFrom the phone',
      reward: 'Only here',
      mood: 'good',
      urge: 3,
    });
  });

  test('a change that lands between reading and writing is a conflict too', async () => {
    app.allow(answered(412));
    const { page, user, old, wire } = await openReady();
    wire.condition = async (exchange) => {
      if (exchange.asked.method === 'PATCH')
        await user.ok('PATCH', old.links.self, { description: 'Just then' });
      return up(exchange);
    };
    await goTo(page, 'Journal');
    await editEntry(page, 'Long ago', { Note: 'Mine' });
    await page.getByRole('radio', { name: 'From another device Just then' }).waitFor();
  });

  test('an edit of what was deleted there can be kept', async () => {
    app.allow(answered(404));
    const { page, user, old, logged } = await openReady();
    await goTo(page, 'Journal');
    await page.locator('button.entry').tap();
    await user.ok('DELETE', old.links.self);
    await field(page, 'Note').fill('Worth keeping');
    await button(page, 'Save').tap();
    await button(page, 'Keep my version').dblclick();
    await allSent(page);
    expect(await logged()).toMatchObject([
      { description: 'Worth keeping', occurredAt: old.occurredAt },
    ]);
  });

  test('Undo puts an entry in the trash if it has been added to there', async () => {
    const { page, user, logged } = await openReady();
    await button(page, 'Bored Scroll').tap();
    await see(region(page, 'Today'), 'Scroll');
    await allSent(page);
    const [{ id, links }] = await logged();
    await user.ok('PATCH', links.self, { description: 'Written elsewhere' });
    await button(page, 'Undo').tap();
    await see(page, 'Nothing yet');
    await allSent(page);
    expect(pluck(await user.list('/trash'), 'id')).toEqual([id]);
  });

  test('a trigger’s description has both versions too', async () => {
    const { page, user, old } = await openReady();
    await goTo(page, 'Loops');
    await button(page, 'More for Bored').tap();
    await button(page, /^Edit/).tap();
    await user.ok('PATCH', old.links.trigger, { description: 'Theirs', category: 'emotion' });
    await field(page, 'Description').fill('Mine');
    await button(page, 'Save').tap();
    await page.getByRole('radio', { name: 'From another device Theirs' }).waitFor();
    await button(page, 'Save my choice').tap();
    await page.getByRole('dialog').waitFor({ state: 'detached' });
    expect(await user.get(old.links.trigger)).toMatchObject({
      description: 'Theirs\n\nMine',
      category: 'emotion',
    });
  });
});

describe('the service worker', () => {
  const keptUrls = (page: Page): Promise<string[][]> =>
    page.evaluate(`caches.keys().then((names) => Promise.all(names.map(async (name) =>
      (await (await caches.open(name)).keys()).map(({ url }) => url))))`);

  test('opens the app on a network that never answers or a proxy with no server, and keeps nothing but the app', async () => {
    const { page, wire } = await openReady();
    await page.goto(`${wire.url}/docs/openapi.json`);
    wire.condition = silent;
    await page.goto(`${wire.url}/app/`, { waitUntil: 'commit' });
    await tapLoop(page);
    await see(page, 'Not sent yet');
    for (const status of [404, 502]) {
      app.allow(answered(status), /bad HTTP response code/);
      wire.condition = ({ answer }) => answer.writeHead(status).end('The proxy has no server');
      await page.reload();
      await see(page, 'Offline · 1 entry to send');
    }

    const urls = (await keptUrls(page)).flat();
    expect(urls).toContain(`${wire.url}/app/index.html`);
    expect(urls.filter((url) => !url.startsWith(`${wire.url}/app/`))).toEqual([]);
  });

  test('picks up a new release, says so, and drops the old one', async () => {
    const { page, wire } = await openReady();
    const script = /assets\/index-[\w-]+\.js/.exec(await page.content())![0];
    wire.condition = async ({ asked, answer, forward }) => {
      asked.url = asked.url!.replace('assets/next.js', script);
      const { status, headers, body } = await forward();
      if (!/html|javascript/.test(headers['content-type'] ?? ''))
        return answer.writeHead(status, headers).end(body);
      const text = body
        .toString()
        .replaceAll(script, 'assets/next.js')
        .replace('"id": "', '"id": "next');
      return answer
        .writeHead(status, { 'content-type': headers['content-type'], 'cache-control': 'no-store' })
        .end(text);
    };
    await page.evaluate(`document.dispatchEvent(new Event('visibilitychange'))`);
    await see(page, 'A new version is ready');
    expect(await keptUrls(page)).toEqual([
      expect.arrayContaining([`${wire.url}/app/assets/next.js`]),
    ]);

    wire.condition = down;
    await Promise.all([page.waitForEvent('load'), button(page, 'Reload').tap()]);
    await button(page, 'Bored Scroll').waitFor();
    expect(await page.content()).toContain('assets/next.js');
  });

  const loginPage =
    (status: number): Condition =>
    ({ asked, answer }) => {
      if (status === 302 && asked.url !== '/portal')
        return answer.writeHead(302, { location: '/portal' }).end();
      return answer
        .writeHead(status === 302 ? 200 : status, { 'content-type': 'text/html' })
        .end('<link rel="icon" href="data:,"><h1>Portal</h1>');
    };

  test.each([302, 200, 401])(
    'shows a proxy’s login that comes as %i, and takes it for no answer',
    async (status) => {
      app.allow(answered(401), /script resource is behind a redirect|unsupported MIME type/);
      const { page, user, wire, logged } = await openReady();
      wire.condition = loginPage(status);
      await tapLoop(page);
      await page.getByRole('link', { name: 'Sign in' }).tap();
      await see(page, 'Portal');

      wire.condition = up;
      await page.goto(`${wire.url}/app/`);
      await allSent(page);
      expect(await logged(await clientOf(app.url, user.username))).toHaveLength(1);
    },
  );
});
