import { Column, Entity, ForeignKey, Index, PrimaryColumn } from 'typeorm';
import { Behavior } from './behavior.entity.js';
import { HASH, ID, RECORD_TYPE } from './columns.js';
import type { Parent } from './entry.entity.js';
import { Trigger } from './trigger.entity.js';
import { User } from './user.entity.js';

/** The name that a trigger or behavior had in a file, by which later files still find it. */
@Entity('imported_names', { withoutRowid: true })
@Index('imported_names_by_trigger', ['userId', 'triggerId'])
@Index('imported_names_by_behavior', ['behaviorId', 'userId'])
@ForeignKey(() => User, ['userId'], ['id'], { name: 'imported_names_user', onDelete: 'CASCADE' })
@ForeignKey(() => Trigger, ['userId', 'triggerId'], ['userId', 'id'], {
  name: 'imported_names_trigger',
  onDelete: 'CASCADE',
})
@ForeignKey(() => Behavior, ['behaviorId'], ['id'], {
  name: 'imported_names_behavior',
  onDelete: 'CASCADE',
})
export class ImportedName {
  @PrimaryColumn(ID)
  userId!: string;

  @PrimaryColumn(RECORD_TYPE)
  type!: Parent;

  /** Not the text, which its user may have renamed to be rid of. */
  @PrimaryColumn(HASH)
  nameHash!: string;

  @Column({ ...ID, nullable: true })
  triggerId!: string | null;

  @Column({ ...ID, nullable: true })
  behaviorId!: string | null;
}
