function browserLocales(): string[] | undefined {
  try {
    return Intl.getCanonicalLocales(navigator.languages);
  } catch {
    // Some systems report a tag such as "en-US@posix", which every Intl constructor refuses.
    return undefined;
  }
}

export const LOCALES = browserLocales();

const NUMBER = new Intl.NumberFormat(LOCALES, { maximumFractionDigits: 1 });
const PERCENT = new Intl.NumberFormat(LOCALES, { style: 'percent' });
const MEGABYTES = new Intl.NumberFormat(LOCALES, {
  style: 'unit',
  unit: 'megabyte',
  maximumFractionDigits: 2,
});

export function formatNumber(value: number): string {
  return NUMBER.format(value);
}

export function formatPercent(share: number): string {
  return PERCENT.format(share);
}

export function formatMegabytes(bytes: number): string {
  return MEGABYTES.format(bytes / 1_000_000);
}

export function formatCount(count: number, one: string, many: string = `${one}s`): string {
  return `${formatNumber(count)} ${count === 1 ? one : many}`;
}

export function formatEntryCount(count: number): string {
  return formatCount(count, 'entry', 'entries');
}

/** Such as "5 times", or "5 done, 2 resisted". */
export function formatDoneAndResisted({
  count,
  resisted,
}: {
  count: number;
  resisted: number;
}): string {
  if (resisted === 0) return count > 0 ? formatCount(count, 'time') : 'None logged';
  return `${count > 0 ? `${formatNumber(count)} done, ` : ''}${formatNumber(resisted)} resisted`;
}
