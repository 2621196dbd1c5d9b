import { t } from '@lingui/core/macro';
import type { operations } from '../api/schema';
import type { Schemas } from '../api/types';

export type ImportOptions = Omit<
  NonNullable<operations['transfer_import']['parameters']['query']>,
  'dryRun' | 'only' | 'exclude'
>;

/* eslint-disable lingui/no-unlocalized-strings -- The names of apps are not translated. */
const APP_NAMES: Record<Exclude<Schemas['ImportFormat'], 'spreadsheet'>, string> = {
  json: 'Habit Journal',
  csv: 'Habit Journal CSV',
  daylio: 'Daylio',
  loop: 'Loop Habit Tracker',
  habitbull: 'HabitBull',
  streaks: 'Streaks',
  'way-of-life': 'Way of Life',
  habitkit: 'HabitKit',
  beaver: 'Beaver Habits',
};
/* eslint-enable lingui/no-unlocalized-strings */

export function nameOfFormat(format: Schemas['ImportFormat']): string {
  return format === 'spreadsheet' ? t`Spreadsheet` : APP_NAMES[format];
}

/** Of `columns`, `marks` or `moods`. Each is JSON or `a:b,c:d`, and may have been typed by hand. */
export function pairsOf(option: string = ''): [string, string][] {
  try {
    return Object.entries(JSON.parse(option) as Record<string, string>);
  } catch {
    return option.split(',').flatMap((pair): [string, string][] => {
      const colon = pair.lastIndexOf(':');
      return colon < 0 ? [] : [[pair.slice(0, colon).trim(), pair.slice(colon + 1).trim()]];
    });
  }
}

/** With no meaning, the word is left to the server again. */
export function withPair(option: string | undefined, word: string, meaning: string): string {
  const others = pairsOf(option).filter(([given]) => given !== word);
  if (meaning === '') return JSON.stringify(Object.fromEntries(others));
  // Last, since the server may spell the same header otherwise, and takes the later one.
  return JSON.stringify(Object.fromEntries([...others, [word, meaning]]));
}

/** What was said of one table does not hold for another. */
export function withAnswer(options: ImportOptions, answer: ImportOptions): ImportOptions {
  const outdated = {
    ...(answer.sheet && { range: undefined }),
    ...((answer.sheet ?? answer.range) !== undefined && { columns: undefined }),
  };
  // The same option names a workbook in a zip, and then its sheets.
  const inZip = options.sheet?.filter((name) => /\.(xlsx|ods)$/i.test(name)) ?? [];
  const sheet = answer.sheet && { sheet: [...inZip, ...answer.sheet] };
  return { ...options, ...outdated, ...answer, ...sheet };
}
