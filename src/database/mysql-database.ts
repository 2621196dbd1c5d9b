import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type { PoolConnection } from 'mysql2';
import pLimit from 'p-limit';
import type { DataSource, EntityManager, QueryRunner } from 'typeorm';
import type { MysqlLocation } from '../config/database-url.js';
import { errorCode } from '../config/operator-error.js';
import { Database, finishTransaction, type Work, type WriteOptions } from './database.js';
import { DatabaseUnreachable, failureOf } from './failures.js';
import { KeyedQueue } from './keyed-queue.js';
import { MysqlWatchdog } from './mysql-watchdog.js';

const WRITE_ATTEMPTS = 12;
/** Well under the pool's size, so that writes which wait for a lock cannot starve reads. */
const SIMULTANEOUS_WRITES = 10;

/** Makes a connection behave the same whatever the server's own settings are. */
export async function prepareSession(manager: EntityManager): Promise<void> {
  // mysql2 escapes values with backslashes, which NO_BACKSLASH_ESCAPES would turn into injection.
  await manager.query("SET SESSION sql_mode = 'STRICT_ALL_TABLES,NO_ENGINE_SUBSTITUTION'");
  await manager.query('SET NAMES utf8mb4, SESSION autocommit = 1');
  // A writer that waited for a lock must see what the lock's holder committed.
  await manager.query('SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED');
  // On Galera, a read first waits for what other nodes have committed.
  await manager.query('SET SESSION wsrep_sync_wait = 1').catch((error: unknown) => {
    if (errorCode(error) !== 'ER_UNKNOWN_SYSTEM_VARIABLE') throw error;
  });
}

export class MysqlDatabase extends Database {
  private readonly prepared = new WeakSet<PoolConnection>();
  private readonly queues = new KeyedQueue();
  private readonly writeSlots = pLimit(SIMULTANEOUS_WRITES);
  private readonly watchdog: MysqlWatchdog;
  private outage: { at: number; error: DatabaseUnreachable } | undefined;

  constructor(
    private readonly dataSource: DataSource,
    location: MysqlLocation,
  ) {
    super();
    this.watchdog = new MysqlWatchdog(location);
  }

  read<T>(work: Work<T>): Promise<T> {
    return this.onConnection(work);
  }

  snapshot<T>(work: Work<T>): Promise<T> {
    return this.onConnection(async (manager) => {
      await manager.query('SET TRANSACTION ISOLATION LEVEL REPEATABLE READ');
      await manager.query('START TRANSACTION READ ONLY');
      return finishTransaction(manager, work);
    });
  }

  write<T>(work: Work<T>, options: WriteOptions = {}): Promise<T> {
    const queuedAt = Date.now();
    const inTurn = (): Promise<T> =>
      this.writeSlots(() => {
        // Otherwise each queued write would wait out the same outage, one after another.
        if (this.outage && this.outage.at > queuedAt) throw this.outage.error;
        return this.writeWithRetries(work, options);
      });
    return this.queues.run(options.queue ?? randomUUID(), inTurn);
  }

  /** What InnoDB's logs keep is the server's business; docs/security.md says so. */
  scrub(): Promise<void> {
    return Promise.resolve();
  }

  close(): Promise<void> {
    return this.queues.drained();
  }

  // A lost connection is not retried: the commit may have gone through.
  private async writeWithRetries<T>(work: Work<T>, options: WriteOptions): Promise<T> {
    for (let attempt = 1; ; attempt++) {
      try {
        return await this.onConnection(async (manager) => {
          await manager.query('START TRANSACTION');
          return finishTransaction(manager, work, options);
        });
      } catch (error) {
        if (error instanceof DatabaseUnreachable) this.outage = { at: Date.now(), error };
        if (failureOf(error) !== 'conflict' || attempt === WRITE_ATTEMPTS) throw error;
        await sleep(Math.random() * 10 * attempt);
      }
    }
  }

  private onConnection<T>(work: Work<T>): Promise<T> {
    const runner = this.dataSource.createQueryRunner();
    const lease = { abandoned: false };
    const run = async (): Promise<T> => {
      const connection = await this.checkOut(runner);
      try {
        if (lease.abandoned) throw new DatabaseUnreachable(undefined);
        if (!this.prepared.has(connection)) await prepareSession(runner.manager);
        this.prepared.add(connection);
        return await work(runner.manager);
      } catch (error) {
        if (failureOf(error) === 'unreachable') connection.destroy();
        throw error;
      } finally {
        await runner.release();
      }
    };
    return this.watchdog.watch(run(), () => {
      lease.abandoned = true;
      // The client has been told 503, so the work must not go on when the server wakes.
      runner.connect().then(
        (connection: PoolConnection) => {
          connection.destroy();
        },
        () => undefined,
      );
    });
  }

  private async checkOut(runner: QueryRunner): Promise<PoolConnection> {
    try {
      return (await runner.connect()) as PoolConnection;
    } catch (error) {
      throw new DatabaseUnreachable(error);
    }
  }
}
