// A backup is a gzipped SQLite database, whichever database it came from, and may be encrypted with
// age. A person can open it with age, gunzip and sqlite3 long after this program is gone.
import { createReadStream, createWriteStream } from 'node:fs';
import { open, rename, rm } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { createGunzip, createGzip } from 'node:zlib';
import { OWNER_ONLY } from '../../common/config/data-dir.js';
import { errorCode, OperatorError } from '../../common/config/operator-error.js';
import { copySqlite } from '../sqlite/copy-sqlite.js';
import {
  AGE_HEADER,
  AGE_TEXT_HEADER,
  decryptionWith,
  encryptionTo,
  type Step,
} from './encryption.js';
import { inScratchFolder } from './scratch.js';

const unchanged: Step = (source) => source;

export function extensionFor(recipients: string[]): string {
  return recipients.length > 0 ? '.backup.age' : '.backup';
}

/** The target is the whole new archive or what it was before, even after a power cut. */
export function pack(sqliteFile: string, target: string, recipients: string[]): Promise<void> {
  const { encrypt, undo } =
    recipients.length > 0 ? encryptionTo(recipients) : { encrypt: unchanged, undo: unchanged };
  // Beside the target, because a rename is atomic only within one file system.
  return inScratchFolder(dirname(target), async (folder) => {
    const draft = join(folder, 'draft');
    await pipeline(
      createReadStream(sqliteFile),
      createGzip(),
      encrypt,
      createWriteStream(draft, { mode: OWNER_ONLY, flush: true }),
    );
    await readBack(draft, undo);
    await moveIntoPlace(draft, target);
  });
}

/** Fails unless the whole archive is there, since gzip's checksum covers every byte. */
export function readBack(archive: string, undo: Step = unchanged): Promise<void> {
  // With gunzip as its last step, the pipeline would end before gunzip has missed the file's end.
  const nowhere = new Writable({
    write: (_chunk, _encoding, done) => {
      done();
    },
  });
  return pipeline(createReadStream(archive), undo, createGunzip(), nowhere);
}

/** A rename that outlasts a power cut. */
export async function moveIntoPlace(draft: string, target: string): Promise<void> {
  await rename(draft, target);
  if (process.platform === 'win32') return;
  const folder = await open(dirname(target));
  await folder.sync().finally(() => folder.close());
}

/** Also takes a plain SQLite file, such as the copy that is made before a migration. */
export async function unpack(archive: string, sqliteFile: string, keyFile?: string): Promise<void> {
  const file = await open(archive);
  const { buffer } = await file.read(Buffer.alloc(64), 0, 64, 0).finally(() => file.close());
  const start = buffer.toString();
  if (start.includes(AGE_TEXT_HEADER)) {
    throw new OperatorError(
      `${archive} is in age's text form. Open it with age --decrypt, and restore what that gives`,
    );
  }
  if (start.startsWith(AGE_HEADER)) {
    const decrypted = `${sqliteFile}.decrypted`;
    await decrypt(archive, decrypted, keyFile);
    await unpack(decrypted, sqliteFile);
    await rm(decrypted);
  } else if (start.startsWith('SQLite format 3')) {
    copySqlite(archive, sqliteFile);
  } else {
    await pipeline(
      createReadStream(archive),
      createGunzip(),
      createWriteStream(sqliteFile, { mode: OWNER_ONLY }),
    );
  }
}

async function decrypt(archive: string, target: string, keyFile?: string): Promise<void> {
  if (keyFile === undefined) {
    throw new OperatorError(`${archive} is encrypted. Name its key file with --identity`);
  }
  const decryption = await decryptionWith(keyFile);
  try {
    await pipeline(
      createReadStream(archive),
      decryption,
      createWriteStream(target, { mode: OWNER_ONLY }),
    );
  } catch (error) {
    // The file system's errors have a code, and age's have only a message.
    if (errorCode(error)) throw error;
    const problem = String(error).includes('no identity matched')
      ? `No key in ${keyFile} opens ${archive}`
      : `${archive} is damaged: it was cut short or altered`;
    throw new OperatorError(`${problem}. Nothing was changed`);
  }
}
