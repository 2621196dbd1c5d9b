import { rmSync } from 'node:fs';
import Sqlite from 'better-sqlite3';
import { ensurePrivateFile } from '../../common/config/data-dir.js';

/** A consistent copy, also while others write. */
export function copySqlite(file: string, copy: string): void {
  // Not read-only: such a connection would leave a -wal file behind if it were the last to close.
  const source = new Sqlite(file, { fileMustExist: true });
  try {
    ensurePrivateFile(copy);
    source.prepare('VACUUM INTO ?').run(copy);
  } catch (error) {
    rmSync(copy, { force: true });
    throw error;
  } finally {
    source.close();
  }
}
