import { type DatabaseLocation, describeLocation } from '../common/config/database-url.js';
import { readEnvironment } from '../common/config/environment.js';
import { dataDirOf, loadDatabaseLocation } from '../common/config/settings.js';
import { backUp } from '../database/backup/backup.js';
import { restore } from '../database/backup/restore.js';
import type { Contents } from '../database/backup/verify.js';
import { migrate } from '../database/migrations/migrate.js';
import { withDatabase } from '../database/open.js';
import { counted } from '../common/text/counted.js';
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
  const source = location();
  const contents = await backUp(source, file, progress);
  print(`Backed up to ${file} from ${describeLocation(source)}: ${describeContents(contents)}`);
}

export async function restoreFrom(file: string, { force }: { force?: boolean }): Promise<void> {
  const target = location();
  const contents = await restore(
    target,
    file,
    { force, dataDir: dataDirOf(readEnvironment()) },
    progress,
  );
  print(`Restored ${file} into ${describeLocation(target)}: ${describeContents(contents)}`);
}

function describeContents({ users, triggers, behaviors, entries }: Contents): string {
  return [
    counted(users, 'user'),
    counted(triggers, 'trigger'),
    counted(behaviors, 'behavior'),
    counted(entries, 'entry', 'entries'),
  ].join(', ');
}
