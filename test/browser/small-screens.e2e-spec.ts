import type { Page } from 'playwright-core';
import { waitFor } from '../../scripts/processes.js';
import { keepScreenshot } from '../support/browser.js';
import { register } from '../support/client.js';
import { Tour } from '../support/tour.js';
import { answered, button, clientOf, field, logIn, useWebApp } from '../support/web-app.js';

const app = useWebApp(['demo']);

/** As the browser's own setting does, which media queries follow too. */
async function setFontSize(page: Page, size: number) {
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Page.setFontSizes', { fontSizes: { standard: size, fixed: size } });
}

test.each([
  ['keyboard-up', 400, 16, 'demo'],
  ['large-font', 740, 28, 'demo2'],
])(
  'no word breaks, and no label spills over: %s',
  async (name, height, fontSize, username) => {
    app.allow(answered(422));
    const password = await waitFor('the demo', () => /"password":"(.+?)"/.exec(app.output())?.[1]);
    const page = await app.open({ viewport: { width: 360, height } });
    await setFontSize(page, fontSize);
    const tour = new Tour(page, name, false);
    await field(page, 'Username').waitFor();
    await tour.look('sign-in');
    await logIn(page, username, password);
    expect(await page.evaluate('getComputedStyle(document.body).fontSize')).toBe(`${fontSize}px`);
    await tour.screens();
    await tour.details(await clientOf(app.url, username, password));
    await tour.go('journal');
    await button(page, 'Filters').click();
    await tour.look('filters');
    expect(tour.faults).toEqual([]);
  },
  300_000,
);

/** What lies over the top, the middle and the bottom of the focused field. */
const OVER_THE_FIELD = `(() => {
  const field = document.activeElement;
  field.scrollIntoView({ block: 'nearest' });
  const { x, width, top, bottom } = field.getBoundingClientRect();
  return [top + 2, (top + bottom) / 2, bottom - 2]
    .map((y) => document.elementFromPoint(x + width / 2, y))
    .filter((found) => found !== field)
    .map((found) => found?.outerHTML.slice(0, 60) ?? 'the edge of the screen');
})()`;

test('on its side with the keyboard up, a phone shows all of the field being typed in', async () => {
  const user = await register(app.url);
  await user.log({ description: 'A line\n'.repeat(10) });
  const page = await app.openAs(user, { viewport: { width: 740, height: 360 } });

  async function coverOf(label: string) {
    await field(page, label).last().focus();
    await page.setViewportSize({ width: 740, height: 150 });
    const cover = await page.evaluate(OVER_THE_FIELD);
    await keepScreenshot(page, `sideways-${label}`);
    await page.setViewportSize({ width: 740, height: 360 });
    return cover;
  }

  const trigger = await coverOf('Trigger');
  await page.locator('button.entry').click();
  expect({ trigger, note: await coverOf('Note'), reward: await coverOf('Reward') }).toEqual({
    trigger: [],
    note: [],
    reward: [],
  });
});
