import type { EntityManager, ObjectLiteral, Table } from 'typeorm';
import { counted } from '../../common/text/counted.js';
import { isSqlite } from '../data-source.js';
import type { Progress } from '../migrations/migrate.js';
import { insertInto } from '../queries/insert.js';

const ROWS_AT_A_TIME = 2000;
const REPORT_EVERY = 100_000;

/** Copies all rows between any two databases, in primary key order and in bounded memory. */
export async function copyTable(
  table: Table,
  from: EntityManager,
  to: EntityManager,
  report: Progress,
): Promise<void> {
  const quote = (name: string): string => from.dataSource.driver.escape(name);
  const columns = table.columns.map(({ name }) => name);
  const key = table.primaryColumns.map(({ name }) => name);
  const quotedKey = key.map(quote);
  // SQLite seeks on a row value, MySQL only on the same condition spelled out.
  const after = (last: ObjectLiteral): [string, unknown[]] => {
    const values = key.map((column): unknown => last[column]);
    if (isSqlite(from.dataSource))
      return [`(${quotedKey.join()}) > (${key.map(() => '?').join()})`, values];
    const cases = quotedKey.map((column, index) =>
      [...quotedKey.slice(0, index).map((equal) => `${equal} = ?`), `${column} > ?`].join(' AND '),
    );
    return [cases.join(' OR '), values.flatMap((_, index) => values.slice(0, index + 1))];
  };

  let copied = 0;
  let last: ObjectLiteral | undefined;
  do {
    const [condition, values] = last ? after(last) : ['1 = 1', []];
    const rows = await from.query<ObjectLiteral[]>(
      `SELECT * FROM ${quote(table.name)} WHERE ${condition} ORDER BY ${quotedKey.join()} LIMIT ${ROWS_AT_A_TIME}`,
      values,
    );
    await insertInto(to, table.name, columns, rows);
    copied += rows.length;
    last = rows[ROWS_AT_A_TIME - 1];
    if (!last || copied % REPORT_EVERY === 0) report(`${table.name}: ${counted(copied, 'row')}`);
  } while (last);
}
