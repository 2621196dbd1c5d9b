import type { DatabaseLocation } from '../config/database-url.js';
import { loadDatabaseLocation, readEnvironment } from '../config/settings.js';
import { backUp } from '../database/backup/backup.js';
import { restore } from '../database/backup/restore.js';
import { migrate } from '../database/migrate.js';
import { withDatabase } from '../database/open.js';
import { counted } from '../text/counted.js';
import { print, progress } from './terminal.js';

function location(): DatabaseLocation {
  return loadDatabaseLocation(readEnvironment());
}

export async function migrateDatabase(): Promise<void> {
  const ran = await withDatabase(location(), (_database, dataSource) =>
    migrate(dataSource, progress),
  );
  print(ran.length > 0 ? `Ran ${counted(ran.length, 'migration')}` : 'The database is up to date');
}

export async function backUpTo(file: string): Promise<void> {
  await backUp(location(), file, progress);
  print(`Backed up to ${file}`);
}

export async function restoreFrom(file: string, options: { force?: boolean }): Promise<void> {
  await restore(location(), file, options, progress);
  print(`Restored ${file}`);
}
