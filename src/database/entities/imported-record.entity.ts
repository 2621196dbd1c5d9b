import { Column, Entity, ForeignKey, PrimaryColumn } from 'typeorm';
import { DATE, HASH, ID, RECORD_TYPE, type RecordType } from './columns.js';
import { User } from './user.entity.js';

export type ImportedType =
  | RecordType
  | 'goal'
  | 'plan'
  | 'skip'
  | 'archive'
  | 'mood'
  | 'reminder'
  | 'unit'
  // What it filled in on an entry, and on a goal, that an earlier import had stored.
  | 'amount'
  | 'target';

/** One thing that an import stored, so that it can be taken back. */
@Entity('imported_records', { withoutRowid: true })
@ForeignKey(() => User, ['userId'], ['id'], { name: 'imported_records_user', onDelete: 'CASCADE' })
export class ImportedRecord {
  @PrimaryColumn(ID)
  userId!: string;

  @PrimaryColumn(RECORD_TYPE)
  type!: ImportedType;

  /** The record's own, or that of the record which has the goal, unit, plan, day off, mark, mood or amount. */
  @PrimaryColumn(ID)
  id!: string;

  @PrimaryColumn(ID)
  importId!: string;

  /** Empty but for a day off. */
  @PrimaryColumn(DATE)
  day!: string;

  /** Tells whether it was edited since: an entry's `updatedAt`, or else a hash. */
  @Column({ ...HASH, nullable: true })
  version!: string | null;

  /** What a mood that was filled in took out of the entry's result. */
  @Column({ type: 'varchar', length: 1000, nullable: true })
  moodWord!: string | null;
}
