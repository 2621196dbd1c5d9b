import { Column, Entity, ForeignKey, Index, PrimaryColumn } from 'typeorm';
import { ApiRules } from './api-rules.decorator.js';
import { ID, RECORD_TYPE, type RecordType } from './columns.js';
import { User } from './user.entity.js';

/** For each record that is or was in a user's journal, the last revision that touched it. */
@Entity('changes', { withoutRowid: true })
@Index('changes_in_order', ['userId', 'revision', 'type', 'id', 'deleted'])
@ForeignKey(() => User, ['userId'], ['id'], { name: 'changes_user', onDelete: 'CASCADE' })
export class Change {
  @PrimaryColumn(ID)
  userId!: string;

  @PrimaryColumn(RECORD_TYPE)
  type!: RecordType;

  @PrimaryColumn(ID)
  @ApiRules({ format: 'uuid' })
  id!: string;

  @Column({ type: 'bigint' })
  revision!: number;

  /** Also true of someone else's shared behavior that the user no longer uses. */
  @Column({ type: 'boolean' })
  deleted!: boolean;
}
