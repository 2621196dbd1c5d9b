import { Column, Entity, ForeignKey, Index, PrimaryColumn } from 'typeorm';
import { ApiRules } from './api-rules.decorator.js';
import { HASH, ID, NAME, TIMESTAMP, Timestamped } from './columns.js';
import { User } from './user.entity.js';

const TOKEN_SCOPES = ['read', 'write'] as const;
export type TokenScope = (typeof TOKEN_SCOPES)[number];

@Entity('api_tokens', { withoutRowid: true })
@Index('api_tokens_by_hash', ['hash'], { unique: true })
@ForeignKey(() => User, ['userId'], ['id'], { name: 'api_tokens_user', onDelete: 'CASCADE' })
export class ApiToken extends Timestamped {
  @PrimaryColumn(ID)
  userId!: string;

  @PrimaryColumn(ID)
  @ApiRules({ format: 'uuid' })
  id!: string;

  @Column(HASH)
  hash!: string;

  @Column(NAME)
  @ApiRules({ format: 'name', minLength: 1, example: 'Phone shortcut' })
  name!: string;

  @Column({ type: 'simple-enum', enum: TOKEN_SCOPES })
  @ApiRules({ enumName: 'TokenScope', description: '`write` includes `read`.', example: 'write' })
  scope!: TokenScope;

  @Column({ ...TIMESTAMP, nullable: true })
  @ApiRules({ format: 'date-time', description: 'Null means never.' })
  expiresAt!: string | null;

  @Column({ ...TIMESTAMP, nullable: true })
  @ApiRules({ format: 'date-time', description: 'Accurate to a minute.' })
  lastUsedAt!: string | null;
}
