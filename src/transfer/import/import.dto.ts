import { ApiProperty } from '@nestjs/swagger';
import { Expose } from 'class-transformer';
import { Nested } from '../../http/openapi/property.decorators.js';
import { QueryField } from '../../http/validation/field.decorator.js';

const DATE_ORDERS = ['dmy', 'mdy', 'ymd'] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

export class ImportQuery {
  @QueryField({ type: 'boolean', description: 'Give the same report, and store nothing.' })
  dryRun?: boolean;

  @QueryField({
    type: 'string',
    enum: DATE_ORDERS,
    enumName: 'DateOrder',
    description: 'How to read 01/02/2026 or 24-01-15, if no row settles it.',
  })
  dateOrder?: DateOrder;

  @QueryField({
    type: 'string',
    format: 'time-zone',
    description: 'For times without an offset. Yours by default.',
    example: 'Europe/London',
  })
  timeZone?: string;

  @QueryField({
    type: 'string',
    maxLength: 4000,
    description: 'Other mood names: `sad:bad,average:okay`, or a JSON object.',
    example: 'sad:bad,average:okay',
  })
  moods?: string;

  @QueryField({
    type: 'string',
    maxLength: 4000,
    description: 'Unfamiliar headers: `Anlass:trigger,Nr:ignore`, or a JSON object.',
    example: 'Anlass:trigger,Nr:ignore',
  })
  columns?: string;

  @QueryField({
    type: 'string',
    maxLength: 40,
    description: 'For text that is not Unicode, such as `windows-1251`.',
    example: 'utf-8',
  })
  encoding?: string;
}

const FORMATS = ['json', 'csv', 'spreadsheet', 'daylio', 'loop'] as const;
export type ImportFormat = (typeof FORMATS)[number];

class CreatedDto {
  @Expose() @ApiProperty({ type: 'integer' }) triggers!: number;
  @Expose() @ApiProperty({ type: 'integer' }) behaviors!: number;
  @Expose() @ApiProperty({ type: 'integer' }) entries!: number;
}

export class ImportReportDto {
  @Expose()
  @ApiProperty({
    enum: [...FORMATS],
    enumName: 'ImportFormat',
    description: '`json` and `csv` are our own exports.',
  })
  format!: ImportFormat;

  @Expose() @Nested(CreatedDto) created!: CreatedDto;

  @Expose()
  @ApiProperty({
    type: 'integer',
    description: 'Entries of the file that your journal already has.',
  })
  duplicates!: number;

  @Expose()
  @ApiProperty({ type: [String], description: 'Whatever was left out, changed or assumed.' })
  warnings!: string[];
}
