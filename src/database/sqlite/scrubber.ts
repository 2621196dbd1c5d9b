import { once } from 'node:events';
import { createRequire } from 'node:module';
import { Worker } from 'node:worker_threads';
import { Logger } from '@nestjs/common';
import type { LimitFunction } from 'p-limit';
import type { DataSource, EntityManager } from 'typeorm';
import { type Look, RebuildRation, REST_AFTER_FAILURE_MS } from './rebuild-ration.js';

const RETRY_CHECKPOINT_MS = 1000;

// On a thread of its own, so that reads go on. `user_version` is 1 while a rebuild is pending.
const REBUILD = `
  const { parentPort, workerData } = require('node:worker_threads');
  const connection = new (require(workerData.driver))(workerData.file, { fileMustExist: true });
  const start = performance.now();
  try {
    connection.exec('PRAGMA synchronous = FULL; VACUUM; PRAGMA user_version = 0');
    parentPort.postMessage({ tookMs: performance.now() - start });
  } catch ({ code }) {
    parentPort.postMessage({ tookMs: performance.now() - start, failure: String(code) });
  } finally {
    connection.close();
  }`;

interface Rebuilt {
  tookMs: number;
  /** SQLite's code for it. */
  failure?: string;
}

interface FileState {
  flag: number;
  fileBytes: number;
  rowsWritten: number;
}

/**
 * Takes deleted text out of SQLite's files. `secure_delete` zeroes a row, but not the copies that
 * stayed behind when it moved between pages, so only rebuilding the file gets them all.
 */
export class Scrubber {
  private readonly logger = new Logger(Scrubber.name);
  private readonly ration = new RebuildRation();
  private timer: NodeJS.Timeout | undefined;
  private isStopped = false;

  constructor(
    private readonly writer: DataSource,
    private readonly writerTurn: LimitFunction,
    private readonly file: string,
  ) {}

  /** Part of the caller's transaction, so that not even a crash forgets it. */
  async require(manager: EntityManager): Promise<void> {
    await manager.query('PRAGMA user_version = 1');
  }

  /** Never fails. What cannot be done now is done later, after a restart too. */
  async scrub(): Promise<void> {
    try {
      await this.writerTurn(() => (this.isStopped ? undefined : this.scrubIfPending()));
    } catch (error) {
      this.logger.error('could not yet take deleted text out of the database file', error);
      this.tryAgainIn(REST_AFTER_FAILURE_MS);
    }
  }

  stop(): void {
    this.isStopped = true;
    clearTimeout(this.timer);
  }

  private async scrubIfPending(): Promise<void> {
    const look = await this.look();
    const delay = this.ration.delayAt(look);
    if (look.isRebuildOwed) {
      if (delay > 0) this.tryAgainIn(delay);
      else await this.rebuild();
    }
    // The old pages stay in the log until it is emptied, which an export or any long read can hold up.
    const [result] = await this.writer.query<{ busy: number }[]>('PRAGMA wal_checkpoint(TRUNCATE)');
    if (result?.busy) this.tryAgainIn(RETRY_CHECKPOINT_MS);
  }

  private async look(): Promise<Look> {
    const [{ flag, fileBytes, rowsWritten }] = await this.writer.query<[FileState]>(
      `SELECT user_version AS flag, page_count * page_size AS fileBytes, total_changes() AS rowsWritten
        FROM pragma_user_version, pragma_page_count, pragma_page_size`,
    );
    return { at: Date.now(), isRebuildOwed: flag === 1, fileBytes, rowsWritten };
  }

  private async rebuild(): Promise<void> {
    const driver = createRequire(import.meta.url).resolve('better-sqlite3');
    const worker = new Worker(REBUILD, {
      eval: true,
      execArgv: [],
      workerData: { driver, file: this.file },
    });
    const [[{ tookMs, failure }]] = (await Promise.all([
      once(worker, 'message'),
      once(worker, 'exit'),
    ])) as [[Rebuilt], unknown];
    if (failure !== undefined) {
      this.ration.noteFailure(Date.now(), tookMs);
      throw Object.assign(new Error('VACUUM failed'), { code: failure });
    }
    this.ration.noteRebuild(Date.now(), tookMs);
  }

  private tryAgainIn(delay: number): void {
    clearTimeout(this.timer);
    if (!this.isStopped) this.timer = setTimeout(() => void this.scrub(), delay).unref();
  }
}
