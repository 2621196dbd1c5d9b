import { Unit } from '../database/entities/unit.entity.js';
import { ColumnField, Satisfies } from '../http/fields/field.decorator.js';
import { BEHAVIOR_MESSAGES } from './behaviors.messages.js';

export class UnitInputDto {
  @ColumnField(Unit, { nullable: true }) unit!: string | null;

  @ColumnField(Unit)
  @Satisfies(
    BEHAVIOR_MESSAGES.needsUnit(),
    (value, dto) => (value ?? null) === null || Reflect.get(dto, 'unit') !== null,
  )
  usualAmount?: number | null;
}
