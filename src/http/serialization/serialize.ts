import type { Type } from '@nestjs/common';
import {
  type ClassTransformOptions,
  plainToInstance,
  type TransformFnParams,
} from 'class-transformer';
import { isObject } from 'class-validator';
import type { ViewerId } from '../viewer.js';
import { dtosWithin, exposedFieldsOf } from './exposed-fields.js';

/** What the interceptor tells the DTOs of one response. */
export interface SerializerContext {
  readonly viewer: ViewerId | undefined;
  /** The request's path and query, as the client reaches them. */
  readonly url: string;
  /** What every link starts with: the path of PUBLIC_URL. */
  readonly basePath: string;
}

/** The argument of a `@Transform`, with the type of the row that the DTO is made from. */
export type From<Row> = Omit<TransformFnParams, 'obj'> & { obj: Row };

// The context travels among class-transformer's options, which every `@Transform` is given.
type OptionsWithContext = ClassTransformOptions & { context: SerializerContext };

export function optionsWith(context: SerializerContext): OptionsWithContext {
  return { context, excludeExtraneousValues: true };
}

export function contextOf(options: ClassTransformOptions): SerializerContext {
  return (options as OptionsWithContext).context;
}

/** Makes a DTO from a row. Only what the DTO marks with `@Expose` is taken over. */
export function serialize<Dto>(dto: Type<Dto>, row: unknown, context: SerializerContext): Dto {
  const instance = plainToInstance(dto, row, optionsWith(context));
  if (hasGetters(dto)) storeGetterValues(dto, instance);
  return instance;
}

const gettersByDto = new Map<Type, boolean>();

function hasGetters(dto: Type): boolean {
  const found =
    gettersByDto.get(dto) ??
    [...dtosWithin(dto)].some((inner) =>
      [...exposedFieldsOf(inner).values()].some(({ isGetter }) => isGetter),
    );
  gettersByDto.set(dto, found);
  return found;
}

// JSON leaves out a getter, which is a property of the class and not of the object.
function storeGetterValues(dto: Type, instances: unknown): void {
  for (const instance of [instances].flat().filter(isObject<Record<string, unknown>>)) {
    for (const [name, { nested, isGetter }] of exposedFieldsOf(dto)) {
      const value = instance[name];
      if (isGetter) Object.defineProperty(instance, name, { value, enumerable: true });
      else if (nested) storeGetterValues(nested, value);
    }
  }
}
