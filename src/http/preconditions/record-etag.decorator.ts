import type { Type } from '@nestjs/common';
import { Reflector } from '@nestjs/core';

/** For a response DTO: sends the version of its record, for the client's next `If-Match`. */
export const RecordETag = Reflector.createDecorator<(row: never) => string>();

/** Undefined for a DTO that sends no ETag. */
export function recordETagOf(dto: Type): ((row: object) => string) | undefined {
  return new Reflector().get(RecordETag, dto) as ((row: object) => string) | undefined;
}
