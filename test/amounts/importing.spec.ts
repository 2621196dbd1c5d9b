import { HABITBULL, HABITS, LOOP, OVERVIEW } from '../import/app-files.js';
import { readingIn } from '../import/read.js';
import { pluck } from '../support/client.js';
import { zip } from '../support/importing.js';

const { read } = readingIn('Europe/Berlin');

/** A list of one habit, with a day for each cell. */
const listOf = (header: string, ...cells: string[]) =>
  [
    `Date;Habit;${header}`,
    ...cells.map((cell, index) => `2024-01-${10 + index};Read;${cell}`),
  ].join('\n');
const amountsIn = async (file: string | Uint8Array, query = '') =>
  pluck((await read(file, query)).rows, 'amount');

describe('Loop', () => {
  const withHabit = (habit: string, marks = '') =>
    zip({
      'Habits.csv': `${HABITS.split('\n')[0]}\n001,It,NUMERICAL,,,${habit},false\n`,
      '001 It/Checkmarks.csv': `Date,Value,Notes\n${marks}`,
    });

  test('gives amounts and units, and the result that it always gave', async () => {
    const { rows, behaviors } = await read(zip(LOOP));
    expect(rows.map(({ behavior, amount, result }) => [behavior, amount, result])).toEqual([
      ['Read, a lot', null, null],
      ['Run', 2.5, '2.5 km'],
      ['run (2)', null, null],
    ]);
    expect(behaviors.map(({ unit }) => unit?.unit)).toEqual([
      undefined,
      'km',
      undefined,
      undefined,
    ]);
    expect(await amountsIn(OVERVIEW)).toEqual([null, 2.5, null]);
  });

  test.each([
    ['1,1,#fff,km,AT_LEAST,5.0', { goal: 'build', times: 1, days: 1, amount: 5 }],
    ['1,7,#fff,km,AT_LEAST,"2,5"', { goal: 'build', times: 1, days: 7, amount: 2.5 }],
    ['1,7,#fff,beers,AT_MOST,4.0', { goal: 'break', times: 1, days: 7, amount: 4 }],
    ['1,1,#fff,beers,AT_MOST,0.0', { goal: 'break', times: 1, days: 1, amount: 0 }],
    ['1,1,#fff,km,AT_LEAST,0.0', { goal: 'build', times: 1, days: 1 }],
    ['1,1,#fff,beers,AT_MOST,', undefined],
  ])('has %s as the goal %j', async (habit, goal) => {
    expect((await read(withHabit(habit))).behaviors[0]!.goal).toEqual(goal);
  });

  test('makes no entry of a 0, and takes a file with what does not fit here', async () => {
    const file = withHabit(
      `1,1,#fff,${'x'.repeat(41)},AT_LEAST,5`,
      '2024-01-01,0,\n2024-01-02,9000000000000,\n',
    );
    expect(await read(file)).toMatchObject({
      rows: [{ amount: null, result: expect.stringMatching(/^9000000000 /) }],
      warnings: [
        'Column "Color" of Habits.csv was ignored',
        expect.stringMatching(/^The unit .* was left out/),
        'An amount above 1,000,000,000 was left out',
      ],
    });
  });
});

test('HabitBull gives amounts to a habit that has numbers, and none to one that has ticks', async () => {
  const { rows } = await read(
    `${HABITBULL}Pages,,Mind,2024-01-03,1,\nPages,,Mind,2024-01-04,1.125,`,
  );
  expect(rows.map(({ behavior, amount, result }) => [behavior, amount, result])).toEqual([
    ['Run', null, null],
    ['Pages', 30, '30'],
    ['Pages', 1, null],
    ['Pages', 1.125, '1.125'],
  ]);
});

describe('HabitKit', () => {
  const fileOf = (habit: object, intervals: object[], amounts: number[] = []) =>
    JSON.stringify({
      habits: [{ id: 'a', name: 'It', ...habit }],
      intervals: intervals.map((interval) => ({ habitId: 'a', ...interval })),
      completions: amounts.map((amountOfCompletions, index) => ({
        habitId: 'a',
        date: `2024-01-0${index + 1}T00:00:00.000Z`,
        amountOfCompletions,
      })),
    });
  const interval = (type: string, days: number | null, perDay: number, startDate?: string) => ({
    type,
    requiredNumberOfCompletions: days,
    requiredNumberOfCompletionsPerDay: perDay,
    startDate,
  });

  test('gives amounts where they say more than a tick', async () => {
    expect(await amountsIn(fileOf({}, [], [1, 0, 1]))).toEqual([null, null]);
    expect(await amountsIn(fileOf({}, [], [1, 3]))).toEqual([1, 3]);
    expect(await read(fileOf({ unit: 'km' }, [], [1]))).toMatchObject({
      rows: [{ amount: 1, result: null }],
      behaviors: [{ unit: { unit: 'km' } }],
    });
  });

  test.each([
    [interval('none', null, 1), undefined],
    [interval('none', null, 8), { days: 1, amount: 8 }],
    [interval('day', 1, 1), { times: 1, days: 1, amount: null }],
    [interval('week', 3, 1), { times: 3, days: 7, amount: null }],
    [interval('week', 3, 2), { times: 1, days: 7, amount: 6 }],
    [interval('month', 99, 1), { times: 30, days: 30, amount: null }],
  ])('has %j as the goal %j', async (given, goal) => {
    expect((await read(fileOf({}, [given]))).behaviors[0]!.goal).toEqual(
      goal && expect.objectContaining(goal),
    );
  });

  test('keeps what a goal asked before, and takes a habit to quit as one to break', async () => {
    const intervals = [
      interval('day', 1, 5, '2024-02-29T22:59:59.000Z'),
      interval('day', 1, 2, '2023-12-31T23:00:00.000Z'),
    ];
    expect((await read(fileOf({}, intervals))).behaviors[0]!.goal).toMatchObject({
      amount: 5,
      earlierGoals: [{ amount: 2, replacedOn: '2024-03-01' }],
    });
    expect((await read(fileOf({ isInverse: true }, intervals))).behaviors[0]!.goal).toEqual({
      goal: 'break',
    });
  });
});

describe('a list', () => {
  test.each([
    ['Amount', ['20', '1', '', '0'], [20, 1, null], undefined],
    ['Value', ['1', '0', '1'], [null, null], undefined],
    ['Done;Amount', ['yes;0', 'yes;', 'no;3', 'yes;2,5'], [0, null, 2.5], undefined],
    ['Amount', ['٢٫٥', '۱۲', '٠'], [2.5, 12, 0], undefined],
    ['Amount', ['$2.50', '$ 1,200'], [2.5, 1200], '$'],
    ['Amount', ['2,50 €'], [2.5], '€'],
    [
      'Amount',
      ['1 500', "2'000.5", '1,00,000', '0,125'],
      [1500, 2000.5, 100_000, 0.125],
      undefined,
    ],
    ['Amount', ['２．５', '1.25E+04'], [2.5, 12_500], undefined],
    ['Amount', ['1,500', '2,5'], [1.5, 2.5], undefined],
    ['Amount', ['1,500', '2.5'], [1500, 2.5], undefined],
    ['Amount', ['1 page', '20 pages'], [1, 20], 'pages'],
    ['Duration', ['1 hr', '2h', '3 hours'], [1, 2, 3], 'hours'],
    ['Count', ['۲۰', '۳۰', 'نصف'], [20, 30, null], undefined],
    ['Amount (optional)', ['30 pages'], [30], 'pages'],
    ['Amount;Unit', ['30;min', '45;'], [30, 45], 'min'],
    ['Minutes', ['30', '0'], [30, 0], 'minutes'],
    ['Distance (km)', ['5.25'], [5.25], 'km'],
  ])('with %s of %j has the amounts %j', async (header, cells, amounts, unit) => {
    const { rows, behaviors } = await read(listOf(header, ...cells));
    expect([pluck(rows, 'amount'), behaviors[0]!.unit?.unit]).toEqual([amounts, unit]);
  });

  test.each([
    [['1,500', '20'], [null, 20], '"1,500" could be 1500 or 1.5'],
    [['1.500', '2.5', '2,5'], [null, 2.5, 2.5], '"1.500" could be 1.5 or 1500'],
    [['1:30', '20'], [null, 20], 'no plain number, such as "1:30"'],
    [['30 min', '1 h'], [30, null], 'has amounts in "min", so one in "h" was left empty'],
    [['30', '1h', '45'], [30, null, 45], 'has amounts with no unit, so one in "h" was left empty'],
    [['1h', '45'], [1, null], 'has amounts in "h", so one with no unit was left empty'],
    [['9000', '10k'], [9000, null], 'no plain number, such as "10k"'],
    [['0.12345'], [0.123], 'rounded to three decimals'],
  ])('guesses nothing of %j, and says so', async (cells, amounts, warning) => {
    const { rows, warnings } = await read(listOf('Amount', ...cells));
    expect([pluck(rows, 'amount'), pluck(rows, 'result')]).toEqual([amounts, cells]);
    expect(warnings).toContainEqual(expect.stringContaining(warning));
  });

  test('reads 1,500 as the option says', async () => {
    const file = listOf('Amount', '1,500');
    expect([
      await amountsIn(file, 'decimal=point'),
      await amountsIn(file, 'decimal=comma'),
    ]).toEqual([[1500], [1.5]]);
  });

  test('takes any column as the amount that the option names, whichever way round older pairs are', async () => {
    expect(await amountsIn(listOf('Cigarettes', '12'), 'columns=Cigarettes:amount')).toEqual([12]);
    expect(await amountsIn(listOf('Result', '12'), 'columns=Result:amount')).toEqual([12]);
    expect((await read(listOf('Target', 'Bored'), 'columns=trigger:Target')).rows).toMatchObject([
      { trigger: 'Bored' },
    ]);
  });

  test.each([
    ['Done:amount', 'amount', '3', { amount: 3, result: '3' }],
    ['Result:amount', 'amount', 'Tired', { amount: null, result: 'Tired' }],
    ['notes:limit', 'limit', 'Tired', { description: 'Tired' }],
  ])('still takes %s for a pair that is the wrong way round', async (pair, header, cell, row) => {
    expect((await read(listOf(header, cell), `columns=${pair}`)).rows).toMatchObject([row]);
  });

  test.each([
    ['Amount;Limit (per week)', '2;4', { goal: 'break', amount: 4, days: 7 }],
    ['Amount;Monthly goal', '2;40', { goal: 'build', amount: 40, days: 30 }],
    ['Amount;Limit;Period', '2;4;week', { goal: 'break', amount: 4, days: 7 }],
    ['Amount;Limit;Period', '2;4;year', undefined],
    ['Amount;Goal', '2 km;5', { goal: 'build', amount: 5, days: 1 }],
    ['Reps;Max', '12;15', undefined],
  ])('with %s of %s has the goal %j', async (header, cells, goal) => {
    expect((await read(listOf(header, cells))).behaviors[0]!.goal).toEqual(
      goal && expect.objectContaining(goal),
    );
  });

  test('takes a limit from a day with nothing done, but not from a day to come', async () => {
    const { behaviors, rows } = await read(
      listOf('Done;Amount;Limit', 'yes;12;10', 'no;0;5', ';;2'),
    );
    expect([rows.length, behaviors[0]!.goal?.amount]).toEqual([1, 5]);
  });

  test('of urges has amounts under "Amount", and not under "Duration"', async () => {
    expect(await amountsIn(listOf('Trigger;Amount', 'Bored;3'))).toEqual([3]);
    expect(await amountsIn(listOf('Trigger;Duration', 'Bored;3'))).toEqual([null]);
  });

  test('brings a limit with each of its steps', async () => {
    const { behaviors, warnings } = await read(listOf('Amount;Limit', '9;10', '8;10', '5;5', '4;'));
    expect(behaviors[0]!.goal).toEqual({
      ...{ goal: 'break', times: 1, days: 1, amount: 5 },
      earlierGoals: [{ times: 1, days: 1, amount: 10, replacedOn: '2024-01-12' }],
    });
    expect(warnings).toContain('The goal for "Read" was read as at most 5 a day');
  });

  test('brings a target only beside amounts', async () => {
    expect((await read(listOf('Minutes;Goal', '9;20'))).behaviors[0]!.goal).toMatchObject({
      goal: 'build',
      amount: 20,
    });
    expect((await read(listOf('Goal', '20'))).behaviors[0]!.goal).toBeUndefined();
  });
});

test.each([
  [
    ['1.234', '0'],
    [1.234, 0],
  ],
  [
    ['12.500', '20'],
    [null, 20],
  ],
  [
    ['12.345', '2,5'],
    [12_345, 2.5],
  ],
])(
  'our own CSV, as it was written or saved again with %j, has the amounts %j',
  async (cells, amounts) => {
    const header =
      'occurredAt;trigger;behavior;description;reward;result;mood;urge;resisted;amount';
    const rows = cells.map((cell, index) => `2024-01-1${index};Bored;Read;;;;;;false;${cell}`);
    expect(await amountsIn([header, ...rows].join('\n'))).toEqual(amounts);
  },
);

describe('a grid', () => {
  const GRID = 'Date,Walk (park),Water (glasses)\n2024-01-01,1,8\n2024-01-02,1,1\n2024-01-03,0,0\n';
  const OPTION = 'columns=Water (glasses):habit';

  test('has amounts and a unit for a habit with numbers, and neither for one with ticks', async () => {
    const { rows, behaviors } = await read(GRID, OPTION);
    expect(pluck(rows, 'amount')).toEqual([null, 8, null, 1]);
    expect(behaviors.map(({ unit }) => unit?.unit)).toEqual([undefined, 'glasses']);
  });

  test.each([
    ['Goal,20,6', { goal: 'build', amount: 6 }],
    ['Limit,,6', { goal: 'break', amount: 6, days: 1 }],
    ['Weekly limit,,6', { goal: 'break', amount: 6, days: 7 }],
    ['Total,2,9\nDaily goal,,6', { goal: 'build', amount: 6 }],
    ['Total,2,9\nGoal,20,180', undefined],
  ])('that ends in %j has the goal %j', async (end, goal) => {
    const { behaviors } = await read(GRID + end, OPTION);
    expect(pluck(behaviors, 'goal')).toEqual([undefined, goal && expect.objectContaining(goal)]);
  });
});
