import type { Type } from '@nestjs/common';
import { type ClassTransformOptions, plainToInstance, Transform } from 'class-transformer';
import { outputFields } from './output.js';
import type { Viewer } from '../viewer.js';

/** What the interceptor hands to every DTO. It travels as extra class-transformer options. */
export interface ViewContext {
  viewer: Pick<Viewer, 'id'> | undefined;
  /** The request's path and query, as the client reaches them. */
  url: string;
  /** What every link starts with: the path of PUBLIC_URL. */
  basePath: string;
}

export function toView<T>(dto: Type<T>, source: unknown, context: ViewContext): T {
  const options: ClassTransformOptions = { ...context, excludeExtraneousValues: true };
  return plainToInstance(dto, source, options);
}

/** A `@Transform` that works a field out from the source row and the context. */
// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- they type the casts
export function Computed<Source, Context extends ViewContext = ViewContext>(
  getter: (source: Source, context: Context) => unknown,
): PropertyDecorator {
  return Transform(({ obj, options }) => getter(obj as Source, options as Context));
}

/** For a flat DTO with nothing computed: the result of `toView`, at a fraction of its cost. */
export function exposedFieldCopier<T extends object>(dto: Type<T>): (row: T) => T {
  const fields = [...outputFields.of(dto).keys()] as (keyof T)[];
  return (row) => {
    const copy = {} as T;
    for (const field of fields) copy[field] = row[field];
    return copy;
  };
}
