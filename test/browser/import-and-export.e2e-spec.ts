import { readFile } from 'node:fs/promises';
import { journalOf } from '../support/importing.js';
import { xlsx } from '../support/workbooks.js';
import { answered, button, field, see, submit, useWebApp } from '../support/web-app.js';

const app = useWebApp();

describe('import and export', () => {
  async function openImport(csv: string | Uint8Array) {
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

  const BESIDE_SUMS = [
    ',,,,Date,Share',
    ',,,,2026-02-01,50%',
    ',Habit,2026-02-01,2026-02-02',
    ',Read,x,x',
    ',Steps,900,',
  ].join('\n');

  test('a table is found by a tap on its first cell, and the row that is left out is named', async () => {
    const { page, user } = await openImport(BESIDE_SUMS);
    await see(page, 'Which table should be read?');
    await button(page, 'B3 Habit').tap();
    await see(page, '1 row will be left out');
    await see(page, /Row 5: It has “.900.” for “.Steps.”/);
    expect(await page.locator('main').innerText()).not.toMatch(/\w=|the option/);

    await page.getByText('Point at your table').tap();
    await page.getByRole('radio', { name: 'Where it ends' }).check();
    await button(page, 'C3 2026-02-01').tap();
    await button(page, 'Import 1 entry').tap();
    await see(page, 'It left out 1 row of the file.');
    expect((await journalOf(user)).days).toEqual(['2026-02-01 Read']);
  });

  test('the cells are one stop for the keyboard, and the arrows move in them', async () => {
    const { page } = await openImport(BESIDE_SUMS);
    await page.getByRole('radio', { name: 'Where it begins' }).focus();
    await page.keyboard.press('Tab');
    await page.keyboard.press('Tab');
    expect(await page.locator(':focus').innerText()).toBe('Say what a column is');
    for (const key of [
      'Shift+Tab',
      'ArrowUp',
      'ArrowDown',
      'ArrowDown',
      'End',
      'Home',
      'ArrowRight',
    ])
      await page.keyboard.press(key);
    expect(await page.locator(':focus').getAttribute('aria-label')).toBe('B3 Habit');
    await page.keyboard.press('Enter');
    await button(page, 'Import 2 entries').waitFor();
  });

  test('sheets are picked, and a column with no header is given its meaning', async () => {
    const month = (date: string) => [
      ['Date', ''],
      [date, 'Run'],
    ];
    const { page, user } = await openImport(
      xlsx({ Notes: [['Hello']], January: month('2026-01-05'), February: month('2026-02-05') }),
    );
    await page.getByRole('checkbox', { name: 'February' }).check();
    await button(page, 'Read 2 sheets').tap();
    await see(page, 'It holds for each of the sheets.');
    await field(page, 'Column B').selectOption('Behavior');
    await button(page, 'Import 2 entries').tap();
    await see(page, 'Imported 2 entries');
    expect((await journalOf(user)).days).toEqual(['2026-01-05 Run', '2026-02-05 Run']);
  });

  test('a sheet for each month goes in with one answer', async () => {
    const month = (date: string) => [
      ['Date', 'Run'],
      [date, 'x'],
    ];
    const { page } = await openImport(
      xlsx({ January: month('2026-01-05'), February: month('2026-02-05') }),
    );
    await button(page, 'All 2 sheets').tap();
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
