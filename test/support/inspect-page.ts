import { join } from 'node:path';
import axe from 'axe-core';
import type { Page } from 'playwright-core';

const CONTROLS = 'a[href], button, input, select, textarea, summary';

const LAYOUT_FAULTS = `(() => {
  const faults = [];
  const width = document.documentElement.clientWidth;
  const name = (element) => element.outerHTML.slice(0, 120);
  for (const box of [document.documentElement, ...document.querySelectorAll('dialog, .chips')])
    if (box.scrollWidth > box.clientWidth) faults.push('scrolls sideways: ' + name(box));
  for (const control of document.querySelectorAll('${CONTROLS}')) {
    if (!control.checkVisibility()) continue;
    // A tap on the label of a checkbox ticks it.
    const box = (control.type === 'checkbox' ? control.labels[0] : control).getBoundingClientRect();
    if (Math.min(box.width, box.height) < 43.9) faults.push('under 44 px: ' + name(control));
    // A sheet's cells scroll inside their frame.
    const { left, right } = control.closest('.cells')?.getBoundingClientRect() ?? box;
    if (left < -1 || right > width + 1) faults.push('off the screen: ' + name(control));
    if (control.matches('a, button') && control.scrollWidth > control.clientWidth + 1)
      faults.push('spills over: ' + name(control));
  }
  const texts = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  for (let text; (text = texts.nextNode()); ) {
    // A user's word may be longer than any line.
    if (!text.parentElement.translate) continue;
    for (const { 0: word, index } of text.data.matchAll(/(?<!\\p{L})[\\p{sc=Latin}\\p{sc=Arabic}]{2,24}(?!\\p{L})/gu)) {
      const range = new Range();
      range.setStart(text, index);
      range.setEnd(text, index + word.length);
      const lines = new Set([...range.getClientRects()].map(({ top }) => top));
      if (lines.size > 1) faults.push('breaks inside "' + word + '": ' + name(text.parentElement));
    }
  }
  return faults;
})()`;

/** Only these depend on the theme. */
const COLOUR_RULES = { runOnly: ['color-contrast', 'link-in-text-block'] };

async function axeFaults(page: Page, options: object): Promise<string[]> {
  if (!(await page.evaluate('Boolean(window.axe)'))) await page.evaluate(axe.source);
  const all = JSON.stringify({ ...options, resultTypes: ['violations'], preload: false });
  return page.evaluate(`axe.run(${all}).then(({ violations }) => violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map(({ html }) => id + ': ' + html.slice(0, 160))))`);
}

/** What is wrong with the page as it stands, in either theme. With SCREENSHOTS set to a folder, it saves both. */
export async function faultsOf(page: Page, name: string, withAxe: boolean) {
  await page.locator('[aria-busy]').first().waitFor({ state: 'detached' });
  await page.evaluate('document.fonts.ready.then(() => undefined)');
  const faults = await page.evaluate<string[]>(LAYOUT_FAULTS);
  // Each change of theme styles and paints the whole page again, and the layout is the same in both.
  const themes = withAxe || process.env.SCREENSHOTS ? (['dark', 'light'] as const) : [];
  for (const colorScheme of themes) {
    await page.emulateMedia({ colorScheme });
    if (withAxe)
      faults.push(...(await axeFaults(page, colorScheme === 'dark' ? COLOUR_RULES : {})));
    if (process.env.SCREENSHOTS)
      await screenshot(page, join(process.env.SCREENSHOTS, `${name}-${colorScheme}.png`));
  }
  return faults.map((fault) => `${name}: ${fault}`);
}

/** In a taller window, since `fullPage` would end the emulation of touch and misplace the bar. */
async function screenshot(page: Page, path: string) {
  const size = page.viewportSize()!;
  const isFloating = (await page.locator('dialog, .floating').count()) > 0;
  const height = isFloating
    ? size.height
    : await page.evaluate<number>('document.documentElement.scrollHeight');
  await page.setViewportSize({ ...size, height: Math.min(height, 4500) });
  await page.screenshot({ path });
  await page.setViewportSize(size);
}
