import { Unit } from '../database/entities/unit.entity.js';
import { ColumnField, Satisfies } from '../http/fields/field.decorator.js';

export class UnitInputDto {
  @ColumnField(Unit, { nullable: true }) unit!: string | null;

  @ColumnField(Unit)
  @Satisfies(
    'needs a unit',
    (value, dto) => (value ?? null) === null || Reflect.get(dto, 'unit') !== null,
  )
  usualAmount?: number | null;
}
