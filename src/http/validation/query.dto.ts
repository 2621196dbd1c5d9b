import { parseDay } from '../../common/time/day.js';
import { QueryField, Satisfies } from '../fields/field.decorator.js';
import { FIELD_MESSAGES } from '../fields/field.messages.js';

export class WriteQuery {
  @QueryField({
    type: 'boolean',
    description:
      'Check everything, store nothing, and answer 204 with no body in place of the success.',
  })
  dryRun?: boolean;
}

export class TrashQuery extends WriteQuery {
  @QueryField({
    type: 'boolean',
    description: 'Keep it in the trash for 30 days. Otherwise it is gone for good.',
  })
  trash?: boolean;
}

export class DeleteQuery extends TrashQuery {
  @QueryField({ type: 'boolean', description: 'Also delete your entries that use it.' })
  cascade?: boolean;
}

export class DayRangeQuery {
  @QueryField({
    type: 'string',
    format: 'date',
    description: 'The first day of entries to include.',
  })
  @NotLaterThanTo()
  from?: string;

  @QueryField({
    type: 'string',
    format: 'date',
    description: 'The last day of entries to include.',
  })
  to?: string;
}

export function NotLaterThanTo(): PropertyDecorator {
  return Satisfies(FIELD_MESSAGES.laterThanTo(), (_from, range) => {
    const { first = -Infinity, last = Infinity } = daysOf(range);
    return first <= last;
  });
}

export function daysOf({ from = '', to = '' }: DayRangeQuery): { first?: number; last?: number } {
  return { first: parseDay(from), last: parseDay(to) };
}

export function Search(where: string): PropertyDecorator {
  const description = `Words that must all occur, in any letter case, in ${where}.`;
  return QueryField({ type: 'string', maxLength: 200, description });
}

export function ArchivedFilter(): PropertyDecorator {
  return QueryField({
    type: 'boolean',
    description: 'Only those that you have archived, or only the others.',
  });
}
