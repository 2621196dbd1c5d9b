import { Column, Entity, ForeignKey, PrimaryColumn } from 'typeorm';
import { ID, TIMESTAMP } from './columns.js';
import { User } from './user.entity.js';

/** A user's authenticator app. */
@Entity('second_factors', { withoutRowid: true })
@ForeignKey(() => User, ['userId'], ['id'], { name: 'second_factors_user', onDelete: 'CASCADE' })
export class SecondFactor {
  @PrimaryColumn(ID)
  userId!: string;

  /** Base32, and not encrypted: a key outside the database could be lost, and lock everyone out. */
  @Column({ type: 'varchar', length: 32 })
  secret!: string;

  @Column(TIMESTAMP)
  createdAt!: string;

  /** False until a code has shown that the app has the secret. */
  @Column({ type: 'boolean' })
  inForce!: boolean;

  /** The time step of the last code that was taken. Only later ones work. */
  @Column({ type: 'bigint' })
  lastCounter!: number;

  /** Wrong codes in a row. */
  @Column({ type: 'int' })
  failures!: number;
}
