import type { Page } from 'playwright-core';
import { waitFor } from '../../scripts/processes.js';
import { PASSWORD, pluck, register, times, unique, type User } from '../support/client.js';
import {
  allSent,
  answered,
  button,
  clientOf,
  DESKTOP,
  editEntry,
  eventually,
  field,
  goTo,
  region,
  see,
  signUp,
  storedBy,
  tapLoop,
  typeLoop,
  useWebApp,
} from '../support/web-app.js';

const app = useWebApp();
const WITH_NAMES = '/entries?include=trigger,behavior';
const loopOf = ({ trigger, behavior, resisted }: any) => [trigger.name, behavior.name, resisted];

test('a newcomer goes from the bare address to a first loop, by touch at 360 px', async () => {
  const page = await app.open({ timezoneId: 'Asia/Tokyo' });
  await page.goto(app.url);
  expect(page.url()).toBe(`${app.url}/app/`);
  const username = unique('newcomer');
  await button(page, 'Register').tap();
  await field(page, 'Username').fill(username);
  await field(page, 'Password').fill(PASSWORD);
  expect(await field(page, 'Password').getAttribute('autocomplete')).toBe('new-password');
  await button(page, 'Create account').tap();

  await see(page, 'A habit is a loop');
  await button(page, /Bored.*Scroll the phone/).tap();
  await button(page, 'I did it').tap();
  await button(region(page, /^Saved/), 'Bad').tap();
  await region(page, 'Today').getByRole('img', { name: 'Felt bad' }).waitFor();
  await allSent(page);

  expect(await (await clientOf(app.url, username)).get('/users/me')).toMatchObject({
    timeZone: 'Asia/Tokyo',
    triggers: [
      {
        name: 'Bored',
        behaviors: [
          {
            name: 'Scroll the phone',
            visibility: 'private',
            entries: [{ mood: 'bad', occurredAt: expect.stringMatching(/\+09:00$/) }],
          },
        ],
      },
    ],
  });
});

/** Presses Tab until the focus is on the control of that name, which must then show it. */
async function tabTo(page: Page, role: 'button' | 'textbox', name: string) {
  const focused = page.getByRole(role, { name, exact: true }).and(page.locator(':focus-visible'));
  for (let presses = 0; presses < 30; presses++) {
    if ((await focused.count()) > 0) return;
    await page.keyboard.press('Tab');
  }
  throw new Error(`Tab does not reach ${name}`);
}

test('and again by keyboard alone', async () => {
  const page = await app.open(DESKTOP);
  const { keyboard } = page;
  const username = unique('typist');
  await button(page, 'Register').waitFor();
  await tabTo(page, 'button', 'Register');
  await keyboard.press('Enter');
  await tabTo(page, 'textbox', 'Username');
  await keyboard.type(`${username}\t`);
  await tabTo(page, 'textbox', 'Password');
  await keyboard.type(`${PASSWORD}\n`);

  await see(page, 'A habit is a loop');
  await tabTo(page, 'textbox', 'Trigger');
  await keyboard.type('Tired\nCoffee\n');
  await tabTo(page, 'button', 'I resisted');
  await keyboard.press('Enter');
  await see(page, 'Saved. You resisted');
  await tabTo(page, 'button', 'Add a note or details');
  await keyboard.press('Enter');
  await tabTo(page, 'textbox', 'Note');
  await keyboard.type('Had water');
  await tabTo(page, 'button', 'Save');
  await keyboard.press('Enter');
  await see(region(page, 'Today'), 'Had water');
  await allSent(page);

  const entries = await (await clientOf(app.url, username)).list(WITH_NAMES);
  expect(entries.map(loopOf)).toEqual([['Tired', 'Coffee', true]]);
  expect(entries[0].description).toBe('Had water');
});

test('a frequent loop is one tap, done or resisted, and a new pair of known names is three', async () => {
  const user = await register(app.url);
  const earlier = { occurredAt: '2026-01-05' };
  await user.logMany([earlier, { ...earlier, triggerName: 'Tired', behaviorName: 'Coffee' }]);
  const page = await app.openAs(user);
  const newest = async () => {
    await allSent(page);
    return (await user.list(WITH_NAMES)).slice(0, -2).map(loopOf);
  };

  await button(page, 'Bored Scroll').tap();
  await region(page, 'Saved Bored → Scroll').waitFor();
  await button(page, 'I resisted \u2068Coffee\u2069, after \u2068Tired\u2069').tap();
  await see(page, 'Saved. You resisted');
  await page.getByRole('radio', { name: 'Bored' }).tap();
  await page.getByRole('radio', { name: 'Coffee' }).tap();
  await button(page, 'I did it').tap();
  await region(page, 'Saved Bored → Coffee').waitFor();
  expect(await newest()).toEqual([
    ['Bored', 'Coffee', false],
    ['Tired', 'Coffee', true],
    ['Bored', 'Scroll', false],
  ]);

  await button(page, 'Undo').tap();
  await region(page, /^Saved/).waitFor({ state: 'detached' });
  expect(await newest()).toHaveLength(2);
  expect(await user.list('/trash')).toEqual([]);
});

describe('Undo of a typed loop', () => {
  async function namesAfterUndo(
    user: User,
    [trigger, behavior]: string[],
    meanwhile: (entry: any) => Promise<unknown> = () => Promise.resolve(),
  ) {
    const page = await app.openAs(user);
    await typeLoop(page, trigger!, behavior!);
    await allSent(page);
    await meanwhile((await user.list('/entries'))[0]);
    await button(page, 'Undo').tap();
    await see(page, 'Undone.');
    await allSent(page);
    const parents = [await user.list('/triggers'), await user.list('/behaviors?mine=true')];
    return parents.map((list) => pluck(list, 'name'));
  }

  test('takes back the trigger and behavior that it made', async () => {
    const user = await register(app.url);
    expect(await namesAfterUndo(user, ['Borde', 'Scrol'])).toEqual([[], []]);
    expect(await user.list('/trash')).toEqual([]);
  });

  test('leaves those that were there before, with no entry', async () => {
    const user = await register(app.url);
    await user.post('/triggers', { name: 'Bored' });
    expect(await namesAfterUndo(user, ['bored', 'Scrol'])).toEqual([['Bored'], []]);
  });

  test.each<[string, (user: User, entry: any) => Promise<unknown>]>([
    ['another entry', (user) => user.log({ triggerName: 'Tired', behaviorName: 'Nap' })],
    [
      'a plan',
      (user, { triggerId, behaviorId }) =>
        user.ok('PUT', `/triggers/${triggerId}/plan`, { behaviorId }),
    ],
    [
      'a description and a goal',
      async (user, { triggerId, behaviorId }) => {
        await user.ok('PATCH', `/triggers/${triggerId}`, { description: 'After lunch' });
        await user.ok('PUT', `/behaviors/${behaviorId}/goal`, { goal: 'build' });
      },
    ],
  ])('leaves those that have got %s meanwhile', async (_, use) => {
    app.allow(answered(409));
    const user = await register(app.url);
    const names = await namesAfterUndo(user, ['Tired', 'Nap'], (entry) => use(user, entry));
    expect(names).toEqual([['Tired'], ['Nap']]);
  });
});

test('picking a trigger shows its plan, and its behaviors in order with how they felt', async () => {
  const user = await register(app.url);
  const [{ triggerId }, old] = await user.logMany([
    { mood: 'bad' },
    { behaviorName: 'Archived' },
    ...times(3, () => ({ triggerName: 'Tired', behaviorName: 'Coffee', mood: 'great' })),
  ]);
  await user.ok('PUT', `/triggers/${triggerId}/plan`, { behaviorName: 'Walk', note: 'Shoes on' });
  await user.ok('PUT', `/behaviors/${old.behaviorId}/archive`);
  const page = await app.openAs(user);

  await button(page, 'Bored Walk Plan').waitFor();
  await page.getByRole('radio', { name: 'Bored' }).tap();
  await see(page, /Your plan: Walk\s*Shoes on/);
  const behaviors = page.getByRole('radiogroup').last();
  expect(await behaviors.locator('label').allInnerTexts()).toEqual(['Walk', 'Scroll', 'Coffee']);
  expect(await behaviors.getByRole('radio', { name: /has felt/ }).count()).toBe(1);
  await behaviors.getByRole('radio', { name: 'Scroll has felt bad' }).waitFor();
});

test('a goal’s grid fills in yesterday, and takes a day off', async () => {
  const user = await register(app.url, { timeZone: 'Europe/London' });
  const { behaviorId } = await user.log({ behaviorName: 'Walk', occurredAt: '2026-01-05' });
  await user.ok('PUT', `/behaviors/${behaviorId}/goal`, { goal: 'build' });
  const page = await app.openAs(user);
  const days = region(page, 'Goals').getByRole('button', { name: /^\u2068Walk\u2069,/ });

  await days.nth(3).tap();
  await button(page.getByRole('dialog'), 'I did it').tap();
  await button(page, /^\u2068Walk\u2069,.*done$/).waitFor();
  await button(page, 'Done').tap();
  await days.nth(2).tap();
  await button(page, 'Day off').tap();
  await button(page, /^\u2068Walk\u2069,.*day off$/).waitFor();

  await allSent(page);
  const [{ recent }] = await user.list('/insights/today');
  expect(recent.slice(-3)).toMatchObject([{ dayOff: true }, { count: 1 }, { count: 0 }]);
  expect((await user.list('/entries'))[0].timeKnown).toBe(false);
});

test('what is half typed survives a reload', async () => {
  const user = await register(app.url);
  await user.log();
  const page = await app.openAs(user);
  await field(page, 'Trigger').fill('Half a thou');
  await page.locator('button.entry').tap();
  await field(page, 'Note').fill('A long story');
  await eventually(async () => {
    expect((await storedBy(page)).drafts).toHaveLength(2);
  });

  await page.reload();
  expect(await field(page, 'Note').inputValue()).toBe('A long story');
  await button(page, 'Close').tap();
  await eventually(async () => {
    expect(pluck((await storedBy(page)).drafts, 'isPutAside')).toContain(true);
  });
  await page.reload();
  await page.locator('button.entry').tap();
  expect(await field(page, 'Note').inputValue()).toBe('A long story');
  await button(page, 'Cancel').tap();
  expect(await field(page, 'Trigger').inputValue()).toBe('Half a thou');
  expect(pluck(await user.list('/entries'), 'description')).toEqual([null]);
});

test('a text past its limit is named, and is neither cut nor sent', async () => {
  const page = await app.open();
  await signUp(page);
  await field(page, 'Trigger').fill('🌧'.repeat(103));
  await field(page, 'Behavior').fill('Mope');
  await button(page, 'I did it').tap();
  await see(page, 'This is 3 over the limit of 100 characters');
  expect((await storedBy(page)).outbox).toEqual([]);

  await typeLoop(page, '🌧'.repeat(100), 'Mope');
  await allSent(page);
});

test('a wrong password and a taken name are said in words', async () => {
  app.allow(answered(401), answered(409));
  const { username } = await register(app.url);
  const page = await app.open();
  await field(page, 'Username').fill(username);
  await field(page, 'Password').fill('not the right one');
  await button(page, 'Log in').tap();
  await see(page.getByRole('alert'), 'Wrong username or password.');
  await button(page, 'Register').tap();
  await button(page, 'Create account').tap();
  await see(page.getByRole('alert'), /username.*(taken|exists)/i);
});

test('an edit keeps the entry’s own clock, and dates and numbers follow the locale', async () => {
  const user = await register(app.url);
  const { links } = await user.log({
    occurredAt: '2025-03-01T23:30:15+09:00',
    description: 'In Tokyo',
  });
  await user.logMany(times(1233, () => ({ triggerName: 'Often', occurredAt: '2025-01-01' })));
  const page = await app.openAs(user, { locale: 'nl-NL', timezoneId: 'America/New_York' });
  await goTo(page, 'Journal');
  await see(page, 'zaterdag 1 maart 2025');
  await see(page.locator('time'), /23:30\s*UTC\+09:00/);

  await editEntry(page, 'In Tokyo', { Result: 'Slept late' });
  await allSent(page);
  expect((await user.get(links.self)).occurredAt).toBe('2025-03-01T23:30:15.000+09:00');
  await editEntry(page, 'In Tokyo', { Time: '22:10' });
  await allSent(page);
  expect((await user.get(links.self)).occurredAt).toBe('2025-03-01T22:10:00.000+09:00');

  await goTo(page, 'Loops');
  await see(region(page, 'Often'), '1.233 entries');
});

test('an entry made at home takes the offset of the date that it is moved to', async () => {
  const user = await register(app.url, { timeZone: 'Europe/Berlin' });
  const { links } = await user.log({ occurredAt: '2025-10-26T21:15+01:00', description: 'Late' });
  const page = await app.openAs(user, { timezoneId: 'Europe/Berlin' });
  await goTo(page, 'Journal');
  await editEntry(page, 'Late', { Date: '2025-10-25' });
  await allSent(page);
  expect((await user.get(links.self)).occurredAt).toBe('2025-10-25T21:15:00.000+02:00');
});

test('opening the app asks for the same few things, however long the journal is', async () => {
  const user = await register(app.url);
  await user.logMany(times(1000, () => ({ occurredAt: '2025-01-01' })));
  const page = await app.openAs(user);
  await tapLoop(page);
  await allSent(page);

  const sizes = new Map<string, Promise<Buffer>>();
  await page.goto('about:blank');
  page.on('response', (response) => {
    const route = /\/api\/v1(.*?)(\?|$)/.exec(response.url())?.[1];
    if (route) sizes.set(route, response.body());
  });
  await page.goto(`${app.url}/app/`, { waitUntil: 'networkidle' });
  // On a busy machine, the network may count as idle before the app has begun to ask.
  await waitFor('the app’s requests', () => sizes.size >= 9);
  expect([...sizes.keys()].sort()).toEqual([
    '/auth/browser/refresh',
    '/behaviors',
    '/entries',
    '/insights/frequent',
    '/insights/last-times',
    '/insights/swaps',
    '/insights/today',
    '/reminders',
    '/triggers',
  ]);
  expect(Buffer.concat(await Promise.all(sizes.values())).length).toBeLessThan(4000);
});
