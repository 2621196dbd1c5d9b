import { ApiProperty, PartialType } from '@nestjs/swagger';
import { Expose, Transform } from 'class-transformer';
import { Behavior } from '../database/entities/behavior.entity.js';
import { Plan } from '../database/entities/plan.entity.js';
import { Trigger, type TriggerCategory } from '../database/entities/trigger.entity.js';
import { Nested } from '../http/fields/property.decorators.js';
import { PageOf, RangedPageQuery } from '../http/paging/page.dto.js';
import { linkTo } from '../http/paths.js';
import { RecordETag } from '../http/preconditions/record-etag.decorator.js';
import type { From } from '../http/serialization/context.js';
import { columnRule } from '../http/fields/column-rule.js';
import {
  ColumnField,
  ColumnFilter,
  Field,
  NotTogetherWith,
  RequiredUnless,
} from '../http/fields/field.decorator.js';
import { ArchivedFilter, Search } from '../http/validation/query.dto.js';
import { TRUNCATED } from '../journal/journal.dto.js';
import { versionOfTrigger } from '../journal/versions.js';
import { TriggerViewDto } from '../journal/views.dto.js';

export class TriggerInputDto {
  @ColumnField(Trigger) name!: string;
  @ColumnField(Trigger) description?: string | null;
  @ColumnField(Trigger) category?: TriggerCategory | null;
}

export class TriggerPatchDto extends PartialType(TriggerInputDto, { skipNullProperties: false }) {}

export class PlanInputDto {
  @ColumnField(Plan, {
    required: false,
    description: 'What you mean to do. Give this or `behaviorName`.',
  })
  @RequiredUnless('behaviorName')
  behaviorId?: string;

  @Field({
    ...columnRule(Behavior, 'name'),
    required: false,
    description: 'Found or created as for an entry.',
  })
  @NotTogetherWith('behaviorId')
  behaviorName?: string;

  @ColumnField(Plan) note?: string | null;

  @ColumnField(Plan, {
    required: false,
    description: 'By default today or, if the behavior stays the same, the stored day.',
  })
  since?: string;
}

export class TriggerListQuery extends RangedPageQuery {
  @Search('the name or description') q?: string;
  @ColumnFilter(Trigger) category?: TriggerCategory;
  @ArchivedFilter() archived?: boolean;
}

class TriggerLinksDto {
  @Expose() @ApiProperty() self!: string;
  @Expose() @ApiProperty() user!: string;
  @Expose() @ApiProperty() entries!: string;
}

@RecordETag(versionOfTrigger)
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
