import type { Page } from 'playwright-core';
import { pluck, times } from '../support/client.js';
import {
  allSent,
  button,
  editEntry,
  eventually,
  field,
  goTo,
  see,
  submit,
  useWebApp,
} from '../support/web-app.js';

const app = useWebApp();

const rows = (page: Page) => page.locator('button.entry');
const rowCountBecomes = (page: Page, count: number) =>
  eventually(async () => {
    expect(await rows(page).count()).toBe(count);
  });

describe('the journal', () => {
  test('pages as it is scrolled, and searches and filters all of it', async () => {
    const { page } = await app.openOn('Journal', [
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
    const { page, user, stored } = await app.openOn('Journal', [{ description: 'First draft' }]);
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
