import type { Type } from '@nestjs/common';
import { getMetadataArgsStorage } from 'typeorm';
import { apiRulesOf } from '../../database/entities/api-rules.decorator.js';
import type { FieldRule } from './field-rule.js';

const RULE_TYPES = new Map<unknown, FieldRule['type']>([
  ['varchar', 'string'],
  ['simple-enum', 'string'],
  ['smallint', 'integer'],
  ['int', 'integer'],
  ['double', 'number'],
  ['boolean', 'boolean'],
]);

const LARGEST = new Map<unknown, number>([
  ['smallint', 2 ** 15 - 1],
  ['int', 2 ** 31 - 1],
]);

/** Reads a field's rule off its TypeORM column. Runs when a DTO is loaded, so faults show at start. */
export function columnRule(entity: Type, property: string): FieldRule {
  const prototype = entity.prototype as object;
  const options = getMetadataArgsStorage().columns.find(
    ({ target, propertyName }) =>
      propertyName === property && (target === entity || prototype instanceof (target as Type)),
  )?.options;
  const type = RULE_TYPES.get(options?.type);
  if (!options || !type) {
    const types = [...RULE_TYPES.keys()].join(', ');
    throw new Error(`${entity.name}.${property} is not a column of one of the types ${types}`);
  }
  return {
    type,
    required: !options.nullable && options.default === undefined,
    nullable: options.nullable,
    default: options.default as FieldRule['default'],
    enum: options.enum as string[] | undefined,
    maxLength: options.length === undefined ? undefined : Number(options.length),
    maximum: LARGEST.get(options.type),
    ...apiRulesOf(prototype, property),
  };
}
