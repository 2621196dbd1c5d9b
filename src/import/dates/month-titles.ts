// The month that a title such as "Habits for March 2026" gives to the day numbers below it.
import { Info } from 'luxon';
import { fold } from '../../common/text/fold.js';
import { calendarNames, isMonth, wordsIn } from './calendar-names.js';

export const MONTH_NAMES = Info.months('long', { locale: 'en' });
const YEAR = /\b(19|20)\d\d\b/;
const YEAR_AND_MONTH = /\b\d{4} ?[-/年년] ?(0?[1-9]|1[0-2])(?!\d)/;
const TITLE_LENGTH = 200;

/** The month that the first title to name one names, with the year if any has that. */
export function monthIn(titles: string[]): string | undefined {
  for (const title of titles) {
    const month = monthOfTitle(title);
    if (!month) continue;
    // A January further down is not in the year of "December 2025".
    const isOfYearBefore = (other: string): boolean =>
      monthNumberOf(monthOfTitle(other) ?? month) - monthNumberOf(month) > 6;
    const end = titles.findIndex(isOfYearBefore);
    const dated = [title, ...titles.slice(0, end === -1 ? undefined : end)].find((one) =>
      yearIn(one),
    );
    return dated === undefined ? month : `${month} ${String(yearIn(dated))}`;
  }
  return undefined;
}

export interface Month {
  /** From 1. It is 0 if no title names one. */
  month: number;
  year?: number;
}

/** The same in numbers. */
export function numberedMonthIn(titles: string[]): Month {
  const [month = '', year] = monthIn(titles)?.split(' ') ?? [];
  return { month: monthNumberOf(month), year: year === undefined ? undefined : Number(year) };
}

/** In English, for a message. */
export function monthLabel({ month, year }: Month): string {
  return [MONTH_NAMES[month - 1], year].filter(Boolean).join(' ');
}

export function yearIn(title: string): number | undefined {
  const [year] = YEAR.exec(title) ?? [];
  return year === undefined ? undefined : Number(year);
}

/** "March 25" may be in 2025, or begin on the 25th. */
export function mayHaveShortYear(title: string): boolean {
  return /^\p{L}+\.? ?['’-]?\d\d$/u.test(title) && monthOfTitle(title) !== undefined;
}

function monthNumberOf(month: string): number {
  const word = fold(month);
  return (
    calendarNames()
      .find(({ months }) => months.has(word))
      ?.months.get(word) ?? 0
  );
}

export function monthOfTitle(whole: string): string | undefined {
  const title = whole.slice(0, TITLE_LENGTH);
  const [, number] = YEAR_AND_MONTH.exec(title) ?? [];
  if (number) return MONTH_NAMES[Number(number) - 1];
  const words = wordsIn(title);
  const beforeYear = wordsIn(title.slice(0, Math.max(0, title.search(YEAR)))).at(-1);
  // Elsewhere in a sentence, a word may be a month in some language by chance, as "may" is.
  const isSure = (word: string): boolean =>
    words.length === 1 ||
    word === beforeYear ||
    (word !== 'may' && MONTH_NAMES.map(fold).includes(word));
  const [month, ...others] = words.filter((word) => isMonth(word) && isSure(word));
  return others.length === 0 ? month : undefined;
}
