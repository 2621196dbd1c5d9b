import { Entity, ForeignKey, Index, PrimaryColumn } from 'typeorm';
import { ApiRules } from './api-rules.decorator.js';
import { Behavior } from './behavior.entity.js';
import { DATE, DATE_RULES, ID } from './columns.js';
import { User } from './user.entity.js';

/** A day off from a goal, such as for illness. */
@Entity('skips', { withoutRowid: true })
@Index('skips_by_behavior', ['behaviorId', 'userId'])
@ForeignKey(() => User, ['userId'], ['id'], { name: 'skips_user', onDelete: 'CASCADE' })
@ForeignKey(() => Behavior, ['behaviorId'], ['id'], { name: 'skips_behavior' })
export class Skip {
  @PrimaryColumn(ID)
  userId!: string;

  @PrimaryColumn(ID)
  behaviorId!: string;

  @PrimaryColumn(DATE)
  @ApiRules({ ...DATE_RULES, example: '2026-03-01' })
  day!: string;
}
