import { ApiProperty, PartialType } from '@nestjs/swagger';
import { Expose, Transform } from 'class-transformer';
import { Trigger, type TriggerCategory } from '../database/entities/trigger.entity.js';
import { Nested } from '../http/openapi/property.decorators.js';
import { PageOf, RangedPageQuery } from '../http/paging/page.dto.js';
import { linkTo } from '../http/paths.js';
import type { From } from '../http/serialization/serialize.js';
import { ColumnField, ColumnFilter } from '../http/validation/field.decorator.js';
import { Search } from '../http/validation/query.dto.js';
import { TRUNCATED } from '../journal/journal.dto.js';
import { TriggerViewDto } from '../journal/views.dto.js';

export class TriggerInputDto {
  @ColumnField(Trigger) name!: string;
  @ColumnField(Trigger) description?: string | null;
  @ColumnField(Trigger) category?: TriggerCategory | null;
}

export class TriggerPatchDto extends PartialType(TriggerInputDto, { skipNullProperties: false }) {}

export class TriggerListQuery extends RangedPageQuery {
  @Search('the name or description') q?: string;
  @ColumnFilter(Trigger) category?: TriggerCategory;
}

class TriggerLinksDto {
  @Expose() @ApiProperty() self!: string;
  @Expose() @ApiProperty() user!: string;
  @Expose() @ApiProperty() entries!: string;
}

export class TriggerRecordDto extends TriggerViewDto {
  @Expose() @ApiProperty(TRUNCATED) truncated!: boolean;

  @Expose()
  @Nested(TriggerLinksDto)
  @Transform(({ obj: { id }, options }: From<Trigger>): TriggerLinksDto => ({
    self: linkTo(options, `triggers/${id}`),
    user: linkTo(options, 'users/me'),
    entries: linkTo(options, `entries?triggerId=${id}`),
  }))
  links!: TriggerLinksDto;
}

export class TriggerPageDto extends PageOf(TriggerViewDto) {
  @Expose() @ApiProperty(TRUNCATED) truncated!: boolean;
}
