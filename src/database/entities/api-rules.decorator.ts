import type { Message } from '../../common/text/messages.js';

/** What validation and OpenAPI need to know of a column, beyond its own options. */
export interface ColumnRules {
  description?: string;
  /** Goes into the example request, which must succeed as it stands. */
  example?: string | number | boolean;
  /** What generated clients call the type of an enum. */
  enumName?: string;
  minLength?: number;
  minimum?: number;
  maximum?: number;
  /** A `name` is trimmed and normalised. A `moment` is a date or time, with or without offset. */
  format?:
    'name' | 'uuid' | 'date' | 'date-time' | 'moment' | 'time-zone' | 'language' | 'password';
  /** A further check on text that has passed the others. Returns what is wrong. */
  check?: (text: string) => Message | undefined;
}

const RULES = Symbol('API rules');

export function ApiRules(rules: ColumnRules): PropertyDecorator {
  return Reflect.metadata(RULES, rules);
}

export function apiRulesOf(prototype: object, property: string): ColumnRules {
  return (Reflect.getMetadata(RULES, prototype, property) as ColumnRules | undefined) ?? {};
}
