import { DAY, MINUTE } from '../../common/time/day.js';

/** After a rebuild, the next waits this many times as long, so that nobody can keep writes waiting. */
const REST_FACTOR = 50;
/** Up to this size a rebuild takes a few tenths of a second. */
export const SMALL_FILE_BYTES = 32_000_000;
/** Counted from the look that notices a write, so the real quiet can be longer. */
const QUIET_MS = 5 * MINUTE;
export const REST_AFTER_FAILURE_MS = 10 * MINUTE;
const LONGEST_DELAY_MS = DAY;

/** What the database is like at one moment. */
export interface Look {
  at: number;
  isRebuildOwed: boolean;
  fileBytes: number;
  /** A count that rises with every row that is written. */
  rowsWritten: number;
}

/**
 * Decides when SQLite's file is rebuilt. All writes and logins wait for a rebuild, so that of a large
 * file is put off until nobody has written for five minutes, or for a day if that never happens.
 */
export class RebuildRation {
  private rowsWritten: number | undefined;
  private quietAt = 0;
  private owedSince: number | undefined;
  private restUntil = 0;

  /** How many milliseconds an owed rebuild must still wait. */
  delayAt({ at, isRebuildOwed, fileBytes, rowsWritten }: Look): number {
    // The first look is at a server's start, or is a command's only one, so it does not wait.
    const isFirstLook = this.rowsWritten === undefined;
    if (!isFirstLook && rowsWritten !== this.rowsWritten) this.quietAt = at + QUIET_MS;
    this.rowsWritten = rowsWritten;
    this.owedSince = isRebuildOwed ? (this.owedSince ?? at) : undefined;

    const overdueAt = (this.owedSince ?? at) + LONGEST_DELAY_MS;
    const convenientAt = fileBytes > SMALL_FILE_BYTES ? Math.min(this.quietAt, overdueAt) : at;
    return Math.max(convenientAt - at, this.restUntil - at, 0);
  }

  noteRebuild(endedAt: number, tookMs: number): void {
    this.restUntil = endedAt + tookMs * REST_FACTOR;
    this.owedSince = undefined;
  }

  /** One that fails, as on a full disk, has kept writes waiting all the same. */
  noteFailure(endedAt: number, tookMs: number): void {
    this.noteRebuild(endedAt, tookMs);
    this.restUntil = Math.max(this.restUntil, endedAt + REST_AFTER_FAILURE_MS);
  }
}
