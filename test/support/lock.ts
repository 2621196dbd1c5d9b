import type { Page } from 'playwright-core';
import { button, field, goTo } from './web-app.js';

export const PIN = '2468';

/** `askAgain` is the label of a time away. It ends on the Settings screen. */
export async function setPin(page: Page, askAgain?: string) {
  await goTo(page, 'Settings');
  await button(page, /^Set a PIN/).click();
  await field(page, 'New PIN').fill(PIN);
  await field(page, 'Repeat the PIN').fill(PIN);
  await button(page, 'Save').click();
  await button(page, /^Lock now/).waitFor();
  if (askAgain) await field(page, 'Ask for the PIN again').selectOption({ label: askAgain });
}

export async function enterPin(page: Page, pin: string) {
  await field(page, 'PIN').fill(pin);
  await field(page, 'PIN').press('Enter');
}

export async function unlock(page: Page, pin = PIN) {
  await enterPin(page, pin);
  await page.locator('nav').first().waitFor();
}

export const isLocked = (page: Page) => page.getByRole('heading', { name: 'Locked' }).waitFor();

/** To a headless browser every page is in view, so this script tells the page what a phone would. */
export const reportHidden = (isHidden: boolean) => `{
  Object.defineProperty(document, 'hidden', { value: ${isHidden}, configurable: true });
  document.dispatchEvent(new Event('visibilitychange'));
}`;

export const setHidden = (page: Page, isHidden: boolean) => page.evaluate(reportHidden(isHidden));
