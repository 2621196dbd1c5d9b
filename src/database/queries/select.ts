import type { EntityManager, EntityTarget, ObjectLiteral } from 'typeorm';
import { forEachPaced, slicesPaced } from '../../common/collections/pace.js';
import { isSqlite } from '../data-source.js';
import { BorrowedConnection } from '../mysql/pool.js';
import { SqliteStatements } from '../sqlite/statements.js';
import { type Lock, Query } from './query.js';

export type ColumnOf<T> = keyof T & string;

/** Well below SQLite's limit of 32,766 parameters. */
const IN_LIST_SIZE = 10_000;
const FEW_ROWS = 100;

/** Starts a query whose rows have the entity's property names. By default it has all columns. */
export function select<T extends ObjectLiteral>(
  manager: EntityManager,
  entity: EntityTarget<T>,
  alias: string,
  columns: readonly ColumnOf<T>[] = columnsAmong(manager, entity),
): Query<T> {
  const query = new Query(manager, entity, alias);
  const wanted = new Set<string>(columns);
  for (const { propertyName: name, type } of manager.dataSource.getMetadata(entity).columns) {
    if (!wanted.has(name)) continue;
    if (type === 'boolean') query.addBoolean(`${alias}.${name}`, name);
    else query.addSelect(`${alias}.${name}`, name);
  }
  return query;
}

/** `select` for private data: only the viewer's rows. Later conditions can use `:viewerId`. */
export function selectOwn<T extends { userId: string }>(
  { viewer, manager }: { viewer: { id: string }; manager: EntityManager },
  entity: EntityTarget<T>,
  alias: string,
  columns?: readonly ColumnOf<T>[],
): Query<T> {
  const query = select(manager, entity, alias, columns);
  return query.where(`${alias}.userId = :viewerId`, { viewerId: viewer.id });
}

/** Plain rows, with no conversion but booleans: entities cost several times the query. */
export async function rowsOf<T extends ObjectLiteral>(query: Query<T>, lock?: Lock): Promise<T[]> {
  const rows: T[] = [];
  const shareStrings = stringSharer();
  await forEachRow(
    query,
    (row) => {
      if (rows.length > FEW_ROWS) shareStrings(row);
      rows.push(row);
    },
    lock,
  );
  return rows;
}

/** Like `rowsOf`, for a caller that need not keep the rows. Other requests are answered meanwhile. */
export function forEachRow<T extends ObjectLiteral>(
  query: Query<T>,
  visit: (row: T) => void,
  lock?: Lock,
): Promise<void> {
  const { manager, booleans, isScan, mostRows = Infinity } = query;
  const [sql, values] = query.toSql(lock);
  let count = 0;
  const take = (row: ObjectLiteral): boolean => {
    if (isScan && row.isMatch !== 1) return true;
    for (const name of booleans as string[]) row[name] = row[name] === 1;
    visit(row as T);
    count++;
    return count < mostRows;
  };
  return isSqlite(manager.dataSource)
    ? SqliteStatements.of(manager.dataSource).read(sql, values, take)
    : BorrowedConnection.of(manager).read(sql, values, take);
}

/** Rows name the same few parents and moods. With one string for each, the collector's pauses are short. */
function stringSharer(): (row: ObjectLiteral) => void {
  const strings = new Map<unknown, unknown>();
  let columns: string[] | undefined;
  return (row) => {
    columns ??= Object.keys(row).filter((name) => name.endsWith('Id') || name === 'mood');
    for (const column of columns) {
      const known = strings.get(row[column]);
      if (known === undefined) strings.set(row[column], row[column]);
      else row[column] = known;
    }
  };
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
  const distinct = new Set<Value>();
  await forEachPaced(values, (value) => distinct.add(value));
  for await (const chunk of slicesPaced([...distinct], IN_LIST_SIZE)) {
    parts.push(await query(chunk));
  }
  return parts.flat() as Row[];
}

/** The rows whose column has one of any number of values. */
export function rowsAmong<T extends ObjectLiteral>(
  values: Iterable<string>,
  column: string,
  query: () => Query<T>,
): Promise<T[]> {
  return inChunks(values, (chunk) => rowsOf(query().where(`${column} IN (:...chunk)`, { chunk })));
}
