import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { type Env, isolated, MAIN, startBuiltServer } from '../../scripts/built-server.js';
import { start } from '../../scripts/processes.js';
import { afterwards } from './storage.js';

/** dist/ file by file, as people run it. */
export const UNBUNDLED = [process.execPath, MAIN];

/** The same code in one file, which starts in less than half the time. */
export const BUNDLED = [process.execPath, fileURLToPath(new URL('run-bundle.js', import.meta.url))];
const { TEST_BUNDLE } = process.env;

export function startCommand(env: Env, args: string[], commandLine = BUNDLED) {
  const [program, ...first] = commandLine;
  const options = { ...isolated({ ...env, TEST_BUNDLE }), timeout: 60_000 };
  return start(program!, [...first, ...args], options);
}

/** Runs the built `habit-journal` command to its end. */
export async function command(env: Env, args: string[], input = '', commandLine = BUNDLED) {
  const run = startCommand(env, args, commandLine);
  run.child.stdin!.end(input);
  const [code] = await once(run.child, 'close');
  return { code: code as number | null, output: run.output() };
}

export async function spawnServer(env: Env, commandLine = BUNDLED) {
  const server = await startBuiltServer({ ...env, TEST_BUNDLE }, commandLine);
  afterwards(() => server.stop('SIGKILL'));
  return server;
}
