import type { QueryRunner, TableForeignKeyOptions } from 'typeorm';
import { ForwardMigration } from './forward-migration.js';
import { createTable, NULLABLE, ownedByUser, PRIMARY, varchar } from './table-kit.js';

function goesWith(name: string, column: string, table: string): TableForeignKeyOptions {
  return {
    name,
    columnNames: ['userId', column],
    referencedTableName: table,
    referencedColumnNames: ['userId', 'id'],
    onDelete: 'CASCADE',
  };
}

export class CreateChannels1798100000001 extends ForwardMigration {
  async up(runner: QueryRunner): Promise<void> {
    await createTable(runner, {
      name: 'channels',
      withoutRowid: true,
      columns: [
        varchar('userId', 36, PRIMARY),
        varchar('id', 36, PRIMARY),
        { name: 'type', type: 'simple-enum', enum: ['webpush', 'ntfy'] },
        varchar('sessionId', 36, NULLABLE),
        varchar('address', 2000),
        varchar('publicKey', 87, NULLABLE),
        varchar('secret', 255, NULLABLE),
        varchar('appUrl', 500, NULLABLE),
        varchar('createdAt', 24),
        varchar('lastSuccessAt', 24, NULLABLE),
        varchar('lastFailureAt', 24, NULLABLE),
        {
          name: 'lastFailure',
          type: 'simple-enum',
          enum: ['refused', 'no-answer', 'not-allowed'],
          ...NULLABLE,
        },
        { name: 'lastFailureStatus', type: 'smallint', ...NULLABLE },
      ],
      indices: [{ name: 'channels_by_session', columnNames: ['userId', 'sessionId'] }],
      foreignKeys: [ownedByUser('channels'), goesWith('channels_session', 'sessionId', 'sessions')],
    });
    await createTable(runner, {
      name: 'deliveries',
      withoutRowid: true,
      columns: [
        varchar('userId', 36, PRIMARY),
        varchar('reminderId', 36, PRIMARY),
        varchar('channelId', 36, PRIMARY),
        { name: 'day', type: 'int' },
        { name: 'dueAt', type: 'bigint' },
        { name: 'notBefore', type: 'bigint' },
        { name: 'wasTried', type: 'boolean' },
      ],
      indices: [
        { name: 'deliveries_by_due', columnNames: ['notBefore'] },
        { name: 'deliveries_by_channel', columnNames: ['userId', 'channelId'] },
      ],
      foreignKeys: [
        goesWith('deliveries_reminder', 'reminderId', 'reminders'),
        goesWith('deliveries_channel', 'channelId', 'channels'),
      ],
    });
    await createTable(runner, {
      name: 'push_key',
      withoutRowid: true,
      columns: [
        { name: 'id', type: 'int', ...PRIMARY },
        varchar('publicKey', 87),
        varchar('privateKey', 43),
      ],
    });
  }
}
