import { ApiProperty, PartialType } from '@nestjs/swagger';
import { Expose, Transform } from 'class-transformer';
import { Behavior } from '../database/entities/behavior.entity.js';
import { Entry, type Mood } from '../database/entities/entry.entity.js';
import { Trigger } from '../database/entities/trigger.entity.js';
import { Nested } from '../http/openapi/property.decorators.js';
import { exampleCursor, NEWEST_FIRST } from '../http/paging/cursor.js';
import { PageOf, RangedPageQuery } from '../http/paging/page.dto.js';
import { linkTo } from '../http/paths.js';
import { ListOf } from '../http/serialization/envelope.js';
import type { From } from '../http/serialization/serialize.js';
import { columnRule } from '../http/validation/column-rule.js';
import { ColumnField, ColumnFilter, Field, Satisfies } from '../http/validation/field.decorator.js';
import { Search } from '../http/validation/query.dto.js';
import { EntryDto } from '../journal/record.dto.js';

const RequiredUnless = (other: string): PropertyDecorator =>
  Satisfies(
    `is required, unless ${other} is given`,
    (value, dto) => value !== undefined || other in dto,
  );

const NotTogetherWith = (other: string): PropertyDecorator =>
  Satisfies(
    `must not be given together with ${other}`,
    (value, dto) => value === undefined || !(other in dto),
  );

export class EntryInputDto {
  @ColumnField(Entry, { required: false, description: 'Give this or `triggerName`.' })
  @RequiredUnless('triggerName')
  triggerId?: string;

  @Field({
    ...columnRule(Trigger, 'name'),
    required: false,
    description: 'Your trigger of that name. It is created if you have none.',
    example: 'Bored',
  })
  @NotTogetherWith('triggerId')
  triggerName?: string;

  @ColumnField(Entry, { required: false, description: 'Give this or `behaviorName`.' })
  @RequiredUnless('behaviorName')
  behaviorId?: string;

  @Field({
    ...columnRule(Behavior, 'name'),
    required: false,
    description: 'Your behavior of that name, or else a shared one, or else a new private one.',
    example: 'Scroll the phone',
  })
  @NotTogetherWith('behaviorId')
  behaviorName?: string;

  @Field({
    type: 'string',
    format: 'moment',
    description:
      'From 1970 to a day ahead. An offset is kept; `Z`, no offset, or a bare date (noon) use ' +
      'your time zone. Left out, it is now for a new entry and unchanged for a stored one. ' +
      'An edit that keeps the minute and states no offset keeps the stored offset.',
  })
  occurredAt?: string;

  @ColumnField(Entry) description?: string | null;
  @ColumnField(Entry) reward?: string | null;
  @ColumnField(Entry) result?: string | null;
  @ColumnField(Entry) mood?: Mood | null;
  @ColumnField(Entry) urge?: number | null;
  @ColumnField(Entry) resisted?: boolean;
}

export class EntryPatchDto extends PartialType(EntryInputDto, { skipNullProperties: false }) {}

export type EntryBody = EntryInputDto | EntryInputDto[];

export class EntryListQuery extends RangedPageQuery {
  @Search('the description, reward, result, trigger name or behavior name') q?: string;
  @ColumnFilter(Entry) triggerId?: string;
  @ColumnFilter(Entry) behaviorId?: string;
  @ColumnFilter(Entry) mood?: Mood;
  @ColumnFilter(Entry) resisted?: boolean;
  @ApiProperty({ required: false, example: exampleCursor(NEWEST_FIRST) }) declare cursor?: string;
}

class EntryLinksDto {
  @Expose() @ApiProperty() self!: string;
  @Expose() @ApiProperty() trigger!: string;
  @Expose() @ApiProperty() behavior!: string;
}

export class EntryRecordDto extends EntryDto {
  @Expose()
  @Nested(EntryLinksDto)
  @Transform(({ obj: entry, options }: From<Entry>): EntryLinksDto => ({
    self: linkTo(options, `entries/${entry.id}`),
    trigger: linkTo(options, `triggers/${entry.triggerId}`),
    behavior: linkTo(options, `behaviors/${entry.behaviorId}`),
  }))
  links!: EntryLinksDto;
}

export class EntryBatchDto extends ListOf(EntryRecordDto) {}

export class EntryPageDto extends PageOf(EntryRecordDto) {}
