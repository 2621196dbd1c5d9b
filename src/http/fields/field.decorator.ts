import { applyDecorators, type Type } from '@nestjs/common';
import { Reflector } from '@nestjs/core';
import { ApiProperty } from '@nestjs/swagger';
import { Transform } from 'class-transformer';
import { isObject, ValidateBy, ValidateNested } from 'class-validator';
import { ApiRule, Nested } from './property.decorators.js';
import { columnRule } from './column-rule.js';
import { type FieldRule, normalise, problemWith } from './field-rule.js';
import type { Message } from '../../common/text/messages.js';
import { FIELD_MESSAGES } from './field.messages.js';

/** The values of the fields that a request leaves out. `PartialType` does not take them over. */
export const Defaults = Reflector.createDecorator<Record<string, unknown>>();

/** class-validator's name for the rule of a `@Field`, which never takes an object or a list. */
export const SCALAR_RULE = 'scalarRule';

/**
 * Validates a field with a function that returns what is wrong with it, if anything.
 * class-validator carries only text, so each `Message` goes through it as JSON.
 */
export function CheckedBy(
  problemOf: (value: unknown) => Message | undefined,
  name: string = 'checkedBy',
): PropertyDecorator {
  const validator = {
    validate: (value: unknown): boolean => problemOf(value) === undefined,
    defaultMessage: (checked?: { value: unknown }): string =>
      JSON.stringify(problemOf(checked?.value)),
  };
  return ValidateBy({ name, validator });
}

/** Validates, normalises and documents a field of a request body, from one rule. */
export function Field(rule: FieldRule): PropertyDecorator {
  return (prototype, property): void => {
    CheckedBy((value) => problemWith(rule, value), SCALAR_RULE)(prototype, property);
    Transform(({ value }) => normalise(rule, value))(prototype, property);
    ApiRule(rule)(prototype, property);
    if (rule.default === undefined) return;
    const dto = prototype.constructor;
    Defaults({ ...new Reflector().get(Defaults, dto), [property]: rule.default })(dto);
  };
}

/** A `@Field` with the rule of the entity's column of the same name. */
export function ColumnField(entity: Type, overrides: Partial<FieldRule> = {}): PropertyDecorator {
  return (prototype, property): void => {
    Field({ ...columnRule(entity, String(property)), ...overrides })(prototype, property);
  };
}

/** A field of a request body that holds one object, which is checked against its own DTO. */
export function NestedField(
  dto: Type,
  {
    required = false,
    ...documented
  }: { required?: boolean; description?: string; example?: object },
): PropertyDecorator {
  return applyDecorators(
    CheckedBy((value) => {
      if (value === undefined) return required ? FIELD_MESSAGES.required() : undefined;
      return isObject(value) ? undefined : FIELD_MESSAGES.notObject();
    }),
    ValidateNested({ message: JSON.stringify(FIELD_MESSAGES.notValid()) }),
    Nested(dto, { ...documented, ...(!required && { required }) }),
  );
}

/** A `@Field` of a query, where numbers and booleans arrive as text. */
export function QueryField(rule: FieldRule): PropertyDecorator {
  // Not class-transformer's implicit conversion, which makes "false" true.
  const fromText = (text: string): unknown => {
    if (rule.type === 'integer' && /^\d+$/.test(text)) return Number(text);
    if (rule.type === 'boolean' && /^(true|false)$/i.test(text)) return /true/i.test(text);
    return text;
  };
  return applyDecorators(
    Field(rule),
    Transform(({ value }) => fromText(String(value))),
  );
}

/** An optional query parameter of text that may be repeated. Its value is always a list. */
export function RepeatedQueryField(rule: FieldRule, maxItems: number): PropertyDecorator {
  const problemWithList = (values: unknown[] = []): Message | undefined =>
    values.length > maxItems
      ? FIELD_MESSAGES.givenTooOften({ max: maxItems })
      : values.map((value) => problemWith(rule, value)).find(Boolean);
  const { type, format, description = '' } = rule;
  return applyDecorators(
    CheckedBy((values) => problemWithList(values as unknown[] | undefined)),
    Transform(({ value }) => [value].flat().map((one) => normalise(rule, one))),
    ApiProperty({
      type: 'array',
      items: { type, format },
      maxItems,
      required: false,
      description: `${description} It may be repeated.`,
    }),
  );
}

/** An optional `@QueryField` that takes the values of the entity's column of the same name. */
export function ColumnFilter(entity: Type): PropertyDecorator {
  return (prototype, property): void => {
    const rule = { ...columnRule(entity, String(property)), required: false, nullable: false };
    QueryField({ ...rule, default: undefined })(prototype, property);
  };
}

/** A rule that looks at other fields too. */
export function Satisfies(
  problem: Message,
  isValid: (value: unknown, dto: object) => boolean,
): PropertyDecorator {
  const validate = (value: unknown, checked?: { object: object }): boolean =>
    isValid(value, checked?.object ?? {});
  return ValidateBy(
    { name: 'satisfies', validator: { validate } },
    { message: JSON.stringify(problem) },
  );
}

export function RequiredUnless(other: string): PropertyDecorator {
  return Satisfies(
    FIELD_MESSAGES.requiredUnless({ other }),
    (value, dto) => value !== undefined || other in dto,
  );
}

export function NotTogetherWith(other: string): PropertyDecorator {
  return Satisfies(
    FIELD_MESSAGES.givenTogetherWith({ other }),
    (value, dto) => value === undefined || !(other in dto),
  );
}
