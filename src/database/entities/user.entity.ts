import { Column, Entity, Index, PrimaryColumn } from 'typeorm';
import { About } from './api-rules.decorator.js';
import { ID, NAME_KEY, Timestamped } from './columns.js';

@Entity('users')
@Index('users_by_name', ['usernameKey'], { unique: true })
export class User extends Timestamped {
  @PrimaryColumn(ID)
  @About({ format: 'uuid' })
  id!: string;

  @Column({ type: 'varchar', length: 64 })
  @About({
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
  @About({ format: 'time-zone', description: 'An IANA name.', example: 'Europe/London' })
  timeZone!: string;

  @Column({ type: 'smallint', default: 0 })
  @About({
    minimum: 0,
    maximum: 12,
    description: 'When a day begins: with 4, 01:30 counts toward the day before.',
  })
  dayStartHour!: number;

  /** Replaced by every write to the journal. Random, so that not even a restore repeats one. */
  @Column(ID)
  revision!: string;
}
