import { ApiProperty } from '@nestjs/swagger';
import { Expose } from 'class-transformer';
import { Entry, type Mood } from '../database/entities/entry.entity.js';
import { CellsDto } from '../http/errors/cells.dto.js';
import { ChoiceDto } from '../http/errors/error.dto.js';
import { CodedDto } from '../http/errors/message.dto.js';
import { ApiColumn, Nested } from '../http/fields/property.decorators.js';
import { type Doubt, DOUBT_OPTIONS } from './findings.js';
import { COLUMN_TARGETS, type ColumnTarget } from './tables/headers.js';

const FORMATS = [
  'json',
  'csv',
  'spreadsheet',
  'daylio',
  'loop',
  'habitbull',
  'streaks',
  'way-of-life',
  'habitkit',
  'beaver',
] as const;
export type ImportFormat = (typeof FORMATS)[number];

export function ApiImportFormat(): PropertyDecorator {
  return ApiProperty({
    enum: [...FORMATS],
    enumName: 'ImportFormat',
    description: '`json` and `csv` are our own exports.',
  });
}

export class CreatedDto {
  @Expose() @ApiProperty({ type: 'integer' }) triggers!: number;
  @Expose() @ApiProperty({ type: 'integer' }) behaviors!: number;
  @Expose() @ApiProperty({ type: 'integer' }) entries!: number;
}

export class PreviewEntryDto {
  @Expose() @ApiProperty() triggerName!: string;
  @Expose() @ApiProperty() behaviorName!: string;
  @Expose() @ApiColumn(Entry) occurredAt!: string;
  @Expose() @ApiColumn(Entry) timeKnown!: boolean;
  @Expose() @ApiColumn(Entry) description!: string | null;
  @Expose() @ApiColumn(Entry) reward!: string | null;
  @Expose() @ApiColumn(Entry) result!: string | null;
  @Expose() @ApiColumn(Entry) mood!: Mood | null;
  @Expose() @ApiColumn(Entry) urge!: number | null;
  @Expose() @ApiColumn(Entry) resisted!: boolean;
  @Expose() @ApiColumn(Entry) amount!: number | null;
}

export class ColumnDto {
  @Expose() @ApiProperty({ example: 'Cue' }) header!: string;

  @Expose()
  @ApiProperty({
    enum: COLUMN_TARGETS,
    enumName: 'ColumnTarget',
    description: 'What a column holds. The option `columns` takes the same words.',
  })
  readAs!: ColumnTarget;
}

class DoubtDto {
  @Expose()
  @ApiProperty({
    enum: DOUBT_OPTIONS,
    enumName: 'DoubtOption',
    description: 'The option that says what the word means.',
  })
  option!: Doubt['option'];

  @Expose() @ApiProperty({ description: 'As the file has it.' }) word!: string;
  @Expose() @ApiProperty({ description: 'How its line in `warnings` begins.' }) warning!: string;
}

class WarningDto extends CodedDto {
  @Expose() @ApiProperty() message!: string;
  @Expose() @ApiProperty({ type: 'integer', description: 'How often it applies.' }) count!: number;
}

class LeftOutRowDto extends CodedDto {
  @Expose()
  @ApiProperty({ type: 'string', required: false, description: 'In a workbook.' })
  sheet?: string;

  @Expose() @ApiProperty({ type: 'integer' }) row!: number;
  @Expose() @ApiProperty({ example: 'has no date: "Total 12 9"' }) reason!: string;
}

export class LeftOutDto {
  @Expose() @ApiProperty({ type: 'integer' }) count!: number;
  @Expose() @Nested([LeftOutRowDto], { description: 'The first 20.' }) rows!: LeftOutRowDto[];
}

export class ImportReportDto {
  @Expose()
  @ApiProperty({
    type: 'string',
    format: 'uuid',
    nullable: true,
    description: 'To undo it by. Null if it stored nothing.',
  })
  id!: string | null;

  @Expose() @ApiImportFormat() format!: ImportFormat;
  @Expose() @Nested(CreatedDto) created!: CreatedDto;

  @Expose()
  @ApiProperty({
    type: 'integer',
    description: 'Entries of the file that your journal already has.',
  })
  duplicates!: number;

  @Expose()
  @Nested(LeftOutDto, {
    description:
      'Rows under the header that have content, gave no entry, and do not plainly say "not done".',
  })
  leftOut!: LeftOutDto;

  @Expose()
  @ApiProperty({ type: [String], description: 'Whatever was left out, changed or assumed.' })
  warnings!: string[];

  @Expose()
  @Nested([WarningDto], { description: 'Each of `warnings` with its code, in the same order.' })
  warningDetails!: WarningDto[];

  @Expose()
  @Nested([PreviewEntryDto], {
    required: false,
    description: 'On a dry run: the first 20 new entries.',
  })
  preview?: PreviewEntryDto[];

  @Expose()
  @Nested([ColumnDto], {
    required: false,
    description: 'On a dry run: how each header of a table was read.',
  })
  columns?: ColumnDto[];

  @Expose()
  @Nested(CellsDto, {
    required: false,
    description: 'On a dry run of a table: the top left of its sheet.',
  })
  cells?: CellsDto;

  @Expose()
  @Nested([DoubtDto], {
    required: false,
    description:
      'On a dry run: up to 50 moods that were kept as text, and marks that were read as done.',
  })
  doubts?: DoubtDto[];

  @Expose()
  @Nested([ChoiceDto], {
    required: false,
    description:
      'On a dry run: the ways to read amounts that were left empty, because they could be either. Send the file again with one.',
  })
  choices?: ChoiceDto[];
}
