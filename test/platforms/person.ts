import { setTimeout as sleep } from 'node:timers/promises';
import { waitFor } from '../../scripts/processes.js';
import type { Driver } from './webdriver.js';

const ESCAPE = '\uE00C';

/** Longer than the time in which the app takes a second click on one spot for a slip. */
const BETWEEN_CLICKS_MS = 600;

/** The first element whose label or text starts with these words. An open dialog hides the rest. */
const FIND = `
  const [selector, words] = arguments;
  const top = [...document.querySelectorAll('dialog[open]')].at(-1) ?? document;
  const nameOf = (element) => element.ariaLabel ?? (element.labels?.[0] ?? element).innerText;
  const found = [...top.querySelectorAll(selector)].find(
    (element) => !element.disabled && nameOf(element).replace(/\\s+/g, ' ').trim().startsWith(words),
  );
  // WebDriver would leave it under the bar of tabs.
  found?.scrollIntoView({ block: 'center', behavior: 'instant' });
  return found;`;

/** Uses the app by what it shows, with real clicks and keys. */
export function personAt(driver: Driver) {
  const evaluate = (script: string, ...args: unknown[]) =>
    driver('ExecuteScript', { script, args });
  const read = (selector = 'body'): Promise<string | undefined> =>
    evaluate('return document.querySelector(arguments[0])?.innerText', selector);

  async function until<T>(what: string, check: () => Promise<T>) {
    try {
      return await waitFor(what, check, 30);
    } catch (cause) {
      throw new Error(`Gave up waiting for ${what}. The page says: ${await read()}`, { cause });
    }
  }

  async function find(selector: string, words: string) {
    const reference = await until(`“${words}”`, () => evaluate(FIND, selector, words));
    return Object.values<string>(reference)[0]!;
  }

  return {
    evaluate,
    read,
    until,
    see: (text: string) => until(`“${text}”`, async () => (await read())?.includes(text)),
    async click(name: string) {
      await find('a, button', name);
      await sleep(BETWEEN_CLICKS_MS);
      await driver('ElementClick', { id: await find('a, button', name) });
    },
    async type(label: string, text: string) {
      await driver('ElementSendKeys', { id: await find('input, select, textarea', label), text });
    },
    /** Firefox's own Refresh command is a forced reload, which goes around the service worker. */
    async reload() {
      await evaluate('window.isOld = true; setTimeout(() => location.reload())');
      await until('the reload', () => evaluate('return !window.isOld'));
    },
    async pressEscape() {
      const actions = ['keyDown', 'keyUp'].map((type) => ({ type, value: ESCAPE }));
      await driver('PerformActions', { actions: [{ type: 'key', id: 'keyboard', actions }] });
    },
  };
}
