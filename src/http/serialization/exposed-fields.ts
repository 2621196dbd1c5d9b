// class-transformer's index does not export this. @nestjs/mapped-types reads it the same way.
import type { Type } from '@nestjs/common';
import { type ExcludeMetadata, TransformationType, type TypeMetadata } from 'class-transformer';
import { defaultMetadataStorage as metadata } from 'class-transformer/cjs/storage.js';
import { isObject } from 'class-validator';

export interface ExposedField {
  /** From `@Type`. */
  nested: Type | undefined;
  isGetter: boolean;
}

const fieldsByDto = new Map<Type, Map<string, ExposedField>>();

/** The fields that class-transformer writes for a DTO: `@Expose`d, and not `@Exclude`d. */
export function exposedFieldsOf(dto: Type): ReadonlyMap<string, ExposedField> {
  let fields = fieldsByDto.get(dto);
  if (fields) return fields;
  fields = new Map();
  const excluded = metadata.getExcludedProperties(dto, TransformationType.PLAIN_TO_CLASS);
  for (const name of metadata.getExposedProperties(dto, TransformationType.PLAIN_TO_CLASS)) {
    if (excluded.includes(name) || metadata.findExposeMetadata(dto, name).options.groups) continue;
    const type = metadata.findTypeMetadata(dto, name) as Partial<TypeMetadata> | undefined;
    fields.set(name, {
      nested: type?.typeFunction?.() as Type | undefined,
      isGetter: name in dto.prototype,
    });
  }
  fieldsByDto.set(dto, fields);
  return fields;
}

/** A DTO, and every DTO inside it at any depth. */
export function dtosWithin(dto: Type, found: Set<Type> = new Set()): Set<Type> {
  found.add(dto);
  for (const { nested } of exposedFieldsOf(dto).values()) {
    if (nested && !found.has(nested)) dtosWithin(nested, found);
  }
  return found;
}

/** True if a field has an `@Exclude` or `@Transform` that only `instanceToPlain` would apply. */
export function hasPlainOnlyRule(dto: Type, field: string): boolean {
  const transforms = metadata.findTransformMetadatas(dto, field, TransformationType.CLASS_TO_PLAIN);
  const exclusion = metadata.findExcludeMetadata(dto, field) as ExcludeMetadata | undefined;
  return [exclusion, ...transforms].some((rule) => rule?.options.toPlainOnly);
}

/**
 * What a `@Transform` returns goes through no DTO by itself, so this throws if it has more than the
 * DTO exposes. Of each list it looks at the first item, which costs nothing and shows the mistake.
 */
export function assertOnlyExposed(dto: Type, serialized: unknown): void {
  const fields = exposedFieldsOf(dto);
  for (const [name, value] of Object.entries(Object(serialized) as object) as [string, unknown][]) {
    const field = fields.get(name);
    const sample: unknown = Array.isArray(value) ? value[0] : value;
    const isInner = isObject(sample) && !(sample instanceof Date);
    if (!field || (isInner && !field.nested)) throw new Error(`${dto.name} would leak ${name}`);
    if (isInner && field.nested) assertOnlyExposed(field.nested, sample);
  }
}
