import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Browser } from 'playwright-core';
import { execute, keepScreenshot, launchChromium } from '../support/browser.js';
import { spawnServer, UNBUNDLED } from '../support/command.js';
import { newFolder, newStorage } from '../support/storage.js';

let browser: Browser;
let url: string;

beforeAll(async () => {
  // Swagger UI is sent the source of a function, which the bundle rewrites.
  url = (await spawnServer(await newStorage(), UNBUNDLED)).url;
  browser = await launchChromium();
});

test('a newcomer registers, authorizes, logs a loop and reads the journal', async () => {
  const page = await browser.newPage({ viewport: { width: 1280, height: 1000 } });
  const complaints: string[] = [];
  page.on('console', (message) => message.type() === 'error' && complaints.push(message.text()));
  page.on('pageerror', (error) => complaints.push(error.message));
  page.on(
    'request',
    (request) =>
      request.url().startsWith(url) ||
      /^(data|blob):/.test(request.url()) ||
      complaints.push(request.url()),
  );
  // The parameters' examples are for reading: filled in, they would cut every answer short.
  page.on(
    'request',
    (request) => /\/api\/.*\?/.test(request.url()) && complaints.push(request.url()),
  );
  const json = async (...call: [string, string?]) =>
    JSON.parse(await (await execute(page, ...call)).locator('.highlight-code pre').innerText());

  await page.goto(`${url}/docs`);
  await page.locator('.opblock').first().waitFor();
  await keepScreenshot(page, 'swagger-start');
  const { accessToken } = await json('auth_register');
  await page.locator('.auth-wrapper .authorize').click();
  await page.locator('.modal-ux input').fill(accessToken);
  await page.getByRole('button', { name: 'Apply credentials' }).click();
  await page.locator('.modal-ux .btn-done').click();

  const entry = await json('entries_create');
  expect((await json('users_journal')).triggers[0].behaviors[0].entries[0].id).toBe(entry.id);
  await keepScreenshot(
    page.locator('[id$="-users_journal"] .live-responses-table'),
    'swagger-journal',
  );

  const file = join(await newFolder(), 'habits.csv');
  await writeFile(file, 'date,cue,habit,mood\n2024-01-01,Bored,Walk,good\n');
  expect((await json('transfer_import', file)).created.entries).toBe(1);

  for (const operationId of ['insights_map', 'insights_heatmap']) {
    const response = await execute(page, operationId);
    expect(
      await response
        .locator('img')
        .evaluate(async (image: any) => (await image.decode(), image.naturalWidth)),
    ).toBe(960);
    await keepScreenshot(response, `swagger-${operationId}`);
  }
  expect(complaints).toEqual([]);
});
