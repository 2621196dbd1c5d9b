import iconv from 'iconv-lite';
import { pluck, times } from '../support/client.js';
import { zip } from '../support/importing.js';
import { readingIn } from './read.js';
import { ROWS } from './spreadsheet-rows.js';

const { read, refused, refusal } = readingIn('Europe/Berlin');

describe('a spreadsheet', () => {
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
    expect((await read(`date;cue;habit\n${date};a;b`)).rows).toMatchObject([
      { occurredAt: ROWS[0]!.occurredAt },
    ]);
  });

  test.each(['21:05', '9:05 PM', '21.05', '오후 9:05', '0.878472'])(
    'reads the time %s from its own column',
    async (time) => {
      const { rows } = await read(
        `date;time;cue;habit\n2024-01-31;${time};a;b\n1/31/2024 12:00:00 AM;${time};a;b`,
        'timeZone=Asia/Tokyo',
      );
      expect(pluck(rows, 'occurredAt')).toEqual(times(2, () => '2024-01-31T21:05:00.000+09:00'));
    },
  );

  test.each(['7.0', '7,00', '7.00E+00', '7/10', '７'])('reads the urge %s', async (urge) => {
    expect((await read(`date;cue;habit;urge\n2024-01-01;a;b;${urge}`)).rows[0].urge).toBe(7);
  });

  test.each([
    ['with a column added', ',', ',note to self', ' -1 '],
    ['with spaces after the commas', ', ', '', '-1'],
  ])('our own CSV %s is still ours', async (_, comma, extra, description) => {
    const header = 'occurredAt trigger behavior description reward result mood urge resisted'.split(
      ' ',
    );
    const file = `${header.join(comma)}${extra}\n${['2024-01-01', 'a', 'b', `"'${description}"`].join(comma)}`;
    expect(await read(file)).toMatchObject({ format: 'csv', rows: [{ description }] });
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
    expect(await read(file)).toMatchObject({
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
    expect((await refused(file)).choices).toContainEqual({
      option: 'encoding',
      value: encoding,
      label: expect.stringContaining(name),
      code: 'textInEncoding',
      params: { encoding, text: expect.stringContaining(name) },
    });
    expect((await read(file, `encoding=${encoding}`)).rows[0].trigger).toBe(name);
  });

  test.each(['perché è così', 'à la crème', 'Löb på 20°C', 'don’t… “ok”', 'niño ¿qué?'])(
    'the Western %s is not taken for anything else',
    async (name) => {
      const file = iconv.encode(`date,cue,habit\n2024-01-01,${name},b`, 'windows-1252');
      expect((await read(file)).rows[0].trigger).toBe(name);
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
    const { warnings } = await read(
      'Date,Trigger (cue),Habit,Note\n2024-01-01,a,b,"oops\n2024-01-02,a,b,pizza 12"',
    );
    expect(warnings).toEqual([expect.stringMatching(/row 2 .*stray quote/)]);
  });

  test('well-quoted text that only looks like rows is kept', async () => {
    const { rows } = await read(
      'date,cue,habit,note\n2024-01-01,a,b,"""No"", I said.\nRan 2.5 km, ate, read, slept"',
    );
    expect(rows[0].description).toBe('"No", I said.\nRan 2.5 km, ate, read, slept');
  });

  test('nothing is dropped in silence', async () => {
    const { warnings, rows } = await read(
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
    expect((await read(file, options)).rows).toMatchObject([{ trigger: 'a', mood: 'bad' }]);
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
});

test('UTF-8 with one stray byte is told where that is, and offered no encoding that garbles the rest', async () => {
  const file = Buffer.concat([
    Buffer.from('Date,Habit,Note\n2026-03-01,Tea,\n2026-03-02,Tea,Crème brûlée '),
    Buffer.from([0xe9]),
  ]);
  expect(await refusal(Buffer.concat([file, Buffer.from('!')]))).toEqual([
    expect.stringMatching(/not valid utf-8 \(line 3.*Mend that place/),
  ]);
});

test.each(['2026 Sun Mar 1 9:05 PM', '2026 Sunday, March 1 21:05'])(
  '%s has its weekday inside',
  async (date) => {
    const { rows } = await read(`Date;Habit\n${date};Run`);
    expect(rows[0].occurredAt).toMatch(/^2026-03-01T21:05/);
  },
);
