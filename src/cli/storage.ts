import { constants } from 'node:os';
import { describeLocation } from '../common/config/database-url.js';
import { readEnvironment } from '../common/config/environment.js';
import {
  loadDatabaseLocation,
  loadStorageSettings,
  type StorageSettings,
} from '../common/config/settings.js';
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
  const settings = await prepareToCopy();
  const contents = await backUp(settings, { file }, progress);
  const source = describeLocation(settings.database);
  print(`Backed up to ${file} from ${source}: ${describeContents(contents)}`);
}

export async function restoreFrom(file: string, options: RestoreOptions): Promise<void> {
  const settings = await prepareToCopy();
  const contents = await restore(settings, file, options, progress);
  const target = describeLocation(settings.database);
  print(`Restored ${file} into ${target}: ${describeContents(contents)}`);
}

/** Sees to it that no plain copy stays behind, of an earlier command or of this one. */
async function prepareToCopy(): Promise<StorageSettings> {
  // Left to the signal, the process would end without its 'exit' listeners.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.on(signal, () => process.exit(128 + constants.signals[signal]));
  }
  const settings = loadStorageSettings(readEnvironment());
  await removeAbandonedScratch(settings.dataDir);
  return settings;
}

function describeContents({ users, triggers, behaviors, entries }: Contents): string {
  return [
    counted(users, 'user'),
    counted(triggers, 'trigger'),
    counted(behaviors, 'behavior'),
    counted(entries, 'entry', 'entries'),
  ].join(', ');
}
