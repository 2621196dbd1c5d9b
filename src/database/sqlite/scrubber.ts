import { once } from 'node:events';
import { createRequire } from 'node:module';
import { Worker } from 'node:worker_threads';
import { Logger } from '@nestjs/common';
import type { LimitFunction } from 'p-limit';
import type { DataSource, EntityManager } from 'typeorm';
import { MINUTE } from '../../common/time/day.js';

/** After a rebuild, the next waits this many times as long, so that nobody can keep writes waiting. */
const REST_FACTOR = 50;
const RETRY_AFTER_FAILURE_MS = 10 * MINUTE;
const RETRY_CHECKPOINT_MS = 1000;

// On a thread of its own, so that reads go on. `user_version` is 1 while a rebuild is pending.
const REBUILD = `
  const { parentPort, workerData } = require('node:worker_threads');
  const connection = new (require(workerData.driver))(workerData.file, { fileMustExist: true });
  try {
    const start = performance.now();
    connection.exec('PRAGMA synchronous = FULL; VACUUM; PRAGMA user_version = 0');
    parentPort.postMessage(performance.now() - start);
  } catch ({ code }) {
    parentPort.postMessage(String(code));
  } finally {
    connection.close();
  }`;

/**
 * Takes deleted text out of SQLite's files. `secure_delete` zeroes a row, but not the copies that
 * stayed behind when it moved between pages, so only rebuilding the file gets them all.
 */
export class Scrubber {
  private readonly logger = new Logger(Scrubber.name);
  private restUntil = 0;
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
      this.tryAgainIn(RETRY_AFTER_FAILURE_MS);
    }
  }

  stop(): void {
    this.isStopped = true;
    clearTimeout(this.timer);
  }

  private async scrubIfPending(): Promise<void> {
    const [flag] = await this.writer.query<{ user_version: number }[]>('PRAGMA user_version');
    if (flag?.user_version === 1) {
      const rest = this.restUntil - Date.now();
      if (rest > 0) this.tryAgainIn(rest);
      else await this.rebuild();
    }
    // The old pages stay in the log until it is emptied, which an export or any long read can hold up.
    const [result] = await this.writer.query<{ busy: number }[]>('PRAGMA wal_checkpoint(TRUNCATE)');
    if (result?.busy) this.tryAgainIn(RETRY_CHECKPOINT_MS);
  }

  private async rebuild(): Promise<void> {
    const driver = createRequire(import.meta.url).resolve('better-sqlite3');
    const worker = new Worker(REBUILD, {
      eval: true,
      execArgv: [],
      workerData: { driver, file: this.file },
    });
    const [[outcome]] = (await Promise.all([once(worker, 'message'), once(worker, 'exit')])) as [
      [number | string],
      unknown,
    ];
    if (typeof outcome === 'string')
      throw Object.assign(new Error('VACUUM failed'), { code: outcome });
    this.restUntil = Date.now() + outcome * REST_FACTOR;
  }

  private tryAgainIn(delay: number): void {
    clearTimeout(this.timer);
    if (!this.isStopped) this.timer = setTimeout(() => void this.scrub(), delay).unref();
  }
}
