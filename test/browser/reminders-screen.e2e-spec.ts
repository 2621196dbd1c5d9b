import { keepScreenshot } from '../support/browser.js';
import { register, times } from '../support/client.js';
import { addHabit, daysAgo } from '../support/diaries.js';
import { type MessageService, startMessageService } from '../support/message-service.js';
import {
  answered,
  button,
  field,
  goTo,
  isLoggedIn,
  logIn,
  NO_NETWORK,
  region,
  see,
  submit,
  useWebApp,
  workerIsInCharge,
  allSent,
} from '../support/web-app.js';

let service: MessageService;
const app = useWebApp([], async () => {
  service = await startMessageService();
  return { NOTIFY_HOSTS: service.host };
});

const LONDON = { timeZone: 'Europe/London' };

test('a reminder is set from a goal, from a trigger at a time that its entries propose, and from Settings', async () => {
  const user = await register(app.url, LONDON);
  const [{ triggerId }] = await user.logMany(
    times(6, (day) => ({ occurredAt: `${daysAgo(day + 2)}T15:0${day}` })),
  );
  const behaviorId = (await addHabit(user, {})).split('/').pop();
  await service.addTopic(user);
  const page = await app.openAs(user);
  const dialog = page.getByRole('dialog');

  await button(region(page, 'Goals'), /^Set a reminder for \u2068Habit/).tap();
  await field(dialog, 'Time').fill('07:15');
  for (const day of ['Saturday', 'Sunday']) await field(dialog, day).uncheck();
  await submit(page, 'Save');
  await see(page, /next due on .* 07:15/);

  await goTo(page, 'Loops');
  await button(page, 'Set a reminder for Bored').tap();
  await see(dialog, 'It usually comes around 15:02: on 6 of the last 6 days that had it.');
  await keepScreenshot(page, 'reminder-for-a-trigger');
  await dialog.getByLabel('Discreet').uncheck();
  await submit(page, 'Save');

  await goTo(page, 'Settings');
  await page.getByRole('link', { name: /^Reminders/ }).tap();
  await button(page, 'New reminder').tap();
  await submit(page, 'Save');
  expect(await user.list('/reminders')).toMatchObject([
    { behaviorId, time: '07:15', weekdays: [1, 2, 3, 4, 5], discreet: true },
    { triggerId, time: '14:45', discreet: false },
    { behaviorId: null, triggerId: null, time: '21:00' },
  ]);

  // An edit keeps what another device has changed meanwhile.
  await button(page, /^14:45/).tap();
  await user.ok('PATCH', (await user.list('/reminders'))[1].links.self, { time: '14:30' });
  await field(dialog, 'Paused').check();
  await submit(page, 'Save');
  await button(page, /^21:00/).tap();
  await submit(page, 'Delete');
  expect(await user.list('/reminders')).toMatchObject([
    { time: '07:15' },
    { time: '14:30', paused: true },
  ]);
  await keepScreenshot(page, 'reminders');
});

const NO_PUSH =
  "delete window.PushManager; Object.defineProperty(navigator, 'standalone', { value: false })";

test.each([
  ['plain HTTP', 'journal.test', '', 'only for an address with HTTPS'],
  ['iOS before installing', '127.0.0.1', NO_PUSH, 'Add to Home Screen'],
  [
    'a refused permission',
    '127.0.0.1',
    "Object.defineProperty(Notification, 'permission', { value: 'denied' })",
    'blocks notifications',
  ],
])(
  'with %s, the app says why there is no push, and offers ntfy',
  async (_, host, script, reason) => {
    const user = await register(app.url, LONDON);
    await user.log();
    const page = await app.openAs(user, {}, app.url.replace('127.0.0.1', host));
    await page.evaluate(script || '0');
    await goTo(page, 'Loops');
    await button(page, 'Set a reminder for Bored').tap();
    await see(page, reason);
    expect(await button(page, 'Notify this device').count()).toBe(0);
    await keepScreenshot(page, `no-push-${host}`);

    await button(page, 'Use ntfy').tap();
    await field(page, 'Topic’s address').fill(` ${service.newTopic().url} `);
    await button(page, 'Add').tap();
    await button(page, 'Use ntfy').waitFor({ state: 'detached' });
    await submit(page, 'Save');
    expect([await user.list('/channels'), await user.list('/reminders')]).toMatchObject([
      [{ type: 'ntfy' }],
      [{ time: '09:00' }],
    ]);
  },
);

test("Settings tests a channel and shows how that went, and a topic's link leads through the login to its day", async () => {
  const user = await register(app.url, LONDON);
  const { behaviorId } = await user.log({ occurredAt: daysAgo(9) });
  const { id } = await user.post('/reminders', { behaviorId, time: '08:00', paused: true });
  const { inbox, url } = service.newTopic();
  const page = await app.openAs(user);
  await page.goto(`${app.url}/app/#/settings/reminders`);
  app.allow(answered(422), NO_NETWORK);
  await button(page, 'Use ntfy').tap();
  await field(page, 'Topic’s address').fill('http://127.0.0.1:1/unlisted');
  await button(page, 'Add').tap();
  await see(page.getByRole('alert'), 'NOTIFY_HOSTS');
  await field(page, 'Topic’s address').fill(url);
  await submit(page, 'Add');

  await button(page, /^Test ntfy/).tap();
  await see(page, 'The test is on its way.');
  inbox.answerWith(403);
  await button(page, /^Test ntfy/).tap();
  await see(region(page, 'Where'), /Last failed .* status 403/);
  await see(region(page, 'Where'), /^Last sent/);
  await keepScreenshot(page, 'channels');
  await button(page, /^Remove ntfy/).tap();
  await see(page, 'no way to reach you yet');

  const link = inbox.received[0]!.link!.replace(
    '/settings/reminders',
    `/reminder/${id}/${daysAgo(2)}`,
  );
  const phone = await app.open();
  await phone.goto(link);
  await logIn(phone, user.username);
  await phone.getByRole('dialog', { name: 'Scroll' }).waitFor();
  // And again with no network.
  await workerIsInCharge(phone);
  await phone.goto('about:blank');
  await phone.context().setOffline(true);
  await phone.goto(link);
  await submit(phone, 'I did it');
  await phone.context().setOffline(false);
  await allSent(phone);
  expect(await user.list(`/entries?from=${daysAgo(2)}&to=${daysAgo(2)}`)).toMatchObject([
    { behaviorId },
  ]);
});

test("a device in another zone offers to change the account's, and asks once if the answer is no", async () => {
  const user = await register(app.url, LONDON);
  await user.post('/reminders', { time: '09:00' });
  const page = await app.openAs(user, { timezoneId: 'Asia/Tokyo' });
  await see(
    page,
    'This device is on the time of Asia/Tokyo, but your reminders follow Europe/London.',
  );
  await keepScreenshot(page, 'other-zone');
  await button(page, 'Keep it').tap();
  await goTo(page, 'Settings');
  await goTo(page, 'Log');
  await isLoggedIn(page);
  expect(await button(page, 'Keep it').count()).toBe(0);

  await goTo(page, 'Settings');
  await button(page, 'Change to Asia/Tokyo').tap();
  await see(page, 'Your reminders now follow');
  expect((await user.list('/reminders'))[0].nextAt).toMatch(/T00:00:00/);
});
