import { pluck } from '../support/client.js';
import { ods, withMerges, xlsx } from '../support/workbooks.js';
import { readingIn } from './read.js';
const { read, refused, refusal, choices } = readingIn('Europe/Berlin');

const warning = (text: RegExp) => expect.arrayContaining([expect.stringMatching(text)]);
const cellsOf = (text: string) => text.split('\n').map((line) => line.split(','));
const WEEK = '1,2,3,4,5,6,7';

describe('months stacked in one sheet', () => {
  const MARCH_AND_APRIL = ['2026-03-01 Read', '2026-04-02 Read', '2026-04-02 Run'];

  test.each([
    [
      'named in the corner',
      `March 2026,${WEEK}\nRead,x\nRun\n\nApril 2026,${WEEK}\nRead,,x\nRun,,x`,
    ],
    ['under titles', `March 2026\nHabit,${WEEK}\nRead,x\nApril\nHabit,${WEEK}\nRun,,x\nRead,,x`],
    ['under one header', `March 2026\nHabit,${WEEK}\nRead,x\nRun\nApril\nRead,,x\nRun,,x`],
    ['with the first title below it', `Habit,${WEEK}\nMarch 2026\nRead,x\nApril\nRead,,x\nRun,,x`],
    [
      'in full-width digits',
      `March 2026,１,２,３,４,５,６,７\nRead,x\nApril,${WEEK}\nRead,,x\nRun,,x`,
    ],
    [
      'with a line under each title',
      `March 2026\nHabit,${WEEK}\nRead,x\nApril\nGoal: be fit\nWeekday,W,T,F,S,S,M,T\nHabit,${WEEK}\nRead,,x\nRun,,x`,
    ],
    ['under a date for a title', `March 2026\nHabit,${WEEK}\nRead,x\n2026-04-01\nRead,,x\nRun,,x`],
    [
      'under a title with a share',
      `March 2026\nHabit,${WEEK}\nRead,x\nApril 2026,,80%\nRun,,x\nRead,,x`,
    ],
    [
      'with the days at the foot too',
      `March 2026,${WEEK}\nRead,x\nApril,${WEEK}\nRead,,x\nRun,,x\n,${WEEK}`,
    ],
    [
      'upright, under a longer title',
      'March 2026\nDay,Read,Run\n1,x,\n2,,\nHabits for April\n2,x,x',
    ],
    [
      'under labels',
      `Month:,March\nYear:,2026\nHabit,${WEEK}\nRead,x\nMonth:,April\nYear:,2026\nHabit,${WEEK}\nRead,,x\nRun,,x`,
    ],
    [
      'upright, with a month over whole dates',
      'Date,Read,Swim\n2026-03-01,x,\nApril,Run,Read\n2026-04-02,x,x',
    ],
    ['newest first', `April 2026,${WEEK}\nRead,,x\nRun,,x\nMarch,${WEEK}\nRead,x`],
    [
      'with weekdays, and each day under its weekday',
      `March 2026,S,M,T,W,T,F,S\n,${WEEK}\nRead,x\nApril 2026,S,M,T,W,T,F,S,S,M,T\n,,,,${WEEK}\nRead,,,,,x\nRun,,,,,x`,
    ],
    [
      'with months to come',
      `March 2026,${WEEK}\nRead,x\nApril 2026,${WEEK}\nRead,,x\nRun,,x\nMay 2026,${WEEK}\nRead\nRun`,
    ],
    [
      'of whole dates',
      'Habit,2026-03-01,2026-03-02\nRead,x,\n,2026-04-01,2026-04-02\nRead,,x\nRun,,x',
    ],
    [
      'of day numbers as D1',
      `March 2026,D1,D2,D3,D4,D5,D6,D7\nRead,x\nApril,D1,D2,D3,D4,D5,D6,D7\nRead,,x\nRun,,x`,
    ],
    ['upright, with other habits', 'Date,Read\n2026-03-01,x\nDate,Run,Read\n2026-04-02,x,x'],
    ['upright, under subheadings', 'March 2026\nDay,Read,Run\n1,x,\n2,,\nApril\n2,x,x'],
    [
      'upright, with each header',
      'March 2026\nDay,Read,Run\n1,x,\nApril 2026\nDay,Read,Run\n2,x,x',
    ],
    ['upright, named in the corner', 'March 2026,Read,Run\n1,x,\nApril 2026,Run,Read\n1,,\n2,x,x'],
    [
      'upright, under two rows of headers',
      'Date,Morning,\n,Read,Run\n2026-03-01,x,\nDate,Morning,\n,Run,Read\n2026-04-02,x,x',
    ],
  ])('are read %s', async (_, text) => {
    for (const file of [text, xlsx({ Log: cellsOf(text) })])
      expect(await read(file)).toMatchObject({ days: MARCH_AND_APRIL, leftOut: { count: 0 } });
  });

  test('may be laid out week by week', async () => {
    const file = `March 2026\nHabit,${WEEK}\nRead,x\nHabit,8,9,10,11,12,13,14\nRead,,x`;
    expect((await read(file)).days).toEqual(['2026-03-01 Read', '2026-03-09 Read']);
  });

  test.each([
    ['December 2025', 'January', ''],
    ['December', 'January 2026', ''],
    ['December', 'January', 'year=2025'],
  ])('run from %s into %s', async (first, second, query) => {
    const file = `${first},${WEEK}\nRead,x\n${second},${WEEK}\nRead,x`;
    expect((await read(file, query)).days).toEqual(['2025-12-01 Read', '2026-01-01 Read']);
  });

  test('keep one unit, and the goal that each month had', async () => {
    const file =
      'Date,Run (km)\n2026-03-01,3\nDaily goal,2\nDate,Run (km),Read\n2026-04-01,5,x\nDaily goal,4,';
    const { behaviors } = await read(file, 'columns=Run (km):habit');
    expect(behaviors[0]).toMatchObject({
      unit: { unit: 'km' },
      goal: { amount: 4, earlierGoals: [{ amount: 2, replacedOn: '2026-04-01' }] },
    });
  });

  test.each([
    [`March 2026\nHabit,${WEEK}\nRead,x\nHabit,${WEEK}\nRead,,x`, /^row 4 begins a second table/],
    ['March 2026\nDay,Read\n30,x\n31,x\n1,x', /^row 5 begins again at day 1/],
    ['March 2026\nDay,Read\n1,x\nTotal of February,12\n5,x', /^row 4 names another month/],
    [`February 2026\nHabit,${WEEK}\nRead,x\nMarch\nSwim,x`, /^row 4 names another month/],
    [
      `April 2026\nHabit,${WEEK}\nRead,x\nBegun in January 2025\nSwim,x`,
      /^row 4 names another month/,
    ],
    ['Habit,14 Mar,15 Mar\nRun,x\nWater,6/8,7/8\nRead,x,x', /^row 3 could begin a second table/],
    ['Start,2026-03-15\nHabit,D1,D2,D3,D4,D5,D6,D7\nRun,x', /^row 2 counts days that may/],
  ])('are refused where a day could go to the wrong month %#', async (file, message) => {
    expect(await refusal(file)).toEqual([expect.stringMatching(message)]);
  });

  test.each([
    ['a note that names a month', 'April 2026\nDay,Read,Note\n1,x,\n,,Race in June\n2,x,'],
    [
      'a closing remark',
      `April 2026,${WEEK}\nRead,x,x\nNotes,better in June\nMay 2026,${WEEK}\nRead`,
    ],
    ['totals that count up', `April 2026,${WEEK}\nRead,x,x\n,2,3,4,5,1,1,2\nStreak,${WEEK}\nRun`],
    [
      'bedtimes',
      'Habit,2026-04-01,2026-04-02\nRun,no,no\nBed,2026-05-01 22:00,2026-05-02 23:00\nRead,x,x',
    ],
  ])('are not seen in %s', async (_, file) => {
    expect((await read(file)).days).toEqual(['2026-04-01 Read', '2026-04-02 Read']);
  });

  test.each([
    ['March 2026,Run,Read\n1,x,\nApril 2026,Swim,Yoga\n1,x,'],
    ['March 2026\nDay,Run,Read\n1,x,\nApril 2026\nDate,Swim,Yoga\n1,x,'],
  ])('may have no habit in common: %j', async (file) => {
    expect((await read(file)).days).toEqual(['2026-03-01 Run', '2026-04-01 Swim']);
  });

  test('take a year from a row of its own, and guess none from "March 25"', async () => {
    const table = `Habit,${WEEK}\nRead,x`;
    const { days } = await read(`2024\nMarch\n${table}\nHabits 2025\nApril\n${table}`);
    expect(days).toEqual(['2024-03-01 Read', '2025-04-01 Read']);
    expect(await choices(`March 2024\n${table}\nMarch 25\n${table}`)).toContain('year=2025');
  });

  test('take no year from a remark, nor from a date that is an entry', async () => {
    const remark = `March 2026,${WEEK}\nRead,x\nBegun in 2019\nApril,${WEEK}\nRead,x`;
    expect((await read(remark)).days).toEqual(['2026-03-01 Read', '2026-04-01 Read']);
    const dates = 'Date,Note\n14/3/2026\nDate,Reward\n14/4/2026';
    expect((await read(dates, 'behavior=Read')).days).toEqual([
      '2026-03-14 Read',
      '2026-04-14 Read',
    ]);
  });

  test('are not offered with the month or the year of the table above', async () => {
    const table = `Habit,${WEEK}\nRead,x`;
    const file = `April 2026\n${table}\nMay habits\n${table}`;
    expect(await choices(file)).toEqual(['range=A2:H4']);
    expect((await read(file, 'range=A5')).warnings).toEqual(warning(/those of April 2026/));
    const twoYears = `January 2025\n${table}\nDecember\n${table}\nJanuary\n${table}`;
    expect(await choices(twoYears, 'range=A8')).toContain('year=2026');
  });

  test('are not seen in amounts that count up, or look like dates', async () => {
    const query = 'columns=Push-ups:habit';
    for (const file of [
      `March 2026,${WEEK}\nPush-ups,5,6,7,8\nRead,x`,
      'Habit,2026-03-01,2026-03-02,2026-03-03,2026-03-04\nRead,x\nPush-ups,1/2,3/4,1/2,1/2',
    ])
      expect((await read(file, query)).days).toHaveLength(5);
  });
});

describe.each([xlsx, ods])('a sheet for each month %#', (workbook) => {
  const month = (title: string, ticks = 'x') => cellsOf(`${title}\nHabit,${WEEK}\nRead,${ticks}`);
  const file = workbook({
    Dashboard: [['Score'], [0.3]],
    December: month('My habits'),
    January: month('My habits', ',x'),
    February: month('My habits', ''),
  });

  test('is offered, and its years run on', async () => {
    expect(await choices(file)).toEqual(['sheet=December', 'sheet=January', 'sheet=*']);
    expect(await choices(file, 'sheet=*')).toContain('year=2025');
    expect(await read(file, 'sheet=*&year=2025')).toMatchObject({
      days: ['2025-12-01 Read', '2026-01-02 Read'],
      warnings: warning(/"Dashboard" was not read/),
      columns: [{ header: 'Date' }, { header: 'Read', readAs: 'habit' }],
    });
  });

  test('can be picked by name, each of which must be there', async () => {
    const query = 'sheet=january&sheet=February&year=2026';
    expect((await read(file, query)).days).toEqual(['2026-01-02 Read']);
    expect(await refusal(file, `${query}&sheet=March`)).toEqual([
      expect.stringMatching(/^sheet names no sheet/),
    ]);
  });

  test('shares one order of dates, and the option columns', async () => {
    const sheets = {
      A: cellsOf('Date,Read\n3/4/2026,x'),
      B: cellsOf('Date,Read,Steps\n4/13/2026,x,900'),
    };
    expect((await read(workbook(sheets), 'sheet=*&columns=Steps:habit')).days).toEqual([
      '2026-03-04 Read',
      '2026-04-13 Read',
      '2026-04-13 Steps',
    ]);
  });

  test('gives once what two sheets have', async () => {
    const list = 'Date,Habit\n2026-03-01,Tea\n2026-03-01,Tea';
    const sheets = { Log: cellsOf(list), Copy: cellsOf(`${list}\n2026-03-01,Tea`) };
    expect(await read(workbook(sheets), 'sheet=*')).toMatchObject({
      days: Array(3).fill('2026-03-01 Tea'),
      repeated: 2,
    });
  });

  test('or for each year, takes the years from their names', async () => {
    const year = cellsOf('Date,Read\n1 Jan,x');
    expect((await read(workbook({ 2024: year, 2026: year }), 'sheet=*')).days).toEqual([
      '2024-01-01 Read',
      '2026-01-01 Read',
    ]);
  });

  test('stays in one year if the sheets are sorted by name', async () => {
    const sheets = Object.fromEntries(
      ['Apr', 'Aug', 'Dec', 'Feb', 'Jan'].map((name) => [name, month('Log')]),
    );
    const { days } = await read(workbook(sheets), 'sheet=*&year=2025');
    expect(days.map((day) => day.slice(0, 7))).toEqual([
      '2025-01',
      '2025-02',
      '2025-04',
      '2025-08',
      '2025-12',
    ]);
  });

  test('leaves out a sheet that only says when each habit began', async () => {
    const sheets = {
      Setup: cellsOf('Habit,Start date\nSwim,2026-01-01'),
      A: month('January 2026'),
      B: month('February 2026'),
    };
    expect((await read(workbook(sheets), 'sheet=*')).days).toEqual([
      '2026-01-01 Read',
      '2026-02-01 Read',
    ]);
  });

  test('is refused if it still has the title of the month that it was copied from', async () => {
    const sheets = { Jan: month('January 2026'), Feb: month('January 2026') };
    expect(await refusal(workbook(sheets), 'sheet=*')).toEqual([
      expect.stringMatching(/^Feb, row 2 is under a title for January/),
    ]);
  });

  test('is refused with the name and the cells of the sheet that is at fault', async () => {
    const sheets = {
      A: cellsOf('Date,Read\n2026-03-01,x'),
      B: cellsOf('Date,Read\n2026-04-01,x\n2026-04-31,x'),
    };
    expect(await refused(workbook(sheets), 'sheet=*')).toMatchObject({
      message: expect.stringMatching(/^B, row 3/),
      cells: { sheet: 'B' },
    });
  });

  test('that fits nowhere is refused for the sheet with the best header', async () => {
    const sheets = {
      Dashboard: [
        ['Score', 'Best'],
        [3, 'May'],
      ],
      Log: cellsOf(`Habit,${WEEK}\nRead,x`),
    };
    expect(await refusal(workbook(sheets))).toEqual([
      expect.stringMatching(/^Log, row 1 .*no month/),
    ]);
  });
});

describe('a merged cell', () => {
  const eachFormat = (text: string, ...merges: string[]) =>
    Promise.all(withMerges(cellsOf(text), merges).map((file) => read(file)));

  test('gives its date and trigger to each row, and its note to the first', async () => {
    const text =
      'Date,Cue,Habit,Note\n2026-03-01 09:00,Bored,Tea,Rain\n,,Nap\n,,Run\n2026-03-02,,Tea';
    for (const { rows, warnings } of await eachFormat(text, 'A2:A4', 'B2:B3', 'D2:D4')) {
      expect(
        rows.map((row) => [row.occurredAt.slice(8, 13), row.trigger, row.description]),
      ).toEqual([
        ['01T09', 'Bored', 'Rain'],
        ['01T09', 'Bored', null],
        ['01T09', 'Unknown', null],
        ['02T12', 'Unknown', null],
      ]);
      expect(warnings).not.toEqual(warning(/date above/));
    }
  });

  test('is one entry where a whole row is two rows high', async () => {
    const text = 'Date,Read,Run\n2026-03-01,x,\n,,x';
    for (const { days } of await eachFormat(text, 'A2:A3', 'B2:B3'))
      expect(days).toEqual(['2026-03-01 Read', '2026-03-01 Run']);
  });

  test.each([
    ['Date,Read\n2026-03-01,x\n2026-03-02\n2026-03-03', 'B2:B3'],
    ['Habit,2026-03-01,2026-03-02,2026-03-03\nRead,x', 'B2:C2'],
    ['Habit,Part,2026-03-01,2026-03-02\nRead,am,x\n,pm,,x', 'A2:A3'],
    ['Habit,Date\nRead,2026-03-01\n,2026-03-02', 'A2:A3'],
    ['Year,Month,Day,Read\n2026,March,1,x\n2026,,2,x', 'B2:B3'],
  ])('holds for each day in %j', async (text, merge) => {
    for (const { days } of await eachFormat(text, merge))
      expect(days).toEqual(['2026-03-01 Read', '2026-03-02 Read']);
  });

  test('may be a title, or empty and of any size', async () => {
    const text = 'My log,,\nDate,Habit,\n2026-03-01,Read,';
    for (const { days } of await eachFormat(text, 'A1:B1', 'C1:C1048576'))
      expect(days).toEqual(['2026-03-01 Read']);
  });
});

describe('a date that is written once', () => {
  test.each([
    'Date,Habit\n2026-03-01,Tea\n,Nap\n2026-03-02,Run\nTotal,3',
    'Date,Habit\n2026-03-01,\n,Tea\n,Nap\n2026-03-02,\n,Run',
    'Date,Time,Habit\n2026-03-01,08:00,Tea\n,14:00,Nap\n2026-03-02,07:00,Run',
    'March 2026\nDay,Habit\n1,Tea\n,Nap\n2,Run',
  ])('holds for the rows below it, with a warning: %j', async (file) => {
    expect(await read(file)).toMatchObject({
      days: ['2026-03-01 Nap', '2026-03-01 Tea', '2026-03-02 Run'],
      warnings: warning(/such as row \d, was given the date above it/),
    });
  });

  test.each([
    ['other rows repeat theirs', 'Date,Habit\n2026-03-01,Tea\n2026-03-01,Run\n,Nap'],
    ['the row is a subheading', 'Date,Habit\n2026-01-31,Tea\n,February\n2026-02-01,Tea'],
    ['the row is a total', 'Date,Habit\n2026-01-31,Tea\n,Daily total\n2026-02-01,Tea'],
    [
      'the row is a footer',
      `Date,Habit\n${[1, 2, 3, 4, 5].map((day) => `2026-03-0${day},Tea\n`).join('')},My own sheet`,
    ],
    ['it has a time', 'Date,Habit\n2026-03-01 08:00,Tea\n,Nap'],
    ['an empty row lies between', 'Date,Habit\n2026-03-01,Tea\n\n,Nap'],
  ])('does not where %s', async (_, file) => {
    expect(await refusal(file)).toEqual([expect.stringContaining('has no date')]);
  });
});

describe('a log of moods by level', () => {
  const file = [
    'Date,Hour,Minute,Level,LevelText,calm',
    '2 Mar 2026,7,5,2,Very bad,',
    '2 Mar 2026,22.0,30.0,7,Good,1',
    'Total,29,35,9,,1',
  ].join('\n');

  test('keeps the rows without a tag, with their times and moods', async () => {
    expect(await read(file)).toMatchObject({
      rows: [
        {
          occurredAt: '2026-03-02T07:05:00.000+01:00',
          behavior: 'Mood check-in',
          mood: 'struggling',
        },
        { occurredAt: '2026-03-02T22:30:00.000+01:00', behavior: 'calm', mood: 'good' },
      ],
      warnings: expect.not.arrayContaining([expect.stringContaining('Level:habit')]),
    });
  });

  test('is not seen in other levels, nor a time in a duration', async () => {
    const { rows } = await read('Date,Hour,Minute,LevelText,Run\n2026-03-01,2,90,Expert,x');
    expect(pluck(rows, 'mood')).toEqual([null]);
    expect(pluck(rows, 'timeKnown')).toEqual([false]);
  });
});

test.each([
  ['1772400000,3\n1772500000,4'],
  ['46082,Run\n46083,Run'],
  ['Run,2026-03-01\nNap,2026-03-02'],
])('%j is told that its header row is missing', async (file) => {
  expect(await refusal(file)).toEqual([expect.stringContaining('the header row is missing')]);
});
