import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { DataSource } from 'typeorm';
import type { Env } from '../../scripts/built-server.js';
import { createDatabase } from '../../scripts/mariadb.js';
import { loadDatabaseLocation } from '../../src/common/config/settings.js';
import { connect } from '../../src/database/data-source.js';
import { ENTITIES } from '../../src/database/entities/index.js';
import { withDatabase } from '../../src/database/open.js';

export const dialect: 'sqlite' | 'mysql' = (globalThis as any).TEST_DIALECT;
export const JWT_SECRET = 'only-for-tests-only-for-tests-only-for-tests';

const cleanUps: (() => Promise<unknown>)[] = [];

/** Runs after the file's tests, last registered first. */
export function afterwards(cleanUp: () => Promise<unknown>) {
  cleanUps.push(cleanUp);
}

afterAll(async () => {
  for (const cleanUp of cleanUps.reverse()) await cleanUp();
});

export async function newFolder() {
  const folder = await mkdtemp(join(tmpdir(), 'habit-journal-test-'));
  afterwards(() => rm(folder, { recursive: true, force: true }));
  return folder;
}

/** The settings for a new, empty database. */
export async function newStorage(kind = dialect): Promise<Env> {
  const common = { DATA_DIR: join(await newFolder(), 'data'), RATE_LIMIT: '0' };
  if (kind === 'sqlite') return common;
  if (!process.env.TEST_DATABASE_URL) throw new Error('Run these tests with npm run test:mysql');
  const database = await createDatabase(process.env.TEST_DATABASE_URL);
  afterwards(database.drop);
  return { ...common, DATABASE_URL: database.url, JWT_SECRET };
}

export function query(storage: Env, sql: string, values: unknown[] = []): Promise<any[]> {
  return withDatabase(loadDatabaseLocation(storage), (database) =>
    database.write((manager) => manager.query(sql, values)),
  );
}

/** Without the checks of foreign keys. */
export function queryUnchecked(storage: Env, sql: string) {
  return withDatabase(loadDatabaseLocation(storage), async (_database, dataSource) => {
    const runner = dataSource.createQueryRunner();
    await runner.query(
      storage.DATABASE_URL ? 'SET foreign_key_checks = 0' : 'PRAGMA foreign_keys = OFF',
    );
    await runner.query(sql).finally(() => runner.release());
  });
}

/** Every row of every table, comparable across databases. */
export function dump(storage: Env) {
  return withDatabase(loadDatabaseLocation(storage), (_database, dataSource) => rowsOf(dataSource));
}

/** A value for each table that changes when its rows do, for a file that asks thousands of times. */
export async function openChecksums(storage: Env, leftOut: string) {
  const dataSource = await connect(loadDatabaseLocation(storage));
  afterwards(() => dataSource.destroy());
  const tables = dataSource.entityMetadatas.filter(({ tableName }) => tableName !== leftOut);
  const contents = tables.map(({ tableName, columns }) => {
    const row = `json_array(${columns.map(({ databaseName }) => `"${databaseName}"`).join()})`;
    return `SELECT '${tableName}' AS name, group_concat(${row}) AS content FROM ${tableName}`;
  });
  const statement = storage.DATABASE_URL
    ? `CHECKSUM TABLE ${tables.map(({ tableName }) => tableName).join()}`
    : contents.join(' UNION ALL ');
  return () => dataSource.query(statement);
}

async function rowsOf(dataSource: DataSource) {
  const tables: Record<string, any[]> = {};
  for (const entity of ENTITIES) {
    const { tableName, primaryColumns } = dataSource.getMetadata(entity);
    const order = primaryColumns.map((column) => column.databaseName).join();
    tables[tableName] = JSON.parse(
      JSON.stringify(await dataSource.query(`SELECT * FROM ${tableName} ORDER BY ${order}`)),
    );
  }
  // A restore replaces these on purpose, to end sync cursors.
  for (const revision of tables.revisions!) delete revision.stamp;
  return tables;
}
