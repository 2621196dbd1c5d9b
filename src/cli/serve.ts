import { randomBytes } from 'node:crypto';
import { tmpdir } from 'node:os';
import { type RunningServer, startServer } from '../app.js';
import { readEnvironment } from '../common/config/environment.js';
import { flawOfIssuer } from '../common/config/oidc-settings.js';
import { PinoLogger } from '../common/config/pino-logger.js';
import { loadSettings } from '../common/config/settings.js';
import { inScratchFolder } from '../database/backup/scratch.js';
import { appPathUnder } from '../http/paths.js';
import { seedDemo } from './demo-data.js';
import { DEMO_USERS } from './demo-habits.js';
import { print } from './terminal.js';

export async function serve(): Promise<void> {
  const env = readEnvironment();
  const settings = loadSettings(env);
  const logger = new PinoLogger(settings.logLevel);
  const flaw = flawOfIssuer(env);
  if (flaw) logger.error(`Single sign-on is off. ${flaw}`);
  await runUntilSignal(await startServer(settings, logger), ({ url, metricsUrl }) => {
    const appUrl = url + appPathUnder(settings.basePath);
    const message = `habit-journal is running. The docs are at ${url}/docs and the app is at ${appUrl}`;
    // A person gets a plain line at any log level; a log collector gets JSON like the rest.
    if (process.stdout.isTTY || !logger.shows('info')) print(message);
    else logger.log(message, { url, metricsUrl });
    if (settings.oidc) {
      const redirectUri = (settings.publicOrigin ?? url) + appPathUnder(settings.basePath);
      logger.log('single sign-on is on', { redirectUri });
    }
  });
}

export function demo(): Promise<void> {
  return inScratchFolder(tmpdir(), async (folder) => {
    // Only where to listen is taken over, so that the demo can never reach a real database.
    const { PORT, HOST } = readEnvironment();
    const settings = loadSettings({ PORT, HOST, DATA_DIR: folder });
    const server = await startServer(settings, new PinoLogger('warn'));
    const password = randomBytes(9).toString('base64url');
    await runUntilSignal(server, async ({ app, url }) => {
      await seedDemo(app, password);
      print(`The demo is at ${url}/docs and is deleted when you stop it.`);
      print(`Open the app at ${url}${appPathUnder('')}`);
      print('Log in there, or with POST /api/v1/auth/login, as either of:');
      for (const { username } of DEMO_USERS) print(`  ${JSON.stringify({ username, password })}`);
    });
  });
}

async function runUntilSignal(
  server: RunningServer,
  onReady: (server: RunningServer) => Promise<void> | void,
): Promise<void> {
  // The listeners stay: npm passes Ctrl-C on, so the signal comes twice.
  const signalled = new Promise((resolve) => {
    for (const signal of ['SIGTERM', 'SIGINT', 'SIGHUP']) process.on(signal, resolve);
  });
  try {
    await onReady(server);
    await signalled;
  } finally {
    await server.stop();
  }
}
