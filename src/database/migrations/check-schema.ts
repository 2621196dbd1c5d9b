import type { DataSource } from 'typeorm';
import { requireExisting } from '../../common/config/data-dir.js';
import type { DatabaseLocation } from '../../common/config/database-url.js';
import { OperatorError } from '../../common/config/operator-error.js';
import type { Database } from '../database.js';
import { isSqlite } from '../data-source.js';
import { withMigrationLock } from '../mysql/migration-lock.js';
import { withDatabase } from '../open.js';
import { migrationState } from './migrate.js';

type Schema = 'none' | 'older' | 'current';

/**
 * For a command that migrates only in passing. It must not do that under a server of an earlier
 * release, nor start a journal in a database that was named by mistake.
 */
export async function checkSchema(
  location: DatabaseLocation,
  { mayCreate }: { mayCreate: boolean },
): Promise<void> {
  if (!mayCreate) requireExisting(location);
  await withDatabase(location, async (database, dataSource) => {
    const schema = await schemaOf(dataSource);
    if (schema === 'none' && !mayCreate) {
      const setting = isSqlite(dataSource) ? 'DATA_DIR' : 'DATABASE_URL';
      throw new OperatorError(`The database holds no journal: check ${setting}`);
    }
    if (schema === 'older' && (await olderServerMayRun(database, dataSource))) {
      throw new OperatorError(
        'The database is from an earlier release, whose server may still be using it. Stop that, then start the new server or run habit-journal migrate',
      );
    }
  });
}

// Not through `Database.read`: on SQLite its connection would count as another program.
async function schemaOf(dataSource: DataSource): Promise<Schema> {
  const runner = dataSource.createQueryRunner();
  const { applied, pending } = await migrationState(runner.manager).finally(() => runner.release());
  if (applied.length === 0) return 'none';
  return pending.length > 0 ? 'older' : 'current';
}

/** SQLite's lock shows any other program. On MySQL, an earlier release may give no sign of life. */
async function olderServerMayRun(database: Database, dataSource: DataSource): Promise<boolean> {
  // The lock waits for a new server that is migrating just now.
  if (!isSqlite(dataSource))
    return (await withMigrationLock(dataSource, () => schemaOf(dataSource))) === 'older';
  try {
    return await database.alone(() => Promise.resolve(false));
  } catch (error) {
    if (error instanceof OperatorError) return true;
    throw error;
  }
}
