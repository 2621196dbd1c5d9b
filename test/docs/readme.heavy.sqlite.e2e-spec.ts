import { readFileSync } from 'node:fs';
import { start, waitFor } from '../../scripts/processes.js';
import { Client } from '../support/client.js';
import { exampleIn } from '../support/docs.js';
import { run } from '../support/installed.js';
import { afterwards, newFolder } from '../support/storage.js';

const COMMANDS = exampleIn('README.md', 'npm ci')
  .trim()
  .split('\n')
  .map((line) => line.replace(/^npm ci && | +#.*$/g, ''));

/** In the checkout, as a reader would, but on a free port and with data of its own. */
async function serveWith(command: string) {
  const { PATH, HOME } = process.env;
  const settings = { HOST: '127.0.0.1', PORT: '0', DATABASE_URL: '', DATA_DIR: await newFolder() };
  const server = start('bash', ['-c', command], {
    env: { PATH, HOME, ...settings },
    detached: true,
  });
  afterwards(async () => {
    // The whole group, as Ctrl-C does: npm has started the server through a shell.
    process.kill(-server.child.pid!, 'SIGINT');
    await server.exited;
  });
  const url = await waitFor(server.output, () => /(http:\S+)\/app\//.exec(server.output())?.[1]);
  expect((await fetch(`${url}/app/`)).status).toBe(200);
  return { url, output: server.output };
}

test('each of the first commands is run here, or by CI itself', () => {
  expect(COMMANDS).toEqual(['npm run demo', 'npm start', 'npm test']);
  expect(readFileSync('.ci/run', 'utf8')).toMatch(/^step npm test$/m);
});

test('the demo prints a login that opens a filled journal', async () => {
  const { url, output } = await serveWith('npm run demo');
  const login = await waitFor(output, () => /\{"username".*\}/.exec(output())?.[0]);
  const { user } = await new Client(url).post('/auth/login', JSON.parse(login));
  expect(user.triggers[0].behaviors[0].entries).not.toEqual([]);
});

test('after npm start, the requests print the answer that is shown', async () => {
  const { url } = await serveWith('npm start');
  const requests = exampleIn('README.md', 'API=').replace('http://127.0.0.1:3000', url);
  const printed = await run('.', 'bash', '-e', '-c', requests);
  const journal = JSON.parse(printed.slice(printed.lastIndexOf('}{') + 1));
  expect(journal).toMatchObject(JSON.parse(exampleIn('README.md', '"triggers": [')));
});
