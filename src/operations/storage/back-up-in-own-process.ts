import { fork } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { OperatorError } from '../../common/config/operator-error.js';
import type { StorageSettings } from '../../common/config/settings.js';
import { HOUR } from '../../common/time/day.js';
import type { Destination } from '../../database/backup/backup.js';

/** The same file whether this one runs from src/ or from dist/. */
const PROGRAM = fileURLToPath(
  new URL('../../../dist/operations/storage/backup-process.js', import.meta.url),
);

/** A database that has gone silent must not hold up every later backup. */
const TIMEOUT_MS = 12 * HOUR;

export interface BackupOrder {
  settings: StorageSettings;
  destination: Destination;
}

export interface BackupOutcome {
  failure?: string;
}

/** SQLite copies and checks a database in one call, which would stop every request meanwhile. */
export function backUpInOwnProcess(order: BackupOrder, signal: AbortSignal): Promise<void> {
  return new Promise((resolve, reject) => {
    const child = fork(PROGRAM, {
      execArgv: [],
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
      signal,
      timeout: TIMEOUT_MS,
      killSignal: 'SIGKILL',
    });
    let outcome: BackupOutcome | undefined;
    child.on('message', (message: BackupOutcome) => (outcome = message));
    child.on('error', (error) => {
      // One that did start goes on to 'close', and only then can its files be removed.
      if (child.pid === undefined) reject(error);
    });
    child.on('close', (code, killedBy) => {
      const { failure } = outcome ?? { failure: `Its process ended early (${killedBy ?? code})` };
      if (failure === undefined) resolve();
      else reject(new OperatorError(failure));
    });
    // Not as an argument, where other users of the machine could read the database's password.
    child.send(order);
  });
}
