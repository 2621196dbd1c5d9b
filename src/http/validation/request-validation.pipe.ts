import { type ArgumentMetadata, Injectable, type PipeTransform, type Type } from '@nestjs/common';
import { plainToInstance } from 'class-transformer';
import { isObject, validateSync } from 'class-validator';
import { FieldErrors } from '../errors/errors.js';
import type { FieldRule } from './field-rule.js';
import { inputRules } from './field.decorator.js';
import { SELECTION_PARAMETERS } from '../serialization/selection.js';

const READ_ONLY = ['id', 'createdAt', 'updatedAt', 'userId', 'mine', 'goal', 'links', 'truncated'];

/** Checks every body and query against its DTO. */
@Injectable()
export class InputPipe implements PipeTransform {
  transform(value: unknown, { type, metatype }: ArgumentMetadata): unknown {
    // A body typed `unknown` is checked by its service, together with what needs the database.
    if ((type !== 'body' && type !== 'query') || !metatype || metatype === Object) return value;
    const errors = new FieldErrors();
    const dto = metatype as Type<object>;
    const input =
      type === 'body' ? checkBody(dto, value, errors) : checkQuery(dto, value as object, errors);
    errors.throwIfAny();
    return input;
  }
}

/** Returns the fields that were sent, normalised, and the defaults of the others. */
export function checkBody<T extends object>(
  dto: Type<T>,
  body: unknown,
  errors: FieldErrors,
  path?: string,
): T {
  if (isObject(body)) {
    return check(dto, body, 'field', errors, path === undefined ? '' : `${path}.`);
  }
  errors.add(path ?? 'body', 'must be a JSON object');
  return new dto();
}

export function checkQuery<T extends object>(dto: Type<T>, query: object, errors: FieldErrors): T {
  const rules = inputRules.of(dto);
  const values: [string, unknown][] = [];
  for (const [name, value] of Object.entries(query)) {
    if (SELECTION_PARAMETERS.includes(name)) continue;
    if (typeof value === 'string') values.push([name, fromText(rules.get(name), value)]);
    else errors.add(name, 'must be given only once');
  }
  return check(dto, Object.fromEntries(values), 'query parameter', errors, '');
}

// Explicit, because class-transformer's implicit conversion makes "false" true.
function fromText(rule: FieldRule | undefined, text: string): unknown {
  if (rule?.type === 'integer' && /^\d+$/.test(text)) return Number(text);
  if (rule?.type === 'boolean' && /^(true|false)$/i.test(text)) return /true/i.test(text);
  return text;
}

function check<T extends object>(
  dto: Type<T>,
  sent: object,
  noun: string,
  errors: FieldErrors,
  prefix: string,
): T {
  const rules = inputRules.of(dto);
  // Looked for here, because class-transformer drops `constructor` and `__proto__` unseen.
  for (const name of Object.keys(sent)) {
    if (rules.has(name)) continue;
    const readOnly = noun === 'field' && READ_ONLY.includes(name);
    errors.add(prefix + name.slice(0, 100), readOnly ? 'is read-only' : `is not a known ${noun}`);
  }
  const known: Record<string, unknown> = {};
  for (const [name, rule] of rules) {
    const value: unknown = Object.hasOwn(sent, name) ? Reflect.get(sent, name) : rule.default;
    // No field takes an object, and class-transformer would copy one in quadratic time.
    if (value !== undefined) known[name] = typeof value === 'object' && value ? [] : value;
  }
  const input = plainToInstance(dto, known);
  for (const { property, constraints = {} } of validateSync(input, {
    forbidUnknownValues: false,
  })) {
    for (const message of Object.values(constraints)) errors.add(prefix + property, message);
    Reflect.deleteProperty(input, property);
  }
  return input;
}
