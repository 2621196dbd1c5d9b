import type { PoolConnection } from 'mysql2';
import {
  type DataSource,
  type EntityManager,
  type ObjectLiteral,
  type QueryRunner,
  QueryRunnerAlreadyReleasedError,
} from 'typeorm';
import {
  countStatements,
  mysqlPoolOf,
  socketOf,
} from '../../common/internals/typeorm-and-drivers.js';
import { DatabaseUnreachable } from '../failures.js';
import { readRows } from './read-rows.js';
import { prepareSession } from './session.js';
import { SERVER_NAME, type Waiting } from './watchdog.js';

interface Session {
  /** Null behind a proxy that shares connections, where the thread can change. */
  thread: number | null;
  server: string;
}

/** TypeORM's pool, with prepared sessions and a way to stop using all its present connections. */
export class MysqlPool {
  private generation = 0;
  private readonly generations = new WeakMap<PoolConnection, number>();
  readonly sessions = new WeakMap<PoolConnection, Session>();

  constructor(readonly dataSource: DataSource) {
    mysqlPoolOf(dataSource).on('connection', (connection) => {
      this.generations.set(connection, this.generation);
    });
  }

  /** If one connection leads to a dead or demoted server, the others of its age do too. */
  retireAll(): void {
    this.generation++;
  }

  isRetired(connection: PoolConnection): boolean {
    return (this.generations.get(connection) ?? 0) < this.generation;
  }
}

/** One connection of the pool, for one piece of work. */
export class BorrowedConnection {
  private runner: QueryRunner | undefined;
  private connection: PoolConnection | undefined;
  private abandoned = false;
  private readonly statements = { sent: 0, answered: 0 };

  constructor(private readonly pool: MysqlPool) {}

  /** The one that opened this manager. */
  static of(manager: EntityManager): BorrowedConnection {
    const borrowed: unknown = manager.queryRunner?.data.borrowed;
    if (borrowed instanceof BorrowedConnection) return borrowed;
    throw new Error('Only a manager from Database can read');
  }

  async open(): Promise<EntityManager> {
    const { runner, connection } = await this.checkOut();
    if (this.abandoned) {
      await runner.release();
      throw new DatabaseUnreachable(undefined);
    }
    runner.data.borrowed = this;
    countStatements(runner, this.statements);
    if (!this.pool.sessions.has(connection)) {
      await prepareSession(runner.manager);
      const [session] = (await runner.query(
        `SELECT CONNECTION_ID() AS thread, ${SERVER_NAME} AS server`,
      )) as [Session];
      const thread = session.thread === connection.threadId ? session.thread : null;
      this.pool.sessions.set(connection, { ...session, thread });
    }
    return runner.manager;
  }

  /** Hands over each row of a query. */
  async read(sql: string, values: unknown[], visit: (row: ObjectLiteral) => void): Promise<void> {
    const { runner, connection } = this;
    // By now the connection may be in the middle of another user's transaction.
    if (!connection || runner?.isReleased) throw new QueryRunnerAlreadyReleasedError();
    this.pool.dataSource.logger.logQuery(sql, values);
    this.statements.sent++;
    try {
      await readRows(connection, sql, values, visit);
    } finally {
      this.statements.answered++;
    }
  }

  /** The statement that awaits an answer, if there is one and its thread is known. */
  get waiting(): Waiting | undefined {
    const { connection, statements } = this;
    if (!connection || statements.sent === statements.answered) return undefined;
    const { thread = connection.threadId, server } = this.pool.sessions.get(connection) ?? {};
    const { bytesRead } = socketOf(connection);
    return thread === null
      ? undefined
      : { thread, server, progress: `${statements.sent} ${bytesRead}` };
  }

  /** The client has been told 503, so the work must not go on if the server answers after all. */
  abandon(): void {
    this.abandoned = true;
    this.connection?.destroy();
  }

  async release(): Promise<void> {
    await this.runner?.release();
  }

  private async checkOut(): Promise<{ runner: QueryRunner; connection: PoolConnection }> {
    for (;;) {
      const runner = this.pool.dataSource.createQueryRunner();
      const connection = (await runner.connect().catch((error: unknown) => {
        throw new DatabaseUnreachable(error);
      })) as PoolConnection;
      if (!this.pool.isRetired(connection)) {
        [this.runner, this.connection] = [runner, connection];
        return { runner, connection };
      }
      connection.destroy();
    }
  }
}
