import { join } from 'node:path';
import { chromium, type Locator, type Page } from 'playwright-core';
import { findChromium, QUIET_CHROMIUM } from '../../scripts/chromium.js';
import { afterwards } from './storage.js';

export function chromiumOptions(kind?: 'whole') {
  return {
    executablePath: findChromium(kind),
    args: [...QUIET_CHROMIUM, '--host-resolver-rules=MAP journal.test 127.0.0.1'],
  };
}

/** To it, journal.test is this machine under a name that it does not trust. */
export async function launchChromium(kind?: 'whole') {
  const browser = await chromium.launch(chromiumOptions(kind));
  afterwards(() => browser.close());
  return browser;
}

/** For a person to look at, so it is taken only with SCREENSHOTS set to a folder. */
export async function keepScreenshot(of: Page | Locator, name: string) {
  const folder = process.env.SCREENSHOTS;
  if (folder) await of.screenshot({ path: join(folder, `${name}.png`) });
}

/** Opens an operation in Swagger UI, sends its example as it stands, and returns the response's area. */
export async function execute(page: Page, operationId: string, file?: string) {
  const operation = page.locator(`[id$="-${operationId}"]`);
  await operation.locator('.opblock-summary-control').click();
  if (file) await operation.locator('input[type=file]').setInputFiles(file);
  await operation.getByRole('button', { name: 'Execute' }).click();
  const response = operation.locator('.live-responses-table tbody');
  expect(await response.locator('.response-col_status').innerText()).toMatch(/^20[01]/);
  return response;
}
