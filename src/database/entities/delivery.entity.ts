import { Column, Entity, ForeignKey, Index, PrimaryColumn } from 'typeorm';
import type { Day } from '../../common/time/day.js';
import { Channel } from './channel.entity.js';
import { ID } from './columns.js';
import { Reminder } from './reminder.entity.js';

/** A reminder on its way to a channel. The key allows one for each pair, so they cannot pile up. */
@Entity('deliveries', { withoutRowid: true })
@Index('deliveries_by_due', ['notBefore'])
@Index('deliveries_by_channel', ['userId', 'channelId'])
@ForeignKey(() => Reminder, ['userId', 'reminderId'], ['userId', 'id'], {
  name: 'deliveries_reminder',
  onDelete: 'CASCADE',
})
@ForeignKey(() => Channel, ['userId', 'channelId'], ['userId', 'id'], {
  name: 'deliveries_channel',
  onDelete: 'CASCADE',
})
export class Delivery {
  @PrimaryColumn(ID)
  userId!: string;

  @PrimaryColumn(ID)
  reminderId!: string;

  @PrimaryColumn(ID)
  channelId!: string;

  /** The user's day that it is for. */
  @Column({ type: 'int' })
  day!: Day;

  @Column({ type: 'bigint' })
  dueAt!: number;

  /** The instant from which any replica may take it. */
  @Column({ type: 'bigint' })
  notBefore!: number;

  @Column({ type: 'boolean' })
  wasTried!: boolean;
}
