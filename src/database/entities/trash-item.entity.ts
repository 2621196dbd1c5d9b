import { Column, Entity, ForeignKey, Index, PrimaryColumn } from 'typeorm';
import { ApiRules } from './api-rules.decorator.js';
import { ID, RECORD_TYPE, type RecordType } from './columns.js';
import { User } from './user.entity.js';

/** The type of an item that its user never sees: their marks on a behavior in its creator's trash. */
export const MARKS = 'marks';

/** A record that was deleted with `trash=true`. What it took along is in the two tables below it. */
@Entity('trash_items', { withoutRowid: true })
@Index('trash_items_in_order', ['userId', 'instant', 'id'])
@Index('trash_items_by_age', ['instant'])
@ForeignKey(() => User, ['userId'], ['id'], { name: 'trash_items_user', onDelete: 'CASCADE' })
export class TrashItem {
  @PrimaryColumn(ID)
  userId!: string;

  @PrimaryColumn(ID)
  @ApiRules({ format: 'uuid', description: "The record's own." })
  id!: string;

  @Column(RECORD_TYPE)
  type!: RecordType | typeof MARKS;

  /** When it was deleted. */
  @Column({ type: 'bigint' })
  instant!: number;

  @Column({ type: 'int' })
  @ApiRules({ description: 'How many entries a restore brings back.' })
  entries!: number;

  @Column({ type: 'varchar', length: 255 })
  @ApiRules({ description: "Its name or, for an entry, its trigger's and its behavior's." })
  label!: string;
}
