import type { ColumnTarget } from '../tables/headers.js';
import type { Row } from '../tables/row.js';
import type { Table } from '../tables/table.js';
import type { Claim, Claims } from './claims.js';
import type { Profile } from './survey.js';

/** A table's columns: what their headers claim, and what their cells are like. */
export class SurveyedColumns {
  constructor(
    readonly table: Table,
    /** Those with a date. */
    readonly rows: Row[],
    readonly claims: Claims,
    private readonly profiles: Profile[],
    /** It has a column each for triggers and behaviors, and so is a list whatever its cells hold. */
    readonly isFullList: boolean,
  ) {}

  profile(column: number): Profile {
    return this.profiles[column] as Profile;
  }

  where(isWanted: (column: number) => boolean): number[] {
    return this.table.headers.flatMap((_, column) => (isWanted(column) ? column : []));
  }

  has(target: ColumnTarget): boolean {
    return this.claims.some((claim) => claim?.target === target);
  }

  /** The same columns, with other claims for some. */
  with(changes: Iterable<[number, Claim | undefined]>): SurveyedColumns {
    const claims = [...this.claims];
    for (const [column, claim] of changes) claims[column] = claim;
    return new SurveyedColumns(this.table, this.rows, claims, this.profiles, this.isFullList);
  }
}
