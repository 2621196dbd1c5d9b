import type { Type } from '@nestjs/common';
import { TransformationType } from 'class-transformer';
import { defaultMetadataStorage as metadata } from 'class-transformer/cjs/storage.js';
import { exposedFieldsOf } from './exposed-fields.js';
import { optionsWith, serialize, type SerializerContext } from './serialize.js';
import { visibilityChecks } from './visibility.js';

const type = TransformationType.PLAIN_TO_CLASS;

/**
 * `serialize` for a DTO that a response holds thousands of. It reads the decorators once, where
 * class-transformer does for each row, and hands over to that for anything but a flat row.
 */
export function fastCopier<Dto>(dto: Type<Dto>): (row: object, context: SerializerContext) => Dto {
  const checksSoFar = new Set<object>();
  const fields = [...exposedFieldsOf(dto)].map(([key, { nested, isGetter }]) => {
    // @VisibleIf puts the same check on every field, and once for a row is enough.
    const all = metadata.findTransformMetadatas(dto, key, type);
    const transforms = all.filter(({ transformFn }) => !checksSoFar.has(transformFn));
    for (const { transformFn } of all)
      if (visibilityChecks.has(transformFn)) checksSoFar.add(transformFn);
    const decorators = [metadata.findExposeMetadata(dto, key), ...transforms];
    const isPlain =
      !isGetter && decorators.every(({ options }) => Object.keys(options).length === 0);
    return { key, nested, isPlain, transforms };
  });
  if (!fields.every(({ isPlain }) => isPlain))
    return (row, context) => serialize(dto, row, context);

  const keys = fields.map(({ key }) => key);
  const special = fields.filter(({ nested, transforms }) => nested ?? transforms.length > 0);
  // V8 lays out a parsed object compactly, and its clones are quicker to fill and to stringify.
  const blank = JSON.parse(
    JSON.stringify(Object.fromEntries(keys.map((key) => [key, 0]))),
  ) as object;
  return (obj, context) => {
    const copy: Record<string, unknown> = { ...blank };
    for (const key of keys) copy[key] = (obj as Record<string, unknown>)[key];
    const options = optionsWith(context);
    for (const { key, nested, transforms } of special) {
      if (nested && copy[key] !== undefined) return serialize(dto, obj, context);
      for (const { transformFn } of transforms) {
        copy[key] = transformFn({ value: copy[key], key, obj, type, options });
      }
    }
    return copy as Dto;
  };
}
