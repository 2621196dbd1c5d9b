import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { pluck, times, type User } from '../support/client.js';
import { csv, importingAs, journalOf, zip } from '../support/importing.js';
import { useServer } from '../support/server.js';
import { type Cell, ods, xlsx } from '../support/workbooks.js';

const server = useServer();
let user: User;
beforeEach(async () => {
  user = await server.register({ timeZone: 'Europe/Berlin' });
});
const { imported, refusal, choices } = importingAs(() => user);

const READ_TWICE_RUN_ONCE = ['2026-03-01 Read', '2026-03-02 Read', '2026-03-02 Run'];
const warning = (text: RegExp) => expect.arrayContaining([expect.stringMatching(text)]);

describe('a list', () => {
  const LIST = 'Date,Habit\n2026-03-01,Run';

  test('without triggers goes under a placeholder, or under the option', async () => {
    expect(await imported(LIST)).toMatchObject({
      triggers: [{ name: 'Unknown', placeholder: true }],
      rows: [{ behavior: 'Run', timeKnown: false }],
      warnings: [expect.stringMatching(/"Unknown".*option trigger/)],
    });
    const later = await imported(`${LIST}\n2026-03-02,Run`, 'trigger=Morning');
    expect([later.duplicates, pluck(later.rows, 'trigger')]).toEqual([1, ['Unknown', 'Morning']]);
    expect(pluck(later.triggers, 'placeholder')).toEqual([false, true]);
  });

  test('of dates alone needs the behavior, and can be imported for each', async () => {
    const file = 'Date,Done\n2026-03-01,yes\n2026-03-02,no';
    expect(await refusal(file)).toEqual([expect.stringContaining('option behavior')]);
    await imported(file, 'behavior=Run');
    expect((await imported(file, 'behavior=Read')).days).toEqual([
      '2026-03-01 Read',
      '2026-03-01 Run',
    ]);
  });

  test.each([
    ['Habit,Result', 'Run,Done', 'Run,Missed', ['Result:done', 'Result:result']],
    [
      'Habit,Today?,Alarm',
      'Run,yes,no',
      'Run,no,yes',
      ['Today?:done', 'Alarm:done', 'Today?:ignore,Alarm:ignore'],
    ],
    [
      'Activity,Outdoors,Alone',
      'Run,yes,no',
      'Swim,no,no',
      ['Activity:behavior', 'Activity:ignore'],
    ],
    ['Triggers,Intensity,Drank', 'Stress,7,False', 'Party,4,True', ['Drank:habit']],
    ['Trigger,Craving,Intensity', 'Stress,Chocolate,7', 'Party,Wine,4', ['Craving:behavior']],
    [
      'Morning mood,Evening mood',
      'good,bad',
      'bad,bad',
      ['Morning mood:mood', 'Evening mood:mood'],
    ],
  ])(
    'with %s is asked what that means, and each answer gets further',
    async (headers, first, second, answers) => {
      const file = `Date,${headers}\n2026-03-01,${first}\n2026-03-02,${second}`;
      expect(await choices(file)).toEqual(answers.map((answer) => `columns=${answer}`));
      for (const answer of answers) {
        let { body } = await user.import(file, `dryRun=true&columns=${answer}`);
        if (body.choices)
          ({ body } = await user.import(file, `dryRun=true&columns=${body.choices.at(-1).value}`));
        expect(body.created.entries).toBeGreaterThan(0);
      }
    },
  );
});

describe('a grid', () => {
  test('names the columns that are no habits, and takes amounts when told', async () => {
    const file = 'Date,Read,Steps,Gym\n2026-03-01,x,8000,no\n2026-03-02,,0,ill\n2026-03-03,,1,no';
    expect((await user.import(file, 'dryRun=true')).body.warnings).toEqual([
      expect.stringMatching(/"Steps".*columns=Steps:habit/),
      expect.stringMatching(/"Gym".*"ill".*marks/),
      expect.stringContaining('Unknown'),
      expect.stringMatching(/only in columns that were ignored.*2 times/),
    ]);
    expect((await imported(file, 'columns=Steps:habit')).rows).toMatchObject([
      { behavior: 'Read', result: null },
      { behavior: 'Steps', result: '8000' },
      { behavior: 'Steps', result: '1' },
    ]);
  });

  test('keeps the mood and note of a day, and adds only new ticks later', async () => {
    const file =
      'Date,Read,Run,Mood,Notes\n2026-03-01,,x,good,Sunny\n2026-03-02,,,bad,Ill\n2026-03-03,,,,Away';
    expect(await imported(`${file}\n2026-03-04,x,x,okay,Both`)).toMatchObject({
      rows: [
        { behavior: 'Run', mood: 'good', description: 'Sunny' },
        { behavior: 'Mood check-in', mood: 'bad', description: 'Ill' },
        { behavior: 'Read', mood: 'okay', description: 'Both' },
        { behavior: 'Run', mood: 'okay', description: null },
      ],
      warnings: warning(/2026-03-03.*"Away"/),
    });
    expect(await imported(file.replace(',,x,good,Sunny', ',x,x,good,Warm'))).toMatchObject({
      created: { entries: 1 },
      duplicates: 2,
    });
  });
});

describe('a workbook', () => {
  const fixture = (name: string) => readFileSync(`test/fixtures/workbooks/${name}`);

  test.each(['grid-xlsxwriter.xlsx', 'grid-libreoffice.ods'])(
    '%s counts from 1904, and has formulas, percentages and a hidden sheet',
    async (name) => {
      expect((await imported(fixture(name))).days).toEqual(READ_TWICE_RUN_ONCE);
      expect((await imported(fixture(name), 'sheet=old')).created.entries).toBe(1);
    },
  );

  test.each([xlsx, ods])('with several sheets that fit asks which %#', async (workbook) => {
    const month = (date: string) => [
      ['Date', 'Run'],
      [new Date(date), true],
    ];
    const file = workbook({
      Notes: [['Hello']],
      March: month('2026-03-01'),
      'April & May': month('2026-04-01'),
    });
    expect(await choices(file)).toEqual(['sheet=March', 'sheet=April & May', 'sheet=*']);
    expect(await choices(file, 'sheet=June')).toContain('sheet=March');
    expect((await imported(file, 'sheet=April+%26+May')).days).toEqual(['2026-04-01 Run']);
    expect(await imported(zip({ 'habits.xlsx': file }), 'sheet=March')).toMatchObject({
      created: { entries: 1 },
    });
  });
});

test('one journal as a list, a grid, a turned grid and a workbook imports as the same entries', async () => {
  const names = ['Read', 'Run', 'Café, "to go"', '散歩', 'No <sugar> & co', 'Journal', 'Wake at 6'];
  const journal = fc.record({
    habits: fc.shuffledSubarray(names, { minLength: 1 }),
    days: fc.uniqueArray(fc.integer({ min: 19_000, max: 20_000 }), { minLength: 2, maxLength: 12 }),
    ticks: fc.array(fc.boolean(), { minLength: 84, maxLength: 84 }),
    marks: fc.constantFrom<Cell[]>([true, false], ['x', ''], [1, 0], ['Yes', 'No'], ['✓', '-']),
    from1904: fc.boolean(),
  });
  await fc.assert(
    fc.asyncProperty(journal, async ({ habits, days, ticks, marks, from1904 }) => {
      const isDone = (day: number, habit: number) =>
        day + habit === 0 || ticks[day * names.length + habit]!;
      const mark = (day: number, habit: number) => marks[isDone(day, habit) ? 0 : 1]!;
      const dates = days.map((day) => new Date(day * 86_400_000));
      const cells = dates.flatMap((date, day) =>
        habits.map((name, habit) => ({ date, name, day, habit })),
      );
      const shapes: Cell[][][] = [
        [
          ['Date', 'Habit'],
          ...cells
            .filter(({ day, habit }) => isDone(day, habit))
            .map(({ date, name }) => [date, name]),
        ],
        [
          ['Habit', 'Done', 'Date'],
          ...cells.map(({ date, name, day, habit }) => [name, mark(day, habit), date]),
        ],
        [
          ['Date', ...habits],
          ...dates.map((date, day) => [date, ...times(habits.length, (habit) => mark(day, habit))]),
        ],
        [
          ['Habit', ...dates],
          ...habits.map((name, habit) => [name, ...times(days.length, (day) => mark(day, habit))]),
        ],
      ];
      const dateOf = (cell: Cell) =>
        cell instanceof Date ? cell.toISOString().slice(0, 10) : cell;
      const expected = shapes[0]!
        .slice(1)
        .map((row) => (row.map(dateOf) as string[]).join(' '))
        .sort();
      const files = shapes.flatMap((rows) => [
        csv(rows.map((row) => row.map(dateOf))),
        xlsx({ Log: rows }, { from1904 }),
        ods({ Log: rows }),
      ]);

      // Stored once, and then each of the twelve files must be those entries and no others.
      const owner = await server.register();
      await owner.import(files[days[0]! % files.length]!);
      expect((await journalOf(owner)).days).toEqual(expected);
      for (const file of files) {
        expect((await owner.import(file)).body).toMatchObject({
          id: null,
          duplicates: expected.length,
          warnings: expect.not.arrayContaining([expect.stringContaining('differs')]),
        });
      }
    }),
    { numRuns: 12 },
  );
});
