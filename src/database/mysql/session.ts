import type { EntityManager } from 'typeorm';
import { errorCode, OperatorError } from '../../common/config/operator-error.js';

/** Makes a connection behave the same whatever the server's own settings are. */
export async function prepareSession(manager: EntityManager): Promise<void> {
  // mysql2 escapes values with backslashes, which NO_BACKSLASH_ESCAPES would turn into injection.
  await manager.query("SET SESSION sql_mode = 'STRICT_ALL_TABLES,NO_ENGINE_SUBSTITUTION'");
  await manager.query('SET NAMES utf8mb4, SESSION autocommit = 1');
  // A writer that waited for a lock must see what the lock's holder committed, and not fail on it.
  await manager.query('SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED');
  await setIfKnown(manager, 'innodb_snapshot_isolation = OFF');
  // On Galera, a read first waits for what other nodes have committed.
  await setIfKnown(manager, 'wsrep_sync_wait = 1');
}

async function setIfKnown(manager: EntityManager, assignment: string): Promise<void> {
  await manager.query(`SET SESSION ${assignment}`).catch((error: unknown) => {
    if (errorCode(error) !== 'ER_UNKNOWN_SYSTEM_VARIABLE') throw error;
  });
}

/** InnoDB cannot log a READ COMMITTED write as a statement, so every write would fail. */
export async function refuseStatementLogging(manager: EntityManager): Promise<void> {
  const rows = await manager.query<{ Variable_name: string; Value: string }[]>(
    "SHOW VARIABLES WHERE Variable_name IN ('log_bin', 'sql_log_bin', 'binlog_format')",
  );
  const settings = Object.fromEntries(rows.map((row) => [row.Variable_name, row.Value]));
  const isLogging = settings.log_bin === 'ON' && settings.sql_log_bin !== 'OFF';
  if (isLogging && settings.binlog_format === 'STATEMENT') {
    throw new OperatorError(
      'The database server has binlog_format=STATEMENT, under which no write would work. Set it to ROW or MIXED',
    );
  }
}
