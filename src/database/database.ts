import type { EntityManager } from 'typeorm';
import { OperatorError } from '../common/config/operator-error.js';
import { setInTransaction } from '../common/internals/typeorm-and-drivers.js';

export type Work<T> = (manager: EntityManager) => Promise<T>;
export type WorkFor<Who, T> = (ctx: { viewer: Who; manager: EntityManager }) => Promise<T>;

export interface WriteOptions {
  /** Do all the work, then roll it back. */
  dryRun?: boolean;
  /** Writes with the same name here run in turn, and hold no connection while they wait. */
  queue?: string;
  /** Tries for seconds longer after a deadlock. For a write that no client waits for, or would send again. */
  patient?: boolean;
}

/** The only way to the data. Work uses the manager that it is given, and does not nest. */
export abstract class Database {
  /** For reading only, where queries need not agree. Sees only what is committed. */
  abstract read<T>(work: Work<T>): Promise<T>;

  /** For several queries that must all see the same moment. */
  abstract snapshot<T>(work: Work<T>): Promise<T>;

  /** All or nothing, and durable once it resolves. After a deadlock the work is run again. */
  abstract write<T>(work: Work<T>, options?: WriteOptions): Promise<T>;

  /** `read`, for work on one user's private data. */
  readAs<Who, T>(viewer: Who, work: WorkFor<Who, T>): Promise<T> {
    return this.read((manager) => work({ viewer, manager }));
  }

  snapshotAs<Who, T>(viewer: Who, work: WorkFor<Who, T>): Promise<T> {
    return this.snapshot((manager) => work({ viewer, manager }));
  }

  /** Not for the journal, whose writes go through `JournalWriter`. */
  writeAs<Who, T>(viewer: Who, work: WorkFor<Who, T>, options?: WriteOptions): Promise<T> {
    return this.write((manager) => work({ viewer, manager }), options);
  }

  /** Resolves if the database can answer. A Galera node without a quorum still answers SELECT 1. */
  async ping(): Promise<void> {
    await this.read((manager) => manager.query('SELECT 1 FROM migrations LIMIT 1'));
  }

  /** In the write that deletes them: notes that no trace of some rows may stay in the files. */
  abstract requireScrub(manager: EntityManager): Promise<void>;

  /** After such a write: removes those traces, as far as the database can. */
  abstract scrub(): Promise<void>;

  /** Marks the database as used by a server, until `close`. */
  abstract beginServing(): Promise<void>;

  /** Refuses while a server uses the database, and lets none start meanwhile. */
  abstract alone<T>(job: () => Promise<T>): Promise<T>;

  /** Waits for running writes, and closes every connection but the data source's own. */
  abstract close(): Promise<void>;
}

export function inUse(): OperatorError {
  return new OperatorError(
    'A server or another program is using the database, and its writes would be lost. Stop it first, with or without --force',
  );
}

/** Runs work in the transaction that is open on the manager, and ends that transaction. */
export async function finishTransaction<T>(
  manager: EntityManager,
  work: Work<T>,
  { dryRun }: WriteOptions = {},
): Promise<T> {
  const runner = manager.queryRunner ?? manager.dataSource.createQueryRunner();
  setInTransaction(runner, true);
  try {
    const result = await work(manager);
    await manager.query(dryRun ? 'ROLLBACK' : 'COMMIT');
    return result;
  } catch (error) {
    // A full disk or a lost connection has already ended the transaction.
    await manager.query('ROLLBACK').catch(() => undefined);
    throw error;
  } finally {
    setInTransaction(runner, false);
  }
}
