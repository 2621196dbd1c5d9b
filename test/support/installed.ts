import { execFile } from 'node:child_process';
import { readdir, realpath } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { promisify } from 'node:util';
import type { Env } from '../../scripts/built-server.js';
import { register } from './client.js';
import { spawnServer } from './command.js';
import { newFolder, newStorage } from './storage.js';

export const NPM = resolve('scripts/npm-retrying.sh');

/** Resolves to what it printed, and fails with that if the program does. */
export async function run(cwd: string, program: string, ...args: string[]) {
  try {
    return (await promisify(execFile)(program, args, { cwd, maxBuffer: Infinity })).stdout;
  } catch (error: any) {
    throw new Error(`${error.message}${error.stdout.slice(-5000)}`, { cause: error });
  }
}

export async function packTarball() {
  const folder = await newFolder();
  await run('.', 'npm', 'pack', '--pack-destination', folder);
  return join(folder, (await readdir(folder))[0]!);
}

export async function expectToServe(program: string, env: Env = {}) {
  const storage = await newStorage();
  const server = await spawnServer({ ...storage, ...env }, [program]);
  const user = await register(server.url);
  const { id } = await user.log();
  expect((await user.get('/users/me')).triggers[0].behaviors[0].entries[0].id).toBe(id);
  const script = /assets\/[\w-]+\.js/.exec(await (await fetch(`${server.url}/app/`)).text());
  for (const path of [
    `/app/${script?.[0]}`,
    '/app/service-worker.js',
    '/docs',
    '/docs/swagger-ui-bundle.js',
    '/docs/openapi.json',
  ])
    expect((await fetch(server.url + path)).status).toBe(200);
  // The server does not miss these until its first reminder.
  expect(await readdir(dirname(await realpath(program)))).toContain('reminder-words.json');
  return { server, user, storage };
}
