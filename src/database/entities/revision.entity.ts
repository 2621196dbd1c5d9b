import { Column, Entity, ForeignKey, PrimaryColumn } from 'typeorm';
import { ID } from './columns.js';
import { User } from './user.entity.js';

/** One write to a user's journal. Each user has their own count, so it says nothing of others. */
@Entity('revisions', { withoutRowid: true })
@ForeignKey(() => User, ['userId'], ['id'], { name: 'revisions_user', onDelete: 'CASCADE' })
export class Revision {
  @PrimaryColumn(ID)
  userId!: string;

  @PrimaryColumn({ type: 'bigint' })
  number!: number;

  /** Random. A database that was put back to an earlier state uses numbers again, but not these. */
  @Column(ID)
  stamp!: string;
}
