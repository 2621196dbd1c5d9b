import { Reflector } from '@nestjs/core';
import type { SerializerContext } from './serialize.js';

export type Preparation<Result = never> = (
  result: Result,
  context: SerializerContext,
) => Promise<void>;

/**
 * For a DTO that is slow to make. Transforms cannot pause, so this runs before them, to do the bulk
 * of their work in turns with other requests. It changes nothing about the answer.
 */
export const Prepare = Reflector.createDecorator<Preparation>();
