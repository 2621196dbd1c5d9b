import { execFile } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir, userInfo } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { createConnection } from 'mysql2/promise';
import { findProgram, freePort, start, type Started, waitFor } from './processes.js';

const INSTALL =
  'Install MariaDB (apt-get install mariadb-server, or brew install mariadb), or set ' +
  'TEST_DATABASE_URL=mysql://user:password@host:port to a server where that user may create databases.';

/**
 * For a server that nobody starts again: it never waits for the disk. Tests of crashes kill the
 * application and not MariaDB, so what they find committed is the same.
 */
export const DISPOSABLE = [
  '--debug-no-sync',
  '--innodb-flush-log-at-trx-commit=0',
  '--innodb-doublewrite=0',
  '--innodb-file-per-table=0',
  '--innodb-flush-method=nosync',
  '--innodb-buffer-pool-size=1G',
  '--innodb-log-file-size=512M',
];

export interface Mariadb {
  /** With no database name. */
  url: string;
  port: number;
  process: Started;
  /** Ends the server and deletes its files. */
  remove: () => Promise<void>;
}

export async function sql<Row = Record<string, unknown>>(
  url: string,
  statement: string,
): Promise<Row[]> {
  const connection = await createConnection({
    uri: url,
    multipleStatements: true,
    charset: 'utf8mb4',
  });
  try {
    return (await connection.query(statement))[0] as Row[];
  } finally {
    await connection.end();
  }
}

/** A server of its own on a temporary folder and a free loopback port. */
export async function startMariadb(options: string[] = []): Promise<Mariadb> {
  const server = findProgram(['mariadbd'], INSTALL);
  const installer = findProgram(['mariadb-install-db'], INSTALL);
  const folder = await mkdtemp(join(tmpdir(), 'habit-journal-mariadb-'));
  // Not as root: Galera's rsync would drop to another user, who could not write the files.
  const user = process.getuid?.() === 0 ? 'nobody' : userInfo().username;
  await promisify(execFile)('chown', [user, folder]);
  // A server that starts deletes the temporary tables in its tmpdir, also those of one that is running.
  const folders = [`--datadir=${join(folder, 'data')}`, `--tmpdir=${folder}`];
  const common = ['--no-defaults', ...folders, `--user=${user}`];
  await promisify(execFile)(installer, [
    ...common,
    '--auth-root-authentication-method=normal',
    '--skip-test-db',
  ]);
  const port = await freePort();
  const running = start(server, [
    ...common,
    `--port=${port}`,
    '--bind-address=127.0.0.1',
    `--socket=${join(folder, 'socket')}`,
    ...options,
  ]);
  const remove = async (): Promise<void> => {
    await running.stop('SIGKILL');
    await rm(folder, { recursive: true, force: true, maxRetries: 5 });
  };
  const url = `mysql://root@127.0.0.1:${port}`;
  try {
    await waitFor(
      () => `MariaDB: ${running.output()}`,
      () => sql(url, 'SELECT COUNT(*) FROM mysql.db'),
      90,
    );
  } catch (error) {
    await remove();
    throw error;
  }
  return { url, port, process: running, remove };
}

/** A new, empty database on a server. */
export async function createDatabase(
  serverUrl: string,
): Promise<{ url: string; drop: () => Promise<unknown> }> {
  const name = `habit_journal_test_${randomBytes(6).toString('hex')}`;
  // A hostile default, as old servers have: the schema must not depend on it.
  await sql(serverUrl, `CREATE DATABASE ${name} CHARACTER SET latin1`);
  const url = new URL(serverUrl);
  url.pathname = name;
  return { url: url.href, drop: () => sql(serverUrl, `DROP DATABASE ${name}`) };
}
