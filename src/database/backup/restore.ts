import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { DataSource, EntityManager, Table } from 'typeorm';
import type { DatabaseLocation } from '../../config/database-url.js';
import { errorCode, OperatorError } from '../../config/operator-error.js';
import { ENTITIES } from '../entities/index.js';
import { migrate, type Progress } from '../migrate.js';
import { withDatabase } from '../open.js';
import { inScratchFolder, unpack } from './archive.js';
import { copyTable } from './copy-table.js';
import { verify, withSqliteFile } from './verify.js';

/**
 * The backup is unpacked, verified and migrated on the side. Only then is the database touched,
 * and in one transaction.
 */
export function restore(
  location: DatabaseLocation,
  path: string,
  { force }: { force?: boolean },
  report: Progress,
): Promise<void> {
  return inScratchFolder(tmpdir(), async (folder) => {
    const copy = join(folder, 'copy.sqlite');
    report('Verifying the backup');
    try {
      await unpack(path, copy);
      await withSqliteFile(copy, verify);
    } catch (error) {
      const code = errorCode(error) ?? '';
      if (!/^(Z_|SQLITE_(CORRUPT|NOTADB))/.test(code)) throw error;
      throw new OperatorError(
        `${path} is damaged, or is not a backup (${code}). Nothing was changed`,
      );
    }
    await withSqliteFile(copy, async (backup) => {
      await migrate(backup, () => undefined);
      await withDatabase(location, async (database, target) => {
        await migrate(target, report);
        await database.write((manager) => replaceAll(backup, manager, force, report));
      });
    });
  });
}

async function replaceAll(
  backup: DataSource,
  target: EntityManager,
  force: boolean | undefined,
  report: Progress,
): Promise<void> {
  const names = ENTITIES.map((entity) => backup.getMetadata(entity).tableName);
  const anyData = 'SELECT 1 FROM users UNION SELECT 1 FROM behaviors';
  if (!force && (await target.query<unknown[]>(anyData)).length > 0) {
    throw new OperatorError('The database already has data. To replace all of it, add --force');
  }
  for (const name of names.toReversed()) await target.query(`DELETE FROM ${name}`);
  for (const name of names) {
    const table = (await backup.createQueryRunner().getTable(name)) as Table;
    await copyTable(table, backup.manager, target, report);
  }
}
