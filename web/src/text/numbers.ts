import { plural, t } from '@lingui/core/macro';
import { formatOf } from './locales';

export function sumOf(numbers: number[]): number {
  return numbers.reduce((sum, number) => sum + number, 0);
}

export function formatNumber(value: number): string {
  return formatOf(Intl.NumberFormat, { maximumFractionDigits: 1 }).format(value);
}

export function formatPercent(share: number): string {
  return formatOf(Intl.NumberFormat, { style: 'percent' }).format(share);
}

export function formatMegabytes(bytes: number): string {
  const format = formatOf(Intl.NumberFormat, {
    style: 'unit',
    unit: 'megabyte',
    maximumFractionDigits: 2,
  });
  return format.format(bytes / 1_000_000);
}

/** To stand alone, as in a table. A sentence has a plural of its own. */
export function formatEntryCount(count: number): string {
  return plural(count, { one: '# entry', other: '# entries' });
}

/** Such as "5 times", or "5 done, 2 resisted". */
export function formatDoneAndResisted({
  count,
  resisted,
}: {
  count: number;
  resisted: number;
}): string {
  if (count === 0 && resisted === 0) return t`None logged`;
  if (resisted === 0) return plural(count, { one: '# time', other: '# times' });
  if (count === 0) return plural(resisted, { other: '# resisted' });
  return t`${plural(count, { other: '# done' })}, ${plural(resisted, { other: '# resisted' })}`;
}

/** Such as "3 of 5 times". */
export function formatTimesFollowed(side: { followed: number; count: number }): string {
  const { count } = side;
  const followed = formatNumber(side.followed);
  return t`${followed} of ${plural(count, { one: '# time', other: '# times' })}`;
}
