import { randomUUID } from 'node:crypto';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { DataSource, EntityManager, Table } from 'typeorm';
import { ensureDataDir } from '../../common/config/data-dir.js';
import type { DatabaseLocation } from '../../common/config/database-url.js';
import { OperatorError } from '../../common/config/operator-error.js';
import { timestampForFileName } from '../../common/time/day.js';
import { isSqlite } from '../data-source.js';
import type { Database } from '../database.js';
import { ENTITIES } from '../entities/index.js';
import { migrate, migrationState, type Progress } from '../migrations/migrate.js';
import { withDatabase } from '../open.js';
import { inScratchFolder } from './archive.js';
import { copyMysql, writeBackup } from './backup.js';
import { copyTable } from './copy-table.js';
import { type Contents, unpackAndVerify, withSqliteFile } from './verify.js';

interface RestoreOptions {
  force?: boolean;
  /** Where a backup of what is replaced goes. */
  dataDir: string;
}

/**
 * The backup is unpacked, verified and migrated on the side. Only then is the database touched,
 * and in one transaction.
 */
export function restore(
  location: DatabaseLocation,
  path: string,
  options: RestoreOptions,
  report: Progress,
): Promise<Contents> {
  return inScratchFolder(tmpdir(), async (folder) => {
    const copy = join(folder, 'copy.sqlite');
    report('Verifying the backup');
    const contents = await unpackAndVerify(path, copy);
    await withSqliteFile(copy, async (backup) => {
      await migrate(backup, () => undefined);
      await withDatabase(location, (database, target) =>
        database.alone(async () => {
          if (await hasData(target)) await keepWhatIsThere(database, target, options, report);
          await migrate(target, report, { copyFirst: false });
          await database.write((manager) => replaceAll(backup, manager, report));
        }),
      );
    });
    return contents;
  });
}

async function hasData(target: DataSource): Promise<boolean> {
  const runner = target.createQueryRunner();
  try {
    if ((await migrationState(runner.manager)).applied.length === 0) return false;
    const anyData = 'SELECT 1 FROM users UNION SELECT 1 FROM behaviors';
    return (await runner.manager.query<unknown[]>(anyData)).length > 0;
  } finally {
    await runner.release();
  }
}

async function keepWhatIsThere(
  database: Database,
  target: DataSource,
  { force, dataDir }: RestoreOptions,
  report: Progress,
): Promise<void> {
  if (!force) {
    throw new OperatorError('The database already has data. To replace all of it, add --force');
  }
  ensureDataDir(dataDir);
  const file = join(dataDir, `before-restore-${timestampForFileName()}.backup`);
  // Not verified: a fault in it may be the very reason for the restore.
  await writeBackup(file, report, (copy) =>
    // SQLite's file is locked against every connection but this one.
    isSqlite(target) ? target.query('VACUUM INTO ?', [copy]) : copyMysql(database, copy, report),
  );
  report(`Kept what the database held as ${file}`);
}

async function replaceAll(
  backup: DataSource,
  target: EntityManager,
  report: Progress,
): Promise<void> {
  const names = ENTITIES.map((entity) => backup.getMetadata(entity).tableName);
  for (const name of names.toReversed()) await target.query(`DELETE FROM ${name}`);
  for (const name of names) {
    const table = (await backup.createQueryRunner().getTable(name)) as Table;
    await copyTable(table, backup.manager, target, report);
  }
  // Devices hold what was written after the backup. This ends their sync cursors.
  await target.query('UPDATE revisions SET stamp = ?', [randomUUID()]);
  // A copy must start its own series of daily backups, or it would remove the original's files.
  await target.query('DELETE FROM backup_schedule');
}
