import { setTimeout as sleep } from 'node:timers/promises';
import pLimit from 'p-limit';
import type { DataSource, EntityManager } from 'typeorm';
import { sqliteDataSource } from './data-source.js';
import { Database, finishTransaction, type Work, type WriteOptions } from './database.js';
import { failureOf } from './failures.js';

const LOCK_WAIT_MS = 10_000;
const IDLE_READERS = 3;

/** Takes SQLite's write lock. Its own busy timeout would wait with the event loop stopped. */
export async function beginImmediate(manager: EntityManager, waitMs: number): Promise<void> {
  const deadline = Date.now() + waitMs;
  for (;;) {
    try {
      await manager.query('BEGIN IMMEDIATE');
      return;
    } catch (error) {
      if (failureOf(error) !== 'busy' || Date.now() > deadline) throw error;
      await sleep(5);
    }
  }
}

/**
 * TypeORM gives SQLite one connection, on which overlapping transactions would nest and undo each
 * other. So writers take turns on that one, and each reader borrows a read-only one of its own.
 */
export class SqliteDatabase extends Database {
  private readonly writerTurn = pLimit(1);
  private readonly idleReaders: DataSource[] = [];
  private closed = false;

  private constructor(
    private readonly writer: DataSource,
    private readonly file: string,
  ) {
    super();
  }

  static async over(writer: DataSource, file: string): Promise<SqliteDatabase> {
    await writer.query('PRAGMA busy_timeout = 0');
    return new SqliteDatabase(writer, file);
  }

  async read<T>(work: Work<T>): Promise<T> {
    const reader = this.idleReaders.pop() ?? (await this.openReader());
    try {
      return await work(reader.manager);
    } finally {
      if (!this.closed && this.idleReaders.length < IDLE_READERS) this.idleReaders.push(reader);
      else await reader.destroy();
    }
  }

  snapshot<T>(work: Work<T>): Promise<T> {
    return this.read(async (manager) => {
      await manager.query('BEGIN');
      return finishTransaction(manager, work);
    });
  }

  write<T>(work: Work<T>, options?: WriteOptions): Promise<T> {
    return this.writerTurn(async () => {
      await beginImmediate(this.writer.manager, LOCK_WAIT_MS);
      return finishTransaction(this.writer.manager, work, options);
    });
  }

  async scrub(): Promise<void> {
    // secure_delete zeroes the pages; their old images stay in the log until it is emptied.
    if (this.closed) return;
    const [result] = await this.writerTurn(() =>
      this.writer.query<{ busy: number }[]>('PRAGMA wal_checkpoint(TRUNCATE)'),
    );
    // A reader, such as a running export, still needs the log.
    if (result?.busy) setTimeout(() => void this.scrub().catch(() => undefined), 1000).unref();
  }

  close(): Promise<void> {
    this.closed = true;
    return this.writerTurn(async () => {
      await Promise.all(this.idleReaders.splice(0).map((reader) => reader.destroy()));
    });
  }

  private openReader(): Promise<DataSource> {
    const { logger } = this.writer;
    return sqliteDataSource(this.file, true).setOptions({ logger }).initialize();
  }
}
