import { Param, type PipeTransform } from '@nestjs/common';
import type { ClassTransformOptions } from 'class-transformer';
import { contextOf } from './serialization/context.js';

export const API_PREFIX = 'api/v1';

/** Where the web app opens. */
export function appPathUnder(basePath: string): string {
  // Behind a proxy that strips /app, a bare /app/app/ would arrive looking like the home page.
  return basePath === '/app' ? '/app/app/index.html' : `${basePath}/app/`;
}

/** A link to a route, for a `@Transform`. */
export function linkTo(options: ClassTransformOptions, path: string): string {
  return `${contextOf(options).basePath}/${API_PREFIX}/${path}`;
}

const lowerCase: PipeTransform<string, string> = {
  transform: (id: string): string => id.toLowerCase(),
};

/** Not checked for its form: a malformed id finds nothing, and gets the same 404 as any other. */
export function IdParam(): ParameterDecorator {
  return Param('id', lowerCase);
}
