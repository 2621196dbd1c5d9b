import { describeLocation } from '../common/config/database-url.js';
import { readEnvironment } from '../common/config/environment.js';
import { loadDatabaseLocation, loadStorageSettings } from '../common/config/settings.js';
import { backUp } from '../database/backup/backup.js';
import { restore, type RestoreOptions } from '../database/backup/restore.js';
import { removeAbandonedScratch } from '../database/backup/scratch.js';
import type { Contents } from '../database/backup/verify.js';
import { migrate } from '../database/migrations/migrate.js';
import { withDatabase } from '../database/open.js';
import { counted } from '../common/text/counted.js';
import { print, progress } from './terminal.js';

export async function migrateDatabase(): Promise<void> {
  const location = loadDatabaseLocation(readEnvironment());
  const ran = await withDatabase(location, (_database, dataSource) =>
    migrate(dataSource, progress),
  );
  print(ran.length > 0 ? `Ran ${counted(ran.length, 'migration')}` : 'The database is up to date');
}

export async function backUpTo(file: string): Promise<void> {
  const settings = loadStorageSettings(readEnvironment());
  await removeAbandonedScratch(settings.dataDir);
  const contents = await backUp(settings, { file }, progress);
  const source = describeLocation(settings.database);
  print(`Backed up to ${file} from ${source}: ${describeContents(contents)}`);
  const keys = settings.backupRecipients.length;
  if (keys > 0) print(`It is encrypted for ${counted(keys, 'key')}`);
  else if (file.endsWith('.age')) progress('It is not encrypted: BACKUP_RECIPIENTS is not set');
}

export async function restoreFrom(file: string, options: RestoreOptions): Promise<void> {
  const settings = loadStorageSettings(readEnvironment());
  await removeAbandonedScratch(settings.dataDir);
  const contents = await restore(settings, file, options, progress);
  const target = describeLocation(settings.database);
  print(`Restored ${file} into ${target}: ${describeContents(contents)}`);
}

function describeContents({ users, triggers, behaviors, entries }: Contents): string {
  return [
    counted(users, 'user'),
    counted(triggers, 'trigger'),
    counted(behaviors, 'behavior'),
    counted(entries, 'entry', 'entries'),
  ].join(', ');
}
