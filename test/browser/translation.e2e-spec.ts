import type { Page } from 'playwright-core';
import { PASSWORD, register, times, unique } from '../support/client.js';
import { codeOf } from '../support/second-factor.js';
import { Tour } from '../support/tour.js';
import { readByTranslator, translate } from '../support/translator.js';
import { answered, button, eventually, field, goTo, see, useWebApp } from '../support/web-app.js';

const app = useWebApp();

const DAY = 86_400_000;

/** Each of this user's texts has "Zq" in it. The entries reach back half a year. */
async function userWithJournal() {
  const user = await register(app.url, { username: unique('Zq') });
  const entries = await user.logMany(
    times(24, (index) => ({
      triggerName: index < 20 ? 'Zq bored' : 'Zq tired',
      behaviorName: index % 2 ? 'Zq walk' : 'Zq scroll',
      mood: index % 2 ? 'great' : 'struggling',
      resisted: index === 22,
      description: 'Zq note',
      reward: 'Zq reward',
      result: 'Zq result',
      occurredAt: new Date(Date.now() - 60_000 - index * 7 * DAY).toISOString(),
    })),
  );
  const [scroll, walk] = entries.map(({ links }) => links);
  await user.ok('PUT', `${walk.behavior}/goal`, { goal: 'build', times: 3, days: 7 });
  await user.ok('PUT', `${scroll.behavior}/unit`, { unit: 'Zq units', usualAmount: 2 });
  await user.ok('PUT', `${scroll.behavior}/goal`, { goal: 'break', amount: 5 });
  await user.post('/behaviors', { name: unique('Zq'), description: 'Zq', visibility: 'shared' });
  await user.ok('PATCH', scroll.behavior, { description: 'Zq about' });
  await user.ok('PATCH', scroll.trigger, { description: 'Zq about' });
  await user.ok('PUT', `${scroll.trigger}/plan`, { behaviorName: 'Zq read', note: 'Zq plan' });
  return user;
}

/** Each with words that show that it has taken effect. */
const INSIGHTS_STEPS: [(page: Page) => Promise<void>, string][] = [
  [(page) => goTo(page, 'Insights'), 'The busiest day'],
  [(page) => field(page, '30 days').check(), 'No hour or day is clearly'],
  [(page) => button(page, 'The year before').click(), 'there are no entries'],
  [(page) => button(page, 'The year after').click(), 'you logged on'],
  [(page) => field(page, 'All time').check(), 'The busiest day'],
];

test.each([
  ['font', 'own'],
  ['font', 'page'],
  ['text', 'own'],
] as const)(
  'Insights says the same as untranslated, with texts swapped for %s from the %s world',
  async (swapsFor, world) => {
    const user = await userWithJournal();
    const [plain, translated] = [await app.openAs(user), await app.openAs(user)];
    await translate(translated, swapsFor, world);
    for (const [step, words] of INSIGHTS_STEPS) {
      for (const page of [plain, translated]) await step(page);
      await eventually(async () => {
        const expected = await plain.locator('main').textContent();
        expect(expected).toContain(words);
        expect(expected).not.toContain('Loading');
        expect(await translated.locator('main').textContent()).toBe(expected);
      });
      await readByTranslator(translated);
    }
    // What changed was offered to the translator again.
    expect((await readByTranslator(translated)).join()).toContain('there are no entries');
  },
);

class TranslatedTour extends Tour {
  override async look() {
    await this.page.locator('[aria-busy]').first().waitFor({ state: 'detached' });
    await readByTranslator(this.page);
  }
}

test('every screen works in translation, and none of a user’s words or secrets is read', async () => {
  app.allow(answered(422));
  const user = await userWithJournal();
  const page = await app.openAs(user);
  const press = (name: string | RegExp) => button(page, name).first().click();
  await translate(page, 'font', 'own');
  const tour = new TranslatedTour(page, 'translated', false);
  await tour.screens();
  await tour.details(user);

  await press('Cancel');
  await field(page, 'Choose a file').setInputFiles({
    name: 'Zq.csv',
    mimeType: 'text/csv',
    buffer: Buffer.from(
      'Date,Habit,Mood,a "Zq" column\n2026-01-02,Zq nap,zq,Zq cell\n2026-01-03,,,Zq lost\n',
    ),
  });
  await see(page, /a "Zq" column.*was ignored/);
  await see(page, /zq.*means/);
  await see(page, /has .*Zq lost/);
  await page.getByText('Point at your table').click();
  await tour.look();
  await tour.go('insights');
  await press('Make this my plan');
  await see(page, 'Your plan for');
  await tour.go('loops/behaviors');
  await tour.dialog('share', button(page, 'More for Zq scroll'), button(page, /^Share /));
  await press('More for Zq scroll');
  await press(/^Archive /);
  await see(page, 'is archived');

  await tour.go('settings');
  const secrets: string[] = [];
  async function noteSecret() {
    secrets.push(...(await page.locator('.secret').innerText()).split('\n'));
    await tour.look();
  }
  await press('New token');
  await field(page, 'Name').fill('Zq token');
  await press('Create');
  await noteSecret();
  await press('Done');
  await press(/^Add a second factor/);
  await field(page, 'Password').fill(PASSWORD);
  await press('Next');
  await noteSecret();
  await field(page, 'Code from your app').fill(codeOf(secrets[1]!.replaceAll(' ', '')));
  await press('Switch on');
  await see(page, 'Save your recovery codes');
  await noteSecret();

  const read = await readByTranslator(page);
  expect(read).toEqual(expect.arrayContaining(['Revoke', 'What was going on?', 'Every behavior']));
  // The others are what the tour types and imports.
  const own = /zq|for a call|call never came|my habits|on the bus|^cue$/i;
  expect(
    read.filter((text) => own.test(text) || secrets.some((secret) => text.includes(secret))),
  ).toEqual([]);
}, 300_000);
