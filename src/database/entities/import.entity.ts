import { Column, Entity, ForeignKey, Index, PrimaryColumn } from 'typeorm';
import { ApiRules } from './api-rules.decorator.js';
import { ID } from './columns.js';
import { User } from './user.entity.js';

/** An import that stored something, and has not been undone. */
@Entity('imports', { withoutRowid: true })
@Index('imports_in_order', ['userId', 'instant', 'id'])
@ForeignKey(() => User, ['userId'], ['id'], { name: 'imports_user', onDelete: 'CASCADE' })
export class Import {
  @PrimaryColumn(ID)
  userId!: string;

  @PrimaryColumn(ID)
  @ApiRules({ format: 'uuid' })
  id!: string;

  @Column({ type: 'bigint' })
  instant!: number;

  /** Text, so that a new format needs no migration. */
  @Column({ type: 'varchar', length: 20 })
  format!: string;

  @Column({ type: 'int' })
  triggers!: number;

  @Column({ type: 'int' })
  behaviors!: number;

  @Column({ type: 'int' })
  entries!: number;
}
