import { Column, Entity, ForeignKey, Index, PrimaryColumn } from 'typeorm';
import { ApiRules } from './api-rules.decorator.js';
import { Behavior } from './behavior.entity.js';
import { AMOUNT, AMOUNT_RULES, DATE, DATE_RULES, ID } from './columns.js';
import type { NO_UNIT, UnitSettings } from './unit.entity.js';
import { User } from './user.entity.js';
import { ENTITY_MESSAGES } from './entity.messages.js';
import type { Message } from '../../common/text/messages.js';

const GOALS = ['build', 'break'] as const;
export type GoalKind = (typeof GOALS)[number];

const LONGEST_PERIOD = 366;

/** What a goal asks of each period. */
export abstract class GoalTerms {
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
    description:
      'To build, or with an amount: the period. 7 is the calendar week, and 30 or 31 the calendar month.',
    example: 7,
  })
  days!: number;

  @Column(AMOUNT)
  @ApiRules({
    ...AMOUNT_RULES,
    description:
      'Instead of `times`: at least this much in a period to build, or at most to break.',
  })
  amount!: number | null;
}

@Entity('goals', { withoutRowid: true })
@Index('goals_by_behavior', ['behaviorId'])
@ForeignKey(() => User, ['userId'], ['id'], { name: 'goals_user', onDelete: 'CASCADE' })
@ForeignKey(() => Behavior, ['behaviorId'], ['id'], { name: 'goals_behavior' })
export class Goal extends GoalTerms {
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

  @Column(DATE)
  @ApiRules({ ...DATE_RULES, description: 'The first day of the goal.' })
  since!: string;
}

export const GOAL_FIELDS = ['goal', 'times', 'days', 'amount', 'since'] as const;
export type GoalSettings = Pick<Goal, (typeof GOAL_FIELDS)[number]>;
export const DAILY = { times: 1, days: 1, amount: null };
export const NO_GOAL = { goal: null, times: null, days: null, amount: null, since: null };

/** A behavior as one user has it. */
export type BehaviorWithGoal = Behavior &
  (GoalSettings | typeof NO_GOAL) &
  (UnitSettings | typeof NO_UNIT) & { archived: boolean };

/** A goal stores `times` and `days` even where they do not apply. An answer has null there. */
export function shownTermsOf({
  goal,
  times,
  days,
  amount,
}: Omit<GoalSettings, 'since'> | typeof NO_GOAL): Record<keyof GoalTerms, number | null> {
  if (amount !== null) return { times: null, days, amount };
  return goal === 'build' ? { times, days, amount } : { times: null, days: null, amount };
}

export function problemWithTimes({
  times,
  days,
}: Pick<Goal, 'times' | 'days'>): Message | undefined {
  return times > days ? ENTITY_MESSAGES.moreTimesThanDays({ days }) : undefined;
}

export function problemWithAmount(goal: GoalKind, amount: number | null): Message | undefined {
  return goal === 'build' && amount === 0 ? ENTITY_MESSAGES.zeroAmountToBuild() : undefined;
}
