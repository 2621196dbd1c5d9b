import type { DataSource } from 'typeorm';
import type { DatabaseLocation } from '../common/config/database-url.js';
import { connect } from './data-source.js';
import type { Database } from './database.js';
import { migrate, type Progress } from './migrations/migrate.js';
import { MysqlDatabase } from './mysql/mysql-database.js';
import { SqliteDatabase } from './sqlite/sqlite-database.js';

export async function connectAndMigrate(
  location: DatabaseLocation,
  report: Progress,
): Promise<DataSource> {
  const dataSource = await connect(location);
  try {
    await migrate(dataSource, report);
    return dataSource;
  } catch (error) {
    await dataSource.destroy();
    throw error;
  }
}

export async function databaseOver(
  dataSource: DataSource,
  location: DatabaseLocation,
): Promise<Database> {
  return location.dialect === 'mysql'
    ? new MysqlDatabase(dataSource, location)
    : SqliteDatabase.over(dataSource, location.file);
}

/** For a job outside the application. It does not migrate. */
export async function withDatabase<T>(
  location: DatabaseLocation,
  job: (database: Database, dataSource: DataSource) => Promise<T>,
): Promise<T> {
  const dataSource = await connect(location);
  const database = await databaseOver(dataSource, location);
  try {
    return await job(database, dataSource);
  } finally {
    await database.close();
    await dataSource.destroy();
  }
}
