import type { Type } from '@nestjs/common';
import { Reflector } from '@nestjs/core';
import { Expose, Transform } from 'class-transformer';
import { Nested } from '../openapi/property.decorators.js';
import { contextOf, type From } from './serialize.js';
import { serializeVisible } from './visibility.js';

/** For a DTO that wraps its record in a field. `only` and `exclude` apply inside that field. */
export const Envelope = Reflector.createDecorator<string>();

/** What a handler returns for a `ListOf` response. */
export interface List<Row> {
  items: Row[];
}

/** The base of a `{ data: [...] }` response. */
export function ListOf<Dto>(dto: Type<Dto>): Type<{ data: Dto[] }> {
  @Envelope('data')
  class ListDto {
    @Expose()
    @Nested([dto])
    @Transform(({ obj, options }: From<List<object>>) =>
      serializeVisible(dto, obj.items, contextOf(options)),
    )
    data!: Dto[];
  }
  return ListDto;
}
