import { register, unique } from '../support/client.js';
import { button, choose, field, goTo, region, see, submit, useWebApp } from '../support/web-app.js';

const app = useWebApp();

describe('loops', () => {
  const ENTRIES = [
    { description: 'One' },
    { behaviorName: 'Walk', description: 'Two' },
    { triggerName: 'Bord', description: 'Three' },
  ];

  test('nest both ways, down to the entries', async () => {
    const { page } = await app.openOn('Loops', ENTRIES);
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
    const { page, user, dialog } = await app.openOn('Loops', ENTRIES);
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
    const { page, user, dialog } = await app.openOn('Loops', ENTRIES);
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
    const { page, dialog } = await app.openOn('Loops');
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
