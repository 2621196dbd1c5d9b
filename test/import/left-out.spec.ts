import { pluck, times } from '../support/client.js';
import { readingIn } from './read.js';
const { read, refused } = readingIn('Europe/Berlin');

describe('a row that gives no entry', () => {
  test.each([
    [
      'Date,Read,Level\n2026-03-01,x,5\n2026-03-02,,7',
      'has "7" in column "Level", which was not read',
    ],
    [
      'Date,Read,Note\n2026-03-01,x,\n2026-03-02,no,Ill',
      'has "Ill" in column "Note", but nothing that was done',
    ],
    [
      'Date,Habit,Place\n2026-03-01,Read,\n2026-03-02,,Park',
      'has "Park" in column "Place", which was not read',
    ],
    ['Date,Habit\n2026-03-01,Read\nTotal,1', 'has no date: "Total 1"'],
    [
      'Date,Habit\n2026-03-01,Read\n2026-03-02,50%\n2026-03-03,Run',
      `has "50%" in place of a behavior's name`,
    ],
    [
      'Habit,2026-03-01,2026-03-02\nRead,x,\nSteps,900,0',
      'has "900" for "Steps", which was not read as a habit',
    ],
    ['Habit,2026-03-01,2026-03-02\nRead,x,\n,x,', 'names no habit: "x"'],
  ])('is counted in %j', async (file, reason) => {
    expect((await read(file)).leftOut).toMatchObject({ count: 1, rows: [{ row: 3, reason }] });
  });

  test.each([
    [
      'Date,Day,Read,Steps,Week\n2026-03-01,Sun,x,9,9\n2026-03-02,Mon,,0,10\n2026-03-03,Tue,no,-,10',
      '',
    ],
    ['Date,Habit,Done,Note\n2026-03-01,Read,yes,\n2026-03-02,Read,no,Ill', ''],
    ['Date,Read,Level\n2026-03-01,x,5\n2026-03-02,,7', 'columns=Level:ignore'],
    ['Date,Read\n2026-03-01,x\n2026-03-02,ill', 'marks=ill:skip'],
    ['Habit,2026-03-01,2026-03-02\n,Sun,Mon\nRead,x,\nRun,no,no\nSwim', ''],
  ])('is not, where it says "not done" or is not wanted: %j', async (file, query) => {
    expect((await read(file, query)).leftOut.count).toBe(0);
  });

  test('is listed if it is among the first 20', async () => {
    const rows = times(30, (day) => `2026-03-${day + 2},,7`);
    const { leftOut } = await read(['Date,Read,Level', '2026-03-01,x,', ...rows].join('\n'));
    expect(leftOut.count).toBe(30);
    expect(pluck(leftOut.rows, 'row')).toEqual(times(20, (index) => index + 3));
  });
});

describe('a number, a percentage or a date', () => {
  const FIGURES = ['7', '-1', '2,5', '100%', '€5', '2026-03-05', '5/3/2026', '5 Mar'];

  test.each(FIGURES)('such as %s names a behavior only in a column named so', async (figure) => {
    const rows = `2026-03-01;Read\n2026-03-02;${figure}\n2026-03-03;Read`;
    const { behaviors, offered } = await read(`Date;Habit\n${rows}`);
    expect(pluck(behaviors, 'name')).toEqual(['Read']);
    expect(offered).toMatchObject([{ option: 'columns', value: 'Habit:behavior' }]);
    for (const [header, query] of [
      ['Habit', 'columns=Habit:behavior'],
      ['Behavior', ''],
    ])
      expect((await read(`Date;${header}\n${rows}`, query)).days).toContain(`2026-03-02 ${figure}`);
  });

  test.each(FIGURES)('such as %s heads no habit', async (figure) => {
    expect((await read(`Date;Read;${figure}\n2026-03-01;x;x`)).days).toEqual(['2026-03-01 Read']);
  });

  test.each(['5k', '4-7-8', '16/8', '750 words', 'Set 1', 'Wake at 6'])(
    'is not seen in %s',
    async (name) => {
      expect((await read(`Date,Habit\n2026-03-01,${name}`)).days).toEqual([`2026-03-01 ${name}`]);
    },
  );

  test('makes a column that is called a habit one of amounts', async () => {
    const file = 'Date,Walk\n2026-03-01,-1\n2026-03-02,-1\n2026-03-03,-1\n2026-03-04,2';
    expect((await read(file, 'columns=Walk:habit')).days).toEqual(['2026-03-04 Walk']);
  });

  test('is no name beside triggers either, and nor is a mark', async () => {
    for (const [yes, no] of [
      ['30', '0'],
      ['yes', 'no'],
    ]) {
      const file = `Date,Cue,Urge,Walk\n2026-03-01,Bored,3,${yes}\n2026-03-02,Bored,4,${no}`;
      expect((await read(file, 'columns=Walk:habit')).days).toEqual(['2026-03-01 Walk']);
    }
  });

  test('is not offered as a habit, nor hinted at, but a column of short words is', async () => {
    const rows = '2026-03-01,Yoga,2026-03-01,50%,x\n2026-03-02,,2026-03-02,0%,x';
    const { warnings } = await read(`Date,Sport,Copy,Share,Read\n${rows}`);
    expect(warnings.join().match(/columns=\S+?:habit/g)).toEqual(['columns=Sport:habit']);
    const { choices } = await refused(`Date,Sport,Copy,Share\n${rows.replaceAll(',x', '')}`);
    expect(pluck(choices, 'value')).toEqual(['Sport:behavior']);
  });
});
