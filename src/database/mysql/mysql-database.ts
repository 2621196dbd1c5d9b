import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { Logger } from '@nestjs/common';
import pLimit from 'p-limit';
import type { DataSource } from 'typeorm';
import type { MysqlLocation } from '../../common/config/database-url.js';
import { OperatorError } from '../../common/config/operator-error.js';
import { Database, finishTransaction, inUse, type Work, type WriteOptions } from '../database.js';
import { DatabaseUnreachable, failureOf } from '../failures.js';
import { KeyedQueue } from '../keyed-queue.js';
import { Heartbeat, type Role } from './heartbeat.js';
import { HOW_TO_LOG_IN, loginReliesOnCache } from './login.js';
import { BorrowedConnection, MysqlPool } from './pool.js';
import { MysqlWatchdog } from './watchdog.js';

const WRITE_ATTEMPTS = 12;
const PATIENT_ATTEMPTS = 40;
/** Well under the pool's size, so that writes which wait for a lock cannot starve reads. */
const SIMULTANEOUS_WRITES = 10;

export class MysqlDatabase extends Database {
  private readonly pool: MysqlPool;
  private readonly queues = new KeyedQueue();
  private readonly writeSlots = pLimit(SIMULTANEOUS_WRITES);
  private readonly watchdog: MysqlWatchdog;
  private serving: Heartbeat | undefined;
  private outage: { at: number; error: DatabaseUnreachable } | undefined;

  constructor(
    dataSource: DataSource,
    private readonly location: MysqlLocation,
  ) {
    super();
    this.pool = new MysqlPool(dataSource);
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

  /** A client cannot erase InnoDB's logs. docs/running/security.md lists this limit. */
  requireScrub(): Promise<void> {
    return Promise.resolve();
  }

  scrub(): Promise<void> {
    return Promise.resolve();
  }

  async beginServing(): Promise<void> {
    this.serving = this.heartbeatAs('server');
    // A database that takes no writes just now can still serve reads.
    await this.serving.begin().catch((error: unknown) => {
      if (failureOf(error) === undefined) throw error;
    });
    if (await this.serving.isAnyAlive('restore')) {
      throw new OperatorError('A backup is being restored into the database. Start again after it');
    }
    if (await loginReliesOnCache(this.location)) {
      Logger.warn(`The next restart of the database will lock this server out. ${HOW_TO_LOG_IN}`);
    }
  }

  async alone<T>(job: () => Promise<T>): Promise<T> {
    // Restore and server each register before they look for the other, so only one can go on.
    const heartbeat = this.heartbeatAs('restore');
    try {
      await heartbeat.begin();
      if (await heartbeat.isAnyAlive('server')) throw inUse();
      return await job();
    } finally {
      await heartbeat.end();
    }
  }

  async close(): Promise<void> {
    await this.queues.drained();
    await this.serving?.end();
  }

  // Outside the queue for writes, so that a busy server does not look like a dead one.
  private heartbeatAs(role: Role): Heartbeat {
    return new Heartbeat(
      (sql, values) => this.onConnection((manager) => manager.query(sql, values)),
      role,
    );
  }

  // A lost connection is not retried: the commit may have gone through.
  private async writeWithRetries<T>(work: Work<T>, options: WriteOptions): Promise<T> {
    const attempts = options.patient ? PATIENT_ATTEMPTS : WRITE_ATTEMPTS;
    for (let attempt = 1; ; attempt++) {
      try {
        return await this.onConnection(async (manager) => {
          await manager.query('START TRANSACTION');
          return finishTransaction(manager, work, options);
        });
      } catch (error) {
        if (error instanceof DatabaseUnreachable) this.outage = { at: Date.now(), error };
        const failure = failureOf(error);
        // A new connection may lead to the server that has taken over.
        const mayWork = failure === 'conflict' || (failure === 'read-only' && attempt === 1);
        if (!mayWork || attempt === attempts) throw error;
        await sleep(Math.random() * 10 * attempt);
      }
    }
  }

  private async onConnection<T>(work: Work<T>): Promise<T> {
    const borrowed = new BorrowedConnection(this.pool);
    try {
      return await this.watchdog.watch(borrowed.open().then(work), borrowed);
    } catch (error) {
      const failure = failureOf(error);
      if (failure === 'unreachable' || failure === 'read-only') {
        borrowed.abandon();
        this.pool.retireAll();
      }
      throw error;
    } finally {
      await borrowed.release();
    }
  }
}
