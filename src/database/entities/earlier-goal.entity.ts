import { Entity, ForeignKey, Index, PrimaryColumn } from 'typeorm';
import { ApiRules } from './api-rules.decorator.js';
import { Behavior } from './behavior.entity.js';
import { DATE, DATE_RULES, ID } from './columns.js';
import { type GoalSettings, GoalTerms } from './goal.entity.js';
import { User } from './user.entity.js';

/** What a goal asked before its amount was changed. The periods of that time are still judged by it. */
@Entity('earlier_goals', { withoutRowid: true })
@Index('earlier_goals_by_behavior', ['behaviorId'])
@ForeignKey(() => User, ['userId'], ['id'], { name: 'earlier_goals_user', onDelete: 'CASCADE' })
@ForeignKey(() => Behavior, ['behaviorId'], ['id'], { name: 'earlier_goals_behavior' })
export class EarlierGoal extends GoalTerms {
  @PrimaryColumn(ID)
  userId!: string;

  @PrimaryColumn(ID)
  behaviorId!: string;

  @PrimaryColumn(DATE)
  @ApiRules({
    ...DATE_RULES,
    description: 'The day of the change. What took its place holds from the period of that day on.',
  })
  replacedOn!: string;
}

export const EARLIER_GOAL_FIELDS = ['replacedOn', 'times', 'days', 'amount'] as const;
export type EarlierTerms = Pick<EarlierGoal, (typeof EARLIER_GOAL_FIELDS)[number]>;

export interface GoalWithHistory extends GoalSettings {
  /** Oldest first. */
  earlierGoals: EarlierTerms[];
}
