import { once } from 'node:events';
import { writeFile } from 'node:fs/promises';
import { connect, type Socket } from 'node:net';
import { join } from 'node:path';
import { findProgram, freePort, start, waitFor } from '../../scripts/processes.js';
import { afterwards, newFolder } from '../support/storage.js';
import type { Driver } from './webdriver.js';

const QUIET = {
  'app.normandy.enabled': false,
  'app.update.disabledForTesting': true,
  'browser.newtabpage.enabled': false,
  'datareporting.healthreport.uploadEnabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'datareporting.usage.uploadEnabled': false,
  'dom.push.connection.enabled': false,
  'extensions.update.enabled': false,
  'media.gmp-manager.updateEnabled': false,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'toolkit.telemetry.enabled': false,
  // Whatever else it would fetch by itself, it finds no address for.
  'network.dns.disabled': true,
  'network.proxy.type': 0,
  'network.trr.mode': 5,
};

/** Debian has no geckodriver, so this speaks Marionette, which geckodriver only translates to. */
export async function startFirefox(): Promise<Driver> {
  const program = findProgram(['firefox-esr', 'firefox'], 'On Debian: apt install firefox-esr');
  const [profile, port] = [await newFolder(), await freePort()];
  const preferences = Object.entries({ ...QUIET, 'marionette.port': port }).map(
    ([name, value]) => `user_pref("${name}", ${value});\n`,
  );
  await writeFile(join(profile, 'user.js'), preferences);
  const firefox = start(program, ['--headless', '--marionette', '--profile', profile], {
    env: { PATH: process.env.PATH, HOME: profile, MOZ_CRASHREPORTER_DISABLE: '1' },
  });
  // Its streams close once the processes that it started have ended too.
  const closed = once(firefox.child, 'close');
  afterwards(() => Promise.all([firefox.stop(), closed]));

  const socket = await waitFor(
    () => `Firefox: ${firefox.output()}`,
    async () => {
      const attempt = connect(port, '127.0.0.1');
      await once(attempt, 'connect');
      return attempt;
    },
  );
  const messages = messagesFrom(socket);
  await messages.next(); // Its greeting.

  async function send(command: string, parameters = {}) {
    const message = JSON.stringify([0, 0, `WebDriver:${command}`, parameters]);
    socket.write(`${Buffer.byteLength(message)}:${message}`);
    const { value, done } = await messages.next();
    if (done) throw new Error(`Firefox has ended: ${firefox.output()}`);
    const [, , error, result] = value;
    if (error) throw new Error(`${command}: ${error.error}: ${error.message}`);
    return result?.value;
  }

  await send('NewSession');
  await send('SetWindowRect', { width: 500, height: 900 });
  return send;
}

/** Each is its length in bytes, a colon, and JSON. */
async function* messagesFrom(socket: Socket) {
  let unread = Buffer.alloc(0);
  for await (const chunk of socket) {
    unread = Buffer.concat([unread, chunk]);
    const from = unread.indexOf(':') + 1;
    const to = from + parseInt(unread.toString('latin1', 0, from));
    // One command is under way at a time, so a chunk ends one message at most.
    if (from === 0 || unread.length < to) continue;
    yield JSON.parse(unread.toString('utf8', from, to));
    unread = unread.subarray(to);
  }
}
