import type { Locator, Page } from 'playwright-core';
import { pluck, register, times } from '../support/client.js';
import { allSent, button, goTo, region, see, useWebApp } from '../support/web-app.js';

const app = useWebApp();

interface Point {
  x: number;
  y: number;
}

async function middleOf(control: Locator): Promise<Point> {
  const { x, y, width, height } = (await control.boundingBox())!;
  return { x: x + width / 2, y: y + height / 2 };
}

/** Its taps carry the times that the test gives them, however slow the machine is. */
async function fingerOn(page: Page) {
  const devtools = await page.context().newCDPSession(page);
  await page.evaluate('window.isHasty = true');
  let now = Date.now();
  return async (point: Point, pauseMs = 1000) => {
    now += pauseMs;
    const timestamp = now / 1000;
    const send = (type: 'touchStart' | 'touchEnd', touchPoints: Point[]) =>
      devtools.send('Input.dispatchTouchEvent', { type, touchPoints, timestamp });
    await send('touchStart', [point]);
    await send('touchEnd', []);
    await page.evaluate(
      'new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)))',
    );
  };
}

async function withSixLoops() {
  const user = await register(app.url);
  await user.logMany(
    times(6, (index) => ({ behaviorName: `Habit ${index}`, occurredAt: '2026-01-05' })),
  );
  const page = await app.openAs(user);
  const logged = async () => {
    await allSent(page);
    return (await user.list('/entries')).slice(0, -6);
  };
  return { user, page, logged, saved: region(page, /^Saved/), tap: await fingerOn(page) };
}

test.each(['Undo', 'Okay', 'Done'])(
  'the Saved panel’s “%s” does not take the second tap on the loop under it',
  async (name) => {
    const { page, logged, saved, tap } = await withSixLoops();
    await tap(await middleOf(page.locator('.did').first()));
    const { x, y } = await middleOf(button(saved, name));
    // The middle of a face lies between two loops.
    const spot = { x, y: name === 'Okay' ? y - 15 : y };
    await tap(await middleOf(button(saved, 'Done')));
    await saved.waitFor({ state: 'detached' });

    await tap(spot);
    await button(saved, 'Okay').waitFor();
    await tap({ x: spot.x + 4, y: spot.y - 3 }, 130);
    await tap(spot, 400);
    expect(pluck(await logged(), 'mood')).toEqual([null, null]);
    expect(await saved.count()).toBe(1);
  },
);

test('a tap that comes after a look, or somewhere else, counts, and Undo says what it did', async () => {
  const { page, logged, saved, tap } = await withSixLoops();
  await tap(await middleOf(page.locator('.did').first()));
  await tap(await middleOf(button(saved, 'Good')), 130);
  await saved.getByRole('button', { name: 'Good', pressed: true }).waitFor();

  const undo = await middleOf(button(saved, 'Undo'));
  await tap(await middleOf(button(saved, 'Done')));
  await tap(undo);
  await saved.waitFor();
  await tap(undo, 600);
  await see(page, 'Undone.');
  expect(pluck(await logged(), 'mood')).toEqual(['good']);
});

test('a double tap on one button counts once, and two slower taps count twice', async () => {
  const { page, logged, saved, tap } = await withSixLoops();
  const loop = await middleOf(page.locator('.did').first());
  await tap(loop);
  await tap(loop, 130);
  const face = await middleOf(button(saved, 'Bad'));
  await tap(face);
  await tap(face, 130);
  await tap(loop);
  await tap(loop, 350);
  await page.locator('button.entry').nth(2).waitFor();
  expect(pluck(await logged(), 'mood')).toEqual([null, null, 'bad']);
});

test('nor does a dialog, the screen behind it, or a toast take it', async () => {
  const user = await register(app.url);
  await user.logMany(times(20, () => ({})));
  const page = await app.openAs(user);
  await goTo(page, 'Journal');
  await page.locator('button.entry').nth(19).waitFor();
  const [tap, dialog] = [await fingerOn(page), page.getByRole('dialog')];
  const row = await middleOf(page.locator('button.entry').first());

  // The bar of tabs lies behind Cancel.
  await tap(row);
  const face = await middleOf(button(dialog, 'Okay'));
  const cancel = await middleOf(button(dialog, 'Cancel'));
  await tap(cancel);
  await dialog.waitFor({ state: 'detached' });
  await tap(cancel, 130);
  expect(page.url()).toMatch(/journal$/);

  await tap(face);
  await dialog.waitFor();
  await tap(face, 130);
  expect(await dialog.getByRole('button', { pressed: true }).count()).toBe(0);

  // The upper edge of Delete is within a fingertip of the toast that follows it.
  const remove = await middleOf(button(dialog, 'Delete'));
  await tap({ x: remove.x, y: remove.y - 15 });
  await see(page, 'Moved to the trash');
  await page.evaluate(`document.querySelector('.toast').onclick = () => (window.wasTapped = true)`);
  const toast = (await page.locator('.toast').boundingBox())!;
  const edge = { x: remove.x, y: toast.y + toast.height - 4 };
  await tap(edge, 130);
  expect(await page.evaluate('window.wasTapped')).toBeUndefined();
  await tap(edge);
  expect(await page.evaluate('window.wasTapped')).toBe(true);
});

test('a double click does not close the dialog that it opened, and still selects a word', async () => {
  const user = await register(app.url);
  await user.log({ description: 'Several words' });
  const page = await app.openAs(user, { isMobile: false, hasTouch: false });
  await goTo(page, 'Loops');
  await button(page, 'More for Bored').waitFor();
  await page.evaluate('window.isHasty = true');
  await button(page, 'More for Bored').dblclick();
  await page.evaluate('window.isHasty = false');
  await button(page.getByRole('dialog'), /^Edit/).click();

  const name = page.getByLabel('Name');
  await name.click();
  await page.evaluate('window.isHasty = true');
  await name.dblclick({ position: { x: 25, y: 20 } });
  expect(await name.evaluate((input: any) => input.selectionEnd - input.selectionStart)).toBe(5);
});
