import { Column, Entity, ForeignKey, Index, PrimaryColumn } from 'typeorm';
import { Behavior } from './behavior.entity.js';
import { ID, NAME, NAME_KEY, RECORD_TYPE } from './columns.js';
import type { Parent } from './entry.entity.js';
import { Trigger } from './trigger.entity.js';
import { User } from './user.entity.js';

/** The name of a record that was merged away, and the trigger or behavior that it now finds. */
@Entity('former_names', { withoutRowid: true })
@Index('former_names_by_trigger', ['userId', 'triggerId'])
@Index('former_names_by_behavior', ['behaviorId', 'userId'])
@ForeignKey(() => User, ['userId'], ['id'], { name: 'former_names_user', onDelete: 'CASCADE' })
@ForeignKey(() => Trigger, ['userId', 'triggerId'], ['userId', 'id'], {
  name: 'former_names_trigger',
  onDelete: 'CASCADE',
})
@ForeignKey(() => Behavior, ['behaviorId'], ['id'], {
  name: 'former_names_behavior',
  onDelete: 'CASCADE',
})
export class FormerName {
  @PrimaryColumn(ID)
  userId!: string;

  @PrimaryColumn(RECORD_TYPE)
  type!: Parent;

  @PrimaryColumn(NAME_KEY)
  nameKey!: string;

  @Column(NAME)
  name!: string;

  @Column({ ...ID, nullable: true })
  triggerId!: string | null;

  @Column({ ...ID, nullable: true })
  behaviorId!: string | null;
}
