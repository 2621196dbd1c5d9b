import type { Type } from '@nestjs/common';
import { ApiProperty, IntersectionType } from '@nestjs/swagger';
import { Expose, Transform } from 'class-transformer';
import { QueryField } from '../fields/field.decorator.js';
import { Nested } from '../fields/property.decorators.js';
import { MIB } from '../memory/byte-budget.js';
import type { Estimate } from '../memory/large-answer.interceptor.js';
import { contextOf, type From } from '../serialization/context.js';
import { type List, ListOf } from '../serialization/envelope.js';
import { DayRangeQuery } from '../validation/query.dto.js';
import { BY_NAME, exampleCursor } from './cursor.js';

const DEFAULT_PAGE_SIZE = 50;
/** A search may hold a connection, with its cache, for as long as a whole journal takes to read. */
const SEARCH_BYTES = 8 * MIB;

export class PageQuery {
  @QueryField({ type: 'integer', minimum: 1, maximum: 500, default: DEFAULT_PAGE_SIZE })
  limit: number = DEFAULT_PAGE_SIZE;

  @QueryField({
    type: 'string',
    maxLength: 2000,
    description: 'Comes with `links.next`.',
    example: exampleCursor(BY_NAME),
  })
  cursor?: string;
}

export class RangedPageQuery extends IntersectionType(PageQuery, DayRangeQuery) {}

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

/** For `@LargeAnswer`. */
export function bytesOfPage(largestRowBytes: number): Estimate {
  // The query has not been checked yet.
  return ({ query }) => {
    const rows = Math.max(Math.trunc(Number(query.limit)) || DEFAULT_PAGE_SIZE, 1);
    return rows * largestRowBytes + (query.q ? SEARCH_BYTES : 0);
  };
}
