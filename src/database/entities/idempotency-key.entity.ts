import { Column, Entity, ForeignKey, Index, PrimaryColumn } from 'typeorm';
import { HASH, ID, TIMESTAMP } from './columns.js';
import { User } from './user.entity.js';

@Entity('idempotency_keys', { withoutRowid: true })
@Index('idempotency_keys_by_expiry', ['expiresAt'])
@ForeignKey(() => User, ['userId'], ['id'], { name: 'idempotency_keys_user', onDelete: 'CASCADE' })
export class IdempotencyKey {
  @PrimaryColumn(ID)
  userId!: string;

  @PrimaryColumn(HASH)
  keyHash!: string;

  @Column(HASH)
  requestHash!: string;

  @Column(TIMESTAMP)
  expiresAt!: string;

  /** JSON: what the server decided the first time. A repeat brings the journal text itself. */
  @Column({ type: 'mediumtext' })
  outcome!: string;
}
