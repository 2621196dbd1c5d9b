import type { QueryRunner } from 'typeorm';
import { ForwardMigration } from './forward-migration.js';
import { createTable, NULLABLE, ownedByUser, PRIMARY, timestamps, varchar } from './table-kit.js';

export class CreateReminders1798100000000 extends ForwardMigration {
  async up(runner: QueryRunner): Promise<void> {
    await createTable(runner, {
      name: 'reminders',
      withoutRowid: true,
      columns: [
        varchar('userId', 36, PRIMARY),
        varchar('id', 36, PRIMARY),
        ...timestamps(),
        varchar('triggerId', 36, NULLABLE),
        varchar('behaviorId', 36, NULLABLE),
        varchar('time', 5),
        { name: 'weekdayBits', type: 'smallint' },
        { name: 'discreet', type: 'boolean', default: 1 },
        { name: 'paused', type: 'boolean', default: 0 },
        { name: 'nextAt', type: 'bigint', ...NULLABLE },
        { name: 'lastDate', type: 'int', ...NULLABLE },
      ],
      indices: [
        { name: 'reminders_by_due', columnNames: ['nextAt'] },
        { name: 'reminders_by_trigger', columnNames: ['userId', 'triggerId'] },
        { name: 'reminders_by_behavior', columnNames: ['behaviorId', 'userId'] },
      ],
      foreignKeys: [
        ownedByUser('reminders'),
        {
          name: 'reminders_trigger',
          columnNames: ['userId', 'triggerId'],
          referencedTableName: 'triggers',
          referencedColumnNames: ['userId', 'id'],
          onDelete: 'CASCADE',
        },
        {
          name: 'reminders_behavior',
          columnNames: ['behaviorId'],
          referencedTableName: 'behaviors',
          referencedColumnNames: ['id'],
        },
      ],
    });
  }
}
