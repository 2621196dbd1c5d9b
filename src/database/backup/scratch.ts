// Private folders for plain copies of the database. Whoever works in one holds a lock in it. The
// system lets go of that however the process ends, which tells what a crash has left from what is in use.
import { existsSync, realpathSync, rmSync } from 'node:fs';
import { lstat, mkdtemp, readdir, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, resolve, sep } from 'node:path';
import Sqlite from 'better-sqlite3';
import { ensureDataDir } from '../../common/config/data-dir.js';
import { errorCode } from '../../common/config/operator-error.js';

const PREFIX = '.habit-journal-scratch-';
const LOCK_FILE = 'in-use';
const WHOLE_FOLDER = { recursive: true, force: true };

/** The folder is removed afterwards. */
export async function inScratchFolder<T>(
  parent: string,
  work: (folder: string) => Promise<T>,
): Promise<T> {
  await removeAbandonedIn(parent);
  const folder = await mkdtemp(join(parent, PREFIX));
  let lock: Sqlite.Database | undefined;
  const remove = (): void => {
    lock?.close();
    rmSync(folder, WHOLE_FOLDER);
  };
  // `process.exit` runs no `finally`.
  process.once('exit', remove);
  try {
    lock = takeLock(folder);
    return await work(folder);
  } finally {
    process.off('exit', remove);
    remove();
  }
}

/**
 * Where an encrypted backup's plain copy goes. Others may read or sync the backup's own folder.
 * DATA_DIR comes first, because the server sees it at its next start and TMPDIR may be in memory.
 */
export function scratchParentOutside(backupFolder: string, dataDir: string): string {
  if (isWithin(dataDir, backupFolder) && !isWithin(tmpdir(), backupFolder)) return tmpdir();
  ensureDataDir(dataDir);
  return dataDir;
}

/** Removes the plain copies that a killed backup or restore has left. */
export async function removeAbandonedScratch(dataDir: string): Promise<void> {
  for (const parent of [dataDir, tmpdir()]) await removeAbandonedIn(parent);
}

async function removeAbandonedIn(parent: string): Promise<void> {
  for (const name of await namesIn(parent)) {
    const folder = join(parent, name);
    if (name.startsWith(PREFIX) && (await isAbandoned(folder))) await rm(folder, WHOLE_FOLDER);
  }
}

async function isAbandoned(folder: string): Promise<boolean> {
  const stats = await lstat(folder).catch(() => undefined);
  // TMPDIR is shared with other users. Windows has no user ids.
  if (!stats?.isDirectory() || stats.uid !== (process.getuid?.() ?? stats.uid)) return false;
  // With nothing in it yet, its owner may be just about to take the lock.
  if ((await namesIn(folder)).every((name) => name === LOCK_FILE)) return false;
  try {
    takeLock(folder).close();
    return true;
  } catch (error) {
    return errorCode(error) !== 'SQLITE_BUSY';
  }
}

/** Node has no file locks of its own, and SQLite has them on every system. */
function takeLock(folder: string): Sqlite.Database {
  const lock = new Sqlite(join(folder, LOCK_FILE), { timeout: 0 });
  try {
    return lock.exec('PRAGMA journal_mode = MEMORY; BEGIN EXCLUSIVE');
  } catch (error) {
    lock.close();
    throw error;
  }
}

function namesIn(folder: string): Promise<string[]> {
  return readdir(folder).catch(() => []);
}

function isWithin(path: string, folder: string): boolean {
  const real = (name: string): string =>
    join(existsSync(name) ? realpathSync(name) : resolve(name), sep);
  return real(path).startsWith(real(folder));
}
