import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Client, PASSWORD } from '../support/client.js';
import { spawnServer, UNBUNDLED } from '../support/command.js';
import { reportHidden } from '../support/lock.js';
import { newStorage } from '../support/storage.js';
import { down, startWire, up } from '../support/wire.js';
import { startFirefox } from './firefox.js';
import { personAt } from './person.js';
import type { Driver } from './webdriver.js';
import { startWebKit } from './webkit.js';

let url: string;

beforeAll(async () => {
  ({ url } = await spawnServer(await newStorage(), UNBUNDLED));
});

describe.each([
  ['Firefox', startFirefox],
  ['WebKit', startWebKit],
])('in %s', (browser, startBrowser) => {
  let driver: Driver;
  let person: ReturnType<typeof personAt>;
  let wire: Awaited<ReturnType<typeof startWire>>;

  beforeAll(async () => {
    [driver, wire] = [await startBrowser(), await startWire(url)];
    person = personAt(driver);
    await driver('Navigate', { url: `${wire.url}/app/` });
    await person.click('Register');
    await person.type('Username', browser);
    await person.type('Password', PASSWORD);
    await photograph('register');
    await person.click('Create account');
    await person.see('Log a loop');
  });

  async function photograph(name: string) {
    const folder = process.env.SCREENSHOTS;
    if (!folder) return;
    const picture = await driver('TakeScreenshot', { full: false });
    await writeFile(join(folder, `${browser}-${name}.png`), picture, 'base64');
  }

  async function logLoop(trigger: string, behavior: string) {
    await person.type('Trigger', trigger);
    await person.type('Behavior', behavior);
    await person.click('I did it');
    await person.see('Saved');
    await person.until('the entry under Today', async () =>
      (await person.read('button.entry'))?.includes(behavior),
    );
    await photograph(`saved-${behavior}`);
    await person.click('Done');
  }

  async function leaveAndReturn() {
    if (browser === 'WebKit') {
      // Under WebDriver it opens windows and not tabs, so the page is never really hidden.
      for (const isHidden of [true, false]) await person.evaluate(reportHidden(isHidden));
      return;
    }
    await person.evaluate(`window.otherTab = open('about:blank')`);
    await person.until('the page to be hidden', () => person.evaluate('return document.hidden'));
    await person.evaluate('otherTab.close()');
  }

  test('an entry is logged and edited, and one logged offline outlasts a reload and arrives once', async () => {
    const anonymous = new Client(url);
    const login = await anonymous.post('/auth/login', { username: browser, password: PASSWORD });
    const stored = async () =>
      (await anonymous.as(login.accessToken).list('/entries?order=asc&include=behavior')).map(
        ({ behavior, description }) => [behavior.name, description],
      );

    await logLoop('Bored', 'Scroll');
    await person.click('Journal');
    await person.click('Bored');
    await person.type('Note', 'Late at the café');
    await photograph('edit');
    await person.click('Save');
    await person.until('the note', async () => (await stored())[0]?.[1]);
    await person.click('Log');
    await person.until('the service worker', () =>
      person.evaluate('return navigator.serviceWorker.controller !== null'),
    );

    wire.condition = down;
    await logLoop('On a train', 'Read');
    await person.reload();
    await person.see('Offline · 1 entry to send');
    await person.see('Not sent yet');
    await photograph('offline');
    expect(await stored()).toEqual([['Scroll', 'Late at the café']]);

    wire.condition = up;
    await person.reload();
    await person.see('On a train');
    await person.until('all to be sent', async () => {
      return (await stored()).length > 1 && !/to send|Not sent/.test((await person.read())!);
    });
    expect(await stored()).toEqual([
      ['Scroll', 'Late at the café'],
      ['Read', null],
    ]);
  });

  test('a token that is shown once outlasts Escape and Back', async () => {
    await person.click('Settings');
    await person.click('New token');
    await person.type('Name', 'Shortcut');
    await person.click('Create');
    const shown = () => person.read('dialog[open] code');
    const token = await person.until('the token', shown);
    await photograph('token');

    for (const slip of ['Escape', 'Escape again', 'Back', 'Back again']) {
      await (slip.startsWith('Back') ? driver('Back') : person.pressEscape());
      // Nothing should happen, so there is nothing to wait for.
      await sleep(300);
      expect([slip, await shown()]).toEqual([slip, token]);
    }

    await person.click('Done');
    await person.until('the dialog to close', async () => !(await shown()));
    expect(await new Client(url, token).status('GET', '/entries')).toBe(200);
  });

  test('a PIN is hidden as it is typed, and is asked for after a reload and after leaving', async () => {
    async function unlock() {
      await person.see('Locked');
      expect(await person.evaluate('return document.body.textContent')).not.toContain(browser);
      await person.type('PIN', '2468');
      await photograph('locked');
      const style = `getComputedStyle(document.querySelector('input'))`;
      expect(await person.evaluate(`return ${style}.webkitTextSecurity`)).toBe('disc');
      await person.click('Unlock');
    }
    await person.click('Settings');
    await person.click('Set a PIN');
    for (const label of ['New PIN', 'Repeat the PIN']) await person.type(label, '2468');
    await person.click('Save');
    await person.type('Ask for the PIN again', 'As soon');
    await person.reload();
    await unlock();

    await person.click('New token');
    await person.type('Name', 'Half typed');
    await leaveAndReturn();
    await unlock();
    const typed = `return document.querySelector('dialog:modal input')?.value`;
    expect(await person.until('the dialog', () => person.evaluate(typed))).toBe('Half typed');
  });
});
