import { once } from 'node:events';
import { connect } from 'node:net';
import { text } from 'node:stream/consumers';
import { start } from '../../scripts/processes.js';
import { startTestServer } from '../support/server.js';

test('a stop does not wait for a connection that has sent nothing', async () => {
  const { url, stop, app } = await startTestServer();
  const http = app.getHttpServer();
  let gaveUp = false;
  const closeAll = http.closeAllConnections.bind(http);
  http.closeAllConnections = () => {
    gaveUp = true;
    closeAll();
  };
  const socket = connect(Number(new URL(url).port), '127.0.0.1').resume();
  await once(http, 'connection');
  await Promise.all([stop(), once(socket, 'close')]);
  expect(gaveUp).toBe(false);
});

test.each(['throw new Error()', 'process.exit(1)'])(
  'the last line before %s is in the log',
  async (ending) => {
    const script = `
    const { PinoLogger } = await import('./dist/common/config/pino-logger.js');
    new PinoLogger('info').log('last words');
    ${ending};`;
    const run = start(process.execPath, ['--input-type=module', '--eval', script]);
    const [printed] = await Promise.all([text(run.child.stdout!), run.exited]);
    expect(printed).toContain('"msg":"last words"');
  },
);
