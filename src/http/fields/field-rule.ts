import { isBoolean, isInt, isNumber, isString } from 'class-validator';
import { toThreeDecimals } from '../../common/amounts.js';
import type { ColumnRules } from '../../database/entities/api-rules.decorator.js';
import { cleanName } from '../../common/text/fold.js';
import { isLanguageTag } from '../../common/text/language-tags.js';
import { parseDay } from '../../common/time/day.js';
import { parseIsoTime } from '../../common/time/moment.js';
import { isTimeZone, spelledZone } from '../../common/time/zone.js';
import type { Message } from '../../common/text/messages.js';
import { FIELD_MESSAGES } from './field.messages.js';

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

const FORMATS: Partial<
  Record<Format, [accepts: (text: string) => unknown, problem: () => Message]>
> = {
  uuid: [(text): boolean => UUID.test(text), FIELD_MESSAGES.notUuid],
  date: [(text): boolean => parseDay(text) !== undefined, FIELD_MESSAGES.notDate],
  moment: [parseIsoTime, FIELD_MESSAGES.notMoment],
  'time-zone': [isTimeZone, FIELD_MESSAGES.notTimeZone],
  language: [isLanguageTag, FIELD_MESSAGES.notLanguageTag],
};

/** The form in which a value is checked and stored. Doing it twice changes nothing. */
export function normalise(rule: FieldRule, value: unknown): unknown {
  if (typeof value !== 'string') return value;
  if (rule.enum || rule.format === 'uuid') return value.toLowerCase();
  if (rule.format === 'time-zone') return spelledZone(value);
  return rule.format === 'name' ? cleanName(value) : value;
}

export function problemWith(rule: FieldRule, value: unknown): Message | undefined {
  if (value === undefined) return rule.required ? FIELD_MESSAGES.required() : undefined;
  if (value === null) return rule.nullable ? undefined : FIELD_MESSAGES.notNullable();
  if (rule.enum) {
    return rule.enum.includes(value as string)
      ? undefined
      : FIELD_MESSAGES.notOneOf({ values: [...rule.enum] });
  }
  const { minimum = 0, maximum = Number.MAX_SAFE_INTEGER } = rule;
  const isInRange = isNumber(value) && value >= minimum && value <= maximum;
  switch (rule.type) {
    case 'boolean':
      return isBoolean(value) ? undefined : FIELD_MESSAGES.notBoolean();
    case 'integer':
      return isInRange && isInt(value)
        ? undefined
        : FIELD_MESSAGES.notWholeNumberInRange({ min: minimum, max: maximum });
    case 'number':
      return isInRange && toThreeDecimals(value) === value
        ? undefined
        : FIELD_MESSAGES.notNumberInRange({ min: minimum, max: maximum });
    case 'string':
      return isString(value) ? problemWithText(rule, value) : FIELD_MESSAGES.notString();
  }
}

function problemWithText(rule: FieldRule, text: string): Message | undefined {
  const { minLength = 0, maxLength = Infinity } = rule;
  if (text.includes('\0')) return FIELD_MESSAGES.hasNul();
  if (!text.isWellFormed()) return FIELD_MESSAGES.hasLoneSurrogate();
  if (hasMoreCodePoints(text, maxLength)) return FIELD_MESSAGES.tooLong({ max: maxLength });
  if (!hasMoreCodePoints(text, minLength - 1)) {
    return minLength === 1 ? FIELD_MESSAGES.empty() : FIELD_MESSAGES.tooShort({ min: minLength });
  }
  const format = rule.format && FORMATS[rule.format];
  if (format && !format[0](text)) return format[1]();
  return rule.check?.(text);
}

// Not class-validator's @Length, which skips variation selectors: text could overflow its column.
function hasMoreCodePoints(text: string, count: number): boolean {
  if (text.length <= count) return false;
  return text.length > 2 * count || Array.from(text).length > count;
}
