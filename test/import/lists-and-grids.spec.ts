import { pluck } from '../support/client.js';
import { csv } from '../support/importing.js';
import { readingIn } from './read.js';
const { read, refusal, choices } = readingIn('Europe/Berlin');

const READ_TWICE_RUN_ONCE = ['2026-03-01 Read', '2026-03-02 Read', '2026-03-02 Run'];
const warning = (text: RegExp) => expect.arrayContaining([expect.stringMatching(text)]);

describe('a list', () => {
  test('gives the options to the rows that have no name of their own', async () => {
    const { rows } = await read(
      'Date,Cue,Habit\n2026-03-01,,Run\n2026-03-02,Tired,',
      'trigger=Morning&behavior=Nap',
    );
    expect(rows).toMatchObject([
      { trigger: 'Morning', behavior: 'Run' },
      { trigger: 'Tired', behavior: 'Nap' },
    ]);
  });

  test.each([
    ['Completed', 'True', 'False'],
    ['Done', 'x', ''],
    ['Done?', '✔️', '✘'],
    ['Status', 'done', 'Missed'],
    ['Value', '1', '0'],
  ])('with the column %s keeps %j and leaves out %j', async (header, yes, no) => {
    expect(
      await read(
        `Date,Habit,${header}\n2026-03-01,Run,${yes}\n2026-03-02,Run,${no}\n2999-01-01,Swim,${no}`,
      ),
    ).toMatchObject({
      days: ['2026-03-01 Run'],
      behaviors: [{ name: 'Run' }],
      warnings: warning(/not mark as done.*2 times/),
    });
  });

  test('with triggers leaves out rows that were not done too, but keeps an urge that was resisted', async () => {
    const file =
      'Tag,Anlass,Was,Done,Resisted,Note\n2026-03-01,a,b,yes,,\n2026-03-02,a,b,no,,Rain\n2026-03-03,a,b,no,yes,';
    expect(await read(file, 'columns=Tag:date,Anlass:trigger,Was:habit')).toMatchObject({
      days: ['2026-03-01 b', '2026-03-03 b'],
      warnings: warning(/not done on 2026-03-02.*"Rain"/),
    });
  });

  test('asks about a word that may mean either', async () => {
    const file =
      'Date,Habit,Status\n2026-03-01,Run,done\n2026-03-02,Run,partly\n2026-03-03,Run,ill';
    expect(await choices(file)).toEqual([
      'marks=partly:yes',
      'marks=partly:no',
      'columns=Status:ignore',
    ]);
    expect(await choices(file, 'marks=partly:yes')).toContain('marks=partly:yes,ill:no');
    expect(await read(file, 'marks=partly:yes,ill:skip')).toMatchObject({
      days: ['2026-03-01 Run', '2026-03-02 Run'],
      behaviors: [{ skips: ['2026-03-03'] }],
    });
  });

  test('asks whether an unknown column of yes and no says what was done', async () => {
    const file = 'Date,Habit,Gemacht\n2026-03-01,Run,ja\n2026-03-02,Run,nein';
    expect(await choices(file)).toEqual(['columns=Gemacht:done', 'columns=Gemacht:ignore']);
    expect((await read(file, 'columns=Gemacht:done')).days).toEqual(['2026-03-01 Run']);
  });

  test.each([
    ['Count,Completed', '3,True', '8,False', '3'],
    ['Status,Completed', 'active,True', 'active,False', null],
    ['Value', '5 km', 'no', '5 km'],
    ['Missed', 'no', 'yes', null],
    ['Cue,Status', 'a,Done', 'a,Not done today', null],
  ])('with %s keeps %j and leaves out %j', async (headers, yes, no, result) => {
    const file = `Date,Habit,${headers}\n2026-03-01,Run,${yes}\n2026-03-02,Run,${no}`;
    expect(await read(file)).toMatchObject({ days: ['2026-03-01 Run'], rows: [{ result }] });
  });

  test('asks before it takes an unknown column for the dates', async () => {
    expect(await choices('Habit,Started,Due\nRun,2026-03-01,2026-04-01')).toEqual([
      'columns=Started:occurredAt',
      'columns=Due:occurredAt',
    ]);
    expect(await choices('Habit,Started\nRun,2026-03-01')).toEqual(['columns=Started:occurredAt']);
  });

  test('knows other headers, blank markers and a closing total', async () => {
    const file = [
      'Day,Date and Time,Triggers,Activity,Comment,Intensity,Mood',
      'Sun,2026-03-01 21:05,Bored,Snack,Crisps,7,bad',
      'Mon,2026-03-02 08:00,N/A,Walk,-,#N/A,n/a',
      'Total,,,2,,7,',
    ];
    expect(await read(file.join('\n'))).toMatchObject({
      rows: [
        {
          occurredAt: '2026-03-01T21:05:00.000+01:00',
          trigger: 'Bored',
          description: 'Crisps',
          urge: 7,
          mood: 'bad',
        },
        {
          trigger: 'Unknown',
          behavior: 'Walk',
          description: null,
          urge: null,
          mood: null,
          result: null,
        },
      ],
      warnings: warning(/Skipped row 4.*Total/),
    });
  });

  test('without a header is told so', async () => {
    expect(await refusal('2026-03-01,Run,1\n2026-03-02,Run,0')).toEqual([
      expect.stringContaining('where the header should be'),
    ]);
  });
});

describe('a grid', () => {
  test.each([
    [
      'with other columns',
      'Date,Day,Read,Run,Score\n2026-03-01,Sun,TRUE,FALSE,50%\n2026-03-02,Mon,TRUE,TRUE,100%',
    ],
    [
      'with sums of 0 and 1',
      'Date,Week,Read,Run,Streak\n2026-03-01,1,1,0,0\n2026-03-02,1,1,1,1\n,,2,1,',
    ],
    ['with days to come', 'Date;Read;Run\n2026-03-01;x;-\n2026-03-02;X;x\n2999-03-03;;\nTotal;2;1'],
    ['in German', 'Gewohnheiten\n\nTag,Read,Run\n2026-03-01,WAHR,FALSCH\n2026-03-02,WAHR,WAHR'],
    ['with an empty corner', ',Read,Run\n2026-03-01,✅,❌\n2026-03-02,✅,✅'],
    ['under two rows of headers', 'Date,Morning,\n,Read,Run\n2026-03-01,y,n\n2026-03-02,y,y'],
    [
      'with a wider dashboard',
      'Date,Read,Run\n2026-03-01,1,0,,Habit,Day,Done,Notes\n2026-03-02,1,1,,Read,Mon,2,,,x\n,,,,Run,Mon,1',
    ],
    [
      'with a dashboard in its header',
      'Date,Read,Run,,Habit,Done\n2026-03-01,1,0,,Read,2\n2026-03-02,1,1,,Run,1',
    ],
    ['with its date in three columns', 'Year,Month,Day,Read,Run\n2026,3,1,1,0\n2026,March,2,1,1'],
    ['with its month in the title', 'March 2026\nDay,Read,Run\n1,1,0\n2,1,1'],
    ['turned round, with dates that lost their format', 'Habit,46082,46083\nRead,x,x\nRun,,x'],
    ['turned round', 'Habit,2026-03-01,2026-03-02\nRead,x,x\nRun,,x'],
    [
      'turned round, with extras',
      'My year\n,Goal,1 Mar 2026,2 Mar 2026,Total\n,,Sun,Mon,\nRead,20,x,x,2\nRun,5,,x,1\nTotal,,1,2,3',
    ],
    [
      'turned round, with day numbers',
      'Habits for March 2026\nHabit,1,2,3,4,5,6,7\nRead,x,x\nRun,,x',
    ],
    [
      'turned round, with weekday letters',
      'March 2026\nHabit,1,2,3,4,5,6,7\n,S,M,T,W,T,F,S\nRead,x,x\nRun,,x',
    ],
    [
      'turned round, with a plan for each habit',
      'Time,Habit,Cue,2026-03-01,2026-03-02\n07:00,Read,Bed,x,x\n08:00,Run,,,x',
    ],
    [
      'with ids and short notes',
      'user_id,Date,Read,Run,Notes\n1,2026-03-01,x,,ok\n1,2026-03-02,x,x,',
    ],
    [
      'with a gap, and an empty column of habits',
      'Date,Habit,Read,,Run\n2026-03-01,,x,,\n2026-03-02,,x,,x',
    ],
  ])('%s', async (_, file) => {
    expect((await read(file)).days).toEqual(READ_TWICE_RUN_ONCE);
  });

  test('of amounts alone offers each column', async () => {
    const file = 'Date,Steps,Place\n2026-03-01,8000,Park';
    expect(await choices(file)).toEqual(['columns=Steps:habit', 'columns=Place:behavior']);
    expect((await read(file, 'columns=Steps:habit')).days).toEqual(['2026-03-01 Steps']);
  });

  test.each([
    ['O', 'X', 'marks=o:yes,x:no'],
    ['✓', 'x', 'marks=x:no'],
    ['Y', 'X', 'marks=x:no'],
    ['●', '○', 'marks=○:no'],
    ['✗', '', 'marks=✗:yes'],
  ])('of %j and %j asks which is done', async (yes, no, choice) => {
    const file = `Date,Read,Run\n2026-03-01,${yes},${no}\n2026-03-02,${yes},${yes}`;
    expect((await choices(file))[0]).toBe(choice);
    expect((await read(file, choice)).days).toEqual(READ_TWICE_RUN_ONCE);
  });

  test.each([
    ['Date,Read\n2026-03-01,x\n,x\n2026-03-03,x', /^row 3, column "Date" has no date/],
    ['Date,Read\n2026-02-30,x\n2026-03-01,x', /^row 2, column "Date" is not a date/],
    ['Date,Read\n2026-03-01,TRUE\n2026-03-02,TR', /^row 3, column "Read" .*cut short/],
    ['Date,Note,Read,Run\n2026-03-01,a,x,x\n2026-03-02,hot, x,x,x', /^row 3 has more cells/],
    [
      'Habit,2026-03-01,2999-03-02\nRead,x,x',
      /^row 1, column "2999-03-02" must not be more than a day ahead/,
    ],
    ['Habit,1,2,3,4,5,6,7\nRead,x,x', /no month/],
  ])('is refused at its place %#', async (file, message) => {
    expect(await refusal(file)).toEqual([expect.stringMatching(message)]);
  });
});

describe('a mood log', () => {
  test('is a check-in for each row', async () => {
    expect(
      (await read('Date,Mood,Note\n2026-03-01,good,Slept well\n2026-03-02,,')).rows,
    ).toMatchObject([
      { trigger: 'Unknown', behavior: 'Mood check-in', mood: 'good', description: 'Slept well' },
    ]);
  });

  test.each([
    [[1, 3, 5], 4, 0, ['struggling', 'okay', 'great']],
    [[1, 2, 5], 4, 1, ['great', 'good', 'struggling']],
    [[2, 7, 10], 2, 0, ['struggling', 'good', 'great']],
  ])('of the numbers %j asks which way they run', async (numbers, count, chosen, moods) => {
    const file = csv([
      ['Date', 'Mood'],
      ...numbers.map((number, day) => [`2026-03-0${day + 1}`, number]),
    ]);
    const offered = await choices(file);
    expect(offered).toHaveLength(count);
    expect(pluck((await read(file, offered[chosen])).rows, 'mood')).toEqual(moods);
  });
});

describe('dates without a year', () => {
  const listOf = (...dates: string[]) =>
    csv([['Date', 'Habit'], ...dates.map((date) => [date, 'Run'])]);

  test.each([
    [listOf('December 30', 'January 1')],
    [listOf('1/1', '12/30')],
    [listOf('Tue 30.12. 21:05', '1.1.')],
    [listOf('12月30日', '1月1日')],
    ['Habit,30 Dec,31 Dec,1 Jan\nRun,x,,x'],
  ])('ask for it, and run into the next: %j', async (file) => {
    expect(await choices(file)).toContain(`year=${new Date().getUTCFullYear() - 1}`);
    expect((await read(file, 'year=2025')).days).toEqual(['2025-12-30 Run', '2026-01-01 Run']);
  });

  test('may still need the order, and must be in that year', async () => {
    expect(await choices(listOf('3/4'), 'year=2025')).toEqual(['dateOrder=dmy', 'dateOrder=mdy']);
    expect(await refusal(listOf('Feb 29'), 'year=2025')).toEqual([
      expect.stringContaining('not a date in 2025'),
    ]);
    expect((await read(listOf('3/4'), 'year=2025&dateOrder=ymd')).days).toEqual(['2025-03-04 Run']);
  });
});
