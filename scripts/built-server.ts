import { tmpdir } from 'node:os';
import { fileURLToPath } from 'node:url';
import { start, type Started, waitFor } from './processes.js';

export const MAIN = fileURLToPath(new URL('../dist/main.js', import.meta.url));

export type Env = Record<string, string | undefined>;
export type BuiltServer = Started & { url: string };

/** Away from the checkout, so that a developer's .env cannot point it at a real database. */
export function isolated(env: Env): { cwd: string; env: Env } {
  return { cwd: tmpdir(), env: { PATH: process.env.PATH, HOST: '127.0.0.1', PORT: '0', ...env } };
}

/** The server as people run it: the build, in a process of its own. */
export async function startBuiltServer(
  env: Env,
  [command = '', ...args]: string[] = [process.execPath, MAIN],
): Promise<BuiltServer> {
  const server = start(command, args, isolated(env));
  const address = (): string | undefined => /(http:\/\/\S+)\/docs/.exec(server.output())?.[1];
  try {
    await waitFor('the server', () => address() ?? server.child.exitCode !== null);
  } finally {
    if (!address()) await server.stop('SIGKILL');
  }
  const url = address();
  if (!url) throw new Error(`The server did not start: ${server.output()}`);
  return { ...server, url };
}
