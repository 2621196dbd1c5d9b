import fc from 'fast-check';
import { csv } from '../support/importing.js';
import { ods, xlsx } from '../support/workbooks.js';

/** What a cell is to the person who wrote it. */
type Meaning = 'something' | 'nothing';
type Written = [text: string, meaning: Meaning];

const some = (...texts: string[]) => texts.map((text): Written => [text, 'something']);
const none = (...texts: string[]) => texts.map((text): Written => [text, 'nothing']);

/** It does not change a plain "no" into something. */
const BESIDE_THE_TABLE = 'see above';

/** Columns as people keep them: a few headers for each, and what its cells may be. */
const KINDS: [headers: string[], cells: Written[]][] = [
  [
    ['Read', 'Stretch'],
    [...some('x'), ...none('')],
  ],
  [
    ['Walk', 'Floss'],
    [...some('TRUE'), ...none('FALSE', '#N/A')],
  ],
  [
    ['calm', '100%'],
    [...some('1'), ...none('', '')],
  ],
  [
    ['Steps', 'Level'],
    [...some('8000', '7', '3'), ...none('0', '')],
  ],
  [
    ['Share', 'Habits'],
    [...some('100%', '50%'), ...none('0%', '')],
  ],
  [
    ['Exercise', 'Place'],
    [...some('Swim', 'Bike'), ...none('', '')],
  ],
  [
    ['Habit', 'Activity'],
    [...some('Tea', 'Nap', 'Tea', 'Nap', '42', '3/4/2026'), ...none('')],
  ],
  [
    ['Mood', 'LevelText'],
    [...some('good', 'Bad', 'Very good'), ...none('')],
  ],
  [
    ['Note', 'Comment'],
    [...some('Rain all day'), ...none('', '', '-')],
  ],
  [['Cue'], [...some('Bored'), ...none('')]],
  [[''], [...some(BESIDE_THE_TABLE), ...none('', '', '')]],
];

export interface MessySheet {
  file: string | Uint8Array;
  /** The rows that say that something happened, each with its date if it has one. */
  rows: { row: number; date?: string }[];
}

/** A table with a row for each day, of any columns, in any format. */
export const messySheets: fc.Arbitrary<MessySheet> = fc
  .record({
    kinds: fc.shuffledSubarray(KINDS, { minLength: 1, maxLength: 5 }),
    days: fc.integer({ min: 2, max: 12 }),
    picks: fc.infiniteStream(fc.noBias(fc.nat(999))),
    title: fc.constantFrom([], [['My habits']], [['My habits'], []]),
    hasTotal: fc.boolean(),
    format: fc.constantFrom('csv', 'xlsx', 'ods'),
  })
  .map(({ kinds, days, picks, title, hasTotal, format }) => {
    const pick = <T>(items: T[]) => items[picks.next().value % items.length]!;
    // What follows a column with no header may be a dashboard, which means nothing for its row.
    kinds = kinds.toSorted(([a], [b]) => Number(a[0] === '') - Number(b[0] === ''));
    const lines = [...title, ['Date', ...kinds.map(([headers]) => pick(headers))]];
    const rows: MessySheet['rows'] = [];
    for (let day = 1; day <= days; day++) {
      const date = `2026-03-${String(day).padStart(2, '0')}`;
      const cells = kinds.map(([, written]) => pick(written));
      lines.push([date, ...cells.map(([text]) => text)]);
      const saysNo = cells.some(([text]) => ['FALSE', '0'].includes(text));
      const isContent = ([text, meaning]: Written) =>
        meaning === 'something' && !(saysNo && text === BESIDE_THE_TABLE);
      if (cells.some(isContent)) rows.push({ row: lines.length, date });
    }
    if (hasTotal) rows.push({ row: lines.push(['Total', '3']) });
    const text = csv(lines);
    const file = format === 'csv' ? text : (format === 'ods' ? ods : xlsx)({ Log: lines });
    return { file, rows, [fc.toStringMethod]: () => text };
  });
