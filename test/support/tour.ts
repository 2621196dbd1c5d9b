import type { Locator, Page } from 'playwright-core';
import { waitFor } from '../../scripts/processes.js';
import type { Client } from './client.js';
import { faultsOf } from './inspect-page.js';
import { button, field, region, see } from './web-app.js';
import { xlsx } from './workbooks.js';

const SCREENS = {
  journal: 'Journal',
  loops: 'Loops',
  'loops/behaviors': 'Loops',
  'loops/catalogue': 'Loops',
  insights: 'Insights',
  'insights/review': 'Review',
  urge: 'An urge',
  'settings/reminders': 'Reminders',
  'settings/trash': 'Trash',
  'settings/import': 'Import',
  settings: 'Settings',
  '': 'What’s happening?',
};

/** Walks through the app, and gathers the faults of each stop. */
export class Tour {
  readonly faults: string[] = [];

  constructor(
    readonly page: Page,
    private readonly prefix: string,
    public withAxe: boolean,
  ) {}

  async look(name: string) {
    this.faults.push(...(await faultsOf(this.page, `${this.prefix}-${name}`, this.withAxe)));
  }

  async go(route: keyof typeof SCREENS) {
    await this.page.evaluate(
      `new Promise((resolve) => { location.hash = '/${route}'; setTimeout(resolve) })`,
    );
    await this.page.getByRole('heading', { level: 1, name: SCREENS[route] }).waitFor();
  }

  async screens() {
    for (const route of Object.keys(SCREENS) as (keyof typeof SCREENS)[]) {
      await this.go(route);
      await this.look(route.replace('/', '-') || 'log');
    }
  }

  async dialog(name: string, ...steps: Locator[]) {
    for (const step of steps) await step.first().click();
    await this.page.getByRole('dialog').waitFor();
    await this.look(name);
    await button(this.page.getByRole('dialog'), 'Close').click();
  }

  /** What opens from the screens, for a journal that has goals and plans. */
  async details(elsewhere: Client) {
    const { page } = this;
    const press = (name: string | RegExp) => button(page, name);
    await page.getByRole('radio').first().click();
    await this.look('composer');
    await this.dialog('fill-in', page.locator('.goal-days button'));
    await page.locator('.did').first().click();
    await press('Good').click();
    await this.look('saved');
    await press('Add a note or details').click();
    await field(page, 'Note').fill('I was waiting for a call.');
    await this.look('editor');
    const newest = await waitFor('the entry', async () =>
      (await elsewhere.get('/entries?limit=1')).data.find(
        ({ mood, description }: any) => mood && !description,
      ),
    );
    await elsewhere.ok('PATCH', newest.links.self, {
      description: 'The call never came, so I gave up.',
    });
    await press('Save').click();
    await see(page, 'Changed on two devices');
    await this.look('conflict');
    await press('Save my choice').click();
    await page.locator('button.entry').first().click();
    await press('Delete').click();
    await this.look('toast');
    await press('Dismiss').click();

    await this.go('urge');
    await page.locator('.cue').first().click();
    await this.look('urge-cue');
    // Where every behavior is one to build, none is taken to be the urge.
    if (await field(page, 'Behavior').isVisible()) await page.getByRole('radio').first().click();
    await region(page, 'Wait a little?').getByRole('button').first().click();
    await this.look('urge-waiting');
    await press('I resisted').click();
    await page.locator('.saved .mood-picker').waitFor();
    await this.look('urge-ended');

    await this.go('insights/review');
    await page.getByText('What is in it').click();
    await field(page, 'Include my notes').check();
    await page.getByRole('radio', { name: 'Other' }).check();
    await this.look('review-chosen');

    await this.go('loops');
    await page.locator('.loop > button').first().click();
    await this.look('loop-entries');
    await this.dialog('plan', press(/^Plan:/));
    await this.dialog('merge', press(/^More for/), press(/^Merge /));
    await this.go('loops/behaviors');
    await this.dialog('goal', press(/^Goal:.*week/));
    await this.dialog('limit', press(/^Goal: At most/));
    await this.dialog('unit', press(/^More for/), press(/^Unit /));
    await this.dialog('menu', press(/^More for/));
    await this.dialog('new-behavior', press('New behavior'));

    await this.go('settings');
    await this.dialog('password', press(/^Change password/));
    await this.dialog('token', press('New token'));
    await this.go('settings/reminders');
    await this.dialog('reminder', press('New reminder'));
    await this.dialog('ntfy', press('Use ntfy'));
    await this.go('settings/trash');
    await this.look('trash-filled');
    await this.go('settings/import');
    const buffer = Buffer.from(
      'Date,Cue,Habit,Mood,Note\n01/02/2026,Bored,Scroll,bad,On the bus\n03/04/2026,Tired,Nap,good,\n',
    );
    await field(page, 'Choose a file').setInputFiles({
      name: 'my habits.csv',
      mimeType: 'text/csv',
      buffer,
    });
    await see(page, 'Which way round');
    await this.look('import-question');
    await press(/Feb/).click();
    await page.getByText('How the columns were read').click();
    await this.look('import-preview');

    await press('Cancel').click();
    const month = (title: string) => [
      [title, '', '', '', '', '', '', '', '', 'Date', 'Share of the habits that were done'],
      ['', '', '', '', '', '', '', '', '', '2026-01-01', '50%'],
      ['Habit', 1, 2, 3, 4, 5, 6, 7],
      ['Scroll', 'x', '', 'x'],
      ['Nap', '', 'x'],
      ['Steps', 9000, 4000],
    ];
    await field(page, 'Choose a file').setInputFiles({
      name: 'my year.xlsx',
      mimeType: 'application/octet-stream',
      buffer: Buffer.from(xlsx({ 'Scroll log': month('January 2026'), 'Nap log': [['Nap']] })),
    });
    await see(page, 'Which table');
    await this.look('import-cells');
    await press('A3 Habit').click();
    await see(page, 'will be left out');
    await this.look('import-left-out');
  }
}
