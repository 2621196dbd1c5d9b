import type { Type } from '@nestjs/common';
import { Reflector } from '@nestjs/core';
import { Expose, Transform } from 'class-transformer';
import { Nested } from '../fields/property.decorators.js';
import type { From } from './context.js';
import { exposedFieldsOf } from '../fields/exposed-fields.js';
import { OnlyVisible } from './visibility.js';

/** For a DTO that wraps its record in a field. `only` and `exclude` apply inside that field. */
export const Envelope = Reflector.createDecorator<string>();

export function envelopeOf(dto: Type): string | undefined {
  return new Reflector().get(Envelope, dto);
}

/** The DTO inside the envelope, or the DTO itself if it has none. */
export function recordDtoOf(dto: Type): Type {
  return exposedFieldsOf(dto).get(envelopeOf(dto) ?? '')?.nested ?? dto;
}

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
    @Transform(({ obj }: From<List<object>>) => obj.items)
    @OnlyVisible(dto)
    data!: Dto[];
  }
  return ListDto;
}
