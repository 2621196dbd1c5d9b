import { randomBytes } from 'node:crypto';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { Env } from '../../scripts/built-server.js';
import { type Started, waitFor } from '../../scripts/processes.js';
import { type Key, newKey } from '../support/age.js';
import { times } from '../support/client.js';
import { command, spawnServer, startCommand } from '../support/command.js';
import { startTestServer } from '../support/server.js';
import { newFolder, newStorage, query } from '../support/storage.js';

let key: Key;
let env: Env & { DATA_DIR: string; TMPDIR: string };

beforeAll(async () => {
  key = await newKey();
  const server = await startTestServer();
  const user = await server.register();
  // Large enough to be caught in the middle of.
  for (let batch = 0; batch < 40; batch++)
    await user.logMany(times(200, () => ({ description: randomBytes(3000).toString('base64') })));
  await server.stop();
  const { DATA_DIR } = server.storage as typeof env;
  env = {
    ...server.storage,
    DATA_DIR,
    TMPDIR: await newFolder(),
    BACKUP_RECIPIENTS: key.recipient,
  };
});

function filesIn(folder: string) {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .map((name) => join(folder, name))
    .filter((path) => statSync(path).isFile() && statSync(path).size > 0);
}

/** Whatever is not encrypted, apart from the server's own files. */
function plainFilesIn(...folders: string[]) {
  return folders
    .flatMap(filesIn)
    .filter((path) => !/^(journal\.sqlite|jwt-secret)/.test(basename(path)))
    .filter((path) => !readFileSync(path, 'latin1').startsWith('age-encryption.org/v1\n'));
}

const whileWritingTo = (folder: string) =>
  waitFor('the draft', () => filesIn(folder).some((path) => basename(path) === 'draft'));

async function expectTheNextStartToRemoveIt(of: typeof env) {
  expect(plainFilesIn(of.DATA_DIR, of.TMPDIR)).not.toEqual([]);
  await (await spawnServer(of)).stop();
  expect(plainFilesIn(of.DATA_DIR, of.TMPDIR)).toEqual([]);
}

function backupProcessOf({ child: { pid } }: Started) {
  return Number(readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8'));
}

test.each([
  ['a folder of its own', newFolder],
  ['DATA_DIR', () => env.DATA_DIR],
  ['TMPDIR', () => env.TMPDIR],
])('a backup into %s that is killed leaves no plain copy', async (_, chooseFolder) => {
  const folder = await chooseFolder();
  const backup = startCommand(env, ['backup', join(folder, 'journal.backup.age')]);
  await whileWritingTo(folder);
  await backup.stop('SIGKILL');
  expect(plainFilesIn(folder)).toEqual([]);
  await expectTheNextStartToRemoveIt(env);
});

test.each(['SIGINT', 'SIGTERM', 'SIGHUP'] as const)(
  'after %s, a backup leaves nothing, without a next start',
  async (signal) => {
    const folder = await newFolder();
    const backup = startCommand(env, ['backup', join(folder, 'journal.backup.age')]);
    await whileWritingTo(folder);
    expect(await backup.stop(signal)).toBeGreaterThan(128);
    expect([readdirSync(folder), plainFilesIn(env.DATA_DIR, env.TMPDIR)]).toEqual([[], []]);
  },
);

test('after Ctrl-C in its transaction, a restore leaves no plain copy and has loaded nothing', async () => {
  const file = join(await newFolder(), 'journal.backup.age');
  await command(env, ['backup', file]);
  const target = await newStorage();
  const restore = startCommand(target, ['restore', file, '--identity', key.file]);
  restore.child.stderr!.on('data', () => {
    if (restore.output().includes('users: 1 row')) restore.child.kill('SIGINT');
  });
  expect(await restore.exited).toBe(130);
  expect(plainFilesIn(target.DATA_DIR!)).toEqual([]);
  expect(await query(target, 'SELECT id FROM users')).toEqual([]);
});

test('a restore that is killed leaves no plain copy', async () => {
  const file = join(await newFolder(), 'journal.backup.age');
  await command(env, ['backup', file]);
  const target = { ...(await newStorage()), TMPDIR: env.TMPDIR } as typeof env;
  const restore = startCommand(target, ['restore', file, '--identity', key.file]);
  await waitFor('the copy', () => filesIn(target.DATA_DIR).length > 0);
  await restore.stop('SIGKILL');
  expect(plainFilesIn(dirname(file))).toEqual([]);
  await expectTheNextStartToRemoveIt(target);
});

test('a server that starts meanwhile leaves a backup under way alone', async () => {
  const folder = await newFolder();
  const backup = startCommand(env, ['backup', join(folder, 'journal.backup.age')]);
  await whileWritingTo(folder);
  backup.child.kill('SIGSTOP');
  const inUse = plainFilesIn(env.DATA_DIR);
  await (await spawnServer(env)).stop();
  expect([inUse.length > 0, plainFilesIn(env.DATA_DIR)]).toEqual([true, inUse]);
  expect(await backup.stop('SIGCONT')).toBe(0);
});

describe('in the middle of the daily backup', () => {
  let folder: string;
  let server: Started;
  beforeEach(async () => {
    await query(env, 'DELETE FROM backup_schedule');
    folder = await newFolder();
    server = await spawnServer({ ...env, BACKUP_DIR: folder });
    await whileWritingTo(folder);
  });

  test('a power cut leaves no plain copy', async () => {
    const backup = backupProcessOf(server);
    server.child.kill('SIGSTOP');
    process.kill(backup, 'SIGKILL');
    await server.stop('SIGKILL');
    expect(plainFilesIn(folder)).toEqual([]);
    await expectTheNextStartToRemoveIt(env);
  });

  test.each(['SIGTERM', 'SIGKILL'] as const)('%s to the server leaves none', async (signal) => {
    await server.stop(signal);
    await waitFor('its removal', () => plainFilesIn(env.DATA_DIR).length === 0, 20);
    expect(plainFilesIn(folder, env.TMPDIR)).toEqual([]);
  });
});
