import iconv from 'iconv-lite';
import { pluck, times, unique, type User } from '../support/client.js';
import { importingAs, zip } from '../support/importing.js';
import { useServer } from '../support/server.js';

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
  const ROWS = [
    {
      occurredAt: '2024-01-31T21:05:00.000+01:00',
      trigger: 'Café',
      behavior: 'Snack',
      description: 'Said "no", then\nyes',
      result: '5 €',
      mood: 'bad',
      urge: 7,
      resisted: false,
    },
    {
      occurredAt: '2024-02-01T12:00:00.000+01:00',
      trigger: 'Café',
      behavior: 'Walk',
      description: null,
      mood: null,
      urge: null,
      resisted: true,
    },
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

  test.each([
    ...[
      '31.01.2024 21:05',
      '1/31/24 9:05 PM',
      '31/1/2024 9:05\u202Fpm',
      '31 Jan 2024, 21:05',
      '31-Jan-24 21:05:00',
      '2024/01/31 21:05',
    ],
    ...[
      'Wednesday, January 31st, 2024 at 9:05 p.m.',
      '31. Januar 2024 21.05 Uhr',
      '31 janv. 2024 21h05',
      '2024年1月31日 21:05',
    ],
    ...['2024-01-31T20:05:00Z', '2024-01-31 21:05:00 +0100', '45322.878472', '1706731500'],
  ])('reads the date %s', async (date) => {
    expect((await imported(`date;cue;habit\n${date};a;b`)).rows).toMatchObject([
      { occurredAt: ROWS[0]!.occurredAt },
    ]);
  });

  test.each(['21:05', '9:05 PM', '21.05', '오후 9:05', '0.878472'])(
    'reads the time %s from its own column',
    async (time) => {
      const { rows } = await imported(
        `date;time;cue;habit\n2024-01-31;${time};a;b\n1/31/2024 12:00:00 AM;${time};a;b`,
        'timeZone=Asia/Tokyo',
      );
      expect(pluck(rows, 'occurredAt')).toEqual(times(2, () => '2024-01-31T21:05:00.000+09:00'));
    },
  );

  test.each(['7.0', '7,00', '7.00E+00', '7/10', '７'])('reads the urge %s', async (urge) => {
    expect((await imported(`date;cue;habit;urge\n2024-01-01;a;b;${urge}`)).rows[0].urge).toBe(7);
  });

  test.each([
    ['with a column added', ',', ',note to self', ' -1 '],
    ['with spaces after the commas', ', ', '', '-1'],
  ])('our own CSV %s is still ours', async (_, comma, extra, description) => {
    const header = 'occurredAt trigger behavior description reward result mood urge resisted'.split(
      ' ',
    );
    const file = `${header.join(comma)}${extra}\n${['2024-01-01', 'a', 'b', `"'${description}"`].join(comma)}`;
    expect(await imported(file)).toMatchObject({ format: 'csv', rows: [{ description }] });
  });

  describe('the order of day and month', () => {
    const file = (...dates: string[]) =>
      `date,cue,habit\n${dates.map((date) => `${date},a,b`).join('\n')}`;

    test('is asked for when no row settles it', async () => {
      expect(await refusal(file('03/03/2024', '01/02/2024'))).toEqual([
        expect.stringMatching(/^row 3, column "date" .*dateOrder=dmy/),
      ]);
    });

    test('must be the same in every row', async () => {
      expect(await refusal(file('13/02/2024', '02/13/2024'))).toEqual([
        expect.stringMatching(/^row 3.*row 2/),
      ]);
    });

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

  test.each([
    ['windows-1250', 'Zmęczenie po pracy, złość i późny wieczór'],
    ['windows-1250', 'Běh večer, čtení před spaním, cvičení'],
    ['windows-1251', 'Скука после обеда'],
    ['shift_jis', '退屈なとき'],
    ['gbk', '下午无聊的时候，工作压力很大'],
    ['euc-kr', '점심 먹고 지루할 때'],
  ])('in %s it is detected, and the warning says so', async (encoding, name) => {
    const file = iconv.encode(`date;cue;habit\n2024-01-01;${name};b`, encoding);
    expect(await imported(file)).toMatchObject({
      rows: [{ trigger: name }],
      warnings: [expect.stringMatching(new RegExp(`read as ${encoding}`, 'i'))],
    });
  });

  test.each([
    ['shift_jis', '散歩'],
    ['gbk', '跑步'],
    ['euc-kr', '운동'],
    ['macintosh', 'Café'],
    ['cp850', 'Café'],
  ])('a word or two in %s get the likely encodings to choose from', async (encoding, name) => {
    const file = iconv.encode(`date,cue,habit\n2024-01-01,${name},b`, encoding);
    expect(await refusal(file)).toEqual([expect.stringMatching(/line 2.*option encoding/)]);
    expect((await user.import(file)).body.choices).toContainEqual({
      option: 'encoding',
      value: encoding,
      label: expect.stringContaining(name),
    });
    expect((await imported(file, `encoding=${encoding}`)).rows[0].trigger).toBe(name);
  });

  test.each(['perché è così', 'à la crème', 'Löb på 20°C', 'don’t… “ok”', 'niño ¿qué?'])(
    'the Western %s is not taken for anything else',
    async (name) => {
      const file = iconv.encode(`date,cue,habit\n2024-01-01,${name},b`, 'windows-1252');
      expect((await imported(file)).rows[0].trigger).toBe(name);
    },
  );

  test('UTF-8 with one bad byte is told where', async () => {
    const file = Buffer.concat([
      Buffer.from('date,cue,habit\n2024-01-01,Café,Бег\n2024-01-02,a,'),
      Buffer.from([0xe9]),
    ]);
    expect(await refusal(file)).toEqual([expect.stringMatching(/middle of a character/)]);
    expect(await refusal(Buffer.concat([file, Buffer.from('\n')]))).toEqual([
      expect.stringMatching(/not valid utf-8 \(line 3/),
    ]);
  });

  test('rows caught between two stray quotes are pointed out', async () => {
    const { warnings } = await imported(
      'Date,Trigger (cue),Habit,Note\n2024-01-01,a,b,"oops\n2024-01-02,a,b,pizza 12"',
    );
    expect(warnings).toEqual([expect.stringMatching(/row 2 .*stray quote/)]);
  });

  test('well-quoted text that only looks like rows is kept', async () => {
    const { rows } = await imported(
      'date,cue,habit,note\n2024-01-01,a,b,"""No"", I said.\nRan 2.5 km, ate, read, slept"',
    );
    expect(rows[0].description).toBe('"No", I said.\nRan 2.5 km, ate, read, slept');
  });

  test('nothing is dropped in silence', async () => {
    const { warnings, rows } = await imported(
      'Diary\ndate,cue,habit,mood,Place\n2024-01-01,a,b,sad,Home\ndate,cue,habit,mood,Place\n2024-01-02,a,b,sad,',
    );
    expect(warnings).toEqual(
      [/row 1, above/, /row 4, which repeats/, /"Place" was ignored/, /"sad".*2 times/].map(
        (text) => expect.stringMatching(text),
      ),
    );
    expect(rows[0]).toMatchObject({ mood: null, result: 'sad' });
  });

  test.each([
    'columns=Tag:date,Anlass:trigger,Nr:ignore&moods=Mies:bad',
    `columns={"date":"Tag","Anlass":"cue"}&moods={"mies":"BAD"}`,
  ])('%s maps headers and moods', async (options) => {
    const file = 'Nr;Tag;Anlass;habit;mood\n1;2024-01-01;a;b;mies';
    expect(await refusal(file)).toEqual([
      expect.stringMatching(/no column for occurredAt.*"Anlass"/),
    ]);
    expect((await imported(file, options)).rows).toMatchObject([{ trigger: 'a', mood: 'bad' }]);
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

  test('at most 100 faults are listed', async () => {
    expect(await refusal(`date,cue,habit\n${'never,a,b\n'.repeat(500)}`)).toHaveLength(100);
  });

  test.each([
    ['date,cue,habit\n2024-01-01,a,"b\n2024-01-02,a,b', /row 2 opens a quote/],
    ['date,cue,habit\n2024-01-01,a,"b\n2024-01-02,a,"c"\n', /row 2 opens a quote/],
    ['date,cue,habit,note,description\n', /two columns for description/],
    [' \n', /empty/],
    ['%PDF-1.4\n\0\0\0\u0001 and much more of the same kind', /not text/],
    ['date,cue,habit\n2024-01-01,a\0,b', /row 2, column "cue" must not contain the NUL/],
    [zip({ '[Content_Types].xml': '', 'xl/workbook.xml': '' }), /workbook that is damaged/],
    [zip({ 'a.csv': 'date,cue,habit' }).subarray(0, 60), /damaged/],
  ])('unreadable file %#', async (file, message) => {
    expect(await refusal(file)).toEqual([expect.stringMatching(message)]);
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

describe('our JSON', () => {
  const FILE = {
    format: 'habit-journal',
    version: 1,
    entries: [
      {
        id: '1',
        triggerId: 't',
        behaviorId: 'b',
        occurredAt: '2024-01-01T10:00:00.000-05:00',
        description: 'Café',
      },
    ],
    triggers: [{ id: 't', name: 'a' }],
    behaviors: [{ id: 'b', name: 'b' }],
  };
  const pretty = JSON.stringify(FILE, null, 2);

  test.each([
    ['indented with CRLF and a byte-order mark', `\uFEFF${pretty.replaceAll('\n', '\r\n')}`],
    ['as UTF-16', iconv.encode(pretty, 'utf-16le', { addBOM: true })],
    ['as Windows-1252', iconv.encode(pretty, 'windows-1252')],
    ['with escapes', pretty.replace('é', '\\u00e9')],
  ])('%s is read', async (_, file) => {
    expect((await imported(file)).rows).toMatchObject([
      { description: 'Café', occurredAt: FILE.entries[0]!.occurredAt },
    ]);
  });

  test.each([
    [JSON.stringify({ ...FILE, version: 3 }), /^version .*newer/],
    [JSON.stringify({ ...FILE, triggers: [] }), /^entries.0.triggerId is not among/],
    [pretty.replace('Café', '\\ud800'), /^entries.0.description .*surrogate/],
    [pretty.replace('"version": 1,', '"version": 1,,'), /^line 3 is not valid JSON/],
    [pretty.slice(0, -5), /cut short/],
    [`// My journal\n${pretty}`, /^line 1 is not valid JSON/],
    [`${pretty}{}`, /not valid JSON/],
    [`{"a":${'['.repeat(100_000)}`, /20 deep/],
    ['[{"mood":"good"}]', /^format /],
  ])('bad file %#', async (file, message) => {
    expect(await refusal(file)).toEqual([expect.stringMatching(message)]);
  });

  test('an API token imports the entries, and not the settings', async () => {
    const { token } = await user.post('/auth/tokens', { name: 'x', scope: 'write' });
    const { body } = await user
      .as(token)
      .import(JSON.stringify({ ...FILE, settings: { timeZone: 'UTC' }, extra: 1 }));
    expect(body.warnings).toEqual([
      expect.stringContaining('"extra"'),
      expect.stringContaining('API token'),
    ]);
    expect((await user.get('/users/me')).timeZone).toBe('Europe/Berlin');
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
