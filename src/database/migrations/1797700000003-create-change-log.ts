import { randomUUID } from 'node:crypto';
import type { QueryRunner } from 'typeorm';
import { ForwardMigration } from './forward-migration.js';
import { createTable, ownedByUser, PRIMARY, varchar } from './table-kit.js';

/** Each has one parameter, the user's id. */
const RECORDS_OF_USER = [
  "'entry', id FROM entries WHERE userId = ?",
  "'trigger', id FROM triggers WHERE userId = ?",
  "'behavior', id FROM behaviors WHERE creatorId = ?",
  "'behavior', behaviorId FROM goals WHERE userId = ?",
  "'behavior', behaviorId FROM entries WHERE userId = ? GROUP BY behaviorId",
];

export class CreateChangeLog1797700000003 extends ForwardMigration {
  async up(runner: QueryRunner): Promise<void> {
    await createTable(runner, {
      name: 'revisions',
      withoutRowid: true,
      columns: [
        varchar('userId', 36, PRIMARY),
        { name: 'number', type: 'bigint', ...PRIMARY },
        varchar('stamp', 36),
      ],
      foreignKeys: [ownedByUser('revisions')],
    });
    await createTable(runner, {
      name: 'changes',
      withoutRowid: true,
      columns: [
        varchar('userId', 36, PRIMARY),
        varchar('type', 8, PRIMARY),
        varchar('id', 36, PRIMARY),
        { name: 'revision', type: 'bigint' },
        { name: 'deleted', type: 'boolean' },
      ],
      indices: [
        { name: 'changes_in_order', columnNames: ['userId', 'revision', 'type', 'id', 'deleted'] },
      ],
      foreignKeys: [ownedByUser('changes')],
    });
    // All that is stored becomes revision 1. A user's revision is written last, and marks them done.
    const users = (await runner.query(
      'SELECT id FROM users WHERE id NOT IN (SELECT userId FROM revisions)',
    )) as { id: string }[];
    for (const { id } of users) {
      for (const records of RECORDS_OF_USER) {
        await runner.query(
          `REPLACE INTO changes (userId, revision, deleted, type, id) SELECT ?, 1, 0, ${records}`,
          [id, id],
        );
      }
      await runner.query('INSERT INTO revisions (userId, number, stamp) VALUES (?, 1, ?)', [
        id,
        randomUUID(),
      ]);
    }
  }
}
