import { Entity, ForeignKey, Index, PrimaryColumn } from 'typeorm';
import { Behavior } from './behavior.entity.js';
import { ID } from './columns.js';
import { User } from './user.entity.js';

/** A row of its own, since each user archives a shared behavior for themselves alone. */
@Entity('archived_behaviors', { withoutRowid: true })
@Index('archived_behaviors_by_behavior', ['behaviorId'])
@ForeignKey(() => User, ['userId'], ['id'], {
  name: 'archived_behaviors_user',
  onDelete: 'CASCADE',
})
@ForeignKey(() => Behavior, ['behaviorId'], ['id'], {
  name: 'archived_behaviors_behavior',
  onDelete: 'CASCADE',
})
export class ArchivedBehavior {
  @PrimaryColumn(ID)
  userId!: string;

  @PrimaryColumn(ID)
  behaviorId!: string;
}
