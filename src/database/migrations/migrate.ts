import { type DataSource, type EntityManager, MigrationExecutor, type QueryRunner } from 'typeorm';
import { OperatorError } from '../../common/config/operator-error.js';
import { VERSION } from '../../common/config/version.js';
import { timestampForFileName } from '../../common/time/day.js';
import { copySqlite } from '../sqlite/copy-sqlite.js';
import { isSqlite } from '../data-source.js';
import { finishTransaction } from '../database.js';
import { withMigrationLock } from '../mysql/migration-lock.js';
import { prepareSession, refuseStatementLogging } from '../mysql/session.js';
import { beginImmediate } from '../sqlite/sqlite-database.js';

const OTHER_MIGRATOR_WAIT_MS = 600_000;

export type Progress = (message: string) => void;

/** Brings the schema up to date, once however many processes ask. Resolves to the steps it ran. */
export async function migrate(
  dataSource: DataSource,
  report: Progress,
  { copyFirst = true }: { copyFirst?: boolean } = {},
): Promise<string[]> {
  const runner = dataSource.createQueryRunner();
  try {
    if (!isSqlite(dataSource)) {
      await prepareSession(runner.manager);
      await refuseStatementLogging(runner.manager);
    }
    if ((await migrationState(runner.manager)).pending.length === 0) return [];
    return isSqlite(dataSource)
      ? await migrateSqlite(runner, report, copyFirst)
      : await withMigrationLock(dataSource, () => runPending(runner, report));
  } finally {
    await runner.release();
  }
}

/** Refuses a database that has been through migrations which this release does not know. */
export async function migrationState(
  manager: EntityManager,
): Promise<{ applied: string[]; pending: string[] }> {
  // Only SQLite's manager comes without a runner, and it has just the one.
  const runner = manager.queryRunner ?? manager.dataSource.createQueryRunner();
  const known = runner.dataSource.migrations.map((migration) => migration.constructor.name);
  const rows = (await runner.hasTable('migrations'))
    ? ((await runner.query('SELECT name FROM migrations')) as { name: string }[])
    : [];
  const applied = rows.map(({ name }) => name);
  const unknown = applied.find((name) => !known.includes(name));
  if (unknown !== undefined) {
    throw new OperatorError(
      `The data is from a newer release than habit-journal ${VERSION} (migration ${unknown}): upgrade habit-journal`,
    );
  }
  return { applied, pending: known.filter((name) => !applied.includes(name)) };
}

async function runPending(runner: QueryRunner, report: Progress): Promise<string[]> {
  const { applied, pending } = await migrationState(runner.manager);
  // Say where: a new database can mean that the command was run in the wrong folder.
  if (applied.length === 0) {
    report(`Creating a new, empty database: ${String(runner.dataSource.options.database)}`);
  }
  if (pending.length > 0) report(`Migrating the database: ${pending.join(', ')}`);
  const executor = new MigrationExecutor(runner.dataSource, runner);
  executor.transaction = 'none';
  await executor.executePendingMigrations();
  return pending;
}

async function migrateSqlite(
  runner: QueryRunner,
  report: Progress,
  copyFirst: boolean,
): Promise<string[]> {
  // SQLite alters a table by dropping it, which would cascade. This must come before BEGIN.
  await runner.query('PRAGMA foreign_keys = OFF');
  try {
    await beginImmediate(runner.manager, OTHER_MIGRATOR_WAIT_MS);
    return await finishTransaction(runner.manager, async () => {
      const { applied, pending } = await migrationState(runner.manager);
      if (copyFirst && applied.length > 0 && pending.length > 0) {
        const file = String(runner.dataSource.options.database);
        const copy = `${file}.before-migration-${timestampForFileName()}`;
        report(`Copying the database to ${copy}`);
        copySqlite(file, copy);
      }
      const ran = await runPending(runner, report);
      await assertReferencesHold(runner.dataSource);
      return ran;
    });
  } finally {
    await runner.query('PRAGMA foreign_keys = ON');
  }
}

export async function assertReferencesHold(sqlite: DataSource): Promise<void> {
  const [broken] = await sqlite.query<{ table: string }[]>('PRAGMA foreign_key_check');
  if (broken) throw new OperatorError(`A row of ${broken.table} refers to one that is missing`);
}
