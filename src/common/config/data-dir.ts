import { randomBytes } from 'node:crypto';
import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import type { DatabaseLocation } from './database-url.js';
import { errorCode, OperatorError } from './operator-error.js';

export const OWNER_ONLY = 0o600;
export const SECRET_FILE = 'jwt-secret';

/** For commands that would otherwise work on a new, empty database in a mistyped DATA_DIR. */
export function requireExisting(location: DatabaseLocation): void {
  if (location.dialect === 'sqlite' && !fs.existsSync(location.file)) {
    throw new OperatorError(`There is no database at ${location.file}: check DATA_DIR`);
  }
}

export function ensureDataDir(dataDir: string): void {
  inDataDir(dataDir, () => undefined);
}

/** Makes sure that a file in DATA_DIR exists, can be written, and is closed to other users. */
export function ensurePrivateFile(file: string): void {
  inDataDir(dirname(file), () => {
    // Closing a descriptor drops every lock that this process holds on the file, SQLite's too.
    if (!fs.existsSync(file)) fs.writeFileSync(file, '', { flag: 'a', mode: OWNER_ONLY });
    fs.chmodSync(file, OWNER_ONLY);
  });
}

/** The signing secret kept in DATA_DIR, generated on first use. */
export function loadOrCreateSecret(dataDir: string): string {
  const file = join(dataDir, SECRET_FILE);
  return inDataDir(dataDir, () => {
    if (!fs.existsSync(file)) {
      // Renamed into place, so that a crash cannot leave half a secret.
      const draft = `${file}.${process.pid}`;
      fs.writeFileSync(draft, randomBytes(48).toString('base64url'), {
        mode: OWNER_ONLY,
        flush: true,
      });
      fs.renameSync(draft, file);
    }
    return fs.readFileSync(file, 'utf8').trim();
  });
}

function inDataDir<T>(dataDir: string, work: () => T): T {
  try {
    fs.mkdirSync(dataDir, { recursive: true, mode: 0o700 });
    fs.accessSync(dataDir, fs.constants.W_OK);
    return work();
  } catch (error) {
    throw new OperatorError(`DATA_DIR ${dataDir} is not a writable folder (${errorCode(error)})`);
  }
}
