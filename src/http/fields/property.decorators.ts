import { applyDecorators, type Type as Class } from '@nestjs/common';
import { ApiProperty } from '@nestjs/swagger';
import { Type } from 'class-transformer';
import { columnRule } from './column-rule.js';
import type { FieldRule } from './field-rule.js';

const STANDARD_FORMATS = ['uuid', 'date', 'date-time', 'password'];

/** `@ApiProperty`, from a field's rule. */
export function ApiRule(rule: FieldRule): PropertyDecorator {
  const options = {
    ...rule,
    check: undefined,
    required: rule.required ?? false,
    enum: rule.enum && [...rule.enum],
    format: STANDARD_FORMATS.find((format) => format === rule.format),
  };
  return ApiProperty(options);
}

/** `@ApiProperty` for a response field, from the entity's column of the same name. */
export function ApiColumn(entity: Class, overrides: Partial<FieldRule> = {}): PropertyDecorator {
  return (prototype, property): void => {
    const rule = { ...columnRule(entity, String(property)), ...overrides };
    ApiRule({ ...rule, required: true, default: undefined })(prototype, property);
  };
}

/** `@Type` and `@ApiProperty` for a field that holds another DTO, or with `[Dto]` a list of them. */
export function Nested(
  type: Class | [Class],
  options: { description?: string; example?: object; nullable?: boolean; required?: false } = {},
): PropertyDecorator {
  const dto = Array.isArray(type) ? type[0] : type;
  return applyDecorators(
    Type(() => dto),
    ApiProperty({ ...options, type }),
  );
}
