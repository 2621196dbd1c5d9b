import { Column, Entity, ForeignKey, Index, PrimaryColumn } from 'typeorm';
import type { Day } from '../../common/time/day.js';
import { EVERY_WEEKDAY, problemWithTimeOfDay } from '../../common/time/recurrence.js';
import { ApiRules } from './api-rules.decorator.js';
import { Behavior } from './behavior.entity.js';
import { ID, Timestamped } from './columns.js';
import { Trigger } from './trigger.entity.js';
import { User } from './user.entity.js';
import { ENTITY_MESSAGES } from './entity.messages.js';
import type { Message } from '../../common/text/messages.js';

/** For a behavior, for a trigger, or with neither for the day as a whole. */
@Entity('reminders', { withoutRowid: true })
@Index('reminders_by_due', ['nextAt'])
@Index('reminders_by_trigger', ['userId', 'triggerId'])
@Index('reminders_by_behavior', ['behaviorId', 'userId'])
@ForeignKey(() => User, ['userId'], ['id'], { name: 'reminders_user', onDelete: 'CASCADE' })
@ForeignKey(() => Trigger, ['userId', 'triggerId'], ['userId', 'id'], {
  name: 'reminders_trigger',
  onDelete: 'CASCADE',
})
@ForeignKey(() => Behavior, ['behaviorId'], ['id'], { name: 'reminders_behavior' })
export class Reminder extends Timestamped {
  @PrimaryColumn(ID)
  userId!: string;

  @PrimaryColumn(ID)
  @ApiRules({ format: 'uuid' })
  id!: string;

  @Column({ ...ID, nullable: true })
  @ApiRules({ format: 'uuid', description: 'The cue to be ready for.' })
  triggerId!: string | null;

  @Column({ ...ID, nullable: true })
  @ApiRules({ format: 'uuid', description: 'What to do. With neither id, it asks how today was.' })
  behaviorId!: string | null;

  @Column({ type: 'varchar', length: 5 })
  @ApiRules({
    check: problemWithTimeOfDay,
    description: 'HH:MM on the clock of your `timeZone`.',
    example: '20:30',
  })
  time!: string;

  /** Monday is the lowest bit. */
  @Column({ type: 'smallint' })
  weekdayBits!: number;

  @Column({ type: 'boolean', default: true })
  @ApiRules({ description: 'The message names no trigger, behavior or plan.' })
  discreet!: boolean;

  @Column({ type: 'boolean', default: false })
  @ApiRules({ description: 'It is kept, but not sent.' })
  paused!: boolean;

  /** An instant. Null while it is paused. */
  @Column({ type: 'bigint', nullable: true })
  nextAt!: number | null;

  /** The date on its user's clock when it was last due. */
  @Column({ type: 'int', nullable: true })
  lastDate!: Day | null;
}

/** A reminder as the repository gives and takes it. */
export type ReminderRecord = Omit<Reminder, 'weekdayBits'> & { weekdays: number[] };

export const REMINDER_SETTINGS = ['time', 'weekdays', 'discreet', 'paused'] as const;
export type ReminderSettings = Pick<ReminderRecord, (typeof REMINDER_SETTINGS)[number]>;

export const DEFAULT_SETTINGS = { weekdays: EVERY_WEEKDAY, discreet: true, paused: false };

export function problemWithBehaviorId({
  triggerId,
  behaviorId,
}: {
  triggerId?: unknown;
  behaviorId?: unknown;
}): Message | undefined {
  return triggerId && behaviorId ? ENTITY_MESSAGES.reminderWithTwoSubjects() : undefined;
}

export function problemWithWeekdays(value: unknown): Message | undefined {
  const isWeekday = (day: unknown): boolean => EVERY_WEEKDAY.includes(day as number);
  const isList = Array.isArray(value) && value.length > 0 && value.length <= 7;
  return isList && value.every(isWeekday) && new Set(value).size === value.length
    ? undefined
    : ENTITY_MESSAGES.notWeekdays();
}
