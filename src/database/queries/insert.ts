import { setImmediate as letOthersRun } from 'node:timers/promises';
import type { EntityManager, EntityTarget, ObjectLiteral } from 'typeorm';
import { notingRows } from './growth.js';
import { columnsAmong } from './select.js';

const INSERT_ROWS = 500;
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

function* mapLazily<From, To>(items: Iterable<From>, map: (item: From) => To): Generator<To> {
  for (const item of items) yield map(item);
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
