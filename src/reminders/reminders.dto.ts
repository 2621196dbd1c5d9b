import { ApiProperty, PartialType } from '@nestjs/swagger';
import { Expose, Transform } from 'class-transformer';
import { hashOf } from '../common/text/hash.js';
import {
  DEFAULT_SETTINGS,
  problemWithWeekdays,
  Reminder,
  type ReminderRecord,
} from '../database/entities/reminder.entity.js';
import { CheckedBy, ColumnField } from '../http/fields/field.decorator.js';
import { Nested } from '../http/fields/property.decorators.js';
import { linkTo } from '../http/paths.js';
import { RecordETag } from '../http/preconditions/record-etag.decorator.js';
import type { From } from '../http/serialization/context.js';
import { ListOf } from '../http/serialization/envelope.js';
import { ReminderDto, WEEKDAYS } from '../journal/record.dto.js';

export const BLANK_REMINDER = {
  triggerId: null,
  behaviorId: null,
  ...DEFAULT_SETTINGS,
};

export function versionOfReminder({ id, updatedAt }: ReminderRecord): string {
  return hashOf(id, updatedAt);
}

export class ReminderInputDto {
  @ColumnField(Reminder) triggerId?: string | null;
  @ColumnField(Reminder) behaviorId?: string | null;
  @ColumnField(Reminder) time!: string;

  @CheckedBy((value) => (value === undefined ? undefined : problemWithWeekdays(value)))
  @ApiProperty({ ...WEEKDAYS, required: false })
  weekdays?: number[];

  @ColumnField(Reminder) discreet?: boolean;
  @ColumnField(Reminder) paused?: boolean;
}

export class ReminderPatchDto extends PartialType(ReminderInputDto, {
  skipNullProperties: false,
}) {}

class ReminderLinksDto {
  @Expose() @ApiProperty() self!: string;
}

@RecordETag(versionOfReminder)
export class ReminderRecordDto extends ReminderDto {
  @Expose()
  @ApiProperty({
    type: String,
    format: 'date-time',
    nullable: true,
    description: 'When it is due next. Null while it is paused.',
  })
  @Transform(
    ({ obj: { nextAt } }: From<ReminderRecord>) => nextAt && new Date(nextAt).toISOString(),
  )
  nextAt!: string | null;

  @Expose()
  @Nested(ReminderLinksDto)
  @Transform(({ obj: { id }, options }: From<ReminderRecord>): ReminderLinksDto => ({
    self: linkTo(options, `reminders/${id}`),
  }))
  links!: ReminderLinksDto;
}

export class ReminderListDto extends ListOf(ReminderRecordDto) {}
