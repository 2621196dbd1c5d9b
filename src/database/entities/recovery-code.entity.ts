import { Entity, ForeignKey, PrimaryColumn } from 'typeorm';
import { HASH, ID } from './columns.js';
import { User } from './user.entity.js';

/** Stands in for the authenticator app, once. */
@Entity('recovery_codes', { withoutRowid: true })
@ForeignKey(() => User, ['userId'], ['id'], { name: 'recovery_codes_user', onDelete: 'CASCADE' })
export class RecoveryCode {
  @PrimaryColumn(ID)
  userId!: string;

  @PrimaryColumn(HASH)
  hash!: string;
}
