import { applyDecorators } from '@nestjs/common';
import { ApiProperty, PartialType } from '@nestjs/swagger';
import { Expose, Transform } from 'class-transformer';
import { Behavior } from '../database/entities/behavior.entity.js';
import { Entry, type Mood, type Parent, PARENTS } from '../database/entities/entry.entity.js';
import { Trigger } from '../database/entities/trigger.entity.js';
import { ApiColumn, Nested } from '../http/fields/property.decorators.js';
import { exampleCursor, NEWEST_FIRST } from '../http/paging/cursor.js';
import { PageOf, RangedPageQuery } from '../http/paging/page.dto.js';
import { linkTo } from '../http/paths.js';
import { RecordETag } from '../http/preconditions/record-etag.decorator.js';
import type { From } from '../http/serialization/context.js';
import { ListOf } from '../http/serialization/envelope.js';
import { columnRule } from '../http/fields/column-rule.js';
import {
  ColumnField,
  ColumnFilter,
  Field,
  NotTogetherWith,
  QueryField,
  RequiredUnless,
} from '../http/fields/field.decorator.js';
import { Search } from '../http/validation/query.dto.js';
import { EntryDto } from '../journal/record.dto.js';
import { versionOfEntry } from '../journal/versions.js';
import type { EntryWithNames } from '../store/entries.repository.js';
import { ENTRY_MESSAGES } from './entries.messages.js';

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
  @ColumnField(Entry) amount?: number | null;
}

export class EntryPatchDto extends PartialType(EntryInputDto, { skipNullProperties: false }) {}

export class NewEntryDto extends EntryInputDto {
  @ColumnField(Entry, {
    required: false,
    description:
      'One of your own making. Sending it again then stores nothing, however much later.',
  })
  id?: string;
}

export type EntryBody = NewEntryDto | NewEntryDto[];

function itemsOf(list: string): string[] {
  return list.split(',').map((item) => item.trim().toLowerCase());
}

export function includedParents(list: string = ''): Parent[] {
  return PARENTS.filter((parent) => itemsOf(list).includes(parent));
}

export class EntryListQuery extends RangedPageQuery {
  @Search('the description, reward, result, trigger name or behavior name') q?: string;
  @ColumnFilter(Entry) triggerId?: string;
  @ColumnFilter(Entry) behaviorId?: string;
  @ColumnFilter(Entry) mood?: Mood;
  @ColumnFilter(Entry) resisted?: boolean;

  @QueryField({
    type: 'string',
    enum: ['asc', 'desc'],
    enumName: 'SortOrder',
    default: 'desc',
    description: 'By `occurredAt`.',
  })
  order?: 'asc' | 'desc';

  @QueryField({
    type: 'string',
    maxLength: 100,
    description: 'Adds the `{id, name}` of these parents to each entry.',
    example: 'trigger,behavior',
    check: (list) =>
      includedParents(list).length === new Set(itemsOf(list)).size
        ? undefined
        : ENTRY_MESSAGES.notParentList(),
  })
  include?: string;

  @ApiProperty({ required: false, example: exampleCursor(NEWEST_FIRST) }) declare cursor?: string;
}

class EntryLinksDto {
  @Expose() @ApiProperty() self!: string;
  @Expose() @ApiProperty() trigger!: string;
  @Expose() @ApiProperty() behavior!: string;
}

@RecordETag(versionOfEntry)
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

export class EntryBatchDto extends ListOf(EntryRecordDto) {
  @Expose()
  @ApiProperty({
    type: [String],
    description:
      'The ids of entries that were sent before and deleted since. They are not in `data`.',
  })
  deleted!: string[];
}

class ParentDto {
  @Expose() @ApiColumn(Behavior) id!: string;
  @Expose() @ApiColumn(Behavior, { description: undefined }) name!: string;
}

function Included(parent: Parent): PropertyDecorator {
  return applyDecorators(
    Expose(),
    Nested(ParentDto, { required: false, description: `With \`include=${parent}\`.` }),
    Transform(({ obj: entry }: From<EntryWithNames>): ParentDto | undefined => {
      const name = entry[`${parent}Name`];
      return name === undefined ? undefined : { id: entry[`${parent}Id`], name };
    }),
  );
}

export class ListedEntryDto extends EntryRecordDto {
  @Included('trigger') trigger?: ParentDto;
  @Included('behavior') behavior?: ParentDto;
}

export class EntryPageDto extends PageOf(ListedEntryDto) {}
