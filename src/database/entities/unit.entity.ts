import { Column, Entity, ForeignKey, Index, PrimaryColumn } from 'typeorm';
import { ApiRules } from './api-rules.decorator.js';
import { Behavior } from './behavior.entity.js';
import { AMOUNT, AMOUNT_RULES, ID } from './columns.js';
import { User } from './user.entity.js';

/** A row of its own, since one user measures a shared behavior in pages, and another in minutes. */
@Entity('units', { withoutRowid: true })
@Index('units_by_behavior', ['behaviorId'])
@ForeignKey(() => User, ['userId'], ['id'], { name: 'units_user', onDelete: 'CASCADE' })
@ForeignKey(() => Behavior, ['behaviorId'], ['id'], { name: 'units_behavior' })
export class Unit {
  @PrimaryColumn(ID)
  userId!: string;

  @PrimaryColumn(ID)
  behaviorId!: string;

  @Column({ type: 'varchar', length: 40 })
  @ApiRules({
    format: 'name',
    minLength: 1,
    description: 'What you measure it in. Only you see this.',
    example: 'minutes',
  })
  unit!: string;

  @Column(AMOUNT)
  @ApiRules({
    ...AMOUNT_RULES,
    description: 'What a tap in the app logs. The server never fills it in.',
    example: 20,
  })
  usualAmount!: number | null;
}

export const UNIT_FIELDS = ['unit', 'usualAmount'] as const;
export type UnitSettings = Pick<Unit, (typeof UNIT_FIELDS)[number]>;
export const NO_UNIT = { unit: null, usualAmount: null };
