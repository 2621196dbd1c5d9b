import { isBoolean, isInt, isNumber, isString } from 'class-validator';
import { toThreeDecimals } from '../../common/amounts.js';
import type { ColumnRules } from '../../database/entities/api-rules.decorator.js';
import { cleanName } from '../../common/text/fold.js';
import { parseDay } from '../../common/time/day.js';
import { parseIsoTime } from '../../common/time/moment.js';
import { isTimeZone, spelledZone } from '../../common/time/zone.js';

/** Everything about one field. Validation and the OpenAPI document are both made from it. */
export interface FieldRule extends ColumnRules {
  /** A `number` has at most three decimals. */
  type: 'string' | 'integer' | 'number' | 'boolean';
  required?: boolean;
  nullable?: boolean;
  default?: string | number | boolean;
  enum?: readonly string[];
  maxLength?: number;
}

type Format = NonNullable<ColumnRules['format']>;

const UUID = /^[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}$/;

const FORMATS: Partial<Record<Format, [accepts: (text: string) => unknown, expected: string]>> = {
  uuid: [(text): boolean => UUID.test(text), 'a UUID'],
  date: [(text): boolean => parseDay(text) !== undefined, 'a real date, written YYYY-MM-DD'],
  moment: [parseIsoTime, 'a real date or time, such as 2026-03-01 or 2026-03-01T23:30:00-05:00'],
  'time-zone': [isTimeZone, 'an IANA time zone, such as Europe/London'],
};

/** The form in which a value is checked and stored. Doing it twice changes nothing. */
export function normalise(rule: FieldRule, value: unknown): unknown {
  if (typeof value !== 'string') return value;
  if (rule.enum || rule.format === 'uuid') return value.toLowerCase();
  if (rule.format === 'time-zone') return spelledZone(value);
  return rule.format === 'name' ? cleanName(value) : value;
}

export function problemWith(rule: FieldRule, value: unknown): string | undefined {
  if (value === undefined) return rule.required ? 'is required' : undefined;
  if (value === null) return rule.nullable ? undefined : 'must not be null';
  if (rule.enum) {
    return rule.enum.includes(value as string)
      ? undefined
      : `must be one of ${rule.enum.join(', ')}`;
  }
  const { minimum = 0, maximum = Number.MAX_SAFE_INTEGER } = rule;
  const isInRange = isNumber(value) && value >= minimum && value <= maximum;
  switch (rule.type) {
    case 'boolean':
      return isBoolean(value) ? undefined : 'must be true or false';
    case 'integer':
      return isInRange && isInt(value)
        ? undefined
        : `must be a whole number from ${minimum} to ${maximum}`;
    case 'number':
      return isInRange && toThreeDecimals(value) === value
        ? undefined
        : `must be a number from ${minimum} to ${maximum}, with at most three decimals`;
    case 'string':
      return isString(value) ? problemWithText(rule, value) : 'must be a string';
  }
}

function problemWithText(rule: FieldRule, text: string): string | undefined {
  const { minLength = 0, maxLength = Infinity } = rule;
  if (text.includes('\0')) return 'must not contain the NUL character';
  if (!text.isWellFormed()) return 'must not contain a lone surrogate';
  if (hasMoreCodePoints(text, maxLength)) return `must be at most ${maxLength} characters long`;
  if (!hasMoreCodePoints(text, minLength - 1)) {
    return minLength === 1 ? 'must not be empty' : `must be at least ${minLength} characters long`;
  }
  const format = rule.format && FORMATS[rule.format];
  if (format && !format[0](text)) return `must be ${format[1]}`;
  return rule.check?.(text);
}

// Not class-validator's @Length, which skips variation selectors: text could overflow its column.
function hasMoreCodePoints(text: string, count: number): boolean {
  if (text.length <= count) return false;
  return text.length > 2 * count || Array.from(text).length > count;
}
