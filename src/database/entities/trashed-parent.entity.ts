import { Column, Entity, ForeignKey, PrimaryColumn } from 'typeorm';
import { ID, RECORD_TYPE } from './columns.js';
import type { Parent } from './entry.entity.js';
import { type MARKS, TrashItem } from './trash-item.entity.js';

/** A trigger or behavior as it was: the deleted one itself, or one that a restore may need. */
@Entity('trashed_parents', { withoutRowid: true })
@ForeignKey(() => TrashItem, ['userId', 'itemId'], ['userId', 'id'], {
  name: 'trashed_parents_item',
  onDelete: 'CASCADE',
})
export class TrashedParent {
  @PrimaryColumn(ID)
  userId!: string;

  @PrimaryColumn(ID)
  itemId!: string;

  @PrimaryColumn(RECORD_TYPE)
  type!: Parent | typeof MARKS;

  @PrimaryColumn(ID)
  id!: string;

  /** The record that has taken its place, and that its entries go to. */
  @Column({ ...ID, nullable: true })
  successorId!: string | null;

  /** JSON. Backups keep it, so every later release must read it. */
  @Column({ type: 'mediumtext' })
  snapshot!: string;

  /** The same of the record that it was merged into, which may be gone too by the restore. */
  @Column({ type: 'text', nullable: true })
  successor!: string | null;
}
