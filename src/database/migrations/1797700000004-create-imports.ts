import type { QueryRunner } from 'typeorm';
import { ForwardMigration } from './forward-migration.js';
import { createTable, NULLABLE, ownedByUser, PRIMARY, varchar } from './table-kit.js';

export class CreateImports1797700000004 extends ForwardMigration {
  async up(runner: QueryRunner): Promise<void> {
    await createTable(runner, {
      name: 'imports',
      withoutRowid: true,
      columns: [
        varchar('userId', 36, PRIMARY),
        varchar('id', 36, PRIMARY),
        { name: 'instant', type: 'bigint' },
        varchar('format', 20),
        { name: 'triggers', type: 'int' },
        { name: 'behaviors', type: 'int' },
        { name: 'entries', type: 'int' },
      ],
      indices: [{ name: 'imports_in_order', columnNames: ['userId', 'instant', 'id'] }],
      foreignKeys: [ownedByUser('imports')],
    });

    await createTable(runner, {
      name: 'imported_records',
      withoutRowid: true,
      columns: [
        varchar('userId', 36, PRIMARY),
        varchar('type', 8, PRIMARY),
        varchar('id', 36, PRIMARY),
        varchar('importId', 36, PRIMARY),
        varchar('day', 10, PRIMARY),
        varchar('version', 43, NULLABLE),
        varchar('moodWord', 1000, NULLABLE),
      ],
      foreignKeys: [ownedByUser('imported_records')],
    });

    await createTable(runner, {
      name: 'imported_names',
      withoutRowid: true,
      columns: [
        varchar('userId', 36, PRIMARY),
        varchar('type', 8, PRIMARY),
        varchar('nameHash', 43, PRIMARY),
        varchar('triggerId', 36, NULLABLE),
        varchar('behaviorId', 36, NULLABLE),
      ],
      indices: [
        { name: 'imported_names_by_trigger', columnNames: ['userId', 'triggerId'] },
        { name: 'imported_names_by_behavior', columnNames: ['behaviorId', 'userId'] },
      ],
      foreignKeys: [
        ownedByUser('imported_names'),
        {
          name: 'imported_names_trigger',
          columnNames: ['userId', 'triggerId'],
          referencedTableName: 'triggers',
          referencedColumnNames: ['userId', 'id'],
          onDelete: 'CASCADE',
        },
        {
          name: 'imported_names_behavior',
          columnNames: ['behaviorId'],
          referencedTableName: 'behaviors',
          referencedColumnNames: ['id'],
          onDelete: 'CASCADE',
        },
      ],
    });
  }
}
