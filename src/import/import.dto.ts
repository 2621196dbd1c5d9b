import { Behavior } from '../database/entities/behavior.entity.js';
import { Trigger } from '../database/entities/trigger.entity.js';
import { columnRule } from '../http/fields/column-rule.js';
import { QueryField, RepeatedQueryField } from '../http/fields/field.decorator.js';
import { DECIMAL_MARKS, type DecimalMark } from './amounts/written-amount.js';

export const MAX_NAMED_SHEETS = 100;
const DATE_ORDERS = ['dmy', 'mdy', 'ymd'] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

export class ImportQuery {
  @QueryField({
    type: 'boolean',
    description: 'Give the same report with a preview, and store nothing.',
  })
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
    enum: DECIMAL_MARKS,
    enumName: 'DecimalMark',
    description: 'How to read an amount such as 1,500 or 1.500, if no other amount settles it.',
  })
  decimal?: DecimalMark;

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
    description: 'How to read headers: `Anlass:trigger,Steps:habit,Nr:ignore`, or a JSON object.',
    example: 'Anlass:trigger,Nr:ignore',
  })
  columns?: string;

  @QueryField({
    type: 'string',
    maxLength: 40,
    description: 'For text that is not Unicode, if its encoding is not detected.',
    example: 'utf-8',
  })
  encoding?: string;

  @QueryField({
    type: 'string',
    maxLength: 4000,
    description: 'What your marks mean: `x:no,partly:yes,ill:skip`, or a JSON object.',
    example: 'partly:yes,ill:skip',
  })
  marks?: string;

  @QueryField({
    ...columnRule(Trigger, 'name'),
    required: false,
    description: 'The trigger for rows that have none.',
  })
  trigger?: string;

  @QueryField({
    ...columnRule(Behavior, 'name'),
    required: false,
    description: 'The behavior for rows that have none.',
  })
  behavior?: string;

  @QueryField({
    type: 'integer',
    minimum: 1970,
    maximum: 2099,
    description: 'For dates without a year: that of the earliest.',
    example: 2026,
  })
  year?: number;

  @RepeatedQueryField(
    {
      type: 'string',
      maxLength: 255,
      description:
        'The name of a sheet to read in a workbook, or of the file in a zip. `*` reads every sheet that fits.',
    },
    MAX_NAMED_SHEETS,
  )
  sheet?: string[];

  @QueryField({
    type: 'string',
    maxLength: 40,
    description:
      'Where the table is, header first: `B6:AG20`, or `B6:AG` to the last row, or `B6` to the end.',
    example: 'B6:AG20',
  })
  range?: string;
}
