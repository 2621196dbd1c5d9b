import type { Type } from '@nestjs/common';
import { Transform } from 'class-transformer';
import { ValidateBy } from 'class-validator';
import { ApiRule } from '../openapi/property.decorators.js';
import { FieldRegistry } from '../serialization/field-registry.js';
import { columnRule } from './column-rule.js';
import { type FieldRule, normalise, problemWith } from './field-rule.js';

export const inputRules = new FieldRegistry<FieldRule>();

/** A field of a request body or query. */
export function Field(rule: FieldRule): PropertyDecorator {
  return (prototype, property): void => {
    inputRules.note(prototype, property, rule);
    ApiRule(rule)(prototype, property);
    Transform(({ value }) => normalise(rule, value))(prototype, property);
    ValidateBy({
      name: 'fieldRule',
      validator: {
        validate: (value: unknown): boolean => problemWith(rule, value) === undefined,
        defaultMessage: (checked): string => problemWith(rule, checked?.value) ?? '',
      },
    })(prototype, property);
  };
}

/** A request field with the rule of the entity's column of the same name. */
export function AutoField(entity: Type, overrides: Partial<FieldRule> = {}): PropertyDecorator {
  return (prototype, property): void => {
    Field({ ...columnRule(entity, String(property)), ...overrides })(prototype, property);
  };
}

/** An optional query parameter that takes the values of a column. */
export function Filter(entity: Type): PropertyDecorator {
  return AutoField(entity, {
    required: false,
    nullable: false,
    default: undefined,
    // Swagger UI would fill an example in, and filter by it.
    example: undefined,
  });
}

/** The same fields, none required and none defaulted. Null stays refused where it was. */
export function PatchOf<T>(dto: Type<T>): Type<Partial<T>> {
  class Patch {}
  for (const [property, rule] of inputRules.of(dto)) {
    Field({ ...rule, required: false, default: undefined })(Patch.prototype, property);
  }
  return Patch;
}

/** A rule that looks at other fields too. */
export function Satisfies(
  message: string,
  isValid: (value: unknown, dto: object) => boolean,
): PropertyDecorator {
  const validate = (value: unknown, checked?: { object: object }): boolean =>
    isValid(value, checked?.object ?? {});
  return ValidateBy({ name: 'satisfies', validator: { validate } }, { message });
}
