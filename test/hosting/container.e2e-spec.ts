import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { waitFor } from '../../scripts/processes.js';
import { newKey } from '../support/age.js';
import { PASSWORD } from '../support/client.js';
import { exampleIn } from '../support/docs.js';
import { type Engine, startEngine } from './containers.js';

const API = 'http://127.0.0.1:3000';

let engine: Engine;
beforeAll(async () => {
  engine = await startEngine();
}, 1_800_000);

async function startContainer(volume: string, env?: Record<string, string>) {
  const container = await engine.newContainer(volume, env);
  const server = container.start();
  const health = async () => (await container.exec(engine.config.Healthcheck.Test.slice(1))).code;
  await waitFor(server.output, async () => (await health()) === 0);
  async function stop(signal = 'SIGTERM') {
    process.kill((await engine.server()).pid, signal);
    return server.exited;
  }
  return { ...container, health, stop, output: server.output };
}

const logALoop = () => engine.shell(exampleIn('README.md', 'API='));

async function usersIn(container: { exec: (args: string[]) => Promise<{ output: string }> }) {
  return (await container.exec(['habit-journal', 'user', 'list'])).output.match(/\w+$/gm);
}

test('on an empty volume it serves the README’s job as its own user, and stops cleanly', async () => {
  expect(engine.config).toMatchObject({
    Volumes: { '/data': {} },
    ExposedPorts: { '3000/tcp': {} },
  });
  const volume = await engine.newVolume();
  const container = await startContainer(volume);
  expect(await engine.server()).toMatchObject({ address: '0.0.0.0:3000', user: 1000 });

  const printed = await logALoop();
  const journal = JSON.parse(printed.slice(printed.lastIndexOf('}{') + 1));
  expect(journal).toMatchObject(JSON.parse(exampleIn('README.md', '"triggers": [')));
  const script = /assets\/[\w-]+\.js/.exec(await engine.shell(`curl -sf ${API}/app/`));
  for (const path of [`app/${script?.[0]}`, 'app/service-worker.js', 'docs/swagger-ui-bundle.js'])
    await engine.shell(`curl -sf ${API}/${path}`);

  expect(await container.stop()).toBe(0);
  expect([await container.health(), readdirSync(volume).sort()]).toEqual([
    1,
    ['journal.sqlite', 'jwt-secret'],
  ]);
  expect(container.output()).not.toMatch(/"level":"(warn|error)"|Warning/);
});

test('a backup is taken while it runs, and another container restores it', async () => {
  const volume = await engine.newVolume();
  const first = await startContainer(volume);
  await logALoop();
  const backup = await first.exec(['habit-journal', 'backup', '/data/journal.backup']);
  expect(backup).toEqual({ code: 0, output: expect.stringContaining('1 entry') });
  await first.exec(['habit-journal', 'user', 'create', 'later'], PASSWORD);
  expect(await usersIn(first)).toEqual(['ada', 'later']);

  const restore = ['habit-journal', 'restore', '/data/journal.backup', '--force'];
  const other = await engine.newContainer(volume);
  expect(await other.exec(restore)).toEqual({
    code: 1,
    output: expect.stringContaining('Stop it first'),
  });
  await first.stop();
  expect(await other.exec(restore)).toMatchObject({ code: 0 });

  const second = await startContainer(volume);
  expect(await usersIn(second)).toEqual(['ada']);
  await second.stop();
});

test('after a kill it starts again, and its encrypted daily backup restores with a piped key', async () => {
  const [volume, key] = [await engine.newVolume(), await newKey()];
  const killed = await startContainer(volume);
  await logALoop();
  await killed.stop('SIGKILL');

  const env = { BACKUP_DIR: '/data/backups', BACKUP_RECIPIENTS: key.recipient };
  const container = await startContainer(volume, env);
  await waitFor(container.output, () => container.output().includes('made the daily backup'));
  await container.stop();

  const [name] = readdirSync(join(volume, 'backups'));
  const restore = [
    'habit-journal',
    'restore',
    `/data/backups/${name}`,
    '--force',
    '--identity',
    '-',
  ];
  const other = await engine.newContainer(volume, env);
  expect(await other.exec(restore, readFileSync(key.file, 'utf8'))).toEqual({
    code: 0,
    output: expect.stringMatching(/\.backup\.age\n.*1 entry/s),
  });
});

test('the manual that --help names is in the image', async () => {
  const container = await engine.newContainer(await engine.newVolume());
  const { output } = await container.exec(['habit-journal', '--help']);
  const manual = /^The manual is in (.*)$/m.exec(output)![1]!;
  expect((await container.exec(['cat', `${manual}running/settings.md`])).output).toContain(
    '# Settings',
  );
});
