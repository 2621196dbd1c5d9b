import { Info } from 'luxon';
import { fold } from '../../text/fold.js';

const LOCALES =
  'en en-GB de de-AT fr es pt it nl sv da nb fi pl cs sk sl hr sr sr-Latn hu ro bg ru uk el tr lt lv et ca id ms he ar hi th'.split(
    ' ',
  );

interface Names {
  months: Map<string, number>;
  weekdays: Map<string, number>;
}

let languages: Names[] | undefined;

function numbered(...lists: string[][]): Map<string, number> {
  return new Map(
    lists.flatMap((list) =>
      list.map((name, index) => [wordsIn(name)[0] ?? '', index + 1] as const),
    ),
  );
}

export function wordsIn(text: string): string[] {
  return fold(text).match(/\p{L}[\p{L}\p{M}]*/gu) ?? [];
}

/** English first. Built on first use, since most files have no words in their dates. */
export function calendarNames(): Names[] {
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
