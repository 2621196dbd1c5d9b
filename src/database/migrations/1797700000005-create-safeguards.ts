import type { QueryRunner } from 'typeorm';
import { ForwardMigration } from './forward-migration.js';
import { addColumn, createTable, NULLABLE, ownedByUser, PRIMARY, varchar } from './table-kit.js';

export class CreateSafeguards1797700000005 extends ForwardMigration {
  async up(runner: QueryRunner): Promise<void> {
    await createTable(runner, {
      name: 'second_factors',
      withoutRowid: true,
      columns: [
        varchar('userId', 36, PRIMARY),
        varchar('secret', 32),
        varchar('createdAt', 24),
        { name: 'inForce', type: 'boolean' },
        { name: 'lastCounter', type: 'bigint' },
        { name: 'failures', type: 'int' },
      ],
      foreignKeys: [ownedByUser('second_factors')],
    });
    await createTable(runner, {
      name: 'recovery_codes',
      withoutRowid: true,
      columns: [varchar('userId', 36, PRIMARY), varchar('hash', 43, PRIMARY)],
      foreignKeys: [ownedByUser('recovery_codes')],
    });
    await createTable(runner, {
      name: 'identities',
      withoutRowid: true,
      columns: [varchar('userId', 36, PRIMARY), varchar('issuer', 255), varchar('subject', 255)],
      indices: [
        { name: 'identities_by_subject', columnNames: ['issuer', 'subject'], isUnique: true },
      ],
      foreignKeys: [ownedByUser('identities')],
    });
    await addColumn(runner, 'sessions', varchar('confirmedUntil', 24, NULLABLE));
    await createTable(runner, {
      name: 'usages',
      withoutRowid: true,
      columns: [
        varchar('userId', 36, PRIMARY),
        { name: 'bytes', type: 'bigint' },
        { name: 'revision', type: 'bigint' },
        varchar('measuredAt', 24, NULLABLE),
      ],
      foreignKeys: [ownedByUser('usages')],
    });
    await createTable(runner, {
      name: 'backup_schedule',
      withoutRowid: true,
      columns: [
        { name: 'id', type: 'int', ...PRIMARY },
        varchar('series', 8),
        varchar('lastBackupAt', 24, NULLABLE),
        varchar('claimedUntil', 24, NULLABLE),
      ],
    });
  }
}
