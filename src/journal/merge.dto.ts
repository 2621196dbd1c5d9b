import { ApiProperty } from '@nestjs/swagger';
import { Expose } from 'class-transformer';
import type { Parent } from '../database/entities/entry.entity.js';
import { InvalidInput } from '../http/errors/errors.js';
import { Field } from '../http/fields/field.decorator.js';
import { JOURNAL_MESSAGES } from './journal.messages.js';

export class MergeDto {
  @Field({
    type: 'string',
    format: 'uuid',
    required: true,
    description: 'The id of the one to keep.',
  })
  into!: string;
}

export class MergeResultDto {
  @Expose()
  @ApiProperty({ type: 'integer', description: 'How many entries were moved.' })
  moved!: number;
}

/** The record to merge into, from what a look-up of `into` found. */
export function mergeTarget<Row extends { id: string }>(
  parent: Parent,
  sourceId: string,
  [target]: Row[],
): Row {
  if (!target) throw InvalidInput.at('into', JOURNAL_MESSAGES[`${parent}NotUsable`]());
  if (target.id === sourceId)
    throw InvalidInput.at('into', JOURNAL_MESSAGES[`${parent}MergedWithItself`]());
  return target;
}
