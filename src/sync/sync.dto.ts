import { ApiProperty } from '@nestjs/swagger';
import { Expose } from 'class-transformer';
import { Change } from '../database/entities/change.entity.js';
import { RECORD_TYPES, type RecordType } from '../database/entities/columns.js';
import type { Entry } from '../database/entities/entry.entity.js';
import type { BehaviorWithGoal } from '../database/entities/goal.entity.js';
import type { TriggerWithPlan } from '../database/entities/plan.entity.js';
import { ApiColumn, Nested } from '../http/fields/property.decorators.js';
import { isOwnedBy, OnlyVisible, VisibleIf } from '../http/serialization/visibility.js';
import { QueryField } from '../http/fields/field.decorator.js';
import { BehaviorDto, EntryDto, TriggerDto } from '../journal/record.dto.js';
import { START } from './sync-cursor.js';

const DEFAULT_LIMIT = 1000;

export class SyncQuery {
  @QueryField({
    type: 'string',
    maxLength: 2000,
    description: 'From the last answer. Without one, you get the whole journal.',
    example: START,
  })
  cursor?: string;

  @QueryField({
    type: 'integer',
    minimum: 1,
    maximum: 5000,
    default: DEFAULT_LIMIT,
    description: 'The most records and deletions in one answer, all counted together.',
  })
  limit: number = DEFAULT_LIMIT;
}

export interface SyncPage {
  triggers: TriggerWithPlan[];
  behaviors: BehaviorWithGoal[];
  entries: Entry[];
  deleted: Change[];
  cursor: string;
  more: boolean;
}

@VisibleIf(isOwnedBy)
class DeletionDto {
  @Expose()
  @ApiProperty({
    enum: [...RECORD_TYPES],
    enumName: 'RecordType',
    description: 'What was deleted.',
  })
  type!: RecordType;
  @Expose() @ApiColumn(Change) id!: string;
}

export class SyncPageDto {
  @Expose() @Nested([TriggerDto]) @OnlyVisible(TriggerDto) triggers!: TriggerDto[];

  @Expose()
  @Nested([BehaviorDto], { description: 'Of those that you made or use.' })
  @OnlyVisible(BehaviorDto)
  behaviors!: BehaviorDto[];

  @Expose()
  @Nested([EntryDto], { description: "An entry's parents may come on a later page." })
  @OnlyVisible(EntryDto)
  entries!: EntryDto[];

  @Expose()
  @Nested([DeletionDto], { description: 'Also shared behaviors that you no longer use.' })
  @OnlyVisible(DeletionDto)
  deleted!: DeletionDto[];

  @Expose()
  @ApiProperty({ description: 'Store it with the records, and send it next time.' })
  cursor!: string;
  @Expose() @ApiProperty({ description: 'Ask again at once, until this is false.' }) more!: boolean;
}
