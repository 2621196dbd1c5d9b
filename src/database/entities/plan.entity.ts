import { Column, Entity, ForeignKey, Index, PrimaryColumn } from 'typeorm';
import { ApiRules } from './api-rules.decorator.js';
import { Behavior } from './behavior.entity.js';
import { DATE, DATE_RULES, ID } from './columns.js';
import { Trigger } from './trigger.entity.js';

/** What a user means to do when a trigger comes. */
@Entity('plans', { withoutRowid: true })
@Index('plans_by_behavior', ['behaviorId', 'userId'])
@ForeignKey(() => Trigger, ['userId', 'triggerId'], ['userId', 'id'], { name: 'plans_trigger' })
@ForeignKey(() => Behavior, ['behaviorId'], ['id'], { name: 'plans_behavior' })
export class Plan {
  @PrimaryColumn(ID)
  userId!: string;

  @PrimaryColumn(ID)
  triggerId!: string;

  @Column(ID)
  @ApiRules({ format: 'uuid', description: 'What you mean to do.' })
  behaviorId!: string;

  @Column(DATE)
  @ApiRules({ ...DATE_RULES, description: 'The first day of the plan.' })
  since!: string;

  @Column({ type: 'varchar', length: 1000, nullable: true })
  @ApiRules({ example: 'Shoes by the door' })
  note!: string | null;
}

export type PlanFields = Pick<Plan, 'behaviorId' | 'note' | 'since'>;

/** A trigger with its plan's columns, which are all null if it has none. */
export type TriggerWithPlan = Trigger & {
  planBehaviorId: string | null;
  planNote: string | null;
  planSince: string | null;
};

export function planOf(trigger: Partial<TriggerWithPlan>): PlanFields | null {
  const { planBehaviorId: behaviorId, planNote: note = null, planSince: since } = trigger;
  return behaviorId && since ? { behaviorId, note, since } : null;
}
