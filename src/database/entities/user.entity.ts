import { Column, Entity, Index, PrimaryColumn } from 'typeorm';
import { ApiRules } from './api-rules.decorator.js';
import { ID, NAME_KEY, Timestamped } from './columns.js';

/** The `passwordHash` of an account that single sign-on made. */
export const NO_PASSWORD = '';

@Entity('users')
@Index('users_by_name', ['usernameKey'], { unique: true })
export class User extends Timestamped {
  @PrimaryColumn(ID)
  @ApiRules({ format: 'uuid' })
  id!: string;

  @Column({ type: 'varchar', length: 64 })
  @ApiRules({
    format: 'name',
    minLength: 3,
    description: 'Unique in any letter case.',
    example: 'ada',
  })
  username!: string;

  @Column(NAME_KEY)
  usernameKey!: string;

  @Column({ type: 'varchar', length: 255 })
  passwordHash!: string;

  @Column({ type: 'varchar', length: 64, default: 'UTC' })
  @ApiRules({ format: 'time-zone', description: 'An IANA name.', example: 'Europe/London' })
  timeZone!: string;

  @Column({ type: 'smallint', default: 0 })
  @ApiRules({
    minimum: 0,
    maximum: 12,
    description: 'When a day begins: with 4, 01:30 counts toward the day before.',
  })
  dayStartHour!: number;

  @Column({ type: 'smallint', default: 1 })
  @ApiRules({
    minimum: 1,
    maximum: 7,
    description: 'The first day of your week: 1 is Monday, 7 is Sunday.',
  })
  weekStart!: number;

  @Column({ type: 'varchar', length: 35, nullable: true })
  @ApiRules({
    format: 'language',
    description:
      'A BCP 47 tag, for reminders and the app. With null, reminders are in English and the app follows the browser.',
    example: 'en',
  })
  language!: string | null;

  /** Replaced by every write to the journal. Random, so that not even a restore repeats one. */
  @Column(ID)
  revision!: string;
}
