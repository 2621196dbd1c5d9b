import type { Type } from '@nestjs/common';
import { TransformationType, type TransformFnParams } from 'class-transformer';
import { isObject } from 'class-validator';
import { defaultMetadataStorage as metadata } from 'class-transformer/cjs/storage.js';
import { objectMaker } from '../../common/collections/object-maker.js';
import { exposedFieldsOf } from './exposed-fields.js';
import { optionsWith, serialize, type SerializerContext } from './serialize.js';

type Copier = (row: object, context: SerializerContext) => unknown;

interface Field {
  key: string;
  nested: Type | undefined;
  transforms: ((params: TransformFnParams) => unknown)[];
}

const type = TransformationType.PLAIN_TO_CLASS;
const CONVERTING_TYPES: unknown[] = [String, Number, Boolean, Date, Buffer];
const copiers = new Map<Type, Copier>();

/** The transforms that check a whole row, and so need to run for only one of its fields. */
export const rowChecks = new WeakSet();

/**
 * `serialize` for the rows of a list. It reads a DTO's decorators once, where class-transformer does
 * for each row, and hands over to that for anything but `@Expose`, `@Type` and `@Transform` without options.
 */
export function fastCopy<Dto>(dto: Type<Dto>, row: object, context: SerializerContext): Dto {
  let copier = copiers.get(dto);
  if (!copier) {
    copier = copierFor(dto);
    copiers.set(dto, copier);
  }
  return copier(row, context) as Dto;
}

function copierFor(dto: Type): Copier {
  const byTheLibrary: Copier = (row, context) => serialize(dto, row, context);
  const fields = plainFieldsOf(dto);
  if (!fields) return byTheLibrary;
  const toObject = objectMaker(fields.map(({ key }) => key));

  return (obj, context) => {
    const values: unknown[] = [];
    const options = optionsWith(context);
    for (const { key, nested, transforms } of fields) {
      let value = (obj as Record<string, unknown>)[key];
      if (typeof value === 'object' && value !== null) {
        const rows: unknown[] = Array.isArray(value) ? value : [value];
        if (!nested || !rows.every(isRow)) return byTheLibrary(obj, context);
        const copies = rows.map((row): unknown => fastCopy(nested, row, context));
        value = Array.isArray(value) ? copies : copies[0];
      }
      for (const transform of transforms) value = transform({ value, key, obj, type, options });
      values.push(value);
    }
    return toObject(values);
  };
}

function isRow(value: unknown): value is object {
  return isObject(value) && !(value instanceof Date);
}

/** Undefined if a field needs more than copying and its transforms. */
function plainFieldsOf(dto: Type): Field[] | undefined {
  const fields: Field[] = [];
  const checksSoFar = new Set<object>();
  for (const [key, { nested, isGetter }] of exposedFieldsOf(dto)) {
    const declared = metadata.findTransformMetadatas(dto, key, type);
    const decorators = [metadata.findExposeMetadata(dto, key), ...declared];
    const hasOptions = decorators.some(({ options }) => Object.keys(options).length > 0);
    if (isGetter || hasOptions || CONVERTING_TYPES.includes(nested)) return undefined;
    const transforms = declared
      .map(({ transformFn }) => transformFn)
      .filter((transform) => !checksSoFar.has(transform));
    for (const transform of transforms) if (rowChecks.has(transform)) checksSoFar.add(transform);
    fields.push({ key, nested, transforms });
  }
  return fields;
}
