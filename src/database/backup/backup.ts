import { existsSync, realpathSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { EntityManager } from 'typeorm';
import { requireExisting, SECRET_FILE } from '../../common/config/data-dir.js';
import { OperatorError } from '../../common/config/operator-error.js';
import type { StorageSettings } from '../../common/config/settings.js';
import { counted } from '../../common/text/counted.js';
import { copySqlite } from '../sqlite/copy-sqlite.js';
import { type Database, finishTransaction } from '../database.js';
import { migrate, migrationState, type Progress } from '../migrations/migrate.js';
import { MIGRATIONS } from '../migrations/index.js';
import { withDatabase } from '../open.js';
import { pack } from './archive.js';
import { copyTable } from './copy-table.js';
import { inScratchFolder, scratchParentOutside } from './scratch.js';
import { type Contents, verify, withSqliteFile } from './verify.js';

export interface Destination {
  file: string;
  /** The folder that it is meant for, if the file is only a draft somewhere below that. */
  folder?: string;
}

/** A consistent copy, also while servers write. It never migrates or changes the database. */
export async function backUp(
  settings: StorageSettings,
  destination: Destination,
  report: Progress,
): Promise<Contents> {
  const location = settings.database;
  const target = resolve(destination.file);
  if (location.dialect === 'sqlite') {
    requireExisting(location);
    const own = [location.file, join(dirname(location.file), SECRET_FILE)]
      .filter(existsSync)
      .map((file) => realpathSync(file));
    if (existsSync(target) && own.includes(realpathSync(target).replace(/-(wal|shm)$/, ''))) {
      throw new OperatorError('The backup must not replace the database itself, or its secret');
    }
  }
  const isFolder = (name: string): boolean =>
    statSync(name, { throwIfNoEntry: false })?.isDirectory() ?? false;
  if (isFolder(target) || !isFolder(dirname(target))) {
    throw new OperatorError(`${destination.file} must name a file, in a folder that exists`);
  }
  return writeBackup(settings, destination, report, async (copy) => {
    if (location.dialect === 'sqlite') copySqlite(location.file, copy);
    else await withDatabase(location, (database) => copyMysql(database, copy, report));
    report('Verifying the copy');
    return withSqliteFile(copy, verify);
  });
}

/** Has the database copied to a SQLite file, and packs that. */
export function writeBackup<T>(
  { backupRecipients, dataDir }: StorageSettings,
  { file, folder = dirname(file) }: Destination,
  report: Progress,
  copyTo: (file: string) => Promise<T>,
): Promise<T> {
  const isEncrypted = backupRecipients.length > 0;
  const parent = isEncrypted ? scratchParentOutside(folder, dataDir) : dirname(file);
  return inScratchFolder(parent, async (scratch) => {
    const copy = join(scratch, 'copy.sqlite');
    report('Copying the database');
    const result = await copyTo(copy);
    report('Compressing');
    await pack(copy, file, backupRecipients);
    report(
      isEncrypted
        ? `The backup is encrypted for ${counted(backupRecipients.length, 'key')}`
        : 'The backup is not encrypted, since BACKUP_RECIPIENTS is not set',
    );
    return result;
  });
}

export function copyMysql(database: Database, file: string, report: Progress): Promise<void> {
  return database.snapshot((source) => copySnapshot(source, file, report));
}

async function copySnapshot(source: EntityManager, file: string, report: Progress): Promise<void> {
  const { applied } = await migrationState(source);
  if (applied.length === 0)
    throw new OperatorError('The database at DATABASE_URL holds no journal');
  await withSqliteFile(
    file,
    async (copy) => {
      await migrate(copy, () => undefined);
      const tables = await copy.createQueryRunner().getTables();
      // The tables come in no useful order. References are checked when the copy is verified.
      await copy.query('PRAGMA foreign_keys = OFF');
      await copy.query('BEGIN');
      await finishTransaction(copy.manager, async (manager) => {
        for (const table of tables) {
          if (!/^(migrations|sqlite_)/.test(table.name))
            await copyTable(table, source, manager, report);
        }
      });
    },
    // The copy gets the schema that the source has, which may be an older one.
    MIGRATIONS.filter(({ name }) => applied.includes(name)),
  );
}
