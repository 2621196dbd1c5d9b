import type { Browser } from 'playwright-core';
import { keepScreenshot, launchChromium } from '../support/browser.js';
import { register, times } from '../support/client.js';
import { spawnServer } from '../support/command.js';
import { newStorage } from '../support/storage.js';

let browser: Browser;
let url: string;

beforeAll(async () => {
  url = (await spawnServer(await newStorage())).url;
  browser = await launchChromium();
});

const LONG = [
  'W'.repeat(100),
  '退屈で何もすることがない長い午後'.repeat(5),
  '👩‍👩‍👧'.repeat(20),
  '</text><script>alert(1)</script>',
  'ملل في المساء',
  'An ordinary but rather long name for a trigger',
];

test.each([
  ['empty', []],
  ['one', [{ mood: 'good' }]],
  [
    'many',
    times(600, (index) => ({
      triggerName: `Trigger ${index % 200}`,
      behaviorName: `Behavior ${index % 23}`,
      mood: ['bad', 'great', null][index % 3],
    })),
  ],
  [
    'long',
    times(36, (index) => ({
      triggerName: LONG[index % 6],
      behaviorName: LONG[Math.floor(index / 6)],
      mood: 'struggling',
      resisted: index === 0,
    })),
  ],
])(
  'the pictures of the %s journal parse, and no label overlaps another or the edge',
  async (name, entries) => {
    const user = await register(url);
    const stored = await user.logMany(entries);
    const page = await browser.newPage({
      colorScheme: name === 'many' ? 'dark' : 'light',
      viewport: { width: 960, height: 900 },
    });
    for (const picture of [
      'map.svg',
      `calendar.svg${stored[7] ? `?behaviorId=${stored[7].behaviorId}` : ''}`,
    ]) {
      await page.goto(
        `data:image/svg+xml;base64,${Buffer.from(await user.get(`/insights/${picture}`)).toString('base64')}`,
      );
      expect(await page.locator('parsererror, script').count()).toBe(0);
      const boxes = await page.locator('text').evaluateAll((labels: any[]) =>
        labels.map((label) => ({
          text: label.textContent,
          ...label.getBoundingClientRect().toJSON(),
        })),
      );
      expect(boxes.length).toBeGreaterThan(2);
      expect(boxes.filter((box) => box.left < 4 || box.right > 956)).toEqual([]);
      const overlap = (a: any, b: any) =>
        a !== b &&
        a.left < b.right &&
        b.left < a.right &&
        a.top + 2 < b.bottom &&
        b.top + 2 < a.bottom;
      expect(boxes.filter((a) => boxes.some((b) => overlap(a, b)))).toEqual([]);
      await keepScreenshot(page, `${name}-${picture.split('.')[0]}`);
    }
  },
);
