import { Column, Entity, ForeignKey, Index, PrimaryColumn } from 'typeorm';
import { ApiRules } from './api-rules.decorator.js';
import { Behavior } from './behavior.entity.js';
import { ID } from './columns.js';
import { User } from './user.entity.js';

const GOALS = ['build', 'break'] as const;
export type GoalKind = (typeof GOALS)[number];

@Entity('goals', { withoutRowid: true })
@Index('goals_by_behavior', ['behaviorId'])
@ForeignKey(() => User, ['userId'], ['id'], { name: 'goals_user', onDelete: 'CASCADE' })
@ForeignKey(() => Behavior, ['behaviorId'], ['id'], { name: 'goals_behavior' })
export class Goal {
  @PrimaryColumn(ID)
  userId!: string;

  @PrimaryColumn(ID)
  behaviorId!: string;

  @Column({ type: 'simple-enum', enum: GOALS })
  @ApiRules({
    enumName: 'GoalKind',
    description: 'What you want to do with it. Only you see this.',
    example: 'build',
  })
  goal!: GoalKind;
}

/** A behavior as one user has it. */
export type BehaviorWithGoal = Behavior & { goal: GoalKind | null };
