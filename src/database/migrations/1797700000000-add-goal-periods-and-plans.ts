import { DateTime } from 'luxon';
import { type QueryRunner, TableColumn } from 'typeorm';
import { ForwardMigration } from './forward-migration.js';
import { addColumn, createTable, NULLABLE, ownedByUser, PRIMARY, varchar } from './table-kit.js';

const BEHAVIOR_KEY = {
  columnNames: ['behaviorId'],
  referencedTableName: 'behaviors',
  referencedColumnNames: ['id'],
};

interface StoredGoal {
  userId: string;
  behaviorId: string;
  timeZone: string;
  dayStartHour: number;
  firstWallClock: number | null;
}

export class AddGoalPeriodsAndPlans1797700000000 extends ForwardMigration {
  async up(runner: QueryRunner): Promise<void> {
    await addColumn(runner, 'users', { name: 'weekStart', type: 'smallint', default: 1 });
    await addColumn(runner, 'goals', { name: 'times', type: 'smallint', default: 1 });
    await addColumn(runner, 'goals', { name: 'days', type: 'smallint', default: 1 });
    await addColumn(runner, 'goals', varchar('since', 10, NULLABLE));
    await this.fillInSince(runner);
    await runner.changeColumn('goals', 'since', new TableColumn(varchar('since', 10)));
    await createTable(runner, {
      name: 'skips',
      withoutRowid: true,
      columns: [
        varchar('userId', 36, PRIMARY),
        varchar('behaviorId', 36, PRIMARY),
        varchar('day', 10, PRIMARY),
      ],
      indices: [{ name: 'skips_by_behavior', columnNames: ['behaviorId', 'userId'] }],
      foreignKeys: [ownedByUser('skips'), { name: 'skips_behavior', ...BEHAVIOR_KEY }],
    });
    await createTable(runner, {
      name: 'plans',
      withoutRowid: true,
      columns: [
        varchar('userId', 36, PRIMARY),
        varchar('triggerId', 36, PRIMARY),
        varchar('behaviorId', 36),
        varchar('since', 10),
        varchar('note', 1000, NULLABLE),
      ],
      indices: [{ name: 'plans_by_behavior', columnNames: ['behaviorId', 'userId'] }],
      foreignKeys: [
        {
          name: 'plans_trigger',
          columnNames: ['userId', 'triggerId'],
          referencedTableName: 'triggers',
          referencedColumnNames: ['userId', 'id'],
        },
        { name: 'plans_behavior', ...BEHAVIOR_KEY },
      ],
    });
  }

  /** The day of the goal's first entry, or else today, both as its user counts days. */
  private async fillInSince(runner: QueryRunner): Promise<void> {
    const goals = (await runner.query(`
      SELECT g.userId, g.behaviorId, u.timeZone, u.dayStartHour,
        (SELECT MIN(e.instant + e.utcOffset * 60000) FROM entries e
          WHERE e.behaviorId = g.behaviorId AND e.userId = g.userId) AS firstWallClock
      FROM goals g JOIN users u ON u.id = g.userId WHERE g.since IS NULL`)) as StoredGoal[];
    for (const { userId, behaviorId, timeZone, dayStartHour, firstWallClock } of goals) {
      // A zone that this Node does not know has no offset.
      const offset = DateTime.now().setZone(timeZone).offset || 0;
      const wallClock = firstWallClock ?? Date.now() + offset * 60_000;
      const since = new Date(Math.max(0, wallClock - dayStartHour * 3_600_000));
      await runner.query('UPDATE goals SET since = ? WHERE userId = ? AND behaviorId = ?', [
        since.toISOString().slice(0, 10),
        userId,
        behaviorId,
      ]);
    }
  }
}
