import type { Locator, Page } from 'playwright-core';
import { waitFor } from '../../scripts/processes.js';
import type { Client } from './client.js';
import { faultsOf } from './inspect-page.js';
import { button, field, region } from './web-app.js';
import { Words } from './words.js';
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
    readonly words = new Words(),
  ) {}

  button(english: string) {
    return button(this.page, this.words.whole(english));
  }

  /** A button that has a hint after its name. */
  row(english: string) {
    return button(this.page, this.words.start(english));
  }

  field(english: string) {
    return field(this.page, this.words.whole(english));
  }

  text(english: string) {
    return this.page.getByText(this.words.anywhere(english)).first();
  }

  see(english: string) {
    return this.text(english).waitFor();
  }

  chooseFile(content: string | Uint8Array, name = 'my habits.csv') {
    const file = { name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) };
    return this.field('Choose a file').setInputFiles(file);
  }

  async logIn(username: string, password: string) {
    await this.field('Username').fill(username);
    await this.field('Password').fill(password);
    await this.look('sign-in');
    await this.button('Log in').click();
    await this.page.getByRole('navigation').waitFor();
  }

  async look(name: string) {
    this.faults.push(...(await faultsOf(this.page, `${this.prefix}-${name}`, this.withAxe)));
  }

  async go(route: keyof typeof SCREENS) {
    await this.page.evaluate(
      `new Promise((resolve) => { location.hash = '/${route}'; setTimeout(resolve) })`,
    );
    const name = this.words.whole(SCREENS[route]);
    await this.page.getByRole('heading', { level: 1, name }).waitFor();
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
    await button(this.page.getByRole('dialog'), this.words.whole('Close')).click();
  }

  /** What opens from the screens, for a journal that has goals and plans. */
  async details(elsewhere: Client) {
    const { page, words } = this;
    const menu = this.button('More for {name}');
    const goal = (english: string) =>
      this.button('Goal: <0>{goal}</0>').filter({ hasText: words.anywhere(english) });
    await page.getByRole('radio').first().click();
    await this.look('composer');
    await this.dialog('fill-in', page.locator('.goal-days button'));
    await page.locator('.did').first().click();
    await this.button('Good').click();
    await this.look('saved');
    await this.button('Add a note or details').click();
    await this.field('Note').fill('I was waiting for a call.');
    await this.look('editor');
    const newest = await waitFor('the entry', async () =>
      (await elsewhere.get('/entries?limit=1')).data.find(
        ({ mood, description }: any) => mood && !description,
      ),
    );
    await elsewhere.ok('PATCH', newest.links.self, {
      description: 'The call never came, so I gave up.',
    });
    await this.button('Save').click();
    await this.see('Changed on two devices');
    await this.look('conflict');
    await this.button('Save my choice').click();
    await page.locator('button.entry').first().click();
    await this.button('Delete').click();
    await this.look('toast');
    await this.button('Dismiss').click();

    await this.go('urge');
    await page.locator('.cue').first().click();
    await this.look('urge-cue');
    // Where every behavior is one to build, none is taken to be the urge.
    if (await this.field('Behavior').isVisible()) await page.getByRole('radio').first().click();
    await region(page, words.whole('Wait a little?')).getByRole('button').first().click();
    await this.look('urge-waiting');
    await this.button('I resisted').click();
    await page.locator('.saved .mood-picker').waitFor();
    await this.look('urge-ended');

    await this.go('insights/review');
    await this.text('What is in it').click();
    await this.field('Include my notes').check();
    await page.getByRole('radio', { name: words.whole('Other') }).check();
    await this.look('review-chosen');

    await this.go('loops');
    await page.locator('.loop > button').first().click();
    await this.look('loop-entries');
    await this.dialog('plan', this.row('Plan: {behavior}'));
    await this.dialog('merge', menu, this.row('Merge'));
    await this.go('loops/behaviors');
    await this.dialog('goal', goal('{times, plural, one {# day a week} other {# days a week}}'));
    await this.dialog('limit', goal('At most {amount} a day'));
    await this.dialog('unit', menu, this.row('Unit'));
    await this.dialog('menu', menu);
    await this.dialog('new-behavior', this.button('New behavior'));

    await this.go('settings');
    await this.dialog('password', this.row('Change password'));
    await this.dialog('token', this.button('New token'));
    await this.go('settings/reminders');
    await this.dialog('reminder', this.button('New reminder'));
    await this.dialog('ntfy', this.button('Use ntfy'));
    await this.go('settings/trash');
    await this.look('trash-filled');
    await this.go('settings/import');
    await this.chooseFile(
      'Date,Cue,Habit,Mood,Note\n01/02/2026,Bored,Scroll,bad,On the bus\n03/04/2026,Tired,Nap,good,\n',
    );
    await this.see('Which way round are the dates?');
    await this.look('import-question');
    await page.locator('.answer').first().click();
    await this.text('How the columns were read').click();
    await this.look('import-preview');

    await this.button('Cancel').click();
    const month = (title: string) => [
      [title, '', '', '', '', '', '', '', '', 'Date', 'Share of the habits that were done'],
      ['', '', '', '', '', '', '', '', '', '2026-01-01', '50%'],
      ['Habit', 1, 2, 3, 4, 5, 6, 7],
      ['Scroll', 'x', '', 'x'],
      ['Nap', '', 'x'],
      ['Steps', 9000, 4000],
    ];
    const sheets = { 'Scroll log': month('January 2026'), 'Nap log': [['Nap']] };
    await this.chooseFile(xlsx(sheets), 'my year.xlsx');
    await this.see('Which table should be read?');
    await this.look('import-cells');
    await button(page, 'A3 Habit').click();
    await this.see('{count, plural, one {# row will be left out} other {# rows will be left out}}');
    await this.look('import-left-out');
  }
}
