// Marks and scales that people use both ways round.
import { type Mood, MOODS } from '../../../database/entities/entry.entity.js';
import { AmbiguousInput, type Choice } from '../../../http/errors/errors.js';
import { marksChoice, pairsChoice } from '../choices.js';
import type { Draft } from '../draft.js';
import { quoted } from '../findings.js';
import type { ImportOptions } from '../import-options.js';
import { CIRCLES, CROSSES, isBlank, type Mark, TICKS } from '../tables/marks.js';
import type { Row, Table } from '../tables/table.js';
import type { Profile } from './survey.js';

/** An x is done, unless it stands against a tick or a circle. Then only its writer knows. */
export function settleMarks(
  table: Table,
  profiles: Profile[],
  rows: number,
  { options, findings }: Draft,
): void {
  const words = new Set(
    profiles.flatMap((profile) => [...profile.words]).filter((word) => !options.marks.has(word)),
  );
  const among = (symbols: string[]): string | undefined =>
    symbols.find((symbol) => words.has(symbol));
  const ask = (cause: string, choices: Choice[]): AmbiguousInput =>
    AmbiguousInput.between(
      choices,
      table.headerPlace,
      `${cause}. Set marks=${choices.map(({ value }) => value).join(' or marks=')}`,
    );
  const choice = (label: string, ...marks: [string, Mark][]): Choice =>
    marksChoice(options, marks, label);
  const [tick, circle, cross] = [among(TICKS), among(CIRCLES), among(CROSSES)];

  if (circle && words.has('x')) {
    throw ask(`is above both "x" and "${circle}", and either may mean done`, [
      choice(`${circle} is done, and x is not`, [circle, 'yes'], ['x', 'no']),
      choice(`x is done, and ${circle} is not`, ['x', 'yes'], [circle, 'no']),
    ]);
  }
  if (
    cross &&
    profiles.every(({ marks }) => marks.yes === 0) &&
    profiles.some(({ filled }) => filled < rows)
  ) {
    throw ask(`is above no other mark than "${cross}", which may mean done or not done`, [
      choice(`${cross} is done`, [cross, 'yes']),
      choice(`${cross} is not done`, [cross, 'no']),
    ]);
  }
  if (!tick || !words.has('x')) return;
  const hasNoOtherWay = (profile: Profile): boolean =>
    profile.words.size === 2 &&
    profile.words.has('x') &&
    profile.words.has(tick) &&
    profile.filled === rows;
  if (profiles.some(hasNoOtherWay) && profiles.every(({ marks }) => marks.no === 0)) {
    throw ask(`is above a column of only "x" and "${tick}", where x may mean done or not done`, [
      choice('x is not done', ['x', 'no']),
      choice('x is done too', ['x', 'yes']),
    ]);
  }
  findings.warn(
    `Both "x" and "${tick}" were read as done. If x is not, undo this and set marks=x:no`,
  );
}

/** For a log that holds nothing but moods, and has them as numbers. */
export function askForMoodScale(
  table: Table,
  rows: Row[],
  column: number | undefined,
  { moods }: ImportOptions,
): void {
  if (column === undefined || moods.size > 0) return;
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
    `is needed, since ${quoted(table.headerOf(column))} holds numbers, and scales run both ways. For example: moods=${choices[0]?.value}`,
  );
}
