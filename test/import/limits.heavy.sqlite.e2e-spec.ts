// These are refused before any transaction begins, so one database is enough.
import { request } from 'node:http';
import { zipSync } from 'fflate';
import { MAIN } from '../../scripts/built-server.js';
import { times, type User } from '../support/client.js';
import { spawnServer } from '../support/command.js';
import { daylioBackup, zip } from '../support/importing.js';
import { useServer } from '../support/server.js';
import { emptyCells, ods, odsRow, withMerges, xlsx, xlsxParts } from '../support/workbooks.js';

const server = useServer();
let user: User;
beforeEach(async () => {
  user = await server.register();
});

const OVER = 100 * 2 ** 20 + 1;

test.each([
  ['announced', { 'content-length': String(OVER) }, 1],
  ['streamed', {}, OVER],
])('a body over 100 MiB, %s, gets 413 before it ends', async (_, headers, size) => {
  const upload = request(`${server.url}/api/v1/import`, {
    method: 'POST',
    headers: { ...headers, authorization: `Bearer ${user.token}` },
  });
  upload.write(Buffer.alloc(size, 'a'));
  const status = await new Promise((resolve, reject) =>
    upload
      .on('response', ({ statusCode }) => {
        resolve(statusCode);
      })
      .on('error', reject),
  );
  upload.destroy();
  expect(status).toBe(413);
});

test.each([
  ['rows', () => `date,cue,habit\n${'2024-01-01,a,b\n'.repeat(200_001)}`],
  [
    'activities',
    () => `full_date,mood,activities\n${`2024-01-01,good,${'a | '.repeat(1000)}\n`.repeat(201)}`,
  ],
  [
    'activities in bad rows',
    () => `full_date,mood,activities\n${`never,good,${'a | '.repeat(100_001)}\n`.repeat(2)}`,
  ],
  ['blank rows', () => `date,cue,habit\n${'\n'.repeat(1_100_000)}2024-01-01,a,b`],
  ['cells', () => `date,cue,habit${',x'.repeat(9997)}\n${`${','.repeat(9999)}1\n`.repeat(1000)}`],
  ['JSON entries', () => `{"entries":[${'{},'.repeat(200_001)}{}]}`],
  ['unpacked bytes', () => zipSync({ 'Habits.csv': Buffer.alloc(OVER) }, { level: 1 })],
])('too many %s get 413', async (_, file) => {
  expect((await user.import(file())).status).toBe(413);
});

const NOTE = 'word '.repeat(90);

test.each([
  ['spreadsheet', () => `date,cue,habit,note\n${`2024-01-01,a,b,${NOTE}\n`.repeat(200_001)}`],
  [
    'Daylio file',
    () =>
      `full_date,mood,activities,note\n${`2024-01-01,good,a | b,${NOTE}${NOTE}\n`.repeat(100_001)}`,
  ],
  ['JSON file', () => `{"entries":[${`{"description":"${NOTE}"},\n`.repeat(200_000)}{}]}`],
])(
  'a %s with one entry too many is refused by a server with no room for its text',
  async (_, file) => {
    const small = await spawnServer(server.storage, [
      process.execPath,
      '--max-old-space-size=120',
      MAIN,
    ]);
    expect((await user.at(small.url).import(file())).status).toBe(413);
    await small.stop();
  },
);

test('small files that claim a great deal are refused by a server with little memory', async () => {
  const small = await spawnServer(server.storage, [
    process.execPath,
    '--max-old-space-size=256',
    MAIN,
  ]);
  const [header, day] = [odsRow(['Date', 'Run']), [new Date('2024-01-01'), true]];
  const longText = { strings: [`<t>${'a\r'.repeat(400_000)}</t>`] };
  const list = [
    ['Date', 'Habit'],
    ['2024-01-01', 'Run'],
  ];
  const [tallInXlsx, tallInOds] = withMerges(list, ['A2:A1000000']);
  const sheetsOf = (count: number, rows: string) =>
    ods(Object.fromEntries(times(count, (index) => [`Sheet ${index}`, rows])));
  const files = {
    'a merge of a million rows': tallInXlsx!,
    'the same in .ods': tallInOds!,
    'one merge many times': xlsx({ Log: list }, { merges: Array(60).fill('A2:A200000') }),
    'too many entries in all sheets': sheetsOf(3, header + odsRow(day, 70_000)),
    'too many stacked tables': `Date,a\n${'2024-01-01,x\nDate,b\n2024-01-01,x\nDate,a\n'.repeat(600)}`,
    'a billion empty cells in a row': ods({ Log: header + odsRow([emptyCells(1e9), true]) }),
    'a billion empty rows': ods({ Log: header + odsRow([emptyCells(9)], 1e9) + odsRow(day) }),
    'a billion equal rows': ods({ Log: header + odsRow(day, 1e9) }),
    'one entry too many': ods({ Log: header + odsRow(day, 200_001) }),
    'a far row': xlsx({ Log: '<row r="1000000000"><c><v>1</v></c></row>' }),
    'a far column in each row': xlsx({ Log: '<row><c r="XFD"><v>1</v></c></row>'.repeat(1000) }),
    'one long text in each cell': xlsx(
      { Log: `<row>${'<c t="s"><v>0</v></c>'.repeat(1000)}</row>` },
      longText,
    ),
    'a part that unpacks too far': zip({
      ...xlsxParts({ Log: [] }),
      'xl/styles.xml': Buffer.alloc(OVER),
    }),
    'a diary of too many activities': daylioBackup({
      dayEntries: Array(201).fill({ tags: Array(1000).fill(1) }),
    }),
    'a grid of too many ticks': `Date${',a'.repeat(1000)}\n${`2024-01-01${',x'.repeat(1000)}\n`.repeat(201)}`,
  };
  for (const [name, file] of Object.entries(files)) {
    expect([name, (await user.at(small.url).import(file, 'sheet=*')).status]).toEqual([name, 413]);
  }
  await small.stop();
});

test("a backup's photos do not count toward what it unpacks to", async () => {
  const diary = { dayEntries: [{ datetime: 1_700_000_000_000 }] };
  const { body } = await user.import(
    daylioBackup(diary, { 'assets/photos/a': Buffer.alloc(OVER) }),
  );
  expect(body.created.entries).toBe(1);
});
