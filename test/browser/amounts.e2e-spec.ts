import type { BrowserContextOptions } from 'playwright-core';
import { pluck, register } from '../support/client.js';
import { daysAgo } from '../support/diaries.js';
import {
  addToOutbox,
  allSent,
  button,
  choose,
  editEntry,
  field,
  goTo,
  NO_NETWORK,
  region,
  see,
  submit,
  useWebApp,
  workerIsInCharge,
} from '../support/web-app.js';

const app = useWebApp();

/** Scroll is measured in minutes, and was last logged ten days ago. */
async function openWith(goal?: object, options: BrowserContextOptions = {}) {
  const user = await register(app.url, { timeZone: 'Europe/London' });
  const { links } = await user.log({ occurredAt: daysAgo(10) });
  await user.ok('PUT', `${links.behavior}/unit`, { unit: 'minutes', usualAmount: 20 });
  if (goal) await user.ok('PUT', `${links.behavior}/goal`, goal);
  const page = await app.openAs(user, options);
  const saved = region(page, /^Saved/);
  return {
    user,
    page,
    saved,
    goals: region(page, 'Goals'),
    amount: field(saved, 'Amount in minutes'),
    tap: () => button(region(page, 'Your loops'), 'Bored Scroll').tap(),
    stored: async () => {
      await allSent(page);
      return pluck(await user.list(`/entries?from=${daysAgo(5)}&order=asc`), 'amount');
    },
  };
}

test('a behavior with no unit has no amount anywhere', async () => {
  const { user, page } = await app.openOn('Log', [{}]);
  await button(region(page, 'Your loops'), 'Bored Scroll').tap();
  await button(page, 'Good').waitFor();
  expect(await page.getByLabel(/Amount/).count()).toBe(0);
  await button(page, 'Add a note or details').tap();
  await field(page, 'Note').waitFor();
  expect(await page.getByLabel(/Amount/).count()).toBe(0);
  await allSent(page);
  expect(pluck(await user.list('/entries'), 'amount')).toEqual([null, null]);
});

test('a tap logs the usual amount, the panel changes it at once, and resisting logs none', async () => {
  const { page, saved, amount, tap, stored } = await openWith();
  await tap();
  expect(await amount.inputValue()).toBe('20');
  await see(region(page, 'Today'), '20 minutes');
  await button(saved, 'More').tap();
  await see(region(page, 'Today'), '25 minutes');
  await button(saved, 'Done').tap();
  await button(page, /^I resisted \u2068Scroll/).tap();
  await see(region(page, 'Today'), 'Resisted');
  expect([await amount.count(), await stored()]).toEqual([0, [25, null]]);
});

test.each([
  ['fr-FR', '2,5', '2,5 minutes'],
  ['fr-FR', '2.5', '2,5 minutes'],
  ['en-GB', '2,5', '2.5 minutes'],
  ['en-u-nu-arab', '٢٫٥', '٢٫٥ minutes'],
  ['fa-IR', '۲٫۵', '۲٫۵ minutes'],
])('in %s, %s can be typed key by key and is saved', async (locale, typed, shown) => {
  const { page, saved, amount, tap, stored } = await openWith(undefined, { locale });
  await tap();
  await amount.clear();
  await amount.pressSequentially(typed);
  expect(await amount.inputValue()).toBe(typed);
  await button(saved, 'Done').tap();
  await see(region(page, 'Today'), shown);
  expect(await stored()).toEqual([2.5]);
});

test('1,500 is asked about, and neither reading is stored until it is chosen', async () => {
  const { saved, amount, tap, stored } = await openWith();
  await tap();
  await amount.clear();
  await amount.pressSequentially('1,500');
  await see(saved, 'Which do you mean?');
  await button(saved, 'Done').tap();
  expect([await stored(), await button(saved, '1.5').count()]).toEqual([[20], 1]);
  await button(saved, '1500').tap();
  await button(saved, 'Done').tap();
  await saved.waitFor({ state: 'detached' });
  expect(await stored()).toEqual([1500]);
});

test('the editor keeps 0 apart from no amount', async () => {
  const { page, saved, goals, tap, stored } = await openWith({ goal: 'break', amount: 30 });
  await tap();
  await button(saved, 'Done').tap();
  await editEntry(page, 'Scroll', { 'Amount in minutes': '0' });
  await see(goals, '30 of 30 minutes left today');
  expect(await stored()).toEqual([0]);
  await editEntry(page, 'Scroll', { 'Amount in minutes': '' });
  await see(goals, '29 of 30 minutes left today');
  expect(await stored()).toEqual([null]);
});

test('offline and across a reload, amounts count against a limit, and going over is said plainly', async () => {
  app.allow(NO_NETWORK);
  const { page, saved, goals, amount, tap, stored } = await openWith({ goal: 'break', amount: 30 });
  await see(goals, '30 of 30 minutes left today');
  await workerIsInCharge(page);
  await page.context().setOffline(true);
  await page.reload();
  await tap();
  await see(goals, '10 of 30 minutes left today');
  await button(saved, 'Done').tap();
  await tap();
  await amount.fill('12.5');
  await see(goals, '32.5 today, 2.5 over your limit of 30 minutes');
  await page.reload();
  await see(goals, '32.5 today, 2.5 over your limit of 30 minutes');

  const reread = page.waitForResponse(/insights\/today/);
  await page.context().setOffline(false);
  expect(await stored()).toEqual([20, 12.5]);
  await reread;
  await see(goals, '32.5 today, 2.5 over your limit of 30 minutes');
});

test('a day of an aim is partly done until its amount is reached', async () => {
  const { saved, goals, tap } = await openWith({ goal: 'build', amount: 40 });
  await tap();
  await see(goals, '20 of 40 minutes today');
  await button(goals, /: partly done$/).waitFor();
  await button(saved, 'Done').tap();
  await tap();
  await see(goals, 'Done: 40 minutes today');
  await button(goals, /: done$/).waitFor();
});

test('an unsent entry from before amounts can be given one', async () => {
  const { user, page, stored } = await openWith();
  const { id, triggerId, behaviorId, occurredAt } = await user.log();
  const parents = {
    trigger: { id: triggerId, name: 'Bored' },
    behavior: { id: behaviorId, name: 'Scroll' },
  };
  const base = {
    ...parents,
    occurredAt,
    resisted: false,
    mood: null,
    urge: null,
    description: null,
    reward: null,
    result: null,
  };
  // It arrived, but its answer did not.
  await addToOutbox(page, user.id, [
    {
      id,
      revision: 1,
      isNew: true,
      base,
      changes: { amount: 5 },
      mayOverwrite: [{}],
      fate: 'keep',
    },
  ]);
  await page.reload();
  expect(await stored()).toEqual([5]);
});

test('a unit and a goal are set under Loops, and read as a sentence', async () => {
  const { user, page, dialog } = await app.openOn('Loops', [
    { behaviorName: 'Read' },
    { behaviorName: 'Beer' },
  ]);
  await page.goto(`${app.url}/app/#/loops/behaviors`);
  await choose(page, 'Read', 'Unit');
  await field(dialog, 'Unit').fill('minutes');
  await field(dialog, 'Usual amount').fill('7,5');
  await submit(page, 'Save');

  await button(region(page, 'Read'), 'Set a goal').tap();
  await field(dialog, 'Aim for an amount').check();
  await field(dialog, 'Amount in minutes').fill('0');
  await see(dialog, 'It must be more than 0.');
  await field(dialog, 'Amount in minutes').fill('20');
  await submit(page, 'Save');
  await see(page, 'Goal: At least 20 minutes a day');

  await button(region(page, 'Beer'), 'Set a goal').tap();
  await dialog.getByRole('radio', { name: 'Cut down' }).check();
  await field(dialog, 'Set a limit').check();
  await field(dialog, 'Limit').fill('4');
  await field(dialog, 'Period').selectOption('Weekly');
  await submit(page, 'Save');
  await see(page, 'Goal: At most 4 a week');
  expect(await user.list('/behaviors?mine=true')).toMatchObject([
    { goal: 'break', amount: 4, days: 7, unit: null },
    { goal: 'build', amount: 20, days: 1, unit: 'minutes', usualAmount: 7.5 },
  ]);

  await button(region(page, 'Beer'), /^Goal:/).tap();
  await field(dialog, 'Set a limit').uncheck();
  await submit(page, 'Save');
  await see(page, 'Goal: Cutting down');
});

test('a merge of behaviors with different units warns first', async () => {
  const names = ['Read', 'Reading', 'Books'];
  const { user, stored, page, dialog } = await app.openOn(
    'Log',
    names.map((behaviorName) => ({ behaviorName })),
  );
  for (const [index, unit] of ['pages', 'minutes'].entries())
    await user.ok('PUT', `${stored[index].links.behavior}/unit`, { unit });
  await page.goto(`${app.url}/app/#/loops/behaviors`);
  await choose(page, 'Read', 'Merge');
  await field(dialog, 'Merge into').selectOption({ label: 'Reading' });
  await see(dialog, /no amount is converted: what is in .+pages.+ now will read as .+minutes/);
  await field(dialog, 'Merge into').selectOption({ label: 'Books' });
  await see(dialog, /Books.+ has no unit. Its entries will be counted in .+pages/);

  // A unit that was set elsewhere meanwhile stops it once more.
  await user.ok('PUT', `${stored[2].links.behavior}/unit`, { unit: 'hours' });
  await button(dialog, 'Merge').tap();
  await see(dialog, 'Nothing is merged yet');
  await see(dialog, /will read as .+hours/);
  expect(await user.list('/behaviors?mine=true')).toHaveLength(3);
});

test('the chart and the review show amounts, with the limit as it stood', async () => {
  const user = await register(app.url);
  const rows = [
    [12, 9, 10],
    [9, 8, 10],
    [3, 5, 5],
    [2, 4, 5],
  ].map(([age, amount, limit]) => `${daysAgo(age!)},Smoke,${amount},cigarettes,${limit}`);
  await user.import(['Date,Habit,Amount,Unit,Limit', ...rows].join('\n'));
  const page = await app.openAs(user, { timezoneId: 'UTC' });
  await goTo(page, 'Insights');
  await see(page, 'What you logged has stayed within your limit for 12 days.');
  const chart = page.locator('figure', { hasText: 'Smoke' });
  await see(chart, '26 cigarettes in all');
  await see(chart, /From .+: At most 10 cigarettes a day · From .+: At most 5 a day/);
  // The higher limit is the top of the chart, and the lower one half of it.
  expect(
    await chart
      .locator('line.target')
      .evaluateAll((lines) => lines.map((line) => line.getAttribute('y1'))),
  ).toEqual(['0%', '50%']);

  await page.goto(`${app.url}/app/#/insights/review`);
  const cells = region(page, 'Goals').getByRole('cell', { name: /cigarettes/ });
  await cells.first().waitFor();
  expect(await cells.allTextContents()).toEqual([
    expect.stringMatching(/^9 cigarettes At most 10 a day · From .+: At most 5 a day/),
    expect.stringMatching(/^17 cigarettes From .+: At most 10 a day/),
  ]);
});

test('an import asks what 1,500 is, and shows the answer before it stores it', async () => {
  const { user, page } = await app.openOn('Settings');
  await page.goto(`${app.url}/app/#/settings/import`);
  const buffer = Buffer.from('Date,Habit,Steps\n2024-01-01,Walk,"1,500"\n');
  await field(page, 'Choose a file').setInputFiles({
    name: 'walks.csv',
    mimeType: 'text/csv',
    buffer,
  });
  await see(page, 'Which number is meant?');
  await button(page, /is 1,500, with a decimal point/).tap();
  await see(page, 'Amount 1,500');
  const stored = page.waitForResponse(
    (answer) => /\/import\?/.test(answer.url()) && !answer.url().includes('dryRun=true'),
  );
  await button(page, 'Import 1 entry').tap();
  await stored;
  expect(await user.get('/export')).toMatchObject({
    entries: [{ amount: 1500 }],
    behaviors: [{ unit: 'steps' }],
  });
});
