import { pluck, times, type User } from '../support/client.js';
import { importingAs, zip } from '../support/importing.js';
import { useServer } from '../support/server.js';
import { ods, xlsx } from '../support/workbooks.js';

const server = useServer();
let user: User;
beforeEach(async () => {
  user = await server.register();
});
const { imported, refusal, choices } = importingAs(() => user);

const cellsOf = (text: string) => text.split('\n').map((line) => line.split(','));

/** The grid is at B5, and the table of sums beside it has the better header. */
const BESIDE_SUMS = [
  'Spring,,,,,Date,Share',
  ',,,,,2026-03-01,50%',
  ',,,,,2026-03-02,100%',
  '',
  ',Habit,2026-03-01,2026-03-02',
  ',Read,x,x',
  ',Run,,x',
  ',Swim,x,',
].join('\n');
const WITHOUT_SWIM = ['2026-03-01 Read', '2026-03-02 Read', '2026-03-02 Run'];

describe.each([
  ['CSV', (text: string) => text],
  ['.xlsx', (text: string) => xlsx({ Log: cellsOf(text) })],
  ['.ods', (text: string) => ods({ Log: cellsOf(text) })],
])('a range in %s', (_, saved) => {
  test.each([
    ['B5:D7', 3],
    ['$b$5:$d$7', 3],
    ['B5:C', 2],
    ['B5', 4],
    ['A4', 4],
  ])('%s gives %d entries, and no word of the rest', async (range, entries) => {
    expect(await imported(saved(BESIDE_SUMS), `range=${range}&trigger=Home`)).toMatchObject({
      created: { entries },
      leftOut: { count: 0 },
      warnings: expect.not.arrayContaining([expect.stringMatching(/Skipped|Column/)]),
    });
  });

  test('is offered where the layout is not understood', async () => {
    expect(await choices(saved(BESIDE_SUMS))).toEqual(['range=B5:D']);
  });

  test('may be far down, and takes the month from above it', async () => {
    const file = saved(
      `${'Notes,\n'.repeat(9000)}May 2025,\n,8,9\nRead,,x\n${'\n'.repeat(60)}Run,x`,
    );
    expect((await imported(file, 'range=A9002')).days).toEqual([
      '2025-05-08 Run',
      '2025-05-09 Read',
    ]);
  });

  test('picks one of two months side by side', async () => {
    const file = saved('March 2026,,,April 2026,\nDay,Read,,Day,Read\n1,x,,2,x');
    expect((await imported(file, 'range=D2:E')).days).toEqual(['2026-04-02 Read']);
  });

  test.each([
    ['K20', /^range has no filled cell/],
    ['C5', /row 5 begins with a date/],
    ['D7:B5', /^range must be a cell/],
    ['5B', /^range must be a cell/],
  ])('%s is refused with its cause', async (range, message) => {
    expect(await refusal(saved(BESIDE_SUMS), `range=${range}`)).toEqual([
      expect.stringMatching(message),
    ]);
  });
});

test('a range adds nothing that a wider one has stored', async () => {
  expect((await imported(BESIDE_SUMS, 'range=B5:D7')).days).toEqual(WITHOUT_SWIM);
  expect(await imported(BESIDE_SUMS, 'range=B5')).toMatchObject({
    created: { entries: 1 },
    duplicates: 3,
  });
});

test('a range is refused for a file that has no cells', async () => {
  expect(await refusal('{"habits":[]}', 'range=A1')).toEqual([
    expect.stringMatching(/^range is only/),
  ]);
});

test('a column with no header goes by its number in the sheet', async () => {
  const file = 'x,Date,,\nx,2026-03-01,Run,x';
  expect(await refusal(file, 'range=B1&columns=4:habit')).toEqual([
    expect.stringContaining('has no name for column 4'),
  ]);
  expect((await imported(file, 'range=B1&columns=3:behavior')).days).toEqual(['2026-03-01 Run']);
});

describe('the cells', () => {
  test('come with a refusal and with a dry run, and not with an import', async () => {
    const file = xlsx({ Notes: [['Hello']], Log: cellsOf(BESIDE_SUMS) });
    const refused = await user.import(file);
    expect(refused.body.cells).toMatchObject({
      sheet: 'Log',
      sheets: [
        { name: 'Notes', isRead: false },
        { name: 'Log', isRead: true },
      ],
      headerRow: 1,
      headers: ['Spring', '2', '3', '4', 'Date', 'Share'],
    });
    expect(pluck(refused.body.cells.rows, 'row')).toEqual([1, 2, 3, 5, 6, 7, 8]);
    expect(refused.body.cells.rows[5].cells).toEqual([
      { column: 2, text: 'Run' },
      { column: 4, text: 'x' },
    ]);

    const tried = await user.import(file, 'range=B5&dryRun=true');
    expect(tried.body.cells).toMatchObject({
      headerRow: 5,
      firstColumn: 2,
      rows: refused.body.cells.rows,
    });
    expect((await user.import(file, 'range=B5')).body).not.toHaveProperty('cells');
  });

  test('are few and short, however large the sheet is', async () => {
    const line = times(300, () => `a${'😀'.repeat(100)}`);
    const { cells } = (await user.import(xlsx({ Log: times(70, () => line) }))).body;
    expect([cells.rows.length, cells.rows[0].cells.length, cells.headers.length]).toEqual([
      50, 52, 52,
    ]);
    expect(cells.rows[0].cells[0].text).toBe(`a${'😀'.repeat(29)}\uFFFD`);
  });
});

describe('several sheets', () => {
  const day = (date: string) => cellsOf(`Date,Read\n${date},x\nTotal,1`);
  const file = xlsx({ A: day('2026-03-01'), B: day('2026-04-01'), C: day('2026-04-01') });

  test('go in as one import, which tells the sheet of each row that it left out', async () => {
    const report = await imported(file, 'sheet=*');
    expect(report).toMatchObject({ created: { entries: 2 }, duplicates: 1 });
    expect(report.leftOut).toMatchObject({
      count: 3,
      rows: ['A', 'B', 'C'].map((sheet) => ({ sheet, row: 3, reason: 'has no date: "Total 1"' })),
    });
    expect(await imported(file, 'sheet=B')).toMatchObject({
      created: { entries: 0 },
      duplicates: 1,
    });
  });

  test('can be named in a form, and beside the name of their file in a zip', async () => {
    const form = new FormData();
    for (const name of ['log.xlsx', 'A', 'B']) form.append('sheet', name);
    form.append('file', new Blob([Buffer.from(zip({ 'log.xlsx': file, 'other.csv': 'a' }))]));
    const response = await fetch(`${server.url}/api/v1/import`, {
      method: 'POST',
      headers: { authorization: `Bearer ${user.token}` },
      body: form,
    });
    expect(await response.json()).toMatchObject({ created: { entries: 2 } });
  });
});
