import { Column, Entity, ForeignKey, Index, PrimaryColumn } from 'typeorm';
import { HASH, ID, TIMESTAMP } from './columns.js';
import { Session } from './session.entity.js';

@Entity('refresh_tokens', { withoutRowid: true })
@Index('refresh_tokens_by_session', ['userId', 'sessionId'])
@Index('refresh_tokens_by_expiry', ['expiresAt'])
@ForeignKey(() => Session, ['userId', 'sessionId'], ['userId', 'id'], {
  name: 'refresh_tokens_session',
  onDelete: 'CASCADE',
})
export class RefreshToken {
  @PrimaryColumn(HASH)
  hash!: string;

  @Column(ID)
  userId!: string;

  @Column(ID)
  sessionId!: string;

  /** A spent token is kept until it expires, so that its reuse is noticed. */
  @Column({ type: 'boolean' })
  spent!: boolean;

  @Column(TIMESTAMP)
  expiresAt!: string;
}
