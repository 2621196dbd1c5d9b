// The whole way of a push: the server, a stand-in service, the service worker, and the screen.
import { DateTime } from 'luxon';
import { type MessageService, startMessageService } from '../support/message-service.js';
import { withPush } from '../support/push-device.js';
import { sendDue } from '../support/reminding.js';
import { startTestServer, type TestServer } from '../support/server.js';
import { newFolder, query } from '../support/storage.js';
import {
  allSent,
  button,
  eventually,
  field,
  goTo,
  logIn,
  NO_NETWORK,
  region,
  see,
  storedBy,
  useWebApp,
} from '../support/web-app.js';

const app = useWebApp();
let service: MessageService;
/** In this process, so that a test need not wait for the full minute. */
let server: TestServer;
beforeAll(async () => {
  service = await startMessageService();
  server = await startTestServer({ NOTIFY_HOSTS: service.host });
});

const timeZone = 'Europe/London';
const now = () => DateTime.now().setZone(timeZone);

/** Someone who plans to walk when bored, and has had this device notify them. */
async function subscribed() {
  // So that their day does not end during the test.
  const dayStartHour = now().hour % 23 === 0 ? 12 : 0;
  const user = await server.register({ timeZone, dayStartHour });
  const { triggerId, links } = await user.log({ occurredAt: '2024-03-01' });
  const { behaviorId } = (await user.ok('PUT', `${links.trigger}/plan`, { behaviorName: 'Walk' }))
    .plan;
  // The headless shell has no notifications.
  const page = await app.openProfile(await newFolder(), server.url, 'whole');
  const device = await withPush(page, service);
  await logIn(page, user.username);
  await goTo(page, 'Settings');
  await page.getByRole('link', { name: /^Reminders/ }).click();
  await button(page, 'Notify this device').waitFor();
  expect(device.questions).toEqual([]);
  await button(page, 'Notify this device').tap();
  await button(page, 'Test This device').waitFor();
  expect(device.questions).toEqual([true]);

  async function remindNow(fields: object) {
    const { id } = await user.post('/reminders', { ...fields, time: now().toFormat('HH:mm') });
    await query(server.storage, 'UPDATE reminders SET nextAt = 1 WHERE id = ?', [id]);
    await sendDue(server);
  }
  const today = now().minus({ hours: dayStartHour }).toISODate();
  const walks = () => user.list(`/entries?behaviorId=${behaviorId}`);
  return { user, page, device, remindNow, triggerId, behaviorId, today, walks };
}

test('a reminder arrives as a notification, a tap opens its place, and Done logs it once', async () => {
  const { user, page, device, remindNow, triggerId, behaviorId, today, walks } = await subscribed();
  await button(page, 'Test This device').tap();
  await see(page, /^Last sent/);
  expect(await device.show()).toMatchObject({ title: 'Habit Journal', actions: [] });
  await device.tap();

  await remindNow({ triggerId, discreet: false });
  expect(await device.show()).toEqual({
    title: 'Bored',
    body: 'Be ready for this cue.\nYour plan: Walk',
    actions: [],
  });
  await device.tap();
  await page.getByRole('heading', { level: 1, name: 'An urge' }).waitFor();
  await see(page, 'Your plan');

  await remindNow({ behaviorId });
  expect(await device.show()).toEqual({
    title: 'Habit Journal',
    body: expect.stringMatching(/^Your reminder for/),
    actions: ['Done'],
  });
  await device.tap();
  const dialog = page.getByRole('dialog', { name: 'Walk' });
  expect(await field(dialog, 'Trigger').inputValue()).toBe('Bored');
  await button(dialog, 'Cancel').tap();

  // As if the push had been repeated, or tapped on a second device too.
  for (let round = 0; round < 2; round++) {
    await device.show();
    await device.tap('done');
  }
  expect(await walks()).toMatchObject([{ triggerId, timeKnown: true, resisted: false }]);
  expect(await user.list(`/entries?from=${today}&to=${today}`)).toHaveLength(1);
  await see(region(page, 'Today'), 'Walk');
  expect([await device.notifications(), (await storedBy(page)).outbox]).toEqual([[], []]);
});

test("Done with the app closed, no network, and a day late still logs the reminder's day", async () => {
  const { user, page, device, remindNow, today } = await subscribed();
  app.allow(NO_NETWORK);
  // The device has never heard of this one, and no plan gives it a cue.
  const { id: behaviorId } = await user.post('/behaviors', { name: 'Read', visibility: 'private' });
  await remindNow({ behaviorId });
  await device.show();
  await page.goto('about:blank');
  await device.worker().evaluate(`{
    const [realNow, realFetch] = [Date.now, fetch];
    Date.now = () => realNow() + 86400000;
    fetch = () => Promise.reject(new TypeError('offline'));
    self.reconnect = () => { [Date.now, fetch] = [realNow, realFetch]; };
    registration.sync.register = async (tag) => { self.syncTag = tag; };
  }`);
  await device.tap('done');
  const stored = () => user.list(`/entries?behaviorId=${behaviorId}&include=trigger`);
  expect(await stored()).toEqual([]);

  await device.worker().evaluate(`reconnect(), new Promise((resolve) =>
    dispatchEvent(Object.assign(new SyncEvent('sync', { tag: syncTag }), { waitUntil: resolve })))`);
  expect(await stored()).toMatchObject([
    {
      occurredAt: expect.stringContaining(today!),
      timeKnown: false,
      trigger: { name: 'Reminder' },
    },
  ]);
  await page.goto(`${server.url}/app/`);
  await allSent(page);
  expect(await stored()).toHaveLength(1);
});

test('Done follows a merge, and adds nothing to what another device has logged', async () => {
  const { user, page, device, remindNow, behaviorId, today } = await subscribed();
  await remindNow({ behaviorId });
  await device.show();
  const { id: into } = await user.post('/behaviors', { name: 'Walking', visibility: 'private' });
  await user.post(`/behaviors/${behaviorId}/merge`, { into });
  await page.reload();
  await button(page, /Walking/).waitFor();
  await device.tap('done');

  const { id: other } = await user.post('/behaviors', { name: 'Read', visibility: 'private' });
  await remindNow({ behaviorId: other });
  await device.show();
  await user.log({ behaviorId: other });
  await device.tap('done');
  await allSent(page);
  expect(await user.list(`/entries?from=${today}`)).toMatchObject([
    { behaviorId: other },
    { behaviorId: into },
  ]);

  // A tap shows that entry, though the behavior has no goal.
  await device.show();
  await device.tap();
  await button(page, 'Log another').waitFor();
});

test('Done adds the usual amount to a day that has not reached its goal, once', async () => {
  const { user, page, device, remindNow, behaviorId, walks } = await subscribed();
  await user.ok('PUT', `/behaviors/${behaviorId}/unit`, { unit: 'km', usualAmount: 2.5 });
  await user.ok('PUT', `/behaviors/${behaviorId}/goal`, { goal: 'build', amount: 10 });
  await user.log({ behaviorId, amount: 1 });
  await page.reload();
  await remindNow({ behaviorId });
  for (let round = 0; round < 2; round++) {
    await device.show();
    await device.tap('done');
  }
  await allSent(page);
  expect(await walks()).toMatchObject([{ amount: 2.5 }, { amount: 1 }]);
});

test('a subscription that the browser dropped is renewed on opening, and one removed elsewhere is not', async () => {
  const { user, page, device } = await subscribed();
  const [first] = await user.list('/channels');
  device.subscription = null;
  await page.reload();
  await eventually(async () => {
    expect(await user.list('/channels')).toEqual([expect.not.objectContaining({ id: first.id })]);
  });
  const [second] = await user.list('/channels');
  expect(await user.post(`/channels/${second.id}/test`)).toMatchObject({ failure: null });
  await eventually(async () => {
    expect(JSON.stringify((await storedBy(page)).local)).toContain(second.id);
  });

  await user.ok('DELETE', `/channels/${second.id}`);
  await page.reload();
  await see(page, 'Reminders no longer reach this device.');
  expect([await user.list('/channels'), device.questions]).toEqual([[], [true]]);

  // With the permission reset, the server still has a channel that no longer works.
  await button(page, 'Notify this device').tap();
  await button(page, 'Test This device').waitFor();
  await page.context().clearPermissions();
  await page.reload();
  await button(page, 'Notify this device').tap();
  await page.getByText('no longer reach').waitFor({ state: 'detached' });
  expect(await user.list('/channels')).toHaveLength(1);
});

test('logging out, even offline, stops the pushes and clears the screen for the next person', async () => {
  const { user, page, device, remindNow, behaviorId } = await subscribed();
  app.allow(NO_NETWORK);
  await remindNow({ behaviorId, discreet: false });
  await device.show();
  await goTo(page, 'Settings');
  await page.context().setOffline(true);
  await button(page, /^Log out/).tap();
  await field(page, 'Username').waitFor();
  expect([device.subscription, await device.notifications()]).toEqual([null, []]);

  await page.context().setOffline(false);
  await logIn(page, (await server.register()).username);
  expect(await user.list('/channels')).toEqual([]);
  // One that was already on its way.
  await device.handOver();
  expect([await device.notifications(), device.subscription]).toEqual([[], null]);
});
