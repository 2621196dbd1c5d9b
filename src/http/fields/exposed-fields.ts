import type { Type } from '@nestjs/common';
import { TransformationType, type TypeMetadata } from 'class-transformer';
import { transformerMetadata as metadata } from '../../common/internals/class-transformer.js';
import { SWAGGER_METADATA } from '../../common/internals/nest.js';

export interface Schema {
  type?: unknown;
  items?: Schema;
  additionalProperties?: { oneOf?: Schema[] };
}

export interface ExposedField {
  /** From `@Type`. */
  nested: Type | undefined;
  isList: boolean;
  isGetter: boolean;
  /** Its keys are not fixed: `additionalProperties` in `@ApiProperty`. */
  isDictionary: boolean;
}

const TO_PLAIN = TransformationType.CLASS_TO_PLAIN;
const fieldsByDto = new Map<Type, Map<string, ExposedField>>();

/** The fields that class-transformer writes for a DTO: `@Expose`d, and not `@Exclude`d. */
export function exposedFieldsOf(dto: Type): ReadonlyMap<string, ExposedField> {
  let fields = fieldsByDto.get(dto);
  if (fields) return fields;
  fields = new Map();
  const excluded = metadata.getExcludedProperties(dto, TO_PLAIN);
  for (const name of metadata.getExposedProperties(dto, TO_PLAIN)) {
    if (excluded.includes(name) || metadata.findExposeMetadata(dto, name).options.groups) continue;
    const type = metadata.findTypeMetadata(dto, name) as Partial<TypeMetadata> | undefined;
    fields.set(name, {
      nested: type?.typeFunction?.() as Type | undefined,
      isList: type?.reflectedType === Array,
      isGetter: name in dto.prototype,
      isDictionary: schemaOf(dto, name)?.additionalProperties !== undefined,
    });
  }
  fieldsByDto.set(dto, fields);
  return fields;
}

/** From `@ApiProperty`. */
export function schemaOf(dto: Type, field: string): Schema | undefined {
  const key = SWAGGER_METADATA.API_MODEL_PROPERTIES;
  return Reflect.getMetadata(key, dto.prototype as object, field) as Schema | undefined;
}

/** A DTO, and every DTO inside it at any depth. */
export function dtosWithin(dto: Type, found: Set<Type> = new Set()): Set<Type> {
  found.add(dto);
  for (const { nested } of exposedFieldsOf(dto).values()) {
    if (nested && !found.has(nested)) dtosWithin(nested, found);
  }
  return found;
}

const listsOrGettersByDto = new Map<Type, boolean>();

/** At any depth. Every response asks, so the answer is kept. */
export function hasListsOrGetters(dto: Type): boolean {
  const found =
    listsOrGettersByDto.get(dto) ??
    [...dtosWithin(dto)].some((inner) =>
      [...exposedFieldsOf(inner).values()].some(({ isList, isGetter }) => isList || isGetter),
    );
  listsOrGettersByDto.set(dto, found);
  return found;
}
