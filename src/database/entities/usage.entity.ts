import { Column, Entity, ForeignKey, PrimaryColumn } from 'typeorm';
import { ID, TIMESTAMP } from './columns.js';
import { User } from './user.entity.js';

/** The running count for QUOTA_MB. */
@Entity('usages', { withoutRowid: true })
@ForeignKey(() => User, ['userId'], ['id'], { name: 'usages_user', onDelete: 'CASCADE' })
export class Usage {
  @PrimaryColumn(ID)
  userId!: string;

  /** The last measurement, and all that was added since. Never less than what is stored. */
  @Column({ type: 'bigint' })
  bytes!: number;

  /** The last revision that it includes. A write without a quota leaves it behind. */
  @Column({ type: 'bigint' })
  revision!: number;

  /** Null once there has been a write since. */
  @Column({ ...TIMESTAMP, nullable: true })
  measuredAt!: string | null;
}
