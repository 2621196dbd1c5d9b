// A backup is a gzipped SQLite database, whichever database it came from. gzip's checksum covers
// every byte, and a person can open it with gunzip and sqlite3 long after this program is gone.
import { createReadStream, createWriteStream } from 'node:fs';
import { mkdtemp, open, rename, rm } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { createGunzip, createGzip } from 'node:zlib';
import { OWNER_ONLY } from '../../common/config/data-dir.js';
import { copySqlite } from '../sqlite/copy-sqlite.js';

/** A private folder that is removed afterwards. */
export async function inScratchFolder<T>(
  parent: string,
  work: (folder: string) => Promise<T>,
): Promise<T> {
  const folder = await mkdtemp(join(parent, '.habit-journal-'));
  try {
    return await work(folder);
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

/** The target is the whole new archive or what it was before, even after a power cut. */
export async function pack(sqliteFile: string, target: string): Promise<void> {
  const draft = `${sqliteFile}.gz`;
  await pipeline(
    createReadStream(sqliteFile),
    createGzip(),
    createWriteStream(draft, { mode: OWNER_ONLY, flush: true }),
  );
  await moveIntoPlace(draft, target);
}

/** A rename that outlasts a power cut. */
export async function moveIntoPlace(draft: string, target: string): Promise<void> {
  await rename(draft, target);
  if (process.platform === 'win32') return;
  const folder = await open(dirname(target));
  await folder.sync().finally(() => folder.close());
}

/** Also takes a plain SQLite file, such as the copy that is made before a migration. */
export async function unpack(archive: string, sqliteFile: string): Promise<void> {
  const file = await open(archive);
  const { buffer } = await file.read(Buffer.alloc(15), 0, 15, 0).finally(() => file.close());
  if (buffer.toString() === 'SQLite format 3') copySqlite(archive, sqliteFile);
  else
    await pipeline(
      createReadStream(archive),
      createGunzip(),
      createWriteStream(sqliteFile, { mode: OWNER_ONLY }),
    );
}
