import type { EntityManager, EntityTarget, ObjectLiteral } from 'typeorm';
import { isSqlite } from '../data-source.js';

export type Lock = 'FOR UPDATE' | 'LOCK IN SHARE MODE';

/**
 * Builds a SELECT. TypeORM's builder resolves every name again for each query, at an eighth of a
 * small request's time. All text given here must come from the code: values go in parameters.
 */
export class Query<Row extends ObjectLiteral> {
  /** Those of the selected columns that the driver gives as 0 or 1. */
  readonly booleans: (keyof Row)[] = [];
  /** See `whereScanning`. */
  isScan = false;
  mostRows: number | undefined;

  private readonly columns: string[] = [];
  private readonly conditions: string[] = [];
  private readonly orders: string[] = [];
  private readonly parameters: ObjectLiteral = {};
  private readonly clauses = { distinct: '', index: '', joins: '', groups: '' };

  constructor(
    readonly manager: EntityManager,
    private readonly entity: EntityTarget<Row>,
    readonly alias: string,
  ) {}

  addSelect(expression: string, name: string): this {
    const column = `${expression} AS \`${name}\``;
    if (!this.columns.includes(column)) this.columns.push(column);
    return this;
  }

  /** For a column or a condition that the rows give as true or false. */
  addBoolean(expression: string, name: keyof Row & string): this {
    this.booleans.push(name);
    return this.addSelect(expression, name);
  }

  distinct(): this {
    this.clauses.distinct = 'DISTINCT ';
    return this;
  }

  useIndex(name: string): this {
    this.clauses.index = ` ${indexHint(this.manager, name)}`;
    return this;
  }

  leftJoin(entity: EntityTarget<ObjectLiteral>, alias: string, condition: string): this {
    this.clauses.joins += ` LEFT JOIN ${this.tableOf(entity)} ${alias} ON ${condition}`;
    return this;
  }

  /** Every condition must hold. Unlike TypeORM's `where`, a later one never drops an earlier. */
  where(condition: string, parameters: ObjectLiteral = {}): this {
    this.conditions.push(`(${condition})`);
    return this.setParameters(parameters);
  }

  whereEqual(values: { [Column in keyof Row]?: Row[Column] | null }): this {
    for (const [column, value] of Object.entries<unknown>(values)) {
      const name = `equal${this.conditions.length}`;
      this.where(`${this.alias}.${column} = :${name}`, { [name]: value });
    }
    return this;
  }

  /**
   * For a condition that may be tried on a whole journal and match little. SQLite hands back the event
   * loop only with a row, so it is asked for some that do not match as well, which `rowsOf` drops.
   */
  whereScanning(condition: string): this {
    if (!isSqlite(this.manager.dataSource)) return this.where(condition);
    this.isScan = true;
    return this.where(`random() % 64 = 0 OR ${condition}`).addSelect(condition, 'isMatch');
  }

  setParameters(parameters: ObjectLiteral): this {
    Object.assign(this.parameters, parameters);
    return this;
  }

  groupBy(expression: string): this {
    this.clauses.groups = ` GROUP BY ${expression}`;
    return this;
  }

  /** Each further call breaks the ties of those before. */
  orderBy(expression: string, way: 'ASC' | 'DESC' = 'ASC'): this {
    this.orders.push(`${expression} ${way}`);
    return this;
  }

  limit(rows: number): this {
    this.mostRows = rows;
    return this;
  }

  /** A lock lasts until the transaction ends. SQLite needs none, having one writer. */
  toSql(lock?: Lock): [sql: string, values: unknown[]] {
    const { dataSource } = this.manager;
    const { distinct, index, joins, groups } = this.clauses;
    let sql = `SELECT ${distinct}${this.columns.join(', ')} FROM ${this.tableOf(this.entity)} ${this.alias}${index}${joins}`;
    if (this.conditions.length > 0) sql += ` WHERE ${this.conditions.join(' AND ')}`;
    sql += groups;
    if (this.orders.length > 0) sql += ` ORDER BY ${this.orders.join(', ')}`;
    if (this.mostRows !== undefined && !this.isScan) sql += ` LIMIT ${this.mostRows}`;
    if (lock && !isSqlite(dataSource)) sql += ` ${lock}`;
    return dataSource.driver.escapeQueryWithParameters(sql, this.parameters);
  }

  private tableOf(entity: EntityTarget<ObjectLiteral>): string {
    return `\`${this.manager.dataSource.getMetadata(entity).tableName}\``;
  }
}

/** Stands after a table's name, or its alias. */
export function indexHint({ dataSource }: EntityManager, index: string): string {
  return isSqlite(dataSource) ? `INDEXED BY ${index}` : `USE INDEX (${index})`;
}
