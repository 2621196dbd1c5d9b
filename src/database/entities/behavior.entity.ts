import { Column, Entity, ForeignKey, Index, PrimaryColumn } from 'typeorm';
import { ApiRules } from './api-rules.decorator.js';
import { ID, NAME, NAME_KEY, Timestamped } from './columns.js';
import { User } from './user.entity.js';

const BEHAVIOR_TYPES = ['health', 'productivity', 'finance', 'social', 'other'] as const;
export type BehaviorType = (typeof BEHAVIOR_TYPES)[number];

const VISIBILITIES = ['shared', 'private'] as const;
export type Visibility = (typeof VISIBILITIES)[number];

export const SHARED_SCOPE = 'shared';

@Entity('behaviors', { withoutRowid: true })
@Index('behaviors_by_name', ['scope', 'nameKey'], { unique: true })
@Index('behaviors_by_creator', ['creatorId'])
@ForeignKey(() => User, ['creatorId'], ['id'], { name: 'behaviors_creator', onDelete: 'SET NULL' })
export class Behavior extends Timestamped {
  @PrimaryColumn(ID)
  @ApiRules({ format: 'uuid' })
  id!: string;

  /** Null once the creator's account is gone. */
  @Column({ ...ID, nullable: true })
  creatorId!: string | null;

  /** Who sees it, and among what its name is unique: SHARED_SCOPE, or its owner's id. */
  @Column(ID)
  scope!: string;

  @Column(NAME)
  @ApiRules({
    format: 'name',
    minLength: 1,
    description: 'Unique among shared behaviors, or among your private ones.',
    example: 'Take a walk',
  })
  name!: string;

  @Column(NAME_KEY)
  nameKey!: string;

  @Column({ type: 'varchar', length: 1000, nullable: true })
  @ApiRules({ example: 'Ten minutes round the block' })
  description!: string | null;

  @Column({ type: 'simple-enum', enum: BEHAVIOR_TYPES, default: 'other' })
  @ApiRules({ enumName: 'BehaviorType', example: 'health' })
  type!: BehaviorType;

  @Column({ type: 'simple-enum', enum: VISIBILITIES, default: 'shared' })
  @ApiRules({
    enumName: 'Visibility',
    description: 'Every user of this server can read the name and description of a shared one.',
    example: 'private',
  })
  visibility!: Visibility;

  /** Only ever written, to make Galera see a conflict. See `BehaviorsRepository.findForUse`. */
  @Column({ ...ID, nullable: true })
  relianceStamp!: string | null;

  @Column({ type: 'text' })
  searchText!: string;
}
