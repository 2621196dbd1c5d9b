// Released migrations depend on what these helpers produce: add new ones, change none.
import { type QueryRunner, Table, type TableColumnOptions, type TableOptions } from 'typeorm';

type Extra = Partial<TableColumnOptions>;

export const PRIMARY: Extra = { isPrimary: true };
export const NULLABLE: Extra = { isNullable: true };

export function varchar(name: string, length: number, extra: Extra = {}): TableColumnOptions {
  return { name, type: 'varchar', length: String(length), ...extra };
}

export function timestamps(): TableColumnOptions[] {
  return [varchar('createdAt', 24), varchar('updatedAt', 24)];
}

export function ownedByUser(table: string): NonNullable<TableOptions['foreignKeys']>[number] {
  return {
    name: `${table}_user`,
    columnNames: ['userId'],
    referencedTableName: 'users',
    referencedColumnNames: ['id'],
    onDelete: 'CASCADE',
  };
}

/**
 * Creates a table in either dialect; write `simple-enum` and `boolean` as on an entity.
 * MySQL commits DDL at once, so this is safe to run again after a crash.
 */
export async function createTable(runner: QueryRunner, options: TableOptions): Promise<void> {
  const { driver } = runner.dataSource;
  const isSqlite = driver.options.type === 'better-sqlite3';
  const table = new Table({
    ...options,
    columns: options.columns?.map((column) => ({ ...column, type: driver.normalizeType(column) })),
    // Spelled out, because MariaDB's default has another name than the one that TypeORM expects.
    foreignKeys: options.foreignKeys?.map((key) => ({
      onDelete: 'NO ACTION',
      onUpdate: 'NO ACTION',
      ...key,
    })),
    engine: isSqlite ? undefined : `InnoDB ROW_FORMAT=DYNAMIC ${await exactCollation(runner)}`,
  });
  await runner.createTable(table, true);
}

/** In place, where TypeORM would have SQLite copy the whole table. Safe to run again. */
export async function addColumn(
  runner: QueryRunner,
  table: string,
  column: TableColumnOptions,
): Promise<void> {
  if (await runner.hasColumn(table, column.name)) return;
  const { driver } = runner.dataSource;
  const type = driver.normalizeType(column) + (column.length ? `(${column.length})` : '');
  const required = column.isNullable ? 'NULL' : `NOT NULL DEFAULT ${Number(column.default)}`;
  await runner.query(
    `ALTER TABLE ${driver.escape(table)} ADD COLUMN ${driver.escape(column.name)} ${type} ${required}`,
  );
}

/** Compares by code point and minds trailing spaces, as SQLite does. */
async function exactCollation(runner: QueryRunner): Promise<string> {
  const onMariadb = (await runner.query("SHOW COLLATION LIKE 'utf8mb4_nopad_bin'")) as unknown[];
  const collation = onMariadb.length > 0 ? 'utf8mb4_nopad_bin' : 'utf8mb4_0900_bin';
  return `DEFAULT CHARSET=utf8mb4 COLLATE=${collation}`;
}
