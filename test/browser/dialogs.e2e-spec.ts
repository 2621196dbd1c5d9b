import type { Page } from 'playwright-core';
import { register } from '../support/client.js';
import { button, eventually, field, goTo, see, useWebApp } from '../support/web-app.js';
import { startWire, up } from '../support/wire.js';

const app = useWebApp();

async function openOn(screen: string, url = app.url) {
  const user = await register(app.url);
  await user.log();
  const page = await app.openAs(user, {}, url);
  await goTo(page, screen);
  return { user, page, dialog: page.getByRole('dialog') };
}

const isOn = (page: Page, screen: string) =>
  page.getByRole('heading', { level: 1, name: screen }).waitFor();

/** The app adds and removes a dialog's entry a moment after the dialog comes and goes. */
const historyHas = (page: Page, state: string | null) =>
  eventually(async () => {
    expect(await page.evaluate('history.state')).toBe(state);
  });

describe('an ordinary dialog', () => {
  test('is closed by Back, which does nothing more', async () => {
    const { page, dialog } = await openOn('Loops');
    await button(page, 'More for Bored').tap();
    // One dialog that takes the place of another is still one step.
    await button(dialog, /^Edit/).tap();
    await field(dialog, 'Description').fill('Half written');
    await page.goBack();
    await dialog.waitFor({ state: 'detached' });
    await isOn(page, 'Loops');

    await button(page, 'More for Bored').tap();
    await button(dialog, /^Edit/).tap();
    expect(await field(dialog, 'Description').inputValue()).toBe('Half written');
  });

  test('keeps Back from leaving the app on the first screen', async () => {
    const user = await register(app.url);
    await user.log();
    const page = await app.openAs(user);
    await page.locator('button.entry').tap();
    await page.getByRole('dialog').waitFor();
    await page.goBack();
    await page.getByRole('dialog').waitFor({ state: 'detached' });
    await isOn(page, 'happening');
  });

  test.each<[string, (page: Page) => Promise<unknown>]>([
    ['its button', (page) => button(page, 'Close').tap()],
    ['Escape', (page) => page.keyboard.press('Escape')],
    ['a tap beside it', (page) => page.touchscreen.tap(180, 20)],
    ['a reload', (page) => page.reload()],
    ['Back', (page) => page.goBack()],
  ])('leaves no step in the history when it is closed by %s', async (_, close) => {
    const { page, dialog } = await openOn('Loops');
    await button(page, 'More for Bored').tap();
    await dialog.waitFor();
    await close(page);
    await dialog.waitFor({ state: 'detached' });
    await historyHas(page, null);
    await isOn(page, 'Loops');
    await page.goBack();
    await isOn(page, 'happening');
  });

  test('stays when a selection is dragged out of it', async () => {
    const { page, dialog } = await openOn('Journal');
    await page.locator('button.entry').tap();
    await field(dialog, 'Trigger').hover();
    await page.mouse.down();
    await page.mouse.move(180, 10);
    await page.mouse.up();
    expect(await dialog.count()).toBe(1);
  });
});

describe('a secret that is shown once', () => {
  async function askForToken(page: Page) {
    await button(page, 'New token').tap();
    await field(page, 'Name').fill('Shortcut');
    await button(page, 'Create').tap();
  }

  test('outlasts Escape, Back, a tap beside it and another screen, and asks before a reload', async () => {
    const { page, dialog } = await openOn('Settings');
    await askForToken(page);
    const token = await page.locator('.secret').innerText();
    // As in WebKit, which does not know the attribute.
    await dialog.evaluate((element: any) => element.removeAttribute('closedby'));
    const asked: string[] = [];
    page.on('dialog', (question) => {
      asked.push(question.type());
      void question.dismiss();
    });

    for (const attempt of [
      () => page.keyboard.press('Escape'),
      () => page.keyboard.press('Escape'),
      () => page.goBack(),
      () => page.goBack(),
      () => page.touchscreen.tap(180, 20),
      () => page.evaluate('history.go(-2)').then(() => page.waitForURL(/\/app\/(#\/)?$/)),
      () => Promise.all([page.waitForEvent('dialog'), page.evaluate('location.reload()')]),
    ]) {
      await attempt();
      await historyHas(page, 'dialog');
      await see(dialog, token);
    }
    expect(asked).toEqual(['beforeunload']);
    await button(dialog, 'Done').tap();
    await dialog.waitFor({ state: 'detached' });
  });

  test('is shown also if its form was closed while the answer was on its way', async () => {
    const wire = await startWire(app.url);
    const { page, dialog } = await openOn('Settings', wire.url);
    wire.condition = async (exchange) => {
      if (exchange.asked.method === 'POST') {
        await page.goBack();
        await dialog.waitFor({ state: 'detached' });
      }
      return up(exchange);
    };
    await askForToken(page);
    await see(dialog, 'Your new token');
  });
});
