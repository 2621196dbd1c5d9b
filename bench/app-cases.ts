import { gzipSync } from 'node:zlib';
import { type BrowserContext, chromium, type Page } from 'playwright-core';
import { findChromium, QUIET_CHROMIUM } from '../scripts/chromium.js';
import { ms, race, ratio, report, timingOf } from './measure.js';
import { PASSWORD } from './seed.js';
import type { NewWorld, World } from './world.js';

const SIZES = { short: 50, long: 50_000 };
const TAPS = 40;

/** From the finger leaving the glass until "Saved" is on the screen, by the browser's Element Timing. */
const TIME_OF_NEXT_TAP = `void (window.timeOfTap = new Promise((resolve) => {
  addEventListener('pointerup', ({ timeStamp }) => {
    new MutationObserver((_, observer) => {
      const saved = document.querySelector('.saved p');
      saved?.setAttribute('elementtiming', 'saved');
      if (saved) observer.disconnect();
    }).observe(document.body, { subtree: true, childList: true });
    new PerformanceObserver((painted, observer) => {
      observer.disconnect();
      resolve(painted.getEntries()[0].renderTime - timeStamp);
    }).observe({ type: 'element' });
  }, { once: true });
}))`;

/** From the start of the navigation to the last byte of the Log screen's data, and of the help for an urge. */
const OPENING = `(() => {
  const all = performance.getEntriesByType('resource').filter(({ name }) => name.includes('/api/'));
  const calls = all.filter(({ name }) => !/swaps|last-times/.test(name));
  const endOf = (some) => Math.max(...some.map(({ responseEnd }) => responseEnd));
  return {
    calls: calls.length,
    callsForHelp: all.length - calls.length,
    ms: endOf(calls),
    msWithHelp: endOf(all),
    bytes: calls.reduce((sum, { decodedBodySize }) => sum + decodedBodySize, 0),
  };
})()`;
const CALLS_FOR_HELP = 2;

type Opening = Record<'calls' | 'callsForHelp' | 'ms' | 'msWithHelp' | 'bytes', number>;

export async function webApp(newWorld: NewWorld): Promise<void> {
  const world = await newWorld(SIZES.short, SIZES.long);
  const browser = await chromium.launch({ executablePath: findChromium(), args: QUIET_CHROMIUM });
  world.onEnd(() => browser.close());
  const newPhone = (): Promise<BrowserContext> =>
    browser.newContext({ viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true });

  const short = await (await newPhone()).newPage();
  const long = await (await newPhone()).newPage();
  await logInAndWeighScripts(world, short, 0);
  report('script for the first screen', await logInAndWeighScripts(world, long, 1));

  const loaded = { short: '', long: '' };
  const withHelp = { short: [] as number[], long: [] as number[] };
  const open = (page: Page, name: keyof typeof SIZES) => async (): Promise<number> => {
    await page.reload();
    for (;;) {
      const opening = await page.evaluate<Opening>(OPENING);
      loaded[name] = `${opening.calls} requests, ${kB(opening.bytes)} of JSON`;
      if (opening.callsForHelp >= CALLS_FOR_HELP) {
        withHelp[name].push(opening.msWithHelp);
        return opening.ms;
      }
      await page.waitForTimeout(100);
    }
  };
  const opened = await race(40, { short: open(short, 'short'), long: open(long, 'long') });
  report('open with 50 entries', ms(opened.short), loaded.short);
  report('open with 50,000', ms(opened.long), loaded.long, ratio(opened.long, opened.short));
  report('help for an urge, with 50,000', ms(timingOf(withHelp.long)));

  await short.close();
  const { first, later } = await timeTaps(long);
  report('first tap after opening, CPU / 4', ms(timingOf(first)));
  report('later taps, CPU / 4', ms(timingOf(later)));
  await checkStored(world, long);
}

async function logInAndWeighScripts(world: World, page: Page, user: number): Promise<string> {
  const scripts: Promise<{ sent: number; gzipped: number }>[] = [];
  page.on('requestfinished', (request) => {
    if (request.resourceType() !== 'script') return;
    const weigh = async (): Promise<{ sent: number; gzipped: number }> => ({
      sent: (await request.sizes()).responseBodySize,
      gzipped: gzipSync(Buffer.from(await (await fetch(request.url())).arrayBuffer())).length,
    });
    scripts.push(weigh());
  });
  await page.goto(`${world.server.url}/app/`);
  await page.getByLabel('Username').fill(`user${user}`);
  await page.getByLabel('Password').fill(PASSWORD);
  await page.getByRole('button', { name: 'Log in' }).tap();
  await page.locator('.did').first().waitFor();
  page.removeAllListeners('requestfinished');

  const weights = await Promise.all(scripts);
  const sum = (field: 'sent' | 'gzipped'): string =>
    kB(weights.reduce((total, weight) => total + weight[field], 0));
  return `${sum('sent')} as sent, ${sum('gzipped')} gzipped`;
}

async function timeTaps(page: Page): Promise<{ first: number[]; later: number[] }> {
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Emulation.setCPUThrottlingRate', { rate: 4 });
  const times = { first: [] as number[], later: [] as number[] };
  for (let tap = 0; tap < TAPS; tap++) {
    const isFirst = tap % 2 === 0;
    if (isFirst) await page.reload();
    const box = await page.locator('.did').first().boundingBox();
    if (!box) throw new Error('The Log screen shows no loop');
    // As long as it takes to find the button.
    await page.waitForTimeout(1500);
    await page.evaluate(TIME_OF_NEXT_TAP);
    await page.touchscreen.tap(box.x + box.width / 2, box.y + box.height / 2);
    times[isFirst ? 'first' : 'later'].push(await page.evaluate<number>('window.timeOfTap'));
    await page.getByRole('button', { name: 'Done', exact: true }).tap();
  }
  return times;
}

async function checkStored(world: World, page: Page): Promise<void> {
  await page.getByText('Not sent yet').first().waitFor({ state: 'detached' });
  const { data } = await world.json<{ data: { description: string | null }[] }>(
    1,
    '/entries?limit=100',
  );
  const stored = data.filter(({ description }) => description === null).length;
  if (stored !== TAPS) throw new Error(`${TAPS} taps stored ${stored} entries`);
}

function kB(bytes: number): string {
  return `${(bytes / 1000).toFixed(1)} kB`;
}
