// Runs a command with TEST_DATABASE_URL set, to a throwaway MariaDB unless it is set already.
// MARIADB_OPTIONS asks for a throwaway one in any case, started with those options.
import { DISPOSABLE, type Mariadb, sql, startMariadb } from './mariadb.js';
import { start } from './processes.js';

const [command = '', ...args] = process.argv.slice(2);
let throwaway: Mariadb | undefined;
try {
  const options = process.env.MARIADB_OPTIONS?.split(' ');
  const given = options ? undefined : process.env.TEST_DATABASE_URL;
  const url = given || (throwaway = await startMariadb([...DISPOSABLE, ...(options ?? [])])).url;
  const [server] = await sql<{ version: string }>(url, 'SELECT VERSION() AS version');
  console.log(`Testing on ${server?.version}`);
  const run = start(command, args, {
    stdio: 'inherit',
    env: { ...process.env, TEST_DATABASE_URL: url },
  });
  for (const signal of ['SIGINT', 'SIGTERM'] as const)
    process.on(signal, () => run.child.kill(signal));
  process.exitCode = (await run.exited) ?? 1;
} catch (error) {
  console.error(`No database to test on: ${(error as Error).message}`);
  process.exitCode = 1;
} finally {
  await throwaway?.remove();
}
