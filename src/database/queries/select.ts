import { setImmediate as letOthersRun } from 'node:timers/promises';
import type { EntityManager, EntityTarget, ObjectLiteral, SelectQueryBuilder } from 'typeorm';
import { slicesOf } from '../../collections/slices.js';
import { isSqlite } from '../data-source.js';

export type Query<T extends ObjectLiteral> = SelectQueryBuilder<T>;
export type ColumnOf<T> = keyof T & string;

/** Well below SQLite's limit of 32,766 parameters. */
const IN_LIST_SIZE = 10_000;

/** Starts a query whose rows have the entity's property names. */
export function select<T extends ObjectLiteral>(
  manager: EntityManager,
  entity: EntityTarget<T>,
  alias: string,
  columns: readonly ColumnOf<T>[],
): Query<T> {
  const query = manager.createQueryBuilder(entity, alias).select([]);
  for (const column of new Set(columns)) query.addSelect(`${alias}.${column}`, column);
  return query;
}

const flagsByQuery = new WeakMap<object, string[]>();

/** Adds a condition to the columns, which `rowsOf` gives as a boolean. */
export function selectFlag<T extends ObjectLiteral>(
  query: Query<T>,
  condition: string,
  name: ColumnOf<T>,
): void {
  query.addSelect(condition, name);
  flagsByQuery.set(query, [...(flagsByQuery.get(query) ?? []), name]);
}

/**
 * The driver's own rows, with no conversion but booleans: entities cost several times the query.
 * A lock lasts until the transaction ends. SQLite needs none, having one writer.
 */
export async function rowsOf<T extends ObjectLiteral>(
  query: Query<T>,
  lock?: 'FOR UPDATE' | 'LOCK IN SHARE MODE',
): Promise<T[]> {
  const { dataSource, expressionMap, alias } = query;
  const [built, parameters] = query.getQueryAndParameters();
  // TypeORM passes an index hint on to MySQL only, and refuses a lock on SQLite.
  const [index] = expressionMap.useIndex ?? [];
  const sql = isSqlite(dataSource)
    ? built.replace(`" "${alias}"`, index ? `$& INDEXED BY ${index}` : '$&')
    : `${built} ${lock ?? ''}`;
  const { queryRunner } = query as unknown as Pick<EntityManager, 'queryRunner'>;
  const rows = await dataSource.query<unknown[]>(sql, parameters, queryRunner);
  const booleans = (expressionMap.mainAlias?.metadata.columns ?? [])
    .filter(({ type }) => type === 'boolean')
    .map(({ propertyName }) => propertyName);
  for (const name of [...booleans, ...(flagsByQuery.get(query) ?? [])]) {
    if (!(name in Object(rows[0]))) continue;
    for (const row of rows as ObjectLiteral[]) row[name] = row[name] === 1;
  }
  return rows as T[];
}

/** Those of the names that are columns of the entity. With no names given, all its columns. */
export function columnsAmong<T extends ObjectLiteral>(
  manager: EntityManager,
  entity: EntityTarget<T>,
  names?: readonly string[],
): ColumnOf<T>[] {
  const columns = manager.dataSource.getMetadata(entity).columns.map((one) => one.propertyName);
  return names ? columns.filter((column) => names.includes(column)) : columns;
}

/** Runs a query with an IN list of any length. */
export async function inChunks<Value, Row>(
  values: Iterable<Value>,
  query: (some: Value[]) => Promise<Row[] | Row>,
): Promise<Row[]> {
  const parts: (Row[] | Row)[] = [];
  for (const chunk of slicesOf([...new Set(values)], IN_LIST_SIZE)) {
    if (parts.length > 0) await letOthersRun();
    parts.push(await query(chunk));
  }
  return parts.flat() as Row[];
}
