import { DateTime } from 'luxon';
import { register } from '../support/client.js';
import {
  DESKTOP,
  PHONE,
  allSent,
  button,
  NO_NETWORK,
  region,
  see,
  useWebApp,
} from '../support/web-app.js';

const app = useWebApp();
const WEEKLY = { goal: 'build', times: 3, days: 7, since: '2026-01-01' };

async function openWithOneEntry() {
  app.allow(NO_NETWORK);
  const user = await register(app.url, { timeZone: 'Europe/London' });
  await user.ok('PUT', `${(await user.log()).links.behavior}/goal`, WEEKLY);
  const page = await app.openAs(user);
  const goals = region(page, 'Goals');
  await see(goals, '1 of 3 days this week');
  const remove = async () => {
    await page.locator('button.entry').tap();
    await button(page, 'Delete').tap();
    await see(goals, 'Aiming for 3 days this week');
  };
  return { page, goals, remove };
}

test('an offline delete counts, and so does its Undo', async () => {
  const { page, goals, remove } = await openWithOneEntry();
  await page.context().setOffline(true);
  await remove();
  expect(await button(goals, /done$/).count()).toBe(0);
  await button(page, 'Undo').tap();
  await see(goals, '1 of 3 days this week');
});

test('an offline Undo of a delete that has arrived counts', async () => {
  const { page, goals, remove } = await openWithOneEntry();
  const reread = page.waitForResponse(/insights\/today/);
  await remove();
  await (await reread).finished();
  await allSent(page);
  await page.context().setOffline(true);
  await button(page, 'Undo').tap();
  await see(goals, '1 of 3 days this week');
});

test('a device that is a week ahead of its account sees its own week', async () => {
  // These zones are 25 hours apart, so they never have the same day.
  const there = DateTime.now().setZone('Pacific/Kiritimati');
  const user = await register(app.url, { timeZone: 'Pacific/Pago_Pago' });
  await user.ok('PATCH', '/users/me', { weekStart: there.weekday });
  const { links } = await user.log({ occurredAt: there.minus({ days: 4 }).toISODate() });
  await user.ok('PUT', `${links.behavior}/goal`, WEEKLY);
  const page = await app.openAs(user, { timezoneId: 'Pacific/Kiritimati' });
  await see(region(page, 'Goals'), 'Aiming for 3 days this week');
});

test.each([
  ['above the form on a phone', PHONE, ['Your loops', 'Goals', 'Something else']],
  ['beside it on a wide screen', DESKTOP, ['Your loops', 'Something else', 'Goals']],
])('goals are %s', async (_name, device, order) => {
  const user = await register(app.url);
  await user.ok('PUT', `${(await user.log()).links.behavior}/goal`, { goal: 'build' });
  const page = await app.openAs(user, device);
  await region(page, 'Goals').waitFor();
  expect((await page.getByRole('heading', { level: 2 }).allTextContents()).slice(0, 3)).toEqual(
    order,
  );
});
