import { readFile } from 'node:fs/promises';
import { answered, button, field, see, submit, useWebApp } from '../support/web-app.js';

const app = useWebApp();

describe('import and export', () => {
  async function openImport(csv: string) {
    app.allow(answered(422));
    const opened = await app.openOn('Settings');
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
    const { page, user } = await app.openOn('Settings', [{ description: 'Kept for years' }]);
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
