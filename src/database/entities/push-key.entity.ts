import { Column, Entity, PrimaryColumn } from 'typeorm';

/** A single row: the key that browsers tie their subscriptions to, so it must be in every backup. */
@Entity('push_key', { withoutRowid: true })
export class PushKey {
  @PrimaryColumn({ type: 'int' })
  id!: number;

  @Column({ type: 'varchar', length: 87 })
  publicKey!: string;

  @Column({ type: 'varchar', length: 43 })
  privateKey!: string;
}
