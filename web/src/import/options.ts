import type { operations } from '../api/schema';
import type { Schemas } from '../api/types';

export type ImportOptions = Omit<
  NonNullable<operations['transfer_import']['parameters']['query']>,
  'dryRun' | 'plainMessages' | 'only' | 'exclude'
>;

export const FORMAT_NAMES: Record<Schemas['ImportFormat'], string> = {
  json: 'Habit Journal',
  csv: 'Habit Journal CSV',
  spreadsheet: 'Spreadsheet',
  daylio: 'Daylio',
  loop: 'Loop Habit Tracker',
  habitbull: 'HabitBull',
  streaks: 'Streaks',
  'way-of-life': 'Way of Life',
  habitkit: 'HabitKit',
  beaver: 'Beaver Habits',
};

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

export function withPair(option: string | undefined, word: string, meaning: string): string {
  const others = pairsOf(option).filter(([given]) => given !== word);
  // Last, since the server may spell the same header otherwise, and takes the later one.
  return JSON.stringify(Object.fromEntries([...others, [word, meaning]]));
}
