import { Column, Entity, Index, PrimaryColumn } from 'typeorm';
import { HASH, TIMESTAMP } from './columns.js';

@Entity('login_failures', { withoutRowid: true })
@Index('login_failures_by_expiry', ['expiresAt'])
export class LoginFailure {
  /** A keyed hash of an address, a username or both: people type passwords into that box. */
  @PrimaryColumn(HASH)
  subject!: string;

  @Column({ type: 'int' })
  failures!: number;

  @Column(TIMESTAMP)
  expiresAt!: string;
}
