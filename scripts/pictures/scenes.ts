// What each picture of the manual shows. Every scene begins with a fresh login to the demo.
import type { Page } from 'playwright-core';

export interface Scene {
  on: 'phone' | 'desktop';
  isDark?: boolean;
  /** The app's route. */
  screen: string;
  steps: (page: Page) => Promise<void>;
}

const SPREADSHEET = `Date,Cue,Habit,Mood,Note
01/02/2026,Bored,Take a walk,good,Round the park
03/02/2026,In bed,Read a book,great,
04/02/2026,Bored,Scroll the phone,bad,On the bus
`;

function onAPhone(screen: string, steps: Scene['steps']): Scene {
  return { on: 'phone', screen, steps };
}

function tap(page: Page, name: string | RegExp): Promise<void> {
  return page.getByRole('button', { name }).first().click();
}

function see(page: Page, text: string | RegExp): Promise<void> {
  return page.getByText(text).first().waitFor();
}

export async function untilLoaded(page: Page): Promise<void> {
  await page.getByText('Loading', { exact: true }).first().waitFor({ state: 'detached' });
}

async function scrollTo(page: Page, name: string): Promise<void> {
  await page.getByRole('heading', { name, exact: true }).waitFor();
  await untilLoaded(page);
  // As text, since this file is compiled without the browser's types.
  await page.evaluate(`[...document.querySelectorAll('h2')]
    .find((heading) => heading.textContent === ${JSON.stringify(name)})
    .scrollIntoView(); scrollBy(0, -16)`);
}

async function openUrge(page: Page): Promise<void> {
  await tap(page, /^Bored/);
  await see(page, 'What has clearly felt better');
}

async function openGoal(page: Page, name: RegExp): Promise<void> {
  await tap(page, name);
  await see(page, 'Do more of it');
}

async function openReminder(page: Page): Promise<void> {
  await tap(page, /^Set a reminder for.*Bored/);
  await see(page, 'It usually comes around');
}

async function chooseSpreadsheet(page: Page): Promise<void> {
  const file = { name: 'habits.csv', mimeType: 'text/csv', buffer: Buffer.from(SPREADSHEET) };
  await page.getByLabel('Choose a file').setInputFiles(file);
  await see(page, 'Which way round are the dates?');
}

/** Those that change the journal come last, so that the others show it as the demo made it. */
export const PICTURES: Record<string, Scene[]> = {
  app: [
    { on: 'desktop', screen: 'insights', steps: (page) => see(page, 'Mood after') },
    { on: 'phone', isDark: true, screen: 'urge', steps: openUrge },
  ],
  urge: [
    onAPhone('urge', (page) => see(page, 'Hard day at work')),
    onAPhone('urge', openUrge),
    onAPhone('urge', async (page) => {
      await openUrge(page);
      await scrollTo(page, 'What has clearly felt better');
    }),
  ],
  insights: [
    onAPhone('insights', (page) => scrollTo(page, 'What felt better')),
    onAPhone('insights', (page) => scrollTo(page, 'Are your plans working?')),
    onAPhone('insights', (page) => scrollTo(page, 'Over the weeks')),
  ],
  review: [{ on: 'desktop', screen: 'insights/review', steps: (page) => see(page, 'Days logged') }],
  goals: [
    onAPhone('loops/behaviors', (page) => openGoal(page, /^Goal: 3 days a week/)),
    onAPhone('loops/behaviors', (page) => openGoal(page, /^Goal: At most/)),
    onAPhone('', (page) => scrollTo(page, 'Goals')),
  ],
  import: [
    onAPhone('settings/import', (page) => see(page, 'Choose a file')),
    onAPhone('settings/import', chooseSpreadsheet),
    onAPhone('settings/import', async (page) => {
      await chooseSpreadsheet(page);
      await tap(page, /^The day is first/);
      await see(page, '3 entries to add');
    }),
  ],
  privacy: [
    onAPhone('loops/catalogue', (page) => see(page, 'Call a friend')),
    onAPhone('settings', (page) => scrollTo(page, 'Lock on this device')),
  ],
  reminders: [
    onAPhone('loops', openReminder),
    onAPhone('loops', async (page) => {
      await openReminder(page);
      await tap(page, /^Save$/);
      await page.getByRole('dialog').waitFor({ state: 'hidden' });
      await page.evaluate(`location.hash = '/settings/reminders'`);
      await page.reload();
      await see(page, 'Use ntfy');
    }),
  ],
  logging: [
    onAPhone('', (page) => scrollTo(page, 'Something else')),
    onAPhone('', async (page) => {
      await tap(page, /Take a walk.*Bored|Bored.*Take a walk/);
      await see(page, 'Add a note or details');
    }),
    onAPhone('journal', (page) => see(page, 'Yesterday')),
  ],
};
