import type { EntityManager, ObjectLiteral } from 'typeorm';
import { isSqlite } from '../data-source.js';

/** Runs SQL with `:named` parameters, for what the query builder cannot say or says slowly. */
export function run<Row = never>(
  manager: EntityManager,
  sql: string,
  parameters: ObjectLiteral,
): Promise<Row[]> {
  return manager.query(...manager.dataSource.driver.escapeQueryWithParameters(sql, parameters));
}

/** For a write on every request's way, where the query builder would cost more than the statement. */
export async function countAffected(
  manager: EntityManager,
  sql: string,
  values: unknown[],
): Promise<number> {
  const runner = manager.queryRunner ?? manager.dataSource.createQueryRunner();
  return (await runner.query(sql, values, true)).affected ?? 0;
}

/** Some rows of a table, for a statement that works on them inside the database. */
export interface Rows {
  table: string;
  where: string;
  parameters: ObjectLiteral;
}

/** The rows with these values. The names must come from the code, never from a request. */
export function rowsWith(table: string, values: Record<string, string>): Rows {
  const conditions = Object.keys(values).map((column) => `${column} = :${column}`);
  return { table, where: conditions.join(' AND '), parameters: values };
}

export function rowsWithIds(table: string, ids: string[]): Rows {
  return { table, where: 'id IN (:...ids)', parameters: { ids } };
}

/** Left to itself, SQLite would read all of a user's rows to find those of a long list. */
export async function deleteByIndex(
  manager: EntityManager,
  userId: string,
  { table, where, parameters }: Rows,
  index: string,
): Promise<void> {
  const hint = isSqlite(manager.dataSource) ? `INDEXED BY ${index}` : '';
  await run(manager, `DELETE FROM ${table} ${hint} WHERE userId = :userId AND ${where}`, {
    ...parameters,
    userId,
  });
}
