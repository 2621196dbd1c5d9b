import { ApiProperty, PartialType } from '@nestjs/swagger';
import { Expose, Transform } from 'class-transformer';
import {
  Behavior,
  type BehaviorType,
  type Visibility,
} from '../database/entities/behavior.entity.js';
import { Nested } from '../http/fields/property.decorators.js';
import { PageOf, PageQuery } from '../http/paging/page.dto.js';
import { linkTo } from '../http/paths.js';
import { RecordETag } from '../http/preconditions/record-etag.decorator.js';
import type { From } from '../http/serialization/context.js';
import { ColumnField, ColumnFilter, QueryField } from '../http/fields/field.decorator.js';
import { ArchivedFilter, Search } from '../http/validation/query.dto.js';
import { TRUNCATED } from '../journal/journal.dto.js';
import { BehaviorDto } from '../journal/record.dto.js';
import { versionOfBehavior } from '../journal/versions.js';
import { BehaviorViewDto } from '../journal/views.dto.js';

class BehaviorFieldsDto {
  @ColumnField(Behavior) name!: string;
  @ColumnField(Behavior) description?: string | null;
  @ColumnField(Behavior) type!: BehaviorType;
}

export class BehaviorInputDto extends BehaviorFieldsDto {
  @ColumnField(Behavior) visibility!: Visibility;
}

export class BehaviorReplacementDto extends BehaviorFieldsDto {
  @ColumnField(Behavior, {
    default: undefined,
    description: 'Stays as it is unless sent, so that nothing is published by omission.',
  })
  visibility?: Visibility;
}

export class BehaviorPatchDto extends PartialType(BehaviorReplacementDto, {
  skipNullProperties: false,
}) {}

export class BehaviorListQuery extends PageQuery {
  @Search('the name or description') q?: string;
  @ColumnFilter(Behavior) type?: BehaviorType;
  @ColumnFilter(Behavior) visibility?: Visibility;
  @QueryField({ type: 'boolean', description: 'Whether you created it.' }) mine?: boolean;
  @QueryField({
    type: 'boolean',
    description:
      'Whether you created it, or have an entry, a goal, a unit, a day off or a plan with it.',
  })
  inJournal?: boolean;
  @ArchivedFilter() archived?: boolean;
}

class BehaviorLinksDto {
  @Expose() @ApiProperty() self!: string;
  @Expose() @ApiProperty() entries!: string;
}

@RecordETag(versionOfBehavior)
export class BehaviorRecordDto extends BehaviorViewDto {
  @Expose() @ApiProperty(TRUNCATED) truncated!: boolean;

  @Expose()
  @Nested(BehaviorLinksDto)
  @Transform(({ obj: { id }, options }: From<Behavior>): BehaviorLinksDto => ({
    self: linkTo(options, `behaviors/${id}`),
    entries: linkTo(options, `entries?behaviorId=${id}`),
  }))
  links!: BehaviorLinksDto;
}

export class BehaviorPageDto extends PageOf(BehaviorDto) {}
