import type { QueryRunner } from 'typeorm';
import { ForwardMigration } from './forward-migration.js';
import { createTable, NULLABLE, ownedByUser, PRIMARY, timestamps, varchar } from './table-kit.js';

const BEHAVIOR_KEY = {
  columnNames: ['behaviorId'],
  referencedTableName: 'behaviors',
  referencedColumnNames: ['id'],
};

export class CreateJournal1797600000000 extends ForwardMigration {
  async up(runner: QueryRunner): Promise<void> {
    await createTable(runner, {
      name: 'users',
      columns: [
        varchar('id', 36, PRIMARY),
        varchar('username', 64),
        varchar('usernameKey', 300),
        varchar('passwordHash', 255),
        varchar('timeZone', 64, { default: "'UTC'" }),
        { name: 'dayStartHour', type: 'smallint', default: 0 },
        varchar('revision', 36),
        ...timestamps(),
      ],
      indices: [{ name: 'users_by_name', columnNames: ['usernameKey'], isUnique: true }],
    });

    await createTable(runner, {
      name: 'triggers',
      withoutRowid: true,
      columns: [
        varchar('userId', 36, PRIMARY),
        varchar('id', 36, PRIMARY),
        varchar('name', 100),
        varchar('nameKey', 300),
        {
          name: 'category',
          type: 'simple-enum',
          enum: ['time', 'place', 'emotion', 'people', 'action'],
          ...NULLABLE,
        },
        ...timestamps(),
        varchar('description', 1000, NULLABLE),
        { name: 'searchText', type: 'text' },
      ],
      indices: [{ name: 'triggers_by_name', columnNames: ['userId', 'nameKey'], isUnique: true }],
      foreignKeys: [ownedByUser('triggers')],
    });

    await createTable(runner, {
      name: 'behaviors',
      withoutRowid: true,
      columns: [
        varchar('id', 36, PRIMARY),
        varchar('creatorId', 36, NULLABLE),
        varchar('scope', 36),
        varchar('relianceStamp', 36, NULLABLE),
        varchar('name', 100),
        varchar('nameKey', 300),
        {
          name: 'type',
          type: 'simple-enum',
          enum: ['health', 'productivity', 'finance', 'social', 'other'],
          default: "'other'",
        },
        {
          name: 'visibility',
          type: 'simple-enum',
          enum: ['shared', 'private'],
          default: "'shared'",
        },
        ...timestamps(),
        varchar('description', 1000, NULLABLE),
        { name: 'searchText', type: 'text' },
      ],
      indices: [
        { name: 'behaviors_by_name', columnNames: ['scope', 'nameKey'], isUnique: true },
        { name: 'behaviors_by_creator', columnNames: ['creatorId'] },
      ],
      foreignKeys: [
        {
          name: 'behaviors_creator',
          columnNames: ['creatorId'],
          referencedTableName: 'users',
          referencedColumnNames: ['id'],
          onDelete: 'SET NULL',
        },
      ],
    });

    await createTable(runner, {
      name: 'goals',
      withoutRowid: true,
      columns: [
        varchar('userId', 36, PRIMARY),
        varchar('behaviorId', 36, PRIMARY),
        { name: 'goal', type: 'simple-enum', enum: ['build', 'break'] },
      ],
      indices: [{ name: 'goals_by_behavior', columnNames: ['behaviorId'] }],
      foreignKeys: [ownedByUser('goals'), { name: 'goals_behavior', ...BEHAVIOR_KEY }],
    });

    await createTable(runner, {
      name: 'entries',
      withoutRowid: true,
      columns: [
        varchar('userId', 36, PRIMARY),
        { name: 'instant', type: 'bigint', ...PRIMARY },
        varchar('id', 36, PRIMARY),
        varchar('triggerId', 36),
        varchar('behaviorId', 36),
        { name: 'utcOffset', type: 'smallint' },
        varchar('occurredAt', 29),
        {
          name: 'mood',
          type: 'simple-enum',
          enum: ['struggling', 'bad', 'okay', 'good', 'great'],
          ...NULLABLE,
        },
        { name: 'urge', type: 'smallint', ...NULLABLE },
        { name: 'resisted', type: 'boolean', default: 0 },
        { name: 'textBytes', type: 'int' },
        varchar('importKey', 43, NULLABLE),
        ...timestamps(),
        varchar('description', 10_000, NULLABLE),
        varchar('reward', 1000, NULLABLE),
        varchar('result', 1000, NULLABLE),
        { name: 'searchText', type: 'mediumtext' },
      ],
      indices: [
        { name: 'entries_by_id', columnNames: ['userId', 'id'], isUnique: true },
        { name: 'entries_by_behavior', columnNames: ['behaviorId', 'userId', 'instant'] },
        {
          name: 'entries_by_trigger',
          columnNames: [
            ...['userId', 'triggerId', 'instant', 'id'],
            ...['behaviorId', 'utcOffset', 'mood', 'urge', 'resisted', 'textBytes'],
          ],
        },
      ],
      foreignKeys: [
        {
          name: 'entries_trigger',
          columnNames: ['userId', 'triggerId'],
          referencedTableName: 'triggers',
          referencedColumnNames: ['userId', 'id'],
        },
        { name: 'entries_behavior', ...BEHAVIOR_KEY },
      ],
    });
  }
}
