import { type ClassTransformOptions, type TransformFnParams } from 'class-transformer';
import type { ViewerId } from '../viewer.js';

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

/** The argument of a `@Transform` that filters a list. */
export type Filtering<Row> = Omit<TransformFnParams, 'value'> & { value: Row[] };

// The context travels among class-transformer's options, which every `@Transform` is given.
type OptionsWithContext = ClassTransformOptions & { context: SerializerContext };

export function optionsWith(context: SerializerContext): OptionsWithContext {
  return { context, excludeExtraneousValues: true };
}

export function contextOf(options: ClassTransformOptions): SerializerContext {
  return (options as OptionsWithContext).context;
}
