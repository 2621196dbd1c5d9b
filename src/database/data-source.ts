import type BetterSqlite3 from 'better-sqlite3';
import 'reflect-metadata';
import { DataSource } from 'typeorm';
import { ensurePrivateFile } from '../common/config/data-dir.js';
import type { DatabaseLocation, MysqlLocation } from '../common/config/database-url.js';
import { errorCode, OperatorError } from '../common/config/operator-error.js';
import { allowColumnType } from '../common/internals/typeorm-and-drivers.js';
import { ENTITIES } from './entities/index.js';
import { MIGRATIONS } from './migrations/index.js';
import { HOW_TO_LOG_IN } from './mysql/login.js';
import { connectionOptions, serverVersion } from './mysql/server.js';

const MYSQL_POOL_SIZE = 20;
const ADVICE: Partial<Record<string, string>> = {
  PUBLIC_KEY_RETRIEVAL_NOT_ALLOWED: HOW_TO_LOG_IN,
  SQLITE_BUSY: 'Another program, such as a restore, has locked it',
};
const SCHEMA = { entities: ENTITIES, migrations: MIGRATIONS, synchronize: false };

/** A data source that is not connected yet. */
export async function createDataSource(location: DatabaseLocation): Promise<DataSource> {
  if (location.dialect === 'mysql') return mysqlDataSource(location);
  ensurePrivateFile(location.file);
  return sqliteDataSource(location.file);
}

export async function connect(location: DatabaseLocation): Promise<DataSource> {
  try {
    return await (await createDataSource(location)).initialize();
  } catch (error) {
    const code = errorCode(error);
    if (code === undefined) throw error;
    const source = location.dialect === 'mysql' ? 'at DATABASE_URL' : location.file;
    const problem = `Cannot open the database ${source} (${code})`;
    throw new OperatorError(ADVICE[code] ? `${problem}. ${ADVICE[code]}` : problem);
  }
}

export function sqliteDataSource(file: string, readonly: boolean = false): DataSource {
  const dataSource = new DataSource({
    ...SCHEMA,
    type: 'better-sqlite3',
    database: file,
    readonly,
    enableWAL: !readonly,
    prepareDatabase: (connection: BetterSqlite3.Database): void => {
      // In WAL mode better-sqlite3 would not wait for the disk on commit.
      connection.pragma('synchronous = FULL');
      connection.pragma('secure_delete = ON');
      connection.pragma('journal_size_limit = 67108864');
      // In KiB. Each long read has a connection to itself, and the system caches the file anyway.
      if (readonly) connection.pragma('cache_size = -4000');
    },
  });
  // MySQL's TEXT ends at 64 KiB. SQLite reads this type name as text; TypeORM only has to allow it.
  allowColumnType(dataSource, 'mediumtext');
  return dataSource;
}

async function mysqlDataSource(location: MysqlLocation): Promise<DataSource> {
  return new DataSource({
    ...SCHEMA,
    // TypeORM reads the two servers' schemas differently, and does not tell them apart itself.
    type: (await serverVersion(location)).includes('MariaDB') ? 'mariadb' : 'mysql',
    database: location.database,
    bigNumberStrings: false,
    poolSize: MYSQL_POOL_SIZE,
    extra: connectionOptions(location),
  });
}

export function isSqlite(dataSource: DataSource): boolean {
  return dataSource.options.type === 'better-sqlite3';
}
