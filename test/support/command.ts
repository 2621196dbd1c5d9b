import { once } from 'node:events';
import { type Env, isolated, MAIN, startBuiltServer } from '../../scripts/built-server.js';
import { start } from '../../scripts/processes.js';
import { afterwards } from './storage.js';

/** Runs the built `habit-journal` command to its end. */
export async function command(env: Env, args: string[], input = '') {
  const run = start(process.execPath, [MAIN, ...args], { ...isolated(env), timeout: 60_000 });
  run.child.stdin!.end(input);
  const [code] = await once(run.child, 'close');
  return { code: code as number | null, output: run.output() };
}

export async function spawnServer(env: Env, commandLine?: string[]) {
  const server = await startBuiltServer(env, commandLine);
  afterwards(() => server.stop('SIGKILL'));
  return server;
}
