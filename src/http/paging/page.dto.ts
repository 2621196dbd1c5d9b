import type { Type } from '@nestjs/common';
import { ApiProperty } from '@nestjs/swagger';
import { Expose, Transform } from 'class-transformer';
import { Nested } from '../openapi/property.decorators.js';
import { type List, ListOf } from '../serialization/envelope.js';
import { contextOf, type From } from '../serialization/serialize.js';
import { Field } from '../validation/field.decorator.js';
import { QueryDto } from '../validation/query.dto.js';

export const DEFAULT_PAGE_SIZE = 50;

export class PageQuery extends QueryDto {
  @Field({ type: 'integer', minimum: 1, maximum: 500, default: DEFAULT_PAGE_SIZE })
  limit!: number;

  @Field({ type: 'string', maxLength: 2000, description: 'Comes with `links.next`.' })
  cursor?: string;
}

export interface Page<Row> extends List<Row> {
  nextCursor: string | null;
}

class PageLinksDto {
  @Expose() @ApiProperty() self!: string;

  @Expose()
  @ApiProperty({
    type: String,
    nullable: true,
    description: 'A path with its query; null at the end.',
  })
  next!: string | null;
}

/** The base of a `{ data: [...], links }` response. */
export function PageOf<Dto>(dto: Type<Dto>): Type<{ data: Dto[]; links: PageLinksDto }> {
  class PageDto extends ListOf(dto) {
    @Expose()
    @Nested(PageLinksDto)
    @Transform(({ obj: { nextCursor }, options }: From<Page<object>>): PageLinksDto => {
      const { url } = contextOf(options);
      const [path, search] = url.split('?');
      const query = new URLSearchParams(search);
      query.set('cursor', nextCursor ?? '');
      return { self: url, next: nextCursor && `${path}?${query.toString()}` };
    })
    links!: PageLinksDto;
  }
  return PageDto;
}
