// Checks the parts of a JSON file. Each notes what is wrong in the draft's findings, and reads on.
import type { Type } from '@nestjs/common';
import { isObject } from 'class-validator';
import { forEachPaced } from '../../common/collections/pace.js';
import { InvalidInput } from '../../http/errors/errors.js';
import { columnRule } from '../../http/fields/column-rule.js';
import type { FieldRule } from '../../http/fields/field-rule.js';
import type { Draft, Where } from '../draft.js';
import { quoted } from '../findings.js';

export type Fields = Record<string, unknown>;
export type Rules = Record<string, FieldRule>;

export const OPTIONAL_TEXT: FieldRule = { type: 'string', nullable: true };

export function rulesOf(entity: Type, ...fields: string[]): Rules {
  return Object.fromEntries(fields.map((field) => [field, columnRule(entity, field)]));
}

export function objectAt(path: string, value: unknown, draft: Draft): Fields | undefined {
  if (isObject<Fields>(value)) return value;
  draft.findings.problem(path, 'must be an object');
  return undefined;
}

export function warnOfUnknown(
  record: Fields,
  known: readonly string[],
  owner: string,
  draft: Draft,
): void {
  for (const field of Object.keys(record)) {
    if (!known.includes(field))
      draft.findings.warn(`The field ${quoted(field)} of ${owner} was ignored`);
  }
}

/** The fields that are there and good. */
export function checked(record: Fields, rules: Rules, where: Where, draft: Draft): Fields {
  const fields: Fields = {};
  for (const [field, rule] of Object.entries(rules)) {
    const value = draft.check(rule, record[field], where, field);
    if (value !== undefined) fields[field] = value;
  }
  return fields;
}

/** The items that are good. */
export function checkedList(
  record: Fields,
  field: 'skips' | 'formerNames',
  rule: FieldRule,
  where: Where,
  draft: Draft,
): string[] {
  const items = record[field] ?? [];
  if (Array.isArray(items)) {
    draft.countList(field, items.length);
    return items.flatMap(
      (item, index) =>
        (draft.check(rule, item, where, `${field}.${index}`) as string | undefined) ?? [],
    );
  }
  draft.findings.problem(where(field), 'must be an array');
  return [];
}

export async function forEachObject(
  items: unknown,
  path: string,
  draft: Draft,
  visit: (record: Fields, where: Where) => void,
): Promise<void> {
  if (!Array.isArray(items)) throw InvalidInput.at(path, 'must be an array');
  await forEachPaced(items, (item, index) => {
    const record = objectAt(`${path}.${index}`, item, draft);
    if (record) visit(record, (field) => `${path}.${index}.${field}`);
  });
}

/** Empty for anything that is no list. */
export function listIn(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [];
}
