import { Column, Entity, ForeignKey, Index, PrimaryColumn } from 'typeorm';
import { ApiRules } from './api-rules.decorator.js';
import { ID, NAME, NAME_KEY, Timestamped } from './columns.js';
import { User } from './user.entity.js';

const TRIGGER_CATEGORIES = ['time', 'place', 'emotion', 'people', 'action'] as const;
export type TriggerCategory = (typeof TRIGGER_CATEGORIES)[number];

@Entity('triggers', { withoutRowid: true })
@Index('triggers_by_name', ['userId', 'nameKey'], { unique: true })
@ForeignKey(() => User, ['userId'], ['id'], { name: 'triggers_user', onDelete: 'CASCADE' })
export class Trigger extends Timestamped {
  @PrimaryColumn(ID)
  @ApiRules({ format: 'uuid' })
  userId!: string;

  @PrimaryColumn(ID)
  @ApiRules({ format: 'uuid' })
  id!: string;

  @Column(NAME)
  @ApiRules({
    format: 'name',
    minLength: 1,
    description: 'Unique for you.',
    example: 'After lunch',
  })
  name!: string;

  @Column(NAME_KEY)
  nameKey!: string;

  @Column({ type: 'varchar', length: 1000, nullable: true })
  @ApiRules({ example: 'The slump around two' })
  description!: string | null;

  @Column({ type: 'simple-enum', enum: TRIGGER_CATEGORIES, nullable: true })
  @ApiRules({ enumName: 'TriggerCategory', example: 'time' })
  category!: TriggerCategory | null;

  @Column({ type: 'boolean', default: false })
  @ApiRules({ description: 'You have put it aside. History and insights keep it.' })
  archived!: boolean;

  @Column({ type: 'boolean', default: false })
  @ApiRules({ description: 'An import made it for entries with no known cue.' })
  placeholder!: boolean;

  @Column({ type: 'text' })
  searchText!: string;
}
