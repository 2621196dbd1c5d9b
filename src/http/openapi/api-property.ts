import type { ApiPropertyOptions } from '@nestjs/swagger';
import type { FieldRule } from '../validation/field-rule.js';

const STANDARD_FORMATS = ['uuid', 'date', 'date-time', 'password'];

export function apiPropertyOf(rule: FieldRule): ApiPropertyOptions {
  const options = {
    ...rule,
    check: undefined,
    required: rule.required ?? false,
    enum: rule.enum && [...rule.enum],
    format: STANDARD_FORMATS.find((format) => format === rule.format),
  };
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
}
