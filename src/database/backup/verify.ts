import type { DataSource } from 'typeorm';
import { errorCode, OperatorError } from '../../common/config/operator-error.js';
import { sqliteDataSource } from '../data-source.js';
import { MIGRATIONS } from '../migrations/index.js';
import { assertReferencesHold, migrationState } from '../migrations/migrate.js';
import { unpack } from './archive.js';

const COUNTED = ['users', 'triggers', 'behaviors', 'entries'] as const;

export type Contents = Record<(typeof COUNTED)[number], number>;

export async function withSqliteFile<T>(
  file: string,
  work: (sqlite: DataSource) => Promise<T>,
  migrations: typeof MIGRATIONS = MIGRATIONS,
): Promise<T> {
  const sqlite = await sqliteDataSource(file).setOptions({ migrations }).initialize();
  try {
    return await work(sqlite);
  } finally {
    await sqlite.destroy();
  }
}

/** Throws unless this is a whole journal database from this release or an earlier one. */
export async function verify(sqlite: DataSource): Promise<Contents> {
  const [result] = await sqlite.query<{ integrity_check: string }[]>('PRAGMA integrity_check(1)');
  if (result?.integrity_check !== 'ok')
    throw new OperatorError('The copy fails its integrity check');
  const { applied } = await migrationState(sqlite.manager);
  if (applied.length === 0) throw new OperatorError('That is not a habit-journal database');
  await assertReferencesHold(sqlite);
  const counts = COUNTED.map((table) => `(SELECT COUNT(*) FROM ${table}) AS ${table}`);
  const [contents] = await sqlite.query<[Contents]>(`SELECT ${counts.join(', ')}`);
  return contents;
}

export async function unpackAndVerify(
  path: string,
  copy: string,
  keyFile?: string,
): Promise<Contents> {
  try {
    await unpack(path, copy, keyFile);
    return await withSqliteFile(copy, verify);
  } catch (error) {
    const code = errorCode(error) ?? '';
    if (code === 'EISDIR')
      throw new OperatorError(`${path} is a folder. Name one backup file. Nothing was changed`);
    if (!/^(Z_|SQLITE_(CORRUPT|NOTADB))/.test(code)) throw error;
    throw new OperatorError(
      `${path} is damaged, or is not a backup (${code}). Nothing was changed`,
    );
  }
}
