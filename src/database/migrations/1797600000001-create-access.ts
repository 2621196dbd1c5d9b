import type { QueryRunner } from 'typeorm';
import { ForwardMigration } from './forward-migration.js';
import { createTable, NULLABLE, ownedByUser, PRIMARY, timestamps, varchar } from './table-kit.js';

export class CreateAccess1797600000001 extends ForwardMigration {
  async up(runner: QueryRunner): Promise<void> {
    await createTable(runner, {
      name: 'sessions',
      withoutRowid: true,
      columns: [
        varchar('userId', 36, PRIMARY),
        varchar('id', 36, PRIMARY),
        varchar('userAgent', 200, NULLABLE),
        varchar('expiresAt', 24),
        ...timestamps(),
      ],
      indices: [{ name: 'sessions_by_expiry', columnNames: ['expiresAt'] }],
      foreignKeys: [ownedByUser('sessions')],
    });

    await createTable(runner, {
      name: 'refresh_tokens',
      withoutRowid: true,
      columns: [
        varchar('hash', 43, PRIMARY),
        varchar('userId', 36),
        varchar('sessionId', 36),
        { name: 'spent', type: 'boolean' },
        varchar('expiresAt', 24),
      ],
      indices: [
        { name: 'refresh_tokens_by_session', columnNames: ['userId', 'sessionId'] },
        { name: 'refresh_tokens_by_expiry', columnNames: ['expiresAt'] },
      ],
      foreignKeys: [
        {
          name: 'refresh_tokens_session',
          columnNames: ['userId', 'sessionId'],
          referencedTableName: 'sessions',
          referencedColumnNames: ['userId', 'id'],
          onDelete: 'CASCADE',
        },
      ],
    });

    await createTable(runner, {
      name: 'api_tokens',
      withoutRowid: true,
      columns: [
        varchar('userId', 36, PRIMARY),
        varchar('id', 36, PRIMARY),
        varchar('hash', 43),
        varchar('name', 100),
        { name: 'scope', type: 'simple-enum', enum: ['read', 'write'] },
        varchar('expiresAt', 24, NULLABLE),
        varchar('lastUsedAt', 24, NULLABLE),
        ...timestamps(),
      ],
      indices: [{ name: 'api_tokens_by_hash', columnNames: ['hash'], isUnique: true }],
      foreignKeys: [ownedByUser('api_tokens')],
    });

    await createTable(runner, {
      name: 'idempotency_keys',
      withoutRowid: true,
      columns: [
        varchar('userId', 36, PRIMARY),
        varchar('keyHash', 43, PRIMARY),
        varchar('requestHash', 43),
        varchar('expiresAt', 24),
        { name: 'outcome', type: 'mediumtext' },
      ],
      indices: [{ name: 'idempotency_keys_by_expiry', columnNames: ['expiresAt'] }],
      foreignKeys: [ownedByUser('idempotency_keys')],
    });

    await createTable(runner, {
      name: 'login_failures',
      withoutRowid: true,
      columns: [
        varchar('subject', 43, PRIMARY),
        { name: 'failures', type: 'int' },
        varchar('expiresAt', 24),
      ],
      indices: [{ name: 'login_failures_by_expiry', columnNames: ['expiresAt'] }],
    });
  }
}
