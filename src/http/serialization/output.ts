import type { Type } from '@nestjs/common';
import { ApiProperty, type ApiPropertyOptions } from '@nestjs/swagger';
import { Expose, Type as TransformTo } from 'class-transformer';
import { apiPropertyOf } from '../openapi/api-property.js';
import { columnRule } from '../validation/column-rule.js';
import { FieldRegistry } from './field-registry.js';
import type { FieldRule } from '../validation/field-rule.js';

/** Each exposed field, with the DTO inside it if there is one. */
export const outputFields = new FieldRegistry<Type | null>();

/** A field of a response. What is not marked never leaves the server. */
export function Output(options: ApiPropertyOptions, nested: Type | null = null): PropertyDecorator {
  return (prototype, property): void => {
    outputFields.note(prototype, property, nested);
    Expose()(prototype, property);
    ApiProperty(options)(prototype, property);
  };
}

/** A response field described by the entity's column of the same name. */
export function AutoOutput(entity: Type, overrides: Partial<FieldRule> = {}): PropertyDecorator {
  return (prototype, property): void => {
    const rule = { ...columnRule(entity, String(property)), ...overrides };
    Output(apiPropertyOf({ ...rule, required: true, default: undefined }))(prototype, property);
  };
}

/** A response field that holds another DTO, or with `[Dto]` a list of them. */
export function Nested(
  type: Type | [Type],
  options: { description?: string; nullable?: boolean } = {},
): PropertyDecorator {
  const dto = Array.isArray(type) ? type[0] : type;
  return (prototype, property): void => {
    Output({ ...options, type }, dto)(prototype, property);
    TransformTo(() => dto)(prototype, property);
  };
}
