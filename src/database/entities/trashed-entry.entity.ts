import { Column, Entity, ForeignKey, PrimaryColumn } from 'typeorm';
import { ID } from './columns.js';
import { EntryColumns } from './entry.entity.js';
import { TrashItem } from './trash-item.entity.js';

/** Apart from the live entries, so that no query on those can forget to leave the trash out. */
@Entity('trashed_entries', { withoutRowid: true })
@ForeignKey(() => TrashItem, ['userId', 'itemId'], ['userId', 'id'], {
  name: 'trashed_entries_item',
  onDelete: 'CASCADE',
})
export class TrashedEntry extends EntryColumns {
  @PrimaryColumn(ID)
  userId!: string;

  @PrimaryColumn(ID)
  itemId!: string;

  @PrimaryColumn(ID)
  id!: string;

  @Column({ type: 'bigint' })
  instant!: number;
}
