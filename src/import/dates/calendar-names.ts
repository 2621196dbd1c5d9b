import { Info } from 'luxon';
import { fold } from '../../common/text/fold.js';

const LOCALES =
  'en en-GB de de-AT fr es pt it nl sv da nb fi pl cs sk sl hr sr sr-Latn hu ro bg ru uk el tr lt lv et ca id ms he ar hi th ja zh ko'.split(
    ' ',
  );

/** Words in a date that are ignored, as in "the 1st of May" or "1 de mayo de 2026". */
const FILLER = new Set('st nd rd th er of the d de del den г р r feira 月 日 월 일'.split(' '));

export interface CalendarNames {
  months: Map<string, number>;
  weekdays: Map<string, number>;
}

let languages: CalendarNames[] | undefined;

/** The words of a text, case-folded, without filler words. */
export function wordsIn(text: string): string[] {
  return (fold(text).match(/\p{L}[\p{L}\p{M}]*/gu) ?? []).filter((word) => !FILLER.has(word));
}

/** Leaves out a name that is not one word: in some languages a month's short name is its number. */
function numbered(...lists: string[][]): Map<string, number> {
  const numbers = new Map<string, number>();
  for (const list of lists) {
    list.forEach((name, index) => {
      const [word, ...others] = wordsIn(name);
      if (word && others.length === 0) numbers.set(word, index + 1);
    });
  }
  return numbers;
}

/** English first. Built on first use, since most files have no words in their dates. */
export function calendarNames(): CalendarNames[] {
  const lengths = ['long', 'short'] as const;
  languages ??= LOCALES.map((locale) => ({
    months: numbered(
      ...lengths.flatMap((length) => [
        Info.months(length, { locale }),
        Info.monthsFormat(length, { locale }),
      ]),
    ),
    weekdays: numbered(...lengths.map((length) => Info.weekdaysFormat(length, { locale }))),
  }));
  return languages;
}

export function isWeekday(word: string): boolean {
  return calendarNames().some(({ weekdays }) => weekdays.has(word));
}

export function isMonth(word: string): boolean {
  return calendarNames().some(({ months }) => months.has(word));
}
