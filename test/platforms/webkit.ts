import { once } from 'node:events';
import { findProgram, freePort, start, waitFor } from '../../scripts/processes.js';
import { afterwards, newFolder } from '../support/storage.js';
import type { Command, Driver } from './webdriver.js';

const HOW_TO_INSTALL = 'On Debian: apt install webkit2gtk-driver xvfb';

const ROUTES: Record<Command, string> = {
  Navigate: 'POST /url',
  Back: 'POST /back',
  ExecuteScript: 'POST /execute/sync',
  ElementClick: 'POST /element/:id/click',
  ElementSendKeys: 'POST /element/:id/value',
  PerformActions: 'POST /actions',
  TakeScreenshot: 'GET /screenshot',
};

/** Safari's engine, in WebKitGTK's MiniBrowser, which has no telemetry and looks for no updates. */
export async function startWebKit(): Promise<Driver> {
  const [HOME, port, display] = [await newFolder(), await freePort(), await startDisplay()];
  const program = findProgram(['WebKitWebDriver'], HOW_TO_INSTALL);
  const driver = start(program, ['--host=127.0.0.1', `--port=${port}`], {
    env: { PATH: process.env.PATH, HOME, DISPLAY: display.name, LANG: 'C.UTF-8' },
  });
  // The browser ends with its display, and shares the driver's streams, which close after both.
  const closed = once(driver.child, 'close');
  afterwards(() => Promise.all([driver.stop(), display.stop(), closed]));

  async function send(route: string, parameters: object = {}) {
    const [method, path] = route.split(' ');
    const body = method === 'POST' ? JSON.stringify(parameters) : undefined;
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body });
    const { value } = (await response.json()) as any;
    if (!response.ok) throw new Error(`${route}: ${value.error}: ${value.message}`);
    return value;
  }

  await waitFor(
    () => `WebKitWebDriver: ${driver.output()}`,
    () => send('GET /status'),
  );
  const { sessionId } = await send('POST /session', { capabilities: {} });
  const session = `/session/${sessionId}`;
  await send(`POST ${session}/window/rect`, { width: 500, height: 900 });
  return (command, { id = '', ...parameters } = {}) =>
    send(ROUTES[command].replace('/', `${session}/`).replace(':id', id), parameters);
}

/** MiniBrowser has no headless mode. */
async function startDisplay() {
  const args = ['-displayfd', '1', '-nolisten', 'tcp', '-screen', '0', '1280x1024x24'];
  const server = start(findProgram(['Xvfb'], HOW_TO_INSTALL), args);
  afterwards(() => server.stop());
  const [number] = await waitFor(
    () => `Xvfb: ${server.output()}`,
    () => /^\d+$/m.exec(server.output()),
  );
  return { name: `:${number}`, stop: server.stop };
}
