import { Column, Entity, PrimaryColumn } from 'typeorm';
import { TIMESTAMP } from './columns.js';

/** A single row, through which replicas agree on who makes the daily backup. */
@Entity('backup_schedule', { withoutRowid: true })
export class BackupSchedule {
  @PrimaryColumn({ type: 'int' })
  id!: number;

  /** Random, and in the name of each file, so that no other database takes them for its own. */
  @Column({ type: 'varchar', length: 8 })
  series!: string;

  @Column({ ...TIMESTAMP, nullable: true })
  lastBackupAt!: string | null;

  /** A replica is at work. It renews this, so another takes over if it dies. */
  @Column({ ...TIMESTAMP, nullable: true })
  claimedUntil!: string | null;
}
