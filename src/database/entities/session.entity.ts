import { Column, Entity, ForeignKey, Index, PrimaryColumn } from 'typeorm';
import { DAY } from '../../common/time/day.js';
import { ApiRules } from './api-rules.decorator.js';
import { ID, TIMESTAMP, Timestamped } from './columns.js';
import { User } from './user.entity.js';

export const USER_AGENT_LENGTH = 200;

/** However often a login is refreshed. */
export const LONGEST_LOGIN_MS = 365 * DAY;

/** One login. Its access and refresh tokens work only while this row exists. */
@Entity('sessions', { withoutRowid: true })
@Index('sessions_by_expiry', ['expiresAt'])
@ForeignKey(() => User, ['userId'], ['id'], { name: 'sessions_user', onDelete: 'CASCADE' })
export class Session extends Timestamped {
  @PrimaryColumn(ID)
  userId!: string;

  @PrimaryColumn(ID)
  @ApiRules({ format: 'uuid' })
  id!: string;

  @Column({ type: 'varchar', length: USER_AGENT_LENGTH, nullable: true })
  @ApiRules({ description: 'The client that logged in.' })
  userAgent!: string | null;

  @Column(TIMESTAMP)
  @ApiRules({ format: 'date-time', description: 'Each refresh moves this on, up to `endsAt`.' })
  expiresAt!: string;

  /** Until then, a sign-in at the provider stands in for a password that the account does not have. */
  @Column({ ...TIMESTAMP, nullable: true })
  confirmedUntil!: string | null;
}

export function endOfLogin({ createdAt }: Pick<Session, 'createdAt'>): string {
  return new Date(Date.parse(createdAt) + LONGEST_LOGIN_MS).toISOString();
}
