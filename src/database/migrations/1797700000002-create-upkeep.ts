import type { QueryRunner, TableForeignKeyOptions } from 'typeorm';
import { ForwardMigration } from './forward-migration.js';
import {
  addColumn,
  createTable,
  NULLABLE,
  ownedByUser,
  PRIMARY,
  timestamps,
  varchar,
} from './table-kit.js';

function withBehavior(table: string): TableForeignKeyOptions {
  return {
    name: `${table}_behavior`,
    columnNames: ['behaviorId'],
    referencedTableName: 'behaviors',
    referencedColumnNames: ['id'],
    onDelete: 'CASCADE',
  };
}

function withTrashItem(table: string): TableForeignKeyOptions {
  return {
    name: `${table}_item`,
    columnNames: ['userId', 'itemId'],
    referencedTableName: 'trash_items',
    referencedColumnNames: ['userId', 'id'],
    onDelete: 'CASCADE',
  };
}

export class CreateUpkeep1797700000002 extends ForwardMigration {
  async up(runner: QueryRunner): Promise<void> {
    await addColumn(runner, 'triggers', { name: 'archived', type: 'boolean', default: 0 });
    await createTable(runner, {
      name: 'archived_behaviors',
      withoutRowid: true,
      columns: [varchar('userId', 36, PRIMARY), varchar('behaviorId', 36, PRIMARY)],
      indices: [{ name: 'archived_behaviors_by_behavior', columnNames: ['behaviorId'] }],
      foreignKeys: [ownedByUser('archived_behaviors'), withBehavior('archived_behaviors')],
    });
    await createTable(runner, {
      name: 'former_names',
      withoutRowid: true,
      columns: [
        varchar('userId', 36, PRIMARY),
        varchar('type', 8, PRIMARY),
        varchar('nameKey', 300, PRIMARY),
        varchar('name', 100),
        varchar('triggerId', 36, NULLABLE),
        varchar('behaviorId', 36, NULLABLE),
      ],
      indices: [
        { name: 'former_names_by_trigger', columnNames: ['userId', 'triggerId'] },
        { name: 'former_names_by_behavior', columnNames: ['behaviorId', 'userId'] },
      ],
      foreignKeys: [
        ownedByUser('former_names'),
        withBehavior('former_names'),
        {
          name: 'former_names_trigger',
          columnNames: ['userId', 'triggerId'],
          referencedTableName: 'triggers',
          referencedColumnNames: ['userId', 'id'],
          onDelete: 'CASCADE',
        },
      ],
    });
    await this.createTrash(runner);
  }

  private async createTrash(runner: QueryRunner): Promise<void> {
    await createTable(runner, {
      name: 'trash_items',
      withoutRowid: true,
      columns: [
        varchar('userId', 36, PRIMARY),
        varchar('id', 36, PRIMARY),
        varchar('type', 8),
        { name: 'instant', type: 'bigint' },
        { name: 'entries', type: 'int' },
        varchar('label', 255),
      ],
      indices: [
        { name: 'trash_items_in_order', columnNames: ['userId', 'instant', 'id'] },
        { name: 'trash_items_by_age', columnNames: ['instant'] },
      ],
      foreignKeys: [ownedByUser('trash_items')],
    });
    await createTable(runner, {
      name: 'trashed_parents',
      withoutRowid: true,
      columns: [
        varchar('userId', 36, PRIMARY),
        varchar('itemId', 36, PRIMARY),
        varchar('type', 8, PRIMARY),
        varchar('id', 36, PRIMARY),
        varchar('successorId', 36, NULLABLE),
        { name: 'snapshot', type: 'mediumtext' },
        { name: 'successor', type: 'text', ...NULLABLE },
      ],
      foreignKeys: [withTrashItem('trashed_parents')],
    });
    await createTable(runner, {
      name: 'trashed_entries',
      withoutRowid: true,
      columns: [
        varchar('userId', 36, PRIMARY),
        varchar('itemId', 36, PRIMARY),
        varchar('id', 36, PRIMARY),
        { name: 'instant', type: 'bigint' },
        varchar('triggerId', 36),
        varchar('behaviorId', 36),
        { name: 'utcOffset', type: 'smallint' },
        varchar('occurredAt', 29),
        { name: 'timeKnown', type: 'boolean', default: 1 },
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
      foreignKeys: [withTrashItem('trashed_entries')],
    });
  }
}
