import { randomUUID } from 'node:crypto';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import type { DataSource, EntityManager, Table } from 'typeorm';
import { ensureDataDir } from '../../common/config/data-dir.js';
import { OperatorError } from '../../common/config/operator-error.js';
import type { StorageSettings } from '../../common/config/settings.js';
import { timestampForFileName } from '../../common/time/day.js';
import { isSqlite } from '../data-source.js';
import type { Database } from '../database.js';
import { ENTITIES } from '../entities/index.js';
import { migrate, migrationState, type Progress } from '../migrations/migrate.js';
import { withDatabase } from '../open.js';
import { extensionFor } from './archive.js';
import { copyMysql, writeBackup } from './backup.js';
import { copyTable } from './copy-table.js';
import { inScratchFolder, scratchParentOutside } from './scratch.js';
import { type Contents, unpackAndVerify, withSqliteFile } from './verify.js';

const HAS_DATA = 'The database already has data. To replace all of it, add --force';

export interface RestoreOptions {
  force?: boolean;
  /** The file with the private key, for an encrypted backup. */
  identity?: string;
}

/**
 * The backup is unpacked, verified and migrated on the side. Only then is the database touched,
 * and in one transaction.
 */
export function restore(
  settings: StorageSettings,
  path: string,
  { force, identity }: RestoreOptions,
  report: Progress,
): Promise<Contents> {
  const parent = identity ? scratchParentOutside(dirname(path), settings.dataDir) : tmpdir();
  return inScratchFolder(parent, async (folder) => {
    const copy = join(folder, 'copy.sqlite');
    report('Verifying the backup');
    const contents = await unpackAndVerify(path, copy, identity);
    await withSqliteFile(copy, async (backup) => {
      await migrate(backup, () => undefined);
      await withDatabase(settings.database, (database, target) =>
        database.alone(async () => {
          if (await hasData(target)) {
            if (!force) throw new OperatorError(HAS_DATA);
            await keepWhatIsThere(database, target, settings, report);
          }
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
  settings: StorageSettings,
  report: Progress,
): Promise<void> {
  ensureDataDir(settings.dataDir);
  const extension = extensionFor(settings.backupRecipients);
  const file = join(settings.dataDir, `before-restore-${timestampForFileName()}${extension}`);
  // Not verified: a fault in it may be the very reason for the restore.
  await writeBackup(settings, { file }, report, (copy) =>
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
