import type BetterSqlite3 from 'better-sqlite3';
import type { DataSource, ObjectLiteral } from 'typeorm';
import { objectMaker } from '../../common/collections/object-maker.js';
import { Pace } from '../../common/collections/pace.js';
import { sqliteConnectionOf } from '../../common/internals/typeorm-and-drivers.js';
import { DatabaseUnreachable } from '../failures.js';

const MOST_PREPARED = 200;

interface Prepared {
  statement: BetterSqlite3.Statement;
  toRow: (values: unknown[]) => ObjectLiteral;
}

const statementsBySource = new WeakMap<DataSource, SqliteStatements>();

/**
 * Runs statements on the connection of a data source, a row at a time. SQLite works on the event
 * loop, and through TypeORM a statement would keep that until its last row.
 */
export class SqliteStatements {
  private readonly prepared = new Map<string, Prepared>();
  private readonly reading = new Set<Iterator<unknown>>();
  private isStopped = false;

  private constructor(private readonly dataSource: DataSource) {}

  static of(dataSource: DataSource): SqliteStatements {
    const statements = statementsBySource.get(dataSource) ?? new SqliteStatements(dataSource);
    statementsBySource.set(dataSource, statements);
    return statements;
  }

  /** Hands over each row, until `visit` returns false. */
  async read(
    sql: string,
    values: unknown[],
    visit: (row: ObjectLiteral) => boolean,
  ): Promise<void> {
    this.dataSource.logger.logQuery(sql, values);
    const { statement, toRow } = this.prepare(sql);
    const pace = new Pace();
    const lists = statement.iterate(values) as IterableIterator<unknown[]>;
    this.reading.add(lists);
    try {
      for (const list of lists) {
        if (!visit(toRow(list))) return;
        if (pace.isDue) await pace.rest();
        // Its list would else just end, and pass for the whole.
        if (!this.reading.has(lists)) throw new DatabaseUnreachable(undefined);
      }
    } finally {
      this.reading.delete(lists);
    }
  }

  /** Runs the statement once for each list of values. */
  writeEach(sql: string, lists: unknown[][]): void {
    this.dataSource.logger.logQuery(sql, lists[0]);
    const { statement } = this.prepare(sql);
    for (const values of lists) statement.run(...values);
  }

  get isInTransaction(): boolean {
    return sqliteConnectionOf(this.dataSource).inTransaction;
  }

  /**
   * Fails the reads that are under way. While there is one, the driver refuses to commit, roll back
   * or close, and the connection sees nothing newer.
   */
  cutOffReads(): void {
    for (const lists of this.reading) lists.return?.();
    this.reading.clear();
  }

  /** Before the connection is closed. */
  stop(): void {
    this.isStopped = true;
    this.cutOffReads();
  }

  private prepare(sql: string): Prepared {
    if (this.isStopped) throw new DatabaseUnreachable(undefined);
    const known = this.prepared.get(sql);
    if (known && !known.statement.busy) return known;
    const statement = sqliteConnectionOf(this.dataSource).prepare(sql);
    // Lists, since for an object the driver would look up each name again.
    const columns = statement.reader
      ? statement
          .raw()
          .columns()
          .map(({ name }) => name)
      : [];
    const prepared = { statement, toRow: objectMaker(columns) };
    if (this.prepared.size >= MOST_PREPARED) this.prepared.clear();
    this.prepared.set(sql, prepared);
    return prepared;
  }
}
