import { Column, Entity, ForeignKey, Index, PrimaryColumn } from 'typeorm';
import { ApiRules } from './api-rules.decorator.js';
import { Behavior } from './behavior.entity.js';
import { DATE, DATE_RULES, ID } from './columns.js';
import { User } from './user.entity.js';

const GOALS = ['build', 'break'] as const;
export type GoalKind = (typeof GOALS)[number];

const LONGEST_PERIOD = 366;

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

  @Column({ type: 'smallint', default: 1 })
  @ApiRules({
    minimum: 1,
    maximum: LONGEST_PERIOD,
    description: 'To build: on how many days of each period. At most `days`.',
    example: 3,
  })
  times!: number;

  @Column({ type: 'smallint', default: 1 })
  @ApiRules({
    minimum: 1,
    maximum: LONGEST_PERIOD,
    description: 'To build: the period. 7 is the calendar week, and 30 or 31 the calendar month.',
    example: 7,
  })
  days!: number;

  @Column(DATE)
  @ApiRules({ ...DATE_RULES, description: 'The first day of the goal.' })
  since!: string;
}

export type GoalSettings = Pick<Goal, 'goal' | 'times' | 'days' | 'since'>;
export const GOAL_FIELDS = ['goal', 'times', 'days', 'since'] as const;
export const DAILY = { times: 1, days: 1 };
export const NO_GOAL = { goal: null, times: null, days: null, since: null };

/** A behavior as one user has it. */
export type BehaviorWithGoal = Behavior & (GoalSettings | typeof NO_GOAL) & { archived: boolean };

export function problemWithTimes({
  times,
  days,
}: Pick<Goal, 'times' | 'days'>): string | undefined {
  return times > days ? `must be at most days, which is ${days}` : undefined;
}
