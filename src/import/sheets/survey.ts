import { forEachPaced } from '../../common/collections/pace.js';
import { isBlank, isNumeric, type Mark, markKey, type MarkReader } from '../tables/marks.js';
import type { Row } from '../tables/row.js';
import type { Table } from '../tables/table.js';

const MOST_WORDS = 20;

/** What a column's cells are like. Blank ones are not counted. */
export interface Profile {
  filled: number;
  marks: Record<Mark, number>;
  /** The marks that it has, folded. */
  words: Set<string>;
  /** The first cell that is no mark. */
  other?: string;
  /** The first that is no number either. */
  text?: string;
  /** How many start with a digit. */
  amounts: number;
  /** The same, in any script or after a currency sign. It must not decide what a row's key is made of. */
  numbers: number;
}

export async function survey(table: Table, rows: Row[], markOf: MarkReader): Promise<Profile[]> {
  const profiles = table.headers.map((): Profile => ({
    filled: 0,
    marks: { yes: 0, no: 0, skip: 0 },
    words: new Set(),
    amounts: 0,
    numbers: 0,
  }));
  const spellings = profiles.map(() => new Set<string>());
  await forEachPaced(rows, ({ cells }) => {
    cells.forEach((cell, column) => {
      const [profile, seen] = [profiles[column], spellings[column]];
      if (!profile || !seen || isBlank(cell)) return;
      profile.filled++;
      if (/^\d/.test(cell)) profile.amounts++;
      if (/^\p{Sc}?\s?\p{Nd}/u.test(cell)) profile.numbers++;
      const mark = markOf(cell);
      if (mark) {
        profile.marks[mark]++;
        if (seen.size < MOST_WORDS && !seen.has(cell)) profile.words.add(markKey(cell));
        if (seen.size < MOST_WORDS) seen.add(cell);
      } else {
        profile.other ??= cell;
        if (!isNumeric(cell)) profile.text ??= cell;
      }
    });
  });
  return profiles;
}

export function holdsOnlyMarks({ filled, other }: Profile): boolean {
  return filled > 0 && other === undefined;
}

export function markCount({ marks }: Profile): number {
  return marks.yes + marks.no + marks.skip;
}

/** Most of its cells are neither marks nor amounts. */
export function holdsNames(profile: Profile): boolean {
  return Math.max(profile.amounts, markCount(profile)) * 2 < profile.filled;
}
