import { ApiProperty, PickType } from '@nestjs/swagger';
import { EarlierGoal } from '../database/entities/earlier-goal.entity.js';
import { QueryField } from '../http/fields/field.decorator.js';
import { ApiColumn } from '../http/fields/property.decorators.js';
import { DayRangeQuery } from '../http/validation/query.dto.js';
import { BehaviorDto, EntryDto, ReminderDto, TriggerDto, UserDto } from '../journal/record.dto.js';
import { JSON_FIELDS, JSON_FORMAT, JSON_VERSION } from '../common/own-formats.js';

export class ExportQuery extends DayRangeQuery {
  @QueryField({ type: 'string', enum: ['json', 'csv'], enumName: 'ExportFormat', default: 'json' })
  format!: 'json' | 'csv';
}

const FORMER_NAMES = {
  type: String,
  isArray: true,
  description: 'Of those that were merged into it.',
};

class WholeTriggerDto extends TriggerDto {
  @ApiProperty(FORMER_NAMES) formerNames!: string[];
}

class EarlierGoalDto {
  @ApiColumn(EarlierGoal) replacedOn!: string;
  @ApiColumn(EarlierGoal) times!: number;
  @ApiColumn(EarlierGoal) days!: number;
  @ApiColumn(EarlierGoal) amount!: number | null;
}

class WholeBehaviorDto extends BehaviorDto {
  @ApiProperty({ type: [EarlierGoalDto], description: 'What its goal asked before, oldest first.' })
  earlierGoals!: EarlierGoalDto[];

  @ApiProperty({ type: 'array', items: { type: 'string', format: 'date' } }) skips!: string[];
  @ApiProperty(FORMER_NAMES) formerNames!: string[];
}

class ExportedSettingsDto extends PickType(UserDto, JSON_FIELDS.settings) {}
class ExportedTriggerDto extends PickType(WholeTriggerDto, JSON_FIELDS.triggers) {}
class ExportedBehaviorDto extends PickType(WholeBehaviorDto, JSON_FIELDS.behaviors) {}
class ExportedReminderDto extends PickType(ReminderDto, JSON_FIELDS.reminders) {}
class ExportedEntryDto extends PickType(EntryDto, JSON_FIELDS.entries) {}

/** For the OpenAPI document alone: an export is too large to be built as one object. */
export class ExportDto {
  @ApiProperty({ enum: [JSON_FORMAT] }) format!: string;
  @ApiProperty({ type: 'integer', example: JSON_VERSION }) version!: number;
  @ApiProperty() settings!: ExportedSettingsDto;
  @ApiProperty({ type: [ExportedTriggerDto] }) triggers!: ExportedTriggerDto[];
  @ApiProperty({ type: [ExportedBehaviorDto] }) behaviors!: ExportedBehaviorDto[];
  @ApiProperty({ type: [ExportedReminderDto] }) reminders!: ExportedReminderDto[];
  @ApiProperty({ type: [ExportedEntryDto] }) entries!: ExportedEntryDto[];
}
