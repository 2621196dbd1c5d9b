import iconv from 'iconv-lite';
import { times, unique, type User } from '../support/client.js';
import { importingAs, zip } from '../support/importing.js';
import { useServer } from '../support/server.js';
import { ROWS } from './spreadsheet-rows.js';

const server = useServer();
let user: User;
beforeEach(async () => {
  user = await server.register({ timeZone: 'Europe/Berlin' });
});

const { imported, refusal } = importingAs(() => user);

describe('a spreadsheet', () => {
  const TABLE = [
    ['When', 'Cue', 'Behaviour', 'Notes', 'Outcome', 'Mood', 'Craving', 'Resisted'],
    ['2024-01-31 21:05', 'Café', 'Snack', 'Said "no", then\nyes', '5 €', 'Bad', '7', 'no'],
    ['2024-02-01', 'café', 'Walk', '', '', '', '', 'x'],
  ];
  const saved = (delimiter = ',', table = TABLE) =>
    table
      .map((row) =>
        row
          .map((cell) => (/[",\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell))
          .join(delimiter),
      )
      .join('\n');
  const clean = saved();

  test.each([
    ['clean', clean],
    ['with a byte-order mark and CRLF', `\uFEFF${clean.replaceAll('\n', '\r\n')}\r\n`],
    ['with CR alone', clean.replaceAll('\n', '\r')],
    ['as UTF-16 with tabs', iconv.encode(saved('\t'), 'utf-16le', { addBOM: true })],
    ['as unmarked big-endian UTF-16', iconv.encode(clean, 'utf-16be')],
    ['as Windows-1252 with semicolons', iconv.encode(saved(';'), 'windows-1252')],
    ['decomposed', clean.replaceAll('é', 'e\u0301')],
    ["with Excel's sep line", `sep=;\n${saved(';')}`],
    ['with a title and blank rows', `My habits, 2024\n\n${clean.replace('\n', '\n\n,,,\n')}\n\n`],
    ['with spaces after commas', saved(', ')],
    [
      'with empty columns, in another order',
      saved(
        ',',
        TABLE.map((row) => ['', ...row.toReversed(), '']),
      ),
    ],
    ['zipped', zip({ 'habits.csv': clean })],
    ['zipped as ./habits.csv', zip({ './': '', './habits.csv': clean })],
    ['zipped with a / entry', zip({ '/': '', '/habits.csv': clean, 'Thumbs.db': 'x' })],
  ])('%s gives the same entries, once', async (_, file) => {
    const report = await imported(file);
    expect(report).toMatchObject({
      format: 'spreadsheet',
      created: { triggers: 1, behaviors: 2, entries: 2 },
      rows: ROWS,
    });
    expect((await user.import(clean)).body.duplicates).toBe(2);
  });

  describe('the order of day and month', () => {
    const file = (...dates: string[]) =>
      `date,cue,habit\n${dates.map((date) => `${date},a,b`).join('\n')}`;

    test('is settled by any one row, or by dateOrder', async () => {
      await imported(file('01/02/2024', '01/13/2024'));
      const { rows } = await imported(file('01/02/2024'), 'dateOrder=dmy');
      expect(rows.map((row: any) => row.occurredAt.slice(0, 10))).toEqual([
        '2024-01-02',
        '2024-01-13',
        '2024-02-01',
      ]);
    });
  });

  test('a bad file names row, column and cause, and stores nothing', async () => {
    const rows = [
      '2024-01-01,a,b,,',
      '',
      '2024-02-30,a,b,11,',
      '2024-01-01,a,,,maybe',
      '2999-01-01,a,b,,',
      '2024-01-01,a,b,1,no,extra',
      '2024-01-01 25:00,a,b,,',
    ];
    expect((await refusal(`date,cue,habit,urge,resisted\n${rows.join('\n')}`)).sort()).toEqual(
      [
        /^row 4, column "date" is not a date.*2024-02-30/,
        /^row 4, column "urge" must be a whole number from 0 to 10/,
        /^row 5, column "habit" must not be empty/,
        /^row 5, column "resisted" must be yes or no.*"maybe"/,
        /^row 6, column "date" must not be more than a day ahead/,
        /^row 7 has more cells/,
        /^row 8, column "date" is not a time/,
      ].map((text) => expect.stringMatching(text)),
    );
  });

  test('identical rows are separate entries, and a later file adds only what is new', async () => {
    const file = (count: number) => `date,cue,habit\n${'2024-01-01,a,b\n'.repeat(count)}`;
    const { rows } = await imported(file(2));
    await user.ok('PATCH', `/entries/${rows[0].id}`, { mood: 'good' });
    await user.ok('PATCH', `/triggers/${rows[0].triggerId}`, { name: 'Renamed' });
    expect(await imported(file(2), 'timeZone=UTC')).toMatchObject({
      created: { triggers: 0, entries: 0 },
      duplicates: 2,
    });
    expect(await imported(file(3))).toMatchObject({ created: { entries: 1 }, duplicates: 2 });
  });

  test('a dry run gives the same report, from the query or from a form', async () => {
    const form = new FormData();
    form.append('file', new Blob([clean]), 'habits.csv');
    form.append('dryRun', 'true');
    const reports = [
      await user.post('/import', form),
      (await user.import(clean, 'dryRun=true')).body,
    ];
    expect(await user.list('/triggers')).toEqual([]);
    form.delete('dryRun');
    const real = await user.post('/import', form);
    expect(real.created.entries).toBe(2);
    expect(reports).toMatchObject(times(2, () => ({ ...real, id: null })));
  });

  test('it uses a shared behavior, and publishes none', async () => {
    const [other, name] = [await server.register(), unique('Shared')];
    await other.post('/behaviors', { name });
    const catalogue = await other.list('/behaviors');
    expect(
      await imported(`date,cue,habit\n2024-01-01,a,${name}\n2024-01-01,a,Secret`),
    ).toMatchObject({
      created: { behaviors: 1 },
      warnings: [expect.stringContaining("somebody else's shared")],
    });
    expect(await other.list('/behaviors')).toEqual(catalogue);
  });
});

test('a missing or malformed upload gets 400', async () => {
  expect(await user.status('POST', '/import')).toBe(400);
  for (const type of ['multipart/form-data', 'multipart/form-data; boundary=x']) {
    const cut = Buffer.from(
      '--x\r\nContent-Disposition: form-data; name="file"; filename="a"\r\n\r\ndate',
    );
    expect(await user.status('POST', '/import', cut, { 'content-type': type })).toBe(400);
  }
});
