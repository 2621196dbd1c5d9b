import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { pluck, register, times } from '../support/client.js';
import { faultsOf } from '../support/inspect-page.js';
import { newFolder } from '../support/storage.js';
import {
  addToOutbox,
  allSent,
  answered,
  button,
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
import { down, startWire, up } from '../support/wire.js';

const app = useWebApp();
beforeEach(() => app.allow(NO_NETWORK));

async function setUp() {
  const user = await register(app.url);
  await user.log({ occurredAt: '2026-01-05' });
  const wire = await startWire(app.url);
  const serverHas = (field: string, values: unknown[]) =>
    eventually(async () => {
      expect(pluck((await user.list('/entries')).slice(0, -1), field)).toEqual(values);
    });
  return { user, wire, serverHas };
}

/** While `window.isFull`, a transaction that stores anything fails, as on a full disk. */
const DISK_THAT_FILLS = `{
  const { put } = IDBObjectStore.prototype;
  IDBObjectStore.prototype.put = function (...args) {
    if (window.isFull) throw new DOMException('No room', 'QuotaExceededError');
    return put.apply(this, args);
  };
}`;

describe('with a full disk', () => {
  test('an entry and its edits go straight to the server, and the app says why', async () => {
    const { user, wire, serverHas } = await setUp();
    const page = await app.open({}, wire.url);
    const devtools = await page.context().newCDPSession(page);
    await devtools.send('Storage.overrideQuotaForOrigin', { origin: wire.url, quotaSize: 1 });
    await logIn(page, user.username);

    await button(page, 'Bored Scroll').tap();
    await button(region(page, /^Saved/), 'Good').tap();
    await serverHas('mood', ['good']);
    await see(page, /storage is full.*straight to the server/);
    await button(page, 'Done').tap();
    await editEntry(page, 'Scroll', { Note: 'Still works' });
    await serverHas('description', ['Still works']);
    expect((await storedBy(page)).outbox).toEqual([]);
  });

  test('and no network, it is not called saved, and goes to the disk once that has room', async () => {
    const { user, wire, serverHas } = await setUp();
    const page = await app.openAs(user, {}, wire.url);
    await page.evaluate(`${DISK_THAT_FILLS} window.isFull = true`);
    wire.condition = down;
    await button(page, 'Bored Scroll').tap();
    await region(page, /^Not saved yet/).waitFor();
    await see(page, 'Keep this page open: it alone holds 1 entry.');
    expect(await faultsOf(page, 'storage-full', true)).toEqual([]);
    const [question] = await Promise.all([
      page.waitForEvent('dialog').then(async (dialog) => (await dialog.dismiss(), dialog.type())),
      page.evaluate('location.reload()'),
    ]);
    expect(question).toBe('beforeunload');

    await page.evaluate(`window.isFull = false; dispatchEvent(new Event('focus'))`);
    await region(page, /^Saved/).waitFor();
    await page.getByText('storage is full').waitFor({ state: 'detached' });
    expect((await storedBy(page)).outbox).toHaveLength(1);
    await wire.reconnect(page);
    await allSent(page);
    await serverHas('mood', [null]);
  });

  test('what was stored before is still sent, and what only the page holds outlasts its login', async () => {
    app.allow(answered(401));
    const { user, wire, serverHas } = await setUp();
    const page = await app.openAs(user, {}, wire.url);
    wire.condition = down;
    await tapLoop(page);
    await page.evaluate(`${DISK_THAT_FILLS} window.isFull = true`);
    await button(page, 'I resisted \u2068Scroll\u2069, after \u2068Bored\u2069').tap();
    await region(page, /^Not saved yet/).waitFor();
    const login = (await user.list('/auth/sessions')).find(({ current }) => !current);
    await user.ok('DELETE', `/auth/sessions/${login.id}`);

    await wire.reconnect(page);
    await see(page, 'Your login has ended');
    await logIn(page, user.username);
    await serverHas('resisted', [true, false]);
    await allSent(page);
  });
});

test.each([
  [
    'an opening has failed',
    `const { open } = IDBFactory.prototype;
    window.failures = 3;
    IDBFactory.prototype.open = function (...args) {
      const request = open.apply(this, args);
      if (window.failures-- > 0) request.addEventListener('upgradeneeded', (event) => {
        event.stopImmediatePropagation();
        request.transaction.abort();
      });
      return request;
    };`,
    'window.failures = 0',
  ],
  [
    'the connection was dropped',
    `const { transaction } = IDBDatabase.prototype;
    IDBDatabase.prototype.transaction = function (...args) {
      window.connection = this;
      return transaction.apply(this, args);
    };`,
    'connection.close()',
  ],
])('after %s, the device keeps entries again', async (_, fault, afterLogin) => {
  const { user, wire } = await setUp();
  const page = await app.open({}, wire.url);
  await page.evaluate(`{ ${fault} } undefined`);
  await logIn(page, user.username);
  await page.evaluate(afterLogin);
  wire.condition = down;
  await tapLoop(page);
  await see(page, 'Offline · 1 entry to send');
  expect((await storedBy(page)).outbox).toHaveLength(1);
  expect(await page.getByText('storage is not working').count()).toBe(0);
});

test('where the browser blocks site data, the app says so, and logs and logs out all the same', async () => {
  const { user, serverHas } = await setUp();
  const profile = await newFolder();
  await mkdir(join(profile, 'Default'));
  const blocked = { profile: { default_content_setting_values: { cookies: 2 } } };
  await writeFile(join(profile, 'Default', 'Preferences'), JSON.stringify(blocked));
  const page = await app.openProfile(profile, app.url, 'whole');
  await see(page, 'This browser blocks the site’s cookies and data');

  await logIn(page, user.username);
  await see(page, /blocks the site’s data.*straight to the server/);
  await typeLoop(page, 'Tired', 'Nap');
  await serverHas('mood', [null]);
  await goTo(page, 'Settings');
  await button(page, /^Log out/).tap();
  await field(page, 'Username').waitFor();
});

test('a long backlog shows as being sent in every tab, and is read from the disk once', async () => {
  const { user, wire } = await setUp();
  const page = await app.openAs(user, {}, wire.url);
  await workerIsInCharge(page);
  const other = await openTab(page.context(), wire.url);
  await button(other, 'Bored Scroll').waitFor();
  wire.condition = down;
  await tapLoop(page);
  const [first] = (await storedBy(page)).outbox;
  await addToOutbox(
    page,
    user.id,
    times(59, () => ({ ...first, id: crypto.randomUUID() })),
  );
  for (const tab of [page, other]) {
    await tab.reload();
    await see(tab, 'Offline · 60 entries to send');
    await tab.evaluate(`{
      const { getAll } = IDBObjectStore.prototype;
      window.fullReads = 0;
      IDBObjectStore.prototype.getAll = function () { fullReads++; return getAll.call(this); };
    } undefined`);
  }

  let posts = 0;
  let release = () => undefined as unknown;
  const halfway = new Promise<void>((resolve) => (release = resolve));
  wire.condition = async (exchange) => {
    if (exchange.asked.method === 'POST' && ++posts > 30) await halfway;
    return up(exchange);
  };
  // Unlike `online`, this does not have the lists read again, so their old failures stand.
  await page.evaluate(`dispatchEvent(new Event('focus'))`);
  for (const tab of [page, other]) await see(tab, /Sending · \d+ entries to go/);
  wire.condition = up;
  release();
  await page.getByText('Not sent yet').first().waitFor({ state: 'detached' });
  for (const tab of [page, other]) expect(await tab.evaluate('fullReads')).toBeLessThan(10);
  await allSent(page);
  expect((await user.get('/entries?limit=100')).data).toHaveLength(61);
});
