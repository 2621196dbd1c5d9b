import { setImmediate as letOthersRun } from 'node:timers/promises';
import type { EntityManager, EntityTarget, ObjectLiteral, SelectQueryBuilder } from 'typeorm';
import { searchWordsOf } from '../../text/fold.js';
import { isSqlite } from '../data-source.js';

export type Query<T extends ObjectLiteral> = SelectQueryBuilder<T>;
export type ColumnOf<T> = keyof T & string;

/** Well below SQLite's limit of 32,766 parameters. */
const IN_LIST_SIZE = 10_000;
const INSERT_ROWS = 500;
/** Stays below MySQL's max_allowed_packet even when every character takes four bytes. */
const INSERT_CHARACTERS = 500_000;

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

/**
 * The driver's own rows: building entities would cost several times the query.
 * A lock lasts until the transaction ends. SQLite needs none, having one writer.
 */
export async function rowsOf<T extends ObjectLiteral, Row = T>(
  query: Query<T>,
  lock?: 'FOR UPDATE' | 'LOCK IN SHARE MODE',
): Promise<Row[]> {
  const { dataSource, expressionMap, alias } = query;
  const [built, parameters] = query.getQueryAndParameters();
  // TypeORM passes an index hint on to MySQL only, and locks only in transactions that it opened.
  const [index] = expressionMap.useIndex ?? [];
  const sql = isSqlite(dataSource)
    ? built.replace(`" "${alias}"`, index ? `$& INDEXED BY ${index}` : '$&')
    : `${built} ${lock ?? ''}`;
  const { queryRunner } = query as unknown as Pick<EntityManager, 'queryRunner'>;
  const rows = await dataSource.query<unknown[]>(sql, parameters, queryRunner);
  for (const { type, propertyName } of expressionMap.mainAlias?.metadata.columns ?? []) {
    if (type !== 'boolean' || !(propertyName in Object(rows[0]))) continue;
    for (const row of rows as ObjectLiteral[]) row[propertyName] = row[propertyName] === 1;
  }
  return rows as Row[];
}

export async function exists<T extends ObjectLiteral>(query: Query<T>): Promise<boolean> {
  return (await rowsOf(query.select('1', 'found').limit(1))).length > 0;
}

/** Runs a query with an IN list of any length. */
export async function forValues<Value, Row>(
  values: Iterable<Value>,
  query: (some: Value[]) => Promise<Row[]>,
): Promise<Row[]> {
  const distinct = [...new Set(values)];
  const parts: Row[][] = [];
  for (let start = 0; start < distinct.length; start += IN_LIST_SIZE) {
    if (start > 0) await letOthersRun();
    parts.push(await query(distinct.slice(start, start + IN_LIST_SIZE)));
  }
  return parts.flat();
}

/**
 * Adds a condition for each word of `q`. `contains(column)` is the SQL for "holds this word":
 * INSTR and not LIKE, so that % and _ are plain text.
 */
export function whereEveryWord<T extends ObjectLiteral>(
  query: Query<T>,
  q: string | undefined,
  condition: (contains: (column: string) => string) => string,
): void {
  searchWordsOf(q ?? '').forEach(({ word, replacements }, index) => {
    const parameters = { [`word${index}`]: word };
    let [opening, closing] = ['', ''];
    replacements.forEach(([from, to], step) => {
      const name = `word${index}step${step}`;
      Object.assign(parameters, { [`${name}from`]: from, [`${name}to`]: to });
      opening += 'REPLACE(';
      closing += `, :${name}from, :${name}to)`;
    });
    const contains = (column: string): string =>
      `INSTR(${opening}${column}${closing}, :word${index}) > 0`;
    query.andWhere(`(${condition(contains)})`, parameters);
  });
}

/** Inserts any number of whole rows, and lets other requests run between statements. */
export async function insertRows<T extends ObjectLiteral>(
  manager: EntityManager,
  entity: EntityTarget<T>,
  rows: Iterable<T>,
): Promise<void> {
  const { tableName, columns } = manager.dataSource.getMetadata(entity);
  const names = columns.map((column) => column.propertyName);
  await insertInto(manager, tableName, names, rows);
}

// Plain SQL, because TypeORM's builder spends more on each value than the database does.
export async function insertInto(
  manager: EntityManager,
  table: string,
  columns: string[],
  rows: Iterable<ObjectLiteral>,
): Promise<void> {
  const quote = (name: string): string => manager.dataSource.driver.escape(name);
  const head = `INSERT INTO ${quote(table)} (${columns.map(quote).join(', ')}) VALUES `;
  const tuple = `(${columns.map(() => '?').join(', ')})`;
  let values: unknown[] = [];
  let characters = 0;
  const flush = async (): Promise<void> => {
    const tuples = Array<string>(values.length / columns.length).fill(tuple);
    await manager.query(head + tuples.join(', '), values);
    [values, characters] = [[], 0];
  };
  for (const row of rows) {
    for (const column of columns) {
      const value: unknown = row[column];
      values.push(value);
      if (typeof value === 'string') characters += value.length;
    }
    if (values.length >= INSERT_ROWS * columns.length || characters >= INSERT_CHARACTERS) {
      await flush();
      await letOthersRun();
    }
  }
  if (values.length > 0) await flush();
}
