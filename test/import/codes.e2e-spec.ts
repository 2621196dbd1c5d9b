import { pluck, type User } from '../support/client.js';
import { type File, zip } from '../support/importing.js';
import { useServer } from '../support/server.js';
import { xlsx } from '../support/workbooks.js';

const server = useServer();
let user: User;
beforeEach(async () => {
  user = await server.register();
});

const answerTo = async (file: File, query = '') => (await user.import(file, query)).body;

test.each([
  ['a CSV file', 'Date,Habit\nsoon,Run', 'row 2, column "Date"', { row: 2, column: 'Date' }],
  [
    'a workbook',
    xlsx({
      Log: [
        ['Date', 'Habit'],
        ['soon', 'Run'],
      ],
    }),
    'Log, row 2, column "Date"',
    { sheet: 'Log', row: 2, column: 'Date' },
  ],
  [
    'a zip',
    zip({ 'Habits.csv': 'Position,Name\n001,Run', '001 Run/Checkmarks.csv': 'Date,Value\nsoon,2' }),
    '001 Run/Checkmarks.csv, row 2, column "Date"',
    { file: '001 Run/Checkmarks.csv', row: 2, column: 'Date' },
  ],
])('a problem in %s has its place in its params', async (_, file, field, place) => {
  expect((await answerTo(file)).problems).toEqual([
    {
      field,
      code: 'unreadableDate',
      params: { text: 'soon', ...place },
      message: 'is not a date that can be read: "soon". Write it like 2026-01-31 21:05',
    },
  ]);
});

test('a problem in JSON has its path', async () => {
  expect((await answerTo('{"habits":[3],"completions":[]}')).problems).toMatchObject([
    { field: 'habits.0', code: 'fileValueNotAnObject', params: { path: 'habits.0' } },
  ]);
});

test('a long cell is cut short in the params too', async () => {
  const { problems } = await answerTo(`Date,Habit\n${'n'.repeat(5000)},Run`);
  expect(problems[0].params.text).toBe(`${'n'.repeat(60)}…`);
});

test('each choice of a question has a code and params', async () => {
  const { problems, choices } = await answerTo('Date,Habit\n01/02/2026,Run');
  expect(pluck(problems, 'code')).toEqual(['ambiguousDateOrder']);
  expect(choices).toEqual([
    {
      option: 'dateOrder',
      value: 'dmy',
      label: 'The day is first: "01/02/2026" is 1 February',
      code: 'dayIsFirst',
      params: { text: '01/02/2026', month: 2, dayOfMonth: 1 },
    },
    {
      option: 'dateOrder',
      value: 'mdy',
      label: 'The month is first: "01/02/2026" is 2 January',
      code: 'monthIsFirst',
      params: { text: '01/02/2026', month: 1, dayOfMonth: 2 },
    },
  ]);
});

test('so has each choice of a dry run', async () => {
  const { choices } = await answerTo('Date,Habit,Amount\n2026-03-01,Run,"1,500"', 'dryRun=true');
  expect(choices).toMatchObject([
    { value: 'point', code: 'withDecimalPoint', params: { cell: '1,500', amount: 1500 } },
    { value: 'comma', code: 'withDecimalComma', params: { cell: '1,500', amount: 1.5 } },
  ]);
});

test('the warnings come with their codes and counts, in the same order', async () => {
  const report = await answerTo('Date,Habit,Weather\n2026-03-01,Run,Rain\n2026-03-02,Run,Sun');
  const noTrigger =
    'An entry has no trigger, and went under the placeholder "Unknown". The option trigger names another';
  expect(report.warnings).toEqual(['Column "Weather" was ignored', `${noTrigger} (2 times)`]);
  expect(report.warningDetails).toEqual([
    {
      code: 'columnIgnored',
      params: { column: 'Weather' },
      message: 'Column "Weather" was ignored',
      count: 1,
    },
    { code: 'entryWithoutTrigger', params: { name: 'Unknown' }, message: noTrigger, count: 2 },
  ]);
});

test('a row that is left out has the code of its reason', async () => {
  const { leftOut } = await answerTo('Date,Run\n2026-03-01,x\nTotal,1');
  expect(leftOut.rows).toEqual([
    { row: 3, reason: 'has no date: "Total 1"', code: 'rowHasNoDate', params: { text: 'Total 1' } },
  ]);
});
