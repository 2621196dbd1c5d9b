import { applyDecorators } from '@nestjs/common';
import { ValidateBy } from 'class-validator';
import { parseDay } from '../../time/day.js';

import { Field } from './field.decorator.js';

/** The base of every query DTO. A route that takes none refuses all parameters. */
export class QueryDto {}

export class WriteQuery extends QueryDto {
  @Field({ type: 'boolean', description: 'Check everything, store nothing, and answer 204.' })
  dryRun?: boolean;
}

export class DeleteQuery extends WriteQuery {
  @Field({ type: 'boolean', description: 'Also delete your entries that use it.' })
  cascade?: boolean;
}

export const FromDay = (): PropertyDecorator =>
  applyDecorators(
    Field({ type: 'string', format: 'date', description: 'The first day of entries to include.' }),
    ValidateBy({
      name: 'inOrder',
      validator: {
        validate: (_from, checked): boolean => {
          const { first = -Infinity, last = Infinity } = daysOf(checked?.object ?? {});
          return first <= last;
        },
        defaultMessage: (): string => 'must not be later than to',
      },
    }),
  );

export const ToDay = (): PropertyDecorator =>
  Field({ type: 'string', format: 'date', description: 'The last day of entries to include.' });

export class DayRangeQuery extends QueryDto {
  @FromDay()
  from?: string;

  @ToDay()
  to?: string;
}

export function daysOf(range: DayRangeQuery): { first?: number; last?: number } {
  const [first, last] = [range.from, range.to].map((text) =>
    typeof text === 'string' ? parseDay(text) : undefined,
  );

  return { first, last };
}

export const Search = (where: string): PropertyDecorator =>
  Field({
    type: 'string',
    maxLength: 200,
    description: `Words that must all occur, in any letter case, in ${where}.`,
  });
