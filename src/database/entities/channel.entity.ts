import { Column, Entity, ForeignKey, Index, PrimaryColumn } from 'typeorm';
import { ApiRules } from './api-rules.decorator.js';
import { ID, TIMESTAMP } from './columns.js';
import { Session } from './session.entity.js';
import { User } from './user.entity.js';

export const CHANNEL_TYPES = ['webpush', 'ntfy'] as const;
export type ChannelType = (typeof CHANNEL_TYPES)[number];

const FAILURES = ['refused', 'no-answer', 'not-allowed'] as const;
export type Failure = (typeof FAILURES)[number];

export const ADDRESS_LENGTH = 2000;
export const SECRET_LENGTH = 255;
export const APP_URL_LENGTH = 500;

/** A place to which a user's reminders go. */
@Entity('channels', { withoutRowid: true })
@Index('channels_by_session', ['userId', 'sessionId'])
@ForeignKey(() => User, ['userId'], ['id'], { name: 'channels_user', onDelete: 'CASCADE' })
@ForeignKey(() => Session, ['userId', 'sessionId'], ['userId', 'id'], {
  name: 'channels_session',
  onDelete: 'CASCADE',
})
export class Channel {
  @PrimaryColumn(ID)
  userId!: string;

  @PrimaryColumn(ID)
  @ApiRules({ format: 'uuid' })
  id!: string;

  @Column({ type: 'simple-enum', enum: CHANNEL_TYPES })
  @ApiRules({ enumName: 'ChannelType', example: 'webpush' })
  type!: ChannelType;

  /** The login that a `webpush` channel ends with. */
  @Column({ ...ID, nullable: true })
  sessionId!: string | null;

  /** A push endpoint, or the URL of a topic. Whoever knows the latter can read it, so it is a secret. */
  @Column({ type: 'varchar', length: ADDRESS_LENGTH })
  address!: string;

  /** The browser's `p256dh`. */
  @Column({ type: 'varchar', length: 87, nullable: true })
  publicKey!: string | null;

  /** The browser's `auth`, or ntfy's token. */
  @Column({ type: 'varchar', length: SECRET_LENGTH, nullable: true })
  secret!: string | null;

  @Column({ type: 'varchar', length: APP_URL_LENGTH, nullable: true })
  appUrl!: string | null;

  @Column(TIMESTAMP)
  @ApiRules({ format: 'date-time' })
  createdAt!: string;

  @Column({ ...TIMESTAMP, nullable: true })
  @ApiRules({ format: 'date-time', description: 'When its service last took a message.' })
  lastSuccessAt!: string | null;

  @Column({ ...TIMESTAMP, nullable: true })
  @ApiRules({ format: 'date-time' })
  lastFailureAt!: string | null;

  @Column({ type: 'simple-enum', enum: FAILURES, nullable: true })
  @ApiRules({
    enumName: 'ChannelFailure',
    description: '`not-allowed` means that `NOTIFY_HOSTS` no longer lets the server send to it.',
  })
  lastFailure!: Failure | null;

  @Column({ type: 'smallint', nullable: true })
  @ApiRules({ description: 'The HTTP status, if the last failure was a refusal.' })
  lastFailureStatus!: number | null;
}
