import { QueryFailedError } from 'typeorm';
import { errorCode } from '../common/config/operator-error.js';

/** The database cannot be reached, or did not answer. */
export class DatabaseUnreachable extends Error {
  override readonly name = 'DatabaseUnreachable';
  readonly code: string | undefined;

  constructor(cause: unknown) {
    super('The database is unreachable', { cause });
    this.code = errorCode(cause);
  }
}

export type Failure = 'duplicate' | 'conflict' | 'busy' | 'full' | 'read-only' | 'unreachable';

const SQLITE_FAILURES: [RegExp, Failure][] = [
  [/^SQLITE_CONSTRAINT_(UNIQUE|PRIMARYKEY)/, 'duplicate'],
  [/^SQLITE_(BUSY|LOCKED)/, 'busy'],
  // A quota or a file size limit shows as a failed write.
  [/^SQLITE_(FULL|IOERR_WRITE|IOERR_SHMSIZE)|^(ENOSPC|EDQUOT|EFBIG)$/, 'full'],
  [/^SQLITE_(IOERR|CANTOPEN|READONLY)/, 'unreachable'],
];

const MYSQL_FAILURES: Record<number, Failure> = {
  1062: 'duplicate',
  1213: 'conflict', // a deadlock, or a commit that lost to another Galera node
  1020: 'conflict', // a row changed under MariaDB's snapshot isolation
  3101: 'conflict', // a commit that lost under Group Replication
  1205: 'busy',
  1021: 'full',
  1114: 'full',
  1290: 'read-only', // read_only, as during a failover
  1792: 'read-only', // the session is
  1836: 'read-only', // InnoDB is, as on an Aurora reader
  1665: 'read-only', // binlog_format was set to STATEMENT after the start
  1047: 'unreachable', // a Galera node without a quorum
  1053: 'unreachable', // shutting down
  1180: 'unreachable', // the commit could not be replicated
  3100: 'unreachable', // the same under Group Replication
  1317: 'unreachable', // query killed
  1927: 'unreachable', // connection killed
};

/** Sorts both drivers' errors into the few kinds that callers can act on. */
export function failureOf(error: unknown): Failure | undefined {
  if (error instanceof DatabaseUnreachable) return 'unreachable';
  const cause: unknown = error instanceof QueryFailedError ? error.driverError : error;
  const { errno = 0, fatal } = Object(cause) as { errno?: number; fatal?: boolean };
  if (fatal) return 'unreachable';
  const code = errorCode(cause) ?? '';
  return MYSQL_FAILURES[errno] ?? SQLITE_FAILURES.find(([pattern]) => pattern.test(code))?.[1];
}
