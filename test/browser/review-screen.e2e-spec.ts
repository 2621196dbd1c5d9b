import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { register, type User } from '../support/client.js';
import { clearSwap, daysAgo } from '../support/diaries.js';
import { button, eventually, field, goTo, region, see, useWebApp } from '../support/web-app.js';

const app = useWebApp();

const LONG_NOTE = Array.from({ length: 80 }, (_, line) => `Line ${line + 1}`).join('\n');

let user: User;

async function openReview() {
  user = await register(app.url);
  const [scroll] = await user.logMany(clearSwap());
  const secret = { occurredAt: daysAgo(2), description: 'A secret note' };
  const [hidden] = await user.logMany([
    { ...secret, triggerName: 'Secret cue', behaviorName: 'Secret habit' },
    { ...secret, behaviorName: 'Secret habit', resisted: true },
    { ...secret, triggerName: 'Secret cue' },
    { occurredAt: daysAgo(1), description: LONG_NOTE },
    { occurredAt: daysAgo(65), behaviorName: 'Old habit' },
  ]);
  const since = daysAgo(10);
  await user.ok('PUT', `${hidden.links.behavior}/goal`, { goal: 'break', since });
  await user.ok('PUT', `${hidden.links.trigger}/plan`, {
    behaviorName: 'Walk',
    note: 'A secret plan',
    since,
  });
  await user.ok('PUT', `${scroll.links.trigger}/plan`, {
    behaviorName: 'Walk',
    note: 'Shoes on',
    since,
  });
  const page = await app.openAs(user, { timezoneId: 'UTC' });
  await goTo(page, 'Insights');
  await page.getByRole('link', { name: /^Review/ }).tap();
  await region(page, 'In all').waitFor();
  return page;
}

async function expectRow(page: Page, name: string, cells: string[]) {
  const row = region(page, 'In all').getByRole('row').filter({ hasText: name });
  await eventually(async () => {
    expect(await row.getByRole('cell').allTextContents()).toEqual(cells);
  });
}

async function printedText(page: Page) {
  await page.emulateMedia({ media: 'print' });
  const text = await page.locator('body').innerText();
  await page.emulateMedia({ media: 'screen' });
  return text;
}

test('a week, a month or any range stands beside the one before', async () => {
  const page = await openReview();
  await expectRow(page, 'Entries', ['9', '7']);
  await expectRow(page, 'Days logged', ['6 of 7', '7 of 7']);
  await button(page, 'Earlier').tap();
  await expectRow(page, 'Entries', ['7', '7']);
  await page.getByRole('radio', { name: 'A month' }).check();
  await expectRow(page, 'Entries', ['24', '0']);

  await page.getByRole('radio', { name: 'Other' }).check();
  await field(page, 'Last day').fill(daysAgo(40));
  await see(page, 'The first day must not be after the last.');
  await field(page, 'First day').fill(daysAgo(3));
  await field(page, 'Last day').fill(daysAgo(2));
  await expectRow(page, 'Entries', ['5', '2']);
});

test('notes are out until asked for, and what is left out is nowhere on the paper', async () => {
  const page = await openReview();
  expect(await printedText(page)).toContain('Secret habit');
  expect(await printedText(page)).not.toMatch(/note|Scroll number|Shoes on|Old habit/);

  await page.getByText('What is in it').tap();
  await field(page, 'Include my notes').check();
  await see(region(page, 'Notes'), 'A secret note');
  await field(page, 'Secret cue').uncheck();
  await field(page, 'Secret habit').uncheck();
  await expectRow(page, 'Entries', ['6', '7']);
  await expectRow(page, 'Urges resisted', ['0', '0']);
  const text = await printedText(page);
  expect(text).toMatch(/Shoes on.*Scroll number 10.*Line 80/s);
  expect(text).not.toMatch(/secret|What is in it|Print|Settings/i);

  await page.reload();
  await expectRow(page, 'Entries', ['6', '7']);
  expect(await printedText(page)).not.toMatch(/secret|Scroll number/i);
});

test('it warns when a merge has brought back what was left out', async () => {
  const page = await openReview();
  await page.getByText('What is in it').tap();
  await field(page, 'Secret habit').uncheck();
  await expectRow(page, 'Entries', ['7', '7']);
  const [[secret], [walk]] = await Promise.all(
    ['secret', 'walk'].map((name) => user.list(`/behaviors?q=${name}&inJournal=true`)),
  );
  await user.post(`/behaviors/${secret.id}/merge`, { into: walk.id });

  await page.reload();
  await see(page.getByRole('alert'), 'Something that you left out has been merged or deleted.');
  expect(await printedText(page)).not.toContain('left out');
  await button(page, 'I have checked').tap();
  await see(page, 'Every trigger and behavior');
});

test('choosing none shows nothing, and then only what is ticked', async () => {
  const page = await openReview();
  await page.getByText('What is in it').tap();
  await button(page.getByRole('group', { name: 'Behaviors' }), 'None').tap();
  await see(page, 'Choose at least one trigger and one behavior.');
  expect(await button(page, 'Print').isDisabled()).toBe(true);
  await field(page, 'Walk').check();
  await expectRow(page, 'Entries', ['3', '3']);
});

test.each([
  ['A4', 680],
  ['Letter', 703],
])('it prints on %s, dark on white, with nothing cut off', async (format, width) => {
  const page = await openReview();
  await page.getByText('What is in it').tap();
  await field(page, 'Include my notes').check();
  await region(page, 'Notes').waitFor();
  await page.emulateMedia({ media: 'print', colorScheme: 'dark' });
  await page.setViewportSize({ width, height: 900 });
  expect(
    await page.evaluate(`({
      colours: ['color', 'backgroundColor'].map((name) => getComputedStyle(document.body)[name]),
      cutOff: [...document.querySelectorAll('html, .card, .entry-note')]
        .filter((box) => box.scrollWidth > box.clientWidth || (box.className && box.scrollHeight > box.clientHeight))
        .map((box) => box.className),
    })`),
  ).toEqual({ colours: ['rgb(31, 35, 40)', 'rgb(255, 255, 255)'], cutOff: [] });

  const pdf = await page.pdf({ format });
  if (process.env.SCREENSHOTS)
    writeFileSync(join(process.env.SCREENSHOTS, `review-${format}.pdf`), pdf);
  const pages = pdf.toString('latin1').match(/\/Type \/Page\b/g)!.length;
  expect(pages).toBeGreaterThan(1);
  expect(pages).toBeLessThan(6);
});
