// class-transformer's index does not export this. @nestjs/mapped-types reads it the same way.
import type { Type } from '@nestjs/common';
import { type TypeMetadata, TransformationType } from 'class-transformer';
import { defaultMetadataStorage as metadata } from 'class-transformer/cjs/storage.js';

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
