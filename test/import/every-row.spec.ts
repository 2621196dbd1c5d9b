import fc from 'fast-check';
import { type AmbiguousInput, InvalidInput } from '../../src/http/errors/errors.js';
import { pluck, times } from '../support/client.js';
import type { File } from '../support/importing.js';
import { ods, xlsx } from '../support/workbooks.js';
import { type MessySheet, messySheets } from './messy-sheets.js';
import { readingIn } from './read.js';
const { read } = readingIn('UTC');

type Reading = Awaited<ReturnType<typeof read>>;
type Options = Record<string, string>;

const IS_FIGURE = /^[-\d.,%/]+$/;

const attempt = (file: File, options: Options) =>
  read(file, new URLSearchParams(options).toString()).catch((error: unknown) => {
    if (error instanceof InvalidInput) return error;
    throw error;
  });

/** Each choice of a refusal or of a dry run, and each hint in a warning. */
function adviceIn(outcome: Reading | InvalidInput): Options[] {
  const choices =
    outcome instanceof InvalidInput ? (outcome as AmbiguousInput).choices : outcome.offered;
  const hints =
    outcome instanceof InvalidInput
      ? []
      : outcome.warnings.flatMap((line) => /set columns=(.+:habit)$/.exec(line)?.[1] ?? []);
  return [
    ...(choices ?? []).map(({ option, value }) => ({ [option]: value })),
    ...hints.map((columns) => ({ columns })),
  ];
}

function expectEveryRowAccountedFor(sheet: MessySheet, reading: Reading, options: Options) {
  const stored = new Set(reading.days.map((day) => day.slice(0, 10)));
  const leftOut = pluck(reading.leftOut.rows, 'row');
  const missing = sheet.rows.filter(
    ({ row, date }) => !stored.has(date ?? '') && !leftOut.includes(row),
  );
  // What somebody has asked to leave out, or has called a "no", needs no account.
  if (!/ignore|done/.test(options.columns ?? '')) expect(missing).toEqual([]);
  const both = sheet.rows.filter(
    ({ row, date }) => stored.has(date ?? '') && leftOut.includes(row),
  );
  expect(both).toEqual([]);
  // Nor is anything made of a row that says nothing.
  const said = pluck(sheet.rows, 'date');
  expect([...stored].filter((date) => !said.includes(date))).toEqual([]);
  const isNamed = ['Cue', 'Habit'].every((header) =>
    pluck(reading.columns, 'header').includes(header),
  );
  if (!isNamed && !options.columns?.includes(':behavior'))
    expect(pluck(reading.behaviors, 'name').filter((name) => IS_FIGURE.test(name))).toEqual([]);
}

test('each row with content is stored or counted, whichever of our advice is followed', async () => {
  const seen = { read: 0, leftOut: 0, advice: 0 };
  async function follow(sheet: MessySheet, options: Options, steps: number) {
    const outcome = await attempt(sheet.file, options);
    if (!(outcome instanceof InvalidInput)) {
      expectEveryRowAccountedFor(sheet, outcome, options);
      seen.read++;
      seen.leftOut += outcome.leftOut.count;
    }
    for (const advice of steps > 0 ? adviceIn(outcome) : []) {
      const next = { ...options, ...advice };
      const answer = await follow(sheet, next, steps - 1);
      seen.advice++;
      // It gets further: to more entries, to another question, or to a row that must be mended.
      expect(adviceIn(answer)).not.toContainEqual(advice);
      if (answer instanceof InvalidInput && adviceIn(answer).length === 0)
        expect(answer.message).toMatch(/row \d+, column/);
      if (!(answer instanceof InvalidInput) && !/(ignore|done)$/.test(advice.columns ?? ''))
        expect([next, answer.rows.length > 0]).toEqual([next, true]);
    }
    return outcome;
  }
  await fc.assert(
    fc.asyncProperty(messySheets, async (sheet) => {
      await follow(sheet, {}, 2);
    }),
    { seed: 31, numRuns: 300 },
  );
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(200);
});

test('months of ticks give the same entries, however they are laid out', async () => {
  const MONTHS = ['November 2025', 'December 2025', 'January 2026', 'February 2026'];
  const journal = fc.record({
    habits: fc.array(fc.shuffledSubarray(['Read', 'Run', 'Cook'], { minLength: 1 }), {
      minLength: 2,
      maxLength: 4,
    }),
    ticks: fc.infiniteStream(fc.boolean()),
    marks: fc.constantFrom(['x', ''], ['1', '0'], ['TRUE', 'FALSE']),
    dayName: fc.constantFrom('', 'D', 'Day '),
    isTurned: fc.boolean(),
    hasEveryYear: fc.boolean(),
    hasTotals: fc.boolean(),
    margin: fc.nat(2),
  });
  await fc.assert(
    fc.asyncProperty(journal, async ({ habits, ticks, marks, isTurned, ...style }) => {
      const days: string[] = [];
      const months = habits.map((names, month) => {
        const rows = times(8, (day) => [
          `${style.dayName}${day + 1}`,
          ...names.map((name, habit) => {
            const isDone = day + habit === 0 || ticks.next().value;
            const date = new Date(`${day + 1} ${MONTHS[month]} UTC`).toISOString().slice(0, 10);
            if (isDone) days.push(`${date} ${name}`);
            return marks[isDone ? 0 : 1];
          }),
        ]);
        const upright = [[isTurned ? 'Habit' : 'Day', ...names], ...rows];
        const table = isTurned
          ? upright[0]!.map((_, column) => upright.map((row) => row[column]!))
          : upright;
        const title =
          month === 0 || style.hasEveryYear ? MONTHS[month]! : MONTHS[month]!.slice(0, -5);
        const totals = style.hasTotals ? [['Total', '3']] : [];
        return [[title], ...table, ...totals, []].map((row) => [
          ...times(style.margin, () => ''),
          ...row,
        ]);
      });
      const sheets = Object.fromEntries(
        months.map((rows, month) => [`Sheet ${'ABCD'[month]}`, rows]),
      );
      const stacked = months.flat();
      for (const file of [stacked.join('\n'), ods({ Log: stacked }), xlsx(sheets)]) {
        expect(await read(file, 'sheet=*')).toMatchObject({
          days: days.toSorted(),
          leftOut: { count: style.hasTotals ? months.length : 0 },
        });
      }
    }),
    { seed: 31, numRuns: 40 },
  );
});
