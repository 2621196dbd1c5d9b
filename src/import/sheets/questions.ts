// Marks and scales that people use both ways round.
import { pluck } from '../../common/collections/pick.js';
import type { Message } from '../../common/text/messages.js';
import { type Mood, MOODS } from '../../database/entities/entry.entity.js';
import { AmbiguousInput } from '../../http/errors/errors.js';
import { marksChoice, pairsChoice } from '../choices.js';
import type { Draft } from '../draft.js';
import type { ImportOptions } from '../import-options.js';
import { questionAt } from '../place.js';
import { CIRCLES, CROSSES, isBlank, type Mark, markReader } from '../tables/marks.js';
import type { Row } from '../tables/row.js';
import type { Table } from '../tables/table.js';
import { MARK_MESSAGES } from './marks.messages.js';
import type { Profile } from './survey.js';

/** An x or a circle is done, unless it stands against another mark. Then only its writer knows. */
export function settleMarks(
  table: Table,
  profiles: Profile[],
  rows: number,
  { options, findings }: Draft,
): void {
  const ask = (
    causeOf: (settings: string[]) => Message,
    ...answers: [label: Message, ...[string, Mark][]][]
  ): AmbiguousInput => {
    const choices = answers.map(([label, ...marks]) => marksChoice(options, marks, label));
    return questionAt(choices, table.headerPlace, causeOf(pluck(choices, 'value')));
  };
  const open = (words: Iterable<string>, symbols: string[]): string | undefined =>
    [...words].find((word) => symbols.includes(word) && !options.marks.has(word));
  const words = new Set(profiles.flatMap((profile) => [...profile.words]));

  const circle = open(words, CIRCLES);
  if (circle && open(words, ['x'])) {
    throw ask(
      (settings) => MARK_MESSAGES.crossOrCircle({ word: circle, settings }),
      [MARK_MESSAGES.oneSymbolIsDone({ word: circle, other: 'x' }), [circle, 'yes'], ['x', 'no']],
      [MARK_MESSAGES.oneSymbolIsDone({ word: 'x', other: circle }), ['x', 'yes'], [circle, 'no']],
    );
  }
  const cross = open(words, CROSSES);
  if (
    cross &&
    profiles.every(({ marks }) => marks.yes === 0) &&
    profiles.some(({ filled }) => filled < rows)
  ) {
    throw ask(
      (settings) => MARK_MESSAGES.onlyCrosses({ word: cross, settings }),
      [MARK_MESSAGES.symbolIsDone({ word: cross }), [cross, 'yes']],
      [MARK_MESSAGES.symbolIsNotDone({ word: cross }), [cross, 'no']],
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
        (settings) => MARK_MESSAGES.secondMarkInColumn({ word: doubtful, other, settings }),
        [MARK_MESSAGES.symbolIsNotDone({ word: doubtful }), [doubtful, 'no']],
        [MARK_MESSAGES.symbolIsDoneToo({ word: doubtful }), [doubtful, 'yes']],
      );
    }
    findings.doubt('marks', doubtful, MARK_MESSAGES.bothMarksReadAsDone({ word: doubtful, other }));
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
      return pairsChoice('moods', pairs, MARK_MESSAGES.moodScale({ worst, best }));
    }),
  );
  throw AmbiguousInput.between(
    choices,
    'moods',
    MARK_MESSAGES.moodScaleNeeded({
      header: table.headerOf(column),
      setting: choices[0]?.value ?? '',
    }),
  );
}
