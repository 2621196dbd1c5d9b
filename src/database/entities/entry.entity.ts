import { Column, Entity, ForeignKey, Index, PrimaryColumn } from 'typeorm';
import { ApiRules } from './api-rules.decorator.js';
import { Behavior } from './behavior.entity.js';
import { AMOUNT, AMOUNT_RULES, HASH, ID, Timestamped } from './columns.js';
import { Trigger } from './trigger.entity.js';

export const MOODS = ['struggling', 'bad', 'okay', 'good', 'great'] as const;
export type Mood = (typeof MOODS)[number];

export const ENTRY_TEXT_FIELDS = ['description', 'reward', 'result'] as const;

/** What a user says of an entry, apart from its parents and time, when they say nothing. */
export const BLANK_ENTRY = {
  description: null,
  reward: null,
  result: null,
  mood: null,
  urge: null,
  resisted: false,
  amount: null,
};
export type EntryContent = Pick<Entry, keyof typeof BLANK_ENTRY>;
export const ENTRY_CONTENT_FIELDS = Object.keys(BLANK_ENTRY) as (keyof EntryContent)[];

export type EntryTime = Pick<Entry, 'instant' | 'utcOffset' | 'timeKnown'>;

export const PARENTS = ['trigger', 'behavior'] as const;
export type Parent = (typeof PARENTS)[number];

/** All but the key: an entry has these in the trash too. */
export abstract class EntryColumns extends Timestamped {
  @Column(ID)
  @ApiRules({ format: 'uuid' })
  triggerId!: string;

  @Column(ID)
  @ApiRules({ format: 'uuid' })
  behaviorId!: string;

  @Column({ type: 'smallint' })
  utcOffset!: number;

  /** `instant` and `utcOffset`, written out once rather than on every read. */
  @Column({ type: 'varchar', length: 29 })
  @ApiRules({ format: 'date-time', description: 'With the UTC offset where it happened.' })
  occurredAt!: string;

  @Column({ type: 'boolean', default: true })
  @ApiRules({ description: 'False if it was given only a date. `occurredAt` then says noon.' })
  timeKnown!: boolean;

  @Column({ type: 'simple-enum', enum: MOODS, nullable: true })
  @ApiRules({ enumName: 'Mood', description: 'How you felt afterwards.', example: 'bad' })
  mood!: Mood | null;

  @Column({ type: 'smallint', nullable: true })
  @ApiRules({ minimum: 0, maximum: 10, description: 'How strong the urge was.', example: 7 })
  urge!: number | null;

  @Column({ type: 'boolean', default: false })
  @ApiRules({ description: 'True if the urge came and you did not act on it.' })
  resisted!: boolean;

  @Column(AMOUNT)
  @ApiRules({
    ...AMOUNT_RULES,
    description:
      "How much, in the behavior's unit, with at most three decimals. In a sum, none counts as 1 and a resisted entry as 0.",
  })
  amount!: number | null;

  /** The size of the text fields as JSON, so that a response can be sized before it is read. */
  @Column({ type: 'int' })
  textBytes!: number;

  /** Tells a later import which row of a file this came from, even after it was edited. */
  @Column({ ...HASH, nullable: true })
  importKey!: string | null;

  @Column({ type: 'varchar', length: 10_000, nullable: true })
  @ApiRules({ description: 'What happened.', example: 'Waiting for a build' })
  description!: string | null;

  @Column({ type: 'varchar', length: 1000, nullable: true })
  @ApiRules({ description: 'What you got out of it.', example: 'Something new to look at' })
  reward!: string | null;

  @Column({ type: 'varchar', length: 1000, nullable: true })
  @ApiRules({ description: 'What it led to.', example: 'Lost half an hour' })
  result!: string | null;

  @Column({ type: 'mediumtext' })
  searchText!: string;
}

/**
 * Both databases store rows in primary key order. With this key one user's journal lies together
 * and in time order, however many other users wrote in between.
 */
@Entity('entries', { withoutRowid: true })
@Index('entries_by_id', ['userId', 'id'], { unique: true })
@Index('entries_by_behavior', ['behaviorId', 'userId', 'instant'])
// The columns after `id` let insights and size checks run on the index, away from the text.
@Index('entries_by_trigger', [
  'userId',
  'triggerId',
  'instant',
  'id',
  'behaviorId',
  'utcOffset',
  'mood',
  'urge',
  'resisted',
  'textBytes',
  'amount',
])
// The database itself refuses an entry whose owner is not its trigger's.
@ForeignKey(() => Trigger, ['userId', 'triggerId'], ['userId', 'id'], { name: 'entries_trigger' })
@ForeignKey(() => Behavior, ['behaviorId'], ['id'], { name: 'entries_behavior' })
export class Entry extends EntryColumns {
  @PrimaryColumn(ID)
  userId!: string;

  @PrimaryColumn({ type: 'bigint' })
  instant!: number;

  @PrimaryColumn(ID)
  @ApiRules({ format: 'uuid' })
  id!: string;
}
