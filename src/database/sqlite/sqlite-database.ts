import { setTimeout as sleep } from 'node:timers/promises';
import pLimit from 'p-limit';
import type { DataSource, EntityManager } from 'typeorm';
import { sqliteDataSource } from '../data-source.js';
import { Database, finishTransaction, inUse, type Work, type WriteOptions } from '../database.js';
import { DatabaseUnreachable, failureOf } from '../failures.js';
import { Scrubber } from './scrubber.js';
import { SharedReads } from './shared-reads.js';
import { SqliteStatements } from './statements.js';

const LOCK_WAIT_MS = 10_000;
const IDLE_READERS = 3;
const LAST_WRITE_WAIT_MS = 2000;
const LONG_WRITE_MS = 100;
/** Time enough to answer the requests that a long commit has held up. */
const CATCH_UP_MS = 20;
/** SQLite's default: a commit that leaves the log this long also copies it into the file. */
const CHECKPOINT_PAGES = 1000;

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

/** Work can end while a read of its own has paused, as when one of a `Promise.all` fails. */
function endingOpenReads<T>(work: Work<T>): Work<T> {
  return async (manager) => {
    try {
      return await work(manager);
    } finally {
      SqliteStatements.of(manager.dataSource).cutOffReads();
    }
  };
}

/**
 * TypeORM gives SQLite one connection, on which overlapping transactions would nest and undo each
 * other. So writers take turns on that one, and readers borrow read-only ones.
 */
export class SqliteDatabase extends Database {
  private readonly writerTurn = pLimit(1);
  private readonly idleReaders: DataSource[] = [];
  private readonly openReaders = new Set<DataSource>();
  private readonly reads = new SharedReads((work) => this.onReader(work));
  private readonly snapshots = new SharedReads((work) => this.inSnapshot(work));
  private readonly scrubber: Scrubber;
  private closed = false;

  private constructor(
    private readonly writer: DataSource,
    private readonly file: string,
  ) {
    super();
    this.scrubber = new Scrubber(writer, this.writerTurn, file);
  }

  static async over(writer: DataSource, file: string): Promise<SqliteDatabase> {
    await writer.query('PRAGMA busy_timeout = 0');
    return new SqliteDatabase(writer, file);
  }

  read<T>(work: Work<T>): Promise<T> {
    return this.reads.run(work);
  }

  snapshot<T>(work: Work<T>): Promise<T> {
    return this.snapshots.run(async (manager) => {
      const result = await work(manager);
      // A disk error in another read ends the transaction that this one shares.
      if (!SqliteStatements.of(manager.dataSource).isInTransaction)
        throw new DatabaseUnreachable(undefined);
      return result;
    });
  }

  write<T>(work: Work<T>, options?: WriteOptions): Promise<T> {
    return this.writerTurn(async () => {
      await beginImmediate(this.writer.manager, LOCK_WAIT_MS);
      const longAt = performance.now() + LONG_WRITE_MS;
      const timedWork: Work<T> = async (manager) => {
        const result = await endingOpenReads(work)(manager);
        if (performance.now() > longAt) await this.putOffCheckpoint();
        return result;
      };
      return finishTransaction(this.writer.manager, timedWork, options);
    });
  }

  requireScrub(manager: EntityManager): Promise<void> {
    return this.scrubber.require(manager);
  }

  scrub(): Promise<void> {
    return this.scrubber.scrub();
  }

  /** Each open connection holds a shared lock on the file, which is all that `alone` needs. */
  beginServing(): Promise<void> {
    return Promise.resolve();
  }

  async alone<T>(job: () => Promise<T>): Promise<T> {
    // In this mode the next write locks the whole file, until the connection is closed.
    await this.writer.query('PRAGMA locking_mode = EXCLUSIVE');
    try {
      await this.writer.query('BEGIN IMMEDIATE');
    } catch (error) {
      throw failureOf(error) === 'busy' ? inUse() : error;
    }
    await this.writer.query('COMMIT');
    return job();
  }

  /** The last connection to close folds the log into the file, and a read-only one cannot. */
  async close(): Promise<void> {
    this.closed = true;
    this.scrubber.stop();
    await Promise.all([...this.openReaders].map((reader) => this.closeReader(reader)));
    // For when another program has the file open. If this fails, the log stays and nothing is lost.
    const checkpoint = this.writerTurn(() => this.writer.query('PRAGMA wal_checkpoint(PASSIVE)'));
    // A write that is still running has lost its client, and closing rolls it back.
    await Promise.race([
      checkpoint.catch(() => undefined),
      sleep(LAST_WRITE_WAIT_MS, undefined, { ref: false }),
    ]);
    SqliteStatements.of(this.writer).stop();
  }

  /** A long write's commit and its checkpoint each stop the event loop, so they are kept apart. */
  private async putOffCheckpoint(): Promise<void> {
    await this.writer.query('PRAGMA wal_autocheckpoint = 0');
    // If this fails, the log stays and nothing is lost.
    this.writerTurn(async () => {
      await sleep(CATCH_UP_MS);
      await this.writer.query(`PRAGMA wal_autocheckpoint = ${CHECKPOINT_PAGES}`);
      await this.writer.query('PRAGMA wal_checkpoint(PASSIVE)');
    }).catch(() => undefined);
  }

  private async onReader<T>(work: Work<T>): Promise<T> {
    if (this.closed) throw new DatabaseUnreachable(undefined);
    const reader = this.idleReaders.pop() ?? (await this.openReader());
    try {
      return await endingOpenReads(work)(reader.manager);
    } finally {
      if (this.idleReaders.length < IDLE_READERS) this.idleReaders.push(reader);
      else await this.closeReader(reader);
    }
  }

  private inSnapshot<T>(work: Work<T>): Promise<T> {
    return this.onReader(async (manager) => {
      await manager.query('BEGIN');
      return finishTransaction(manager, endingOpenReads(work));
    });
  }

  private async openReader(): Promise<DataSource> {
    const { logger } = this.writer;
    const reader = await sqliteDataSource(this.file, true).setOptions({ logger }).initialize();
    this.openReaders.add(reader);
    return reader;
  }

  private async closeReader(reader: DataSource): Promise<void> {
    if (!this.openReaders.delete(reader)) return;
    SqliteStatements.of(reader).stop();
    await reader.destroy();
  }
}
