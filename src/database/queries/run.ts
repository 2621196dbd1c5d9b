import type { EntityManager, ObjectLiteral } from 'typeorm';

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
