import type { Page } from 'playwright-core';
import { register } from '../support/client.js';
import { faultsOf } from '../support/inspect-page.js';
import {
  addToOutbox,
  allSent,
  answered,
  button,
  eventually,
  logIn,
  NO_NETWORK,
  region,
  see,
  storedBy,
  tapLoop,
  useWebApp,
  workerIsInCharge,
} from '../support/web-app.js';
import { down, startWire } from '../support/wire.js';

const HOUR = 3_600_000;
const DAY = 24 * HOUR;
const ANSWERS_KEPT_ON_OPENING = 7;

const app = useWebApp();
beforeEach(() => app.allow(NO_NETWORK));

const setClock = (page: Page, ahead: number) => page.clock.setSystemTime(Date.now() + ahead);
const question = (page: Page) => page.getByRole('dialog', { name: 'Which time is right?' });

async function openWithClock(ahead: number) {
  const user = await register(app.url);
  const old = await user.log({ occurredAt: '2020-01-05' });
  const wire = await startWire(app.url);
  const page = await app.open({}, wire.url);
  await setClock(page, ahead);
  await logIn(page, user.username);
  // An answer that was still on its way when a test set the clock would show the app the error.
  await eventually(async () => {
    expect((await storedBy(page)).kept).toHaveLength(ANSWERS_KEPT_ON_OPENING);
  });
  const hoursAhead = async () =>
    (await user.list('/entries'))
      .filter(({ id }) => id !== old.id)
      .map(({ occurredAt }) => Math.round((Date.parse(occurredAt) - Date.now()) / HOUR) + 0);
  return { user, page, wire, hoursAhead };
}

test('a year slow: the app says so, holds the entry, and then uses the server’s time, offline too', async () => {
  const { page, wire, hoursAhead } = await openWithClock(-365 * DAY);
  await see(page, 'clock is about 1 year behind the server’s');
  await button(page, 'Bored Scroll').tap();
  await question(page).waitFor();
  expect(await faultsOf(page, 'wrong-clock', true)).toEqual([]);
  expect(await hoursAhead()).toEqual([]);
  await button(question(page), 'Use the server’s').tap();
  await allSent(page);
  await region(page, 'Today').locator('button.entry').waitFor();

  await workerIsInCharge(page);
  wire.condition = down;
  await page.reload();
  await see(page, 'New entries get the server’s time');
  await tapLoop(page);
  await wire.reconnect(page);
  await allSent(page);
  expect(await hoursAhead()).toEqual([0, 0]);
});

test('the goals are those of the server’s day once its time is chosen', async () => {
  const { user, page } = await openWithClock(-365 * DAY);
  const { behaviorId } = await user.log({ behaviorName: 'Walk' });
  await user.ok('PUT', `/behaviors/${behaviorId}/goal`, { goal: 'build' });
  await page.reload();
  await button(page, 'Review').tap();
  await button(question(page), 'Use the server’s').tap();
  await see(page, 'Done today');
});

test('three days fast while offline, then put right: the entries are offered the right time', async () => {
  const { page, wire, hoursAhead } = await openWithClock(0);
  wire.condition = down;
  await setClock(page, 3 * DAY);
  await tapLoop(page);
  await tapLoop(page);
  await setClock(page, 0);
  await wire.reconnect(page);
  await see(question(page), 'This settles all 2 entries');
  await button(question(page), 'Close').tap();
  await see(page, '2 entries waiting for your choice');
  await button(page, 'Review').tap();
  await button(question(page), 'Use the server’s').tap();
  await allSent(page);
  expect(await hoursAhead()).toEqual([0, 0]);
  await page.getByText('This device’s clock').waitFor({ state: 'detached' });
});

test('a clock that is set wrong while the page is open is noticed before the entry is sent', async () => {
  const { page, hoursAhead } = await openWithClock(0);
  await setClock(page, -30 * DAY);
  await button(page, 'Bored Scroll').tap();
  await see(question(page), 'about 1 month behind');
  expect(await hoursAhead()).toEqual([]);
});

test('someone whose device is right is asked once', async () => {
  const { page, hoursAhead } = await openWithClock(-2 * HOUR);
  await button(page, 'Review').tap();
  await button(question(page), 'Use this device’s').tap();
  await page.reload();
  await tapLoop(page);
  await allSent(page);
  expect(await hoursAhead()).toEqual([-2]);
  expect(await page.getByText('This device’s clock').count()).toBe(0);
});

test('a time that was kept and then refused is offered again once the clock is right', async () => {
  app.allow(answered(422));
  const { page, hoursAhead } = await openWithClock(3 * DAY);
  await button(page, 'Bored Scroll').tap();
  await button(question(page), 'Use this device’s').tap();
  await see(page, 'The server refused this');
  await setClock(page, 0);
  await page.reload();
  await button(question(page), 'Use the server’s').tap();
  await allSent(page);
  expect(await hoursAhead()).toEqual([0]);
});

test('of what 0.2.0 left unsent, an old entry goes as it is, and a refused one is offered the right time', async () => {
  const { user, page, hoursAhead } = await openWithClock(0);
  const unsent = (ahead: number, problem?: object) => ({
    id: crypto.randomUUID(),
    revision: 0,
    isNew: true,
    base: {
      trigger: { name: 'Bored' },
      behavior: { name: 'Scroll' },
      occurredAt: new Date(Date.now() + ahead).toISOString().replace('Z', '+00:00'),
      resisted: false,
      ...{ mood: null, urge: null, description: null, reward: null, result: null },
    },
    changes: {},
    mayOverwrite: [],
    fate: 'keep',
    problem,
  });
  const left = [unsent(-10 * DAY), unsent(3 * DAY, { kind: 'refused', reason: 'Too far ahead.' })];
  await addToOutbox(page, user.id, left);
  await page.reload();
  await button(question(page), 'Use the server’s').tap();
  await allSent(page);
  expect(await hoursAhead()).toEqual([0, -240]);
});
