// Checks the parts of a JSON file. Each notes what is wrong in the draft's findings, and reads on.
import type { Type } from '@nestjs/common';
import { isObject } from 'class-validator';
import { forEachPaced } from '../../common/collections/pace.js';
import type { Message } from '../../common/text/messages.js';
import { columnRule } from '../../http/fields/column-rule.js';
import type { FieldRule } from '../../http/fields/field-rule.js';
import type { Draft, Where } from '../draft.js';
import { type Place, refusalAt } from '../place.js';
import { JSON_MESSAGES } from './json.messages.js';

export type Fields = Record<string, unknown>;
export type Rules = Record<string, FieldRule>;

export const OPTIONAL_TEXT: FieldRule = { type: 'string', nullable: true };

export function rulesOf(entity: Type, ...fields: string[]): Rules {
  return Object.fromEntries(fields.map((field) => [field, columnRule(entity, field)]));
}

export function objectAt(place: Place, value: unknown, draft: Draft): Fields | undefined {
  if (isObject<Fields>(value)) return value;
  draft.findings.problem(place, JSON_MESSAGES.fileValueNotAnObject());
  return undefined;
}

export function warnOfUnknown(
  record: Fields,
  known: readonly string[],
  warningOf: (params: { name: string }) => Message,
  draft: Draft,
): void {
  for (const field of Object.keys(record)) {
    if (!known.includes(field)) draft.findings.warn(warningOf({ name: field }));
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
  draft.findings.problem(where(field), JSON_MESSAGES.fileValueNotAnArray());
  return [];
}

export async function forEachObject(
  items: unknown,
  path: string,
  draft: Draft,
  visit: (record: Fields, where: Where) => void,
): Promise<void> {
  if (!Array.isArray(items)) throw refusalAt({ path }, JSON_MESSAGES.fileValueNotAnArray());
  await forEachPaced(items, (item, index) => {
    if (isObject<Fields>(item)) visit(item, (field) => ({ path: `${path}.${index}.${field}` }));
    else draft.findings.problem({ path: `${path}.${index}` }, JSON_MESSAGES.fileValueNotAnObject());
  });
}

/** Empty for anything that is no list. */
export function listIn(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [];
}
