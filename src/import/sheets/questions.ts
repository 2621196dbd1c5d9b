// Marks and scales that people use both ways round.
import { type Mood, MOODS } from '../../database/entities/entry.entity.js';
import { AmbiguousInput } from '../../http/errors/errors.js';
import { advice } from '../advice.js';
import { marksChoice, pairsChoice } from '../choices.js';
import type { Draft } from '../draft.js';
import { quoted } from '../findings.js';
import type { ImportOptions } from '../import-options.js';
import { CIRCLES, CROSSES, isBlank, type Mark, markReader } from '../tables/marks.js';
import type { Row } from '../tables/row.js';
import type { Table } from '../tables/table.js';
import type { Profile } from './survey.js';

/** An x or a circle is done, unless it stands against another mark. Then only its writer knows. */
export function settleMarks(
  table: Table,
  profiles: Profile[],
  rows: number,
  { options, findings }: Draft,
): void {
  const ask = (
    cause: string,
    ...answers: [label: string, ...[string, Mark][]][]
  ): AmbiguousInput => {
    const choices = answers.map(([label, ...marks]) => marksChoice(options, marks, label));
    const settings = choices.map(({ value }) => `marks=${value}`).join(' or ');
    return AmbiguousInput.between(
      choices,
      table.headerPlace,
      `is above ${cause}${advice(options, `. Set ${settings}`)}`,
    );
  };
  const open = (words: Iterable<string>, symbols: string[]): string | undefined =>
    [...words].find((word) => symbols.includes(word) && !options.marks.has(word));
  const words = new Set(profiles.flatMap((profile) => [...profile.words]));

  const circle = open(words, CIRCLES);
  if (circle && open(words, ['x'])) {
    throw ask(
      `both "x" and "${circle}", and either may mean done`,
      [`${circle} is done, and x is not`, [circle, 'yes'], ['x', 'no']],
      [`x is done, and ${circle} is not`, ['x', 'yes'], [circle, 'no']],
    );
  }
  const cross = open(words, CROSSES);
  if (
    cross &&
    profiles.every(({ marks }) => marks.yes === 0) &&
    profiles.some(({ filled }) => filled < rows)
  ) {
    throw ask(
      `no other mark than "${cross}", which may mean done or not done`,
      [`${cross} is done`, [cross, 'yes']],
      [`${cross} is not done`, [cross, 'no']],
    );
  }

  const markOf = markReader(options.marks);
  const hasNo = profiles.some(({ marks }) => marks.no > 0);
  for (const profile of profiles) {
    const doubtful = open(profile.words, ['x', ...CIRCLES]);
    const other = [...profile.words].find((word) => word !== doubtful && markOf(word) === 'yes');
    if (!doubtful || !other) continue;
    const isTheOnlyWayToSayNo =
      !hasNo && (doubtful !== 'x' || (profile.words.size === 2 && profile.filled === rows));
    if (isTheOnlyWayToSayNo) {
      throw ask(
        `a column of "${other}" and "${doubtful}", which may mean done or not done`,
        [`${doubtful} is not done`, [doubtful, 'no']],
        [`${doubtful} is done too`, [doubtful, 'yes']],
      );
    }
    findings.doubt(
      'marks',
      doubtful,
      `Both "${other}" and "${doubtful}" were read as done${advice(options, `. If ${doubtful} is not, set marks=${doubtful}:no`)}`,
    );
  }
}

/** For a log that holds nothing but moods, and has them as numbers. */
export function askForMoodScale(
  table: Table,
  rows: Row[],
  column: number | undefined,
  options: ImportOptions,
): void {
  if (column === undefined || options.moods.size > 0) return;
  const cells = new Set(
    rows.map((row) => row.cells[column] ?? '').filter((cell) => !isBlank(cell)),
  );
  if (cells.size === 0 || ![...cells].every((cell) => /^(\d|10)(\.0+)?$/.test(cell))) return;

  const numbers = [...cells].map(Number);
  const lowest = Math.min(1, ...numbers);
  const scales = [5, 10].filter((highest) => Math.max(...numbers) <= highest);
  const choices = scales.flatMap((highest) =>
    [false, true].map((isReversed) => {
      const all = Array.from({ length: highest - lowest + 1 }, (_, step) => String(lowest + step));
      const pairs = [...new Set([...all, ...cells])].map((word): [string, string] => {
        const level = Math.max(0, Math.ceil((Number(word) * MOODS.length) / highest) - 1);
        return [word, MOODS.at(isReversed ? -1 - level : level) as Mood];
      });
      const [worst, best] = isReversed ? [highest, lowest] : [lowest, highest];
      return pairsChoice('moods', pairs, `${worst} is the worst, and ${best} the best`);
    }),
  );
  throw AmbiguousInput.between(
    choices,
    'moods',
    `is needed, since ${quoted(table.headerOf(column))} holds numbers, and scales run both ways${advice(options, `. For example: moods=${choices[0]?.value}`)}`,
  );
}
