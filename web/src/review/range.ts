import { t } from '@lingui/core/macro';
import { addDays, type Day, daysBetween } from '../time/days';

export interface Range {
  from: Day;
  to: Day;
}

export function rangeUpTo(to: Day, days: number): Range {
  return { from: addDays(to, 1 - days), to };
}

export function lengthOf({ from, to }: Range): number {
  return daysBetween(from, to) + 1;
}

/** The range of the same length, so many of them later. */
export function shifted(range: Range, steps: number): Range {
  return rangeUpTo(addDays(range.to, steps * lengthOf(range)), lengthOf(range));
}

/** A date field holds nothing, or a year such as 0020, while it is being typed in. */
export function problemWith({ from, to }: Range): string | undefined {
  const isDate = (day: Day): boolean => /^\d{4}-/.test(day) && day >= '1970' && day < '2100';
  if (!isDate(from) || !isDate(to)) return t`Give a first and a last day, from 1970 to 2099.`;
  return from > to ? t`The first day must not be after the last.` : undefined;
}
