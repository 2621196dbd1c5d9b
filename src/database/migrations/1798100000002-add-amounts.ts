import type { QueryRunner, TableColumnOptions } from 'typeorm';
import { ForwardMigration } from './forward-migration.js';
import { addColumn, createTable, NULLABLE, ownedByUser, PRIMARY, varchar } from './table-kit.js';

const INDEXED_COLUMNS =
  'userId, triggerId, instant, id, behaviorId, utcOffset, mood, urge, resisted, textBytes, amount';

function amount(name: string): TableColumnOptions {
  return { name, type: 'double', ...NULLABLE };
}

export class AddAmounts1798100000002 extends ForwardMigration {
  async up(runner: QueryRunner): Promise<void> {
    for (const table of ['entries', 'trashed_entries', 'goals'])
      await addColumn(runner, table, amount('amount'));
    await this.addAmountToIndex(runner);
    await this.createTableOfBehavior(runner, 'units', [varchar('unit', 40), amount('usualAmount')]);
    await this.createTableOfBehavior(runner, 'earlier_goals', [
      varchar('replacedOn', 10, PRIMARY),
      { name: 'times', type: 'smallint', default: 1 },
      { name: 'days', type: 'smallint', default: 1 },
      amount('amount'),
    ]);
  }

  /** Insights read entries from this index alone. */
  private async addAmountToIndex(runner: QueryRunner): Promise<void> {
    if (runner.dataSource.driver.options.type === 'better-sqlite3') {
      await runner.query('DROP INDEX entries_by_trigger');
      await runner.query(`CREATE INDEX "entries_by_trigger" ON "entries" (${INDEXED_COLUMNS})`);
    } else {
      // In one statement, since a foreign key needs the index at all times.
      await runner.query(
        `ALTER TABLE entries DROP INDEX entries_by_trigger, ADD INDEX entries_by_trigger (${INDEXED_COLUMNS})`,
      );
    }
  }

  /** For what one user has set on one behavior. */
  private createTableOfBehavior(
    runner: QueryRunner,
    name: string,
    columns: TableColumnOptions[],
  ): Promise<void> {
    return createTable(runner, {
      name,
      withoutRowid: true,
      columns: [varchar('userId', 36, PRIMARY), varchar('behaviorId', 36, PRIMARY), ...columns],
      indices: [{ name: `${name}_by_behavior`, columnNames: ['behaviorId'] }],
      foreignKeys: [
        ownedByUser(name),
        {
          name: `${name}_behavior`,
          columnNames: ['behaviorId'],
          referencedTableName: 'behaviors',
          referencedColumnNames: ['id'],
        },
      ],
    });
  }
}
