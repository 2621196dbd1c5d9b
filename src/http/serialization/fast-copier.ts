import type { Type } from '@nestjs/common';
import { TransformationType } from 'class-transformer';
import { defaultMetadataStorage as metadata } from 'class-transformer/cjs/storage.js';
import { exposedFieldsOf } from './exposed-fields.js';
import { optionsWith, serialize, type SerializerContext } from './serialize.js';

const type = TransformationType.PLAIN_TO_CLASS;

/**
 * `serialize` for a DTO that a response holds thousands of. It reads the decorators once, where
 * class-transformer does for each row, and hands over to that for anything but a flat row.
 */
export function fastCopier<Dto>(dto: Type<Dto>): (row: object, context: SerializerContext) => Dto {
  const fields = [...exposedFieldsOf(dto)].map(([key, { nested, isGetter }]) => {
    const transforms = metadata.findTransformMetadatas(dto, key, type);
    const decorators = [metadata.findExposeMetadata(dto, key), ...transforms];
    const isPlain =
      !isGetter && decorators.every(({ options }) => Object.keys(options).length === 0);
    return { key, nested, isPlain, transforms };
  });
  if (!fields.every(({ isPlain }) => isPlain))
    return (row, context) => serialize(dto, row, context);

  return (obj, context) => {
    const options = optionsWith(context);
    const copy: Record<string, unknown> = {};
    for (const { key, nested, transforms } of fields) {
      let value = (obj as Record<string, unknown>)[key];
      const isFlat = value === null || (nested ? value === undefined : typeof value !== 'object');
      if (!isFlat) return serialize(dto, obj, context);
      for (const { transformFn } of transforms)
        value = transformFn({ value, key, obj, type, options });
      copy[key] = value;
    }
    return copy as Dto;
  };
}
