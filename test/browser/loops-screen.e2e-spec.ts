import { readFile } from 'node:fs/promises';
import type { Page } from 'playwright-core';
import { Client, PASSWORD, pluck, register, times, unique } from '../support/client.js';
import {
  allSent,
  answered,
  button,
  clientOf,
  editEntry,
  eventually,
  field,
  goTo,
  region,
  see,
  storedBy,
  useWebApp,
} from '../support/web-app.js';

const app = useWebApp();

async function openOn(screen: string, entries: object[] = []) {
  const user = await register(app.url);
  const stored = await user.logMany(entries);
  const page = await app.openAs(user);
  await goTo(page, screen);
  return { user, stored, page, dialog: page.getByRole('dialog') };
}

const rows = (page: Page) => page.locator('button.entry');
const rowCountBecomes = (page: Page, count: number) =>
  eventually(async () => {
    expect(await rows(page).count()).toBe(count);
  });

async function choose(page: Page, name: string, action: string) {
  await button(page, `More for ${name}`).tap();
  await button(page.getByRole('dialog'), new RegExp(`^${action} `)).tap();
}

async function submit(page: Page, label: string) {
  await button(page.getByRole('dialog'), label).tap();
  await page.getByRole('dialog').waitFor({ state: 'detached' });
}

describe('the journal', () => {
  test('pages as it is scrolled, and searches and filters all of it', async () => {
    const { page } = await openOn('Journal', [
      ...times(69, (index) => ({ occurredAt: `2026-02-${10 + (index % 9)}T12:00Z` })),
      { occurredAt: '2026-01-01T12:00Z', description: 'The Café', mood: 'good', resisted: true },
    ]);
    await rowCountBecomes(page, 50);
    await rows(page).last().scrollIntoViewIfNeeded();
    await rowCountBecomes(page, 70);

    await field(page, 'Search').fill('CAFÉ');
    await rowCountBecomes(page, 1);
    expect(page.url()).not.toMatch(/caf/i);
    await field(page, 'Search').fill('nowhere');
    await button(page, 'Show everything').tap();
    await button(page, 'Filters').tap();
    await field(page, 'To').fill('2026-02-10');
    await rowCountBecomes(page, 9);
    await field(page, 'Outcome').selectOption('I resisted');
    await rowCountBecomes(page, 1);
  });

  test('edits, deletes and undoes, and the trash restores and erases', async () => {
    const { page, user, stored } = await openOn('Journal', [{ description: 'First draft' }]);
    await editEntry(page, 'First draft', { Note: 'Second draft', Behavior: 'Read' });
    await see(rows(page), 'Second draft');
    const remove = async () => {
      await rows(page).tap();
      await button(page, 'Delete').tap();
      await see(page, 'A blank page');
      await allSent(page);
      expect(pluck(await user.list('/trash'), 'id')).toEqual([stored[0].id]);
    };

    await remove();
    await button(page, 'Undo').tap();
    await see(rows(page), 'Second draft');
    await allSent(page);
    expect(await user.list('/entries?include=behavior')).toMatchObject([
      { id: stored[0].id, description: 'Second draft', behavior: { name: 'Read' } },
    ]);

    await remove();
    await goTo(page, 'Settings');
    await page.getByRole('link', { name: /^Trash/ }).tap();
    await button(page, /^Restore/).tap();
    await see(page, 'The trash is empty');
    await user.ok('DELETE', `${stored[0].links.self}?trash=true`);
    await page.reload();
    await button(page, 'Empty the trash').tap();
    await submit(page, 'Delete for good');
    expect([await user.list('/trash'), await user.list('/entries')]).toEqual([[], []]);
  });
});

describe('loops', () => {
  const ENTRIES = [
    { description: 'One' },
    { behaviorName: 'Walk', description: 'Two' },
    { triggerName: 'Bord', description: 'Three' },
  ];

  test('nest both ways, down to the entries', async () => {
    const { page } = await openOn('Loops', ENTRIES);
    const nested = async (parent: string, child: string) => {
      await button(region(page, parent), new RegExp(`^${child} `)).tap();
      await region(page, parent).locator('.entry-note').waitFor();
      return region(page, parent).locator('.entry-note').allInnerTexts();
    };
    expect(await nested('Bored', 'Walk')).toEqual(['Two']);
    await page.getByRole('link', { name: 'By behavior' }).tap();
    expect(await nested('Scroll', 'Bord')).toEqual(['Three']);
    expect(await region(page, 'Scroll').locator('[aria-expanded]').count()).toBe(2);
  });

  test('a trigger is merged, renamed, planned for, archived, and deleted with Undo', async () => {
    const { page, user, dialog } = await openOn('Loops', ENTRIES);
    await choose(page, 'Bord', 'Merge');
    await field(dialog, 'Merge into').selectOption('Bored');
    await submit(page, 'Merge');
    await see(region(page, 'Bored'), '3 entries');

    await choose(page, 'Bored', 'Edit');
    await field(dialog, 'Name').fill('Restless');
    await submit(page, 'Save');
    await button(page, 'Make a plan').tap();
    await field(dialog, 'When it comes, I will').fill('Stretch');
    await submit(page, 'Save');
    await see(page, 'Plan: Stretch');
    await choose(page, 'Restless', 'Archive');
    await see(region(page, 'Archived'), 'Restless');

    await choose(page, 'Restless', 'Delete');
    await submit(page, 'Move to the trash');
    await see(page, 'No triggers yet');
    await button(page, 'Undo').tap();
    await see(region(page, 'Restless'), '3 entries');
    expect(await user.list('/triggers')).toMatchObject([
      { name: 'Restless', archived: true, plan: {} },
    ]);
  });

  test('a weekly goal is set, and shows on the Log screen and in the insights', async () => {
    const { page, user, dialog } = await openOn('Loops', ENTRIES);
    await page.getByRole('link', { name: 'By behavior' }).tap();
    await button(region(page, 'Walk'), 'Set a goal').tap();
    await field(dialog, 'How often').selectOption('Weekly');
    await field(dialog, 'On how many days').selectOption('4 days');
    await submit(page, 'Save');
    await see(region(page, 'Walk'), '4 days a week');
    expect(await user.list('/insights/goals')).toMatchObject([
      { goal: 'build', times: 4, days: 7 },
    ]);

    await goTo(page, 'Log');
    await see(region(page, 'Goals'), '1 of 4 days this week');
    await goTo(page, 'Insights');
    await see(region(page, 'Goals'), /4 days a week/);

    await goTo(page, 'Loops');
    await page.getByRole('link', { name: 'By behavior' }).tap();
    await button(page, /^Goal:/).tap();
    await submit(page, 'Remove');
    expect(await user.list('/insights/goals')).toEqual([]);
  });

  test('a new behavior is private until it is shared, and is then in the catalogue', async () => {
    const { page, dialog } = await openOn('Loops');
    const [name, stranger] = [unique('Knit'), await register(app.url)];
    await page.getByRole('link', { name: 'By behavior' }).tap();
    await button(page, 'New behavior').tap();
    await field(dialog, 'Name').fill(name);
    await submit(page, 'Save');
    expect(await stranger.list('/behaviors')).toEqual([]);

    await choose(page, name, 'Share');
    await see(dialog, 'Everyone with an account on this server can read');
    await submit(page, 'Share');
    const theirs = await app.openAs(stranger);
    await goTo(theirs, 'Loops');
    await theirs.getByRole('link', { name: 'Catalogue' }).tap();
    await button(theirs, `Log ${name}`).tap();
    expect(await field(theirs, 'Behavior').inputValue()).toBe(name);
  });
});

test('a swap is made into a plan, and Undo brings back the earlier one', async () => {
  const { page, user, stored } = await openOn('Insights', [
    ...times(3, () => ({ mood: 'bad' })),
    ...times(3, () => ({ behaviorName: 'Walk', mood: 'great' })),
  ]);
  const { trigger } = stored[0].links;
  await see(page, 'After Bored, you felt better with Walk than with Scroll.');
  const { plan } = await user.ok('PUT', `${trigger}/plan`, {
    behaviorName: 'Read',
    note: 'Mine',
    since: '2026-01-01',
  });

  await button(page, 'Make this my plan').tap();
  await see(page, 'This is your plan');
  await see(region(page, 'Are your plans working?'), 'Walk after Bored');
  expect((await user.get(trigger)).plan.behaviorId).toBe(stored[3].behaviorId);

  await button(page, 'Undo').tap();
  await button(page, 'Make this my plan').waitFor();
  expect((await user.get(trigger)).plan).toEqual(plan);
});

describe('import and export', () => {
  async function openImport(csv: string) {
    app.allow(answered(422));
    const opened = await openOn('Settings');
    await opened.page.getByRole('link', { name: /^Import/ }).tap();
    await field(opened.page, 'Choose a file').setInputFiles({
      name: 'habits.csv',
      mimeType: 'text/csv',
      buffer: Buffer.from(csv),
    });
    return opened;
  }

  test('the date order and a column are settled by choosing, and the import is undone', async () => {
    const { page, user } = await openImport(
      'Date,Cue,Habit,Extra\n01/02/2026,Bored,Scroll,Rain\n03/04/2026,Tired,Nap,Sun\n',
    );
    await see(page, 'Which way round are the dates?');
    await button(page, /Feb/).tap();
    await see(page, '1 Feb 2026');
    await field(page, 'Extra').selectOption('Reward');
    await see(page, 'Reward Rain');
    expect(await user.list('/entries')).toEqual([]);

    await button(page, 'Import 2 entries').tap();
    await see(page, 'Imported 2 entries');
    expect(await user.list('/entries')).toMatchObject([
      { occurredAt: expect.stringMatching(/^2026-04-03/), reward: 'Sun' },
      { occurredAt: expect.stringMatching(/^2026-02-01/), reward: 'Rain' },
    ]);

    await button(page, 'Undo').tap();
    await submit(page, 'Undo the import');
    await see(page, 'Removed 2 entries.');
    expect([await user.list('/entries'), await user.list('/triggers')]).toEqual([[], []]);
  });

  test('a mood and a mark of one’s own are given their meaning by choosing', async () => {
    const { page, user } = await openImport(
      'Date,Run,Read,Mood\n2026-02-01,x,✓,blah\n2026-02-02,✓,✓,good\n2026-02-03,no,no,good\n',
    );
    await field(page, '“blah” means').selectOption('Okay');
    await field(page, '“x” means').selectOption('Not done');
    await button(page, /^Import \d+ entries/).tap();
    await see(page, /^Imported/);
    expect(await user.list('/entries?to=2026-02-01&include=behavior')).toMatchObject([
      { behavior: { name: 'Read' }, mood: 'okay' },
    ]);
  });

  test('a file that names no behavior says so, and goes in once it is given one', async () => {
    const { page } = await openImport('Date\n2026-02-01\n2026-02-02\n');
    await see(page.getByRole('alert'), 'has no column for behavior');
    await field(page, 'Behavior for rows that have none').fill('Run');
    await button(page, 'Read it again').tap();
    await button(page, 'Import 2 entries').waitFor();
  });

  test.each(['json', 'csv'])('the export as %s is the server’s', async (format) => {
    const { page, user } = await openOn('Settings', [{ description: 'Kept for years' }]);
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      button(page, new RegExp(`^Export as ${format}`, 'i')).tap(),
    ]);
    expect(download.suggestedFilename()).toMatch(new RegExp(`^habit-journal-[\\d-]+\\.${format}$`));
    expect(await readFile(await download.path())).toEqual(
      (await user.send('GET', `/export?format=${format}`)).bytes,
    );
  });
});

describe('settings', () => {
  test('days and weeks, logins and API tokens', async () => {
    const { page, user, dialog } = await openOn('Settings');
    await field(page, 'Time zone').selectOption('Asia/Tokyo');
    await field(page, 'Day starts at').selectOption('4');
    await field(page, 'Week starts on').selectOption('Sunday');
    await eventually(async () => {
      expect(await user.get('/users/me')).toMatchObject({
        timeZone: 'Asia/Tokyo',
        dayStartHour: 4,
        weekStart: 7,
      });
    });

    await button(page, 'New token').tap();
    await field(dialog, 'Name').fill('Shortcut');
    await button(dialog, 'Create').tap();
    const script = new Client(app.url, await dialog.locator('code').innerText());
    await submit(page, 'Done');
    expect(await script.status('GET', '/entries')).toBe(200);
    await button(page, 'Revoke Shortcut').tap();
    await submit(page, 'Revoke');
    expect(await script.status('GET', '/entries')).toBe(401);

    await button(page, /^End the login/).tap();
    await button(page, /^End the login/).waitFor({ state: 'detached' });
    expect(await user.status('GET', '/entries')).toBe(401);
  });

  test('a wrong password ends no login, a new one works, and deleting the account leaves nothing', async () => {
    app.allow(answered(401));
    const { page, user, dialog } = await openOn('Settings', [{}]);
    const next = 'another long phrase';
    await button(page, /^Change password/).tap();
    await field(dialog, 'Current password').fill('not the one');
    await field(dialog, 'New password').fill(next);
    await button(dialog, 'Change').tap();
    await see(dialog, 'Current password is wrong.');
    await field(dialog, 'Current password').fill(PASSWORD);
    await submit(page, 'Change');
    const elsewhere = await clientOf(app.url, user.username, next);

    await button(page, /^Delete account/).tap();
    await field(dialog, 'Password').fill(next);
    await button(dialog, 'Delete for good').tap();
    await field(page, 'Username').waitFor();
    expect(await elsewhere.status('GET', '/entries')).toBe(401);
    await eventually(async () => {
      expect(await storedBy(page)).toEqual({
        local: {},
        session: {},
        cookie: '',
        outbox: [],
        drafts: [],
        kept: [],
      });
      expect(await page.context().cookies()).toEqual([]);
    });
  });
});
