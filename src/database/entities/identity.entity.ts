import { Column, Entity, ForeignKey, Index, PrimaryColumn } from 'typeorm';
import { ID } from './columns.js';
import { User } from './user.entity.js';

/** What OpenID Connect allows a subject. */
export const IDENTIFIER_LENGTH = 255;

/** Who a user is at the single sign-on provider. */
@Entity('identities', { withoutRowid: true })
@Index('identities_by_subject', ['issuer', 'subject'], { unique: true })
@ForeignKey(() => User, ['userId'], ['id'], { name: 'identities_user', onDelete: 'CASCADE' })
export class Identity {
  @PrimaryColumn(ID)
  userId!: string;

  @Column({ type: 'varchar', length: IDENTIFIER_LENGTH })
  issuer!: string;

  @Column({ type: 'varchar', length: IDENTIFIER_LENGTH })
  subject!: string;
}

export type IdentityKey = Pick<Identity, 'issuer' | 'subject'>;
