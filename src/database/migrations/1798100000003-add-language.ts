import type { QueryRunner } from 'typeorm';
import { ForwardMigration } from './forward-migration.js';
import { addColumn, NULLABLE, varchar } from './table-kit.js';

export class AddLanguage1798100000003 extends ForwardMigration {
  async up(runner: QueryRunner): Promise<void> {
    await addColumn(runner, 'users', varchar('language', 35, NULLABLE));
  }
}
