import type { MigrationInterface, QueryRunner } from 'typeorm';

/** Undoing a migration would drop data, so the way back is a backup. */
export abstract class ForwardMigration implements MigrationInterface {
  abstract up(runner: QueryRunner): Promise<void>;

  down(): Promise<never> {
    return Promise.reject(new Error('Migrations only go forward. Restore a backup instead.'));
  }
}
