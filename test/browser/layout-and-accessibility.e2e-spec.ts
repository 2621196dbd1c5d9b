import { waitFor } from '../../scripts/processes.js';
import { launchChromium } from '../support/browser.js';
import { PASSWORD, register, times } from '../support/client.js';
import { faultsOf } from '../support/inspect-page.js';
import { Tour } from '../support/tour.js';
import {
  answered,
  button,
  clientOf,
  DESKTOP,
  field,
  logIn,
  NO_NETWORK,
  PHONE,
  see,
  signUp,
  useWebApp,
} from '../support/web-app.js';
import { Words } from '../support/words.js';

const app = useWebApp(['demo']);

beforeEach(() => app.allow(answered(422)));

test.each([
  ['phone', PHONE, 'demo'],
  ['desktop', DESKTOP, 'demo2'],
])(
  'with the demo’s data, on a %s',
  async (size, options, username) => {
    const password = await waitFor('the demo', () => /"password":"(.+?)"/.exec(app.output())?.[1]);
    const page = await app.open(options);
    await logIn(page, username, password);
    const tour = new Tour(page, `demo-${size}`, true);
    await tour.screens();
    // The same markup as on the phone.
    tour.withAxe = size === 'phone';
    await tour.details(await clientOf(app.url, username, password));
    expect(tour.faults).toEqual([]);
  },
  300_000,
);

test.each([
  ['phone', PHONE],
  ['desktop', DESKTOP],
])(
  'with no data, on a %s',
  async (size, options) => {
    const page = await app.open(options);
    const tour = new Tour(page, `empty-${size}`, true);
    await field(page, 'Username').waitFor();
    await tour.look('sign-in');
    await signUp(page);
    tour.withAxe = size === 'phone';
    await tour.screens();
    expect(tour.faults).toEqual([]);
  },
  300_000,
);

test('at 320 px, with long names, CJK, right-to-left text and emoji', async () => {
  const names = [
    'W'.repeat(100),
    '夜更かしして動画を見続けてしまう'.repeat(5),
    'تصفح الهاتف قبل النوم (2) '.repeat(3),
    '👨‍👩‍👧‍👦🍫'.repeat(12),
  ];
  const user = await register(app.url, { username: 'W'.repeat(64) });
  const entries = await user.logMany(
    times(24, (index) => ({
      triggerName: names[index % 4],
      behaviorName: names[(index + (index < 12 ? 0 : 1)) % 4],
      description: names[(index + 2) % 4],
      reward: names[0],
      mood: index < 12 ? 'struggling' : 'great',
      occurredAt: new Date(Date.now() - 60_000 * (index + 1)).toISOString().replace('Z', '+05:45'),
    })),
  );
  for (const [index, { links }] of entries.slice(0, 4).entries()) {
    await user.ok('PUT', `${links.trigger}/plan`, { behaviorName: names[index], note: names[0] });
    const unit = Array.from(names[index]!).slice(0, 40).join('');
    await user.ok('PUT', `${links.behavior}/unit`, { unit, usualAmount: 999_999_999.999 });
    const goal =
      index === 0 ? { goal: 'break', amount: 1234.567 } : { goal: 'build', times: 3, days: 7 };
    await user.ok('PUT', `${links.behavior}/goal`, goal);
    await user.ok('PATCH', links.behavior, { description: names[0], visibility: 'shared' });
  }
  await user.post('/auth/tokens', { name: names[0], scope: 'read' });
  const page = await app.open({ viewport: { width: 320, height: 640 }, locale: 'ar-EG' });
  const tour = new Tour(page, 'awkward', false, new Words('ar'));
  await tour.logIn(user.username, PASSWORD);
  await tour.screens();
  await tour.go('journal');
  await tour.button('Filters').click();
  await tour.look('filters');
  await tour.go('');
  await tour.details(user);
  expect(tour.faults).toEqual([]);
}, 300_000);

test('with no network, each screen says so, and comes back', async () => {
  app.allow(NO_NETWORK);
  const user = await register(app.url);
  await user.log();
  const page = await app.openAs(user);
  await page.route('**/api/v1/**', (route) => route.abort());
  const tour = new Tour(page, 'offline', true);
  for (const route of ['journal', 'insights', 'loops'] as const) {
    await tour.go(route);
    await see(page.getByRole('alert'), 'The server cannot be reached');
  }
  await tour.look('loops');
  await page.unrouteAll();
  await button(page, 'Try again').click();
  await see(page, 'Make a plan');
  expect(tour.faults).toEqual([]);
});

test('the checks find what they look for', async () => {
  const page = await app.open();
  await field(page, 'Username').waitFor();
  await page.evaluate(`const button = document.querySelector('form').appendChild(document.createElement('button'));
    Object.assign(button.style, { width: '900px', height: '20px' })`);
  expect((await faultsOf(page, 'broken', true)).join()).toMatch(
    /scrolls sideways.*under 44 px.*button-name/s,
  );
});

test('Chromium finds nothing that keeps it from being installed', async () => {
  const page = await (await launchChromium('whole')).newPage();
  await page.goto(`${app.url}/app/`);
  const devtools = await page.context().newCDPSession(page);
  const { errors, data } = await devtools.send('Page.getAppManifest');
  const { installabilityErrors } = await devtools.send('Page.getInstallabilityErrors');
  expect([
    errors,
    installabilityErrors.filter(({ errorId }) => errorId !== 'in-incognito'),
  ]).toEqual([[], []]);
  expect(JSON.parse(data!).shortcuts).toMatchObject([{ name: 'I have an urge', url: './#/urge' }]);
  for (const { src } of JSON.parse(data!).icons) {
    expect((await page.request.get(`${app.url}/app/${src}`)).headers()['content-type']).toBe(
      'image/png',
    );
  }
});
