import type { EntityManager, EntityTarget, ObjectLiteral } from 'typeorm';
import { mapLazily } from '../../common/collections/map-lazily.js';
import { Pace } from '../../common/collections/pace.js';
import { isSqlite } from '../data-source.js';
import { SqliteStatements } from '../sqlite/statements.js';
import { notingRows } from './growth.js';
import { columnsAmong } from './select.js';

/** A statement for more entries is so long a string that V8 is slow to free it. */
const INSERT_ROWS = 200;
/** Stays below MySQL's max_allowed_packet even when every character takes four bytes. */
const INSERT_CHARACTERS = 500_000;

/** Inserts any number of whole rows, unconverted, and lets other requests run meanwhile. */
export async function insertRows<Item, Row extends ObjectLiteral>(
  manager: EntityManager,
  entity: EntityTarget<Row>,
  items: Iterable<Item>,
  toRow: (item: Item) => Row,
): Promise<void> {
  await writeRows(manager, entity, mapLazily(items, toRow), 'INSERT');
}

export function insertRow<Row extends ObjectLiteral>(
  manager: EntityManager,
  entity: EntityTarget<Row>,
  row: Row,
): Promise<void> {
  return writeRows(manager, entity, [row], 'INSERT');
}

/** Like `insertRows`, but a row takes the place of one with its key. Not for a table that others refer to. */
export async function replaceRows<Item, Row extends ObjectLiteral>(
  manager: EntityManager,
  entity: EntityTarget<Row>,
  items: Iterable<Item>,
  toRow: (item: Item) => Row,
): Promise<void> {
  await writeRows(manager, entity, mapLazily(items, toRow), 'REPLACE');
}

function writeRows<Row extends ObjectLiteral>(
  manager: EntityManager,
  entity: EntityTarget<Row>,
  rows: Iterable<Row>,
  verb: 'INSERT' | 'REPLACE',
): Promise<void> {
  const { tableName } = manager.dataSource.getMetadata(entity);
  const columns = columnsAmong(manager, entity);
  return insertInto(manager, tableName, columns, notingRows(manager, entity, rows), verb);
}

// Plain SQL, because TypeORM's builder spends more on each value than the database does.
export async function insertInto(
  manager: EntityManager,
  table: string,
  columns: string[],
  rows: Iterable<ObjectLiteral>,
  verb: 'INSERT' | 'REPLACE' = 'INSERT',
): Promise<void> {
  const quote = (name: string): string => manager.dataSource.driver.escape(name);
  const head = `${verb} INTO ${quote(table)} (${columns.map(quote).join(', ')}) VALUES `;
  const tuple = `(${columns.map(() => '?').join(', ')})`;
  // Before a REPLACE, or an INSERT of many rows, SQLite copies each page that it changes to a file.
  const isRowByRow = isSqlite(manager.dataSource) && verb === 'INSERT';
  const pace = new Pace();
  for (const lists of batchesOfValues(columns, rows)) {
    if (pace.isDue) await pace.rest();
    if (isRowByRow) SqliteStatements.of(manager.dataSource).writeEach(head + tuple, lists);
    else
      await manager.query(
        head + lists.map(() => tuple).join(', '),
        ([] as unknown[]).concat(...lists),
      );
  }
}

function* batchesOfValues(
  columns: string[],
  rows: Iterable<ObjectLiteral>,
): Generator<unknown[][]> {
  let lists: unknown[][] = [];
  let characters = 0;
  const valueOf = (value: unknown): unknown => {
    if (typeof value === 'string') characters += value.length;
    return typeof value === 'boolean' ? Number(value) : value;
  };
  for (const row of rows) {
    lists.push(columns.map((column) => valueOf(row[column])));
    if (lists.length < INSERT_ROWS && characters < INSERT_CHARACTERS) continue;
    yield lists;
    [lists, characters] = [[], 0];
  }
  if (lists.length > 0) yield lists;
}
