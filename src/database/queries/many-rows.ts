import type { EntityManager, ObjectLiteral } from 'typeorm';
import { letOthersRun, slicesPaced } from '../../common/collections/pace.js';
import { isSqlite } from '../data-source.js';
import { countAffected } from './run.js';

/** SQLite keeps the event loop for a whole statement, and this many rows take a few milliseconds. */
const ROWS_AT_A_TIME = 500;

/** Some rows of a table, for a statement that works on them inside the database. */
export interface Rows {
  table: string;
  where: string;
  parameters: ObjectLiteral;
}

export function rowsWithIds(table: string, ids: string[]): Rows {
  return { table, where: 'id IN (:...ids)', parameters: { ids } };
}

/** As many ids at a time as one write may take. Other requests are answered in between. */
export function idsToWrite(ids: string[]): AsyncGenerator<string[]> {
  return slicesPaced(ids, ROWS_AT_A_TIME);
}

/** Left to itself, SQLite would read all of a user's entries to find those of a long list. */
export function entriesWithIds({ dataSource }: EntityManager, ids: string[]): Rows {
  return rowsWithIds(isSqlite(dataSource) ? 'entries INDEXED BY entries_by_id' : 'entries', ids);
}

/**
 * Deletes any number of the viewer's rows, or with no `where` all of them, and lets other requests
 * run meanwhile. A foreign key that cascades would delete them in one statement.
 */
export async function deleteOwnRows(
  { viewer, manager }: { viewer: { id: string }; manager: EntityManager },
  { table, where = 'TRUE', parameters }: Pick<Rows, 'table'> & Partial<Rows>,
): Promise<void> {
  // MySQL needs no parts, and for each would scan again the rows that it has only marked as deleted.
  // SQLite takes a LIMIT here because better-sqlite3 is built with SQLITE_ENABLE_UPDATE_DELETE_LIMIT.
  const isInParts = isSqlite(manager.dataSource);
  const [sql, values] = manager.dataSource.driver.escapeQueryWithParameters(
    `DELETE FROM ${table} WHERE userId = :viewerId AND ${where} ${isInParts ? `LIMIT ${ROWS_AT_A_TIME}` : ''}`,
    { ...parameters, viewerId: viewer.id },
  );
  while ((await countAffected(manager, sql, values)) === ROWS_AT_A_TIME && isInParts) {
    await letOthersRun();
  }
}
