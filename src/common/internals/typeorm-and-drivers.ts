import type { Socket } from 'node:net';
import type BetterSqlite3 from 'better-sqlite3';
import type { Pool, PoolConnection } from 'mysql2';
import type { DataSource, QueryRunner } from 'typeorm';

export function sqliteConnectionOf({ driver }: DataSource): BetterSqlite3.Database {
  return (driver as unknown as { databaseConnection: BetterSqlite3.Database }).databaseConnection;
}

export function mysqlPoolOf({ driver }: DataSource): Pool {
  return (driver as unknown as { pool: Pool }).pool;
}

export function socketOf(connection: PoolConnection): Socket {
  return (connection as unknown as { stream: Socket }).stream;
}

/** Unless TypeORM is told of a transaction that it did not begin, `save` starts another, which commits ours. */
export function setInTransaction(runner: QueryRunner, isTransactionActive: boolean): void {
  Object.assign(runner, { isTransactionActive, transactionDepth: isTransactionActive ? 1 : 0 });
}

export function allowColumnType({ driver }: DataSource, type: 'mediumtext'): void {
  driver.supportedDataTypes.push(type);
}

/** Relies on every statement of a manager going through its runner's `query`. */
export function countStatements(
  runner: QueryRunner,
  counts: { sent: number; answered: number },
): void {
  const query = runner.query.bind(runner) as (...args: unknown[]) => Promise<never>;
  runner.query = (...args: unknown[]): Promise<never> => {
    counts.sent++;
    return query(...args).finally(() => counts.answered++);
  };
}
