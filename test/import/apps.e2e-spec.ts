import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { pluck, type User } from '../support/client.js';
import { daylioBackup, type File, importingAs, journalOf, zip } from '../support/importing.js';
import { useServer } from '../support/server.js';
import { ods, xlsx } from '../support/workbooks.js';

const server = useServer();
let user: User;
beforeEach(async () => {
  user = await server.register({ timeZone: 'Europe/Berlin' });
});
const { imported, refusal, choices } = importingAs(() => user);
const warning = (text: RegExp) => expect.arrayContaining([expect.stringMatching(text)]);

const DAYLIO_HEADER = 'full_date,date,weekday,time,mood,activities,note_title,note\n';
const DIARY = {
  customMoods: [
    { id: 1, custom_name: '', mood_group_id: 1 },
    { id: 9, custom_name: 'drained', mood_group_id: 4 },
  ],
  tags: [
    { id: 3, name: 'run' },
    { id: 4, name: 'friends ' },
  ],
  dayEntries: [
    {
      ...{ year: 2024, month: 0, day: 31, hour: 21, minute: 5 },
      ...{ datetime: Date.parse('2024-01-31T21:05:42.500-05:00'), timeZoneOffset: -18_000_000 },
      ...{
        mood: 1,
        tags: [3, 4],
        note_title: 'Trip',
        note: '<div>One</div><div><font color="#f00">two</font> &#233;</div>',
      },
    },
    {
      datetime: Date.parse('2024-02-01T08:00+01:00'),
      timeZoneOffset: 3_600_000,
      mood: 9,
      tags: [],
      note: '',
    },
  ],
};

describe("Daylio's backup", () => {
  test('has the offset, and the level of every mood', async () => {
    expect(await imported(daylioBackup(DIARY, { 'assets/photos/2024/1/a': 'x' }))).toMatchObject({
      format: 'daylio',
      triggers: [{ name: 'Daylio', placeholder: true }],
      warnings: [expect.stringMatching(/Photos.*1 file/)],
      rows: [
        {
          occurredAt: '2024-01-31T21:05:42.500-05:00',
          behavior: 'run',
          mood: 'great',
          description: 'Trip\n\nOne\ntwo é',
        },
        { behavior: 'friends', mood: 'great', description: null },
        { behavior: 'Mood check-in', mood: 'bad', result: null },
      ],
    });
  });

  test("after the diary's CSV adds no entry, and fills the moods that the CSV left empty", async () => {
    await imported(
      `${DAYLIO_HEADER}2024-02-01,,,08:00,drained,,,\n2024-01-31,,,9:05 pm,loistava,run | friends,Trip,One<br>two é`,
    );
    const { duplicates, rows } = await imported(daylioBackup(DIARY));
    expect([duplicates, pluck(rows, 'mood'), pluck(rows, 'result')]).toEqual([
      3,
      ['great', 'great', 'bad'],
      [null, null, null],
    ]);
  });

  test('is read unzipped too, and a fault is named by its path', async () => {
    const base64 = (diary: object) => Buffer.from(JSON.stringify(diary)).toString('base64');
    expect(await refusal(base64({ ...DIARY, dayEntries: [{ datetime: 'noon' }] }))).toEqual([
      expect.stringMatching(/^dayEntries.0.datetime must be/),
    ]);
    expect((await imported(base64(DIARY))).created.entries).toBe(3);
  });
});

describe("Daylio's CSV", () => {
  const withMoods = (moods: string[]) =>
    DAYLIO_HEADER + moods.map((mood, day) => `2024-01-0${day + 1},,,20:00,${mood},,,`).join('\n');

  test.each([
    'wspaniale,dobrze,tak sobie,źle,okropnie',
    'Super,Gut,Ok,Schlecht,Lausig',
    'super,bien,mouais,mauvais,horrible',
    'alla grande,bene,così così,male,malissimo',
  ])('has the moods %s', async (moods) => {
    expect(pluck((await imported(withMoods(moods.split(',')))).rows, 'mood')).toEqual([
      'great',
      'good',
      'okay',
      'bad',
      'struggling',
    ]);
  });

  test("does not take somebody's own mood for another language's", async () => {
    expect(pluck((await imported(withMoods(['rad', 'meh', 'horrible']))).rows, 'mood')).toEqual([
      'great',
      'okay',
      null,
    ]);
  });

  test('has times as phones write them, and leaves out a column when told', async () => {
    const file = `${DAYLIO_HEADER}2024-01-01,,,20 h 05,good,a | b,,Secret\n2024-01-02,,,晚上8:05,good,,,\n2024-01-03,,,凌晨12:05,good,,,`;
    const { format, rows } = await imported(file, 'columns=note:ignore');
    expect([
      format,
      rows[0].description,
      rows.map((row: any) => row.occurredAt.slice(11, 16)),
    ]).toEqual(['daylio', null, ['20:05', '20:05', '20:05', '00:05']]);
  });

  test('spreads a long note over the entries of its row, and says what does not fit', async () => {
    const note = `${'😀'.repeat(10_000)}the end`;
    const { rows, warnings } = await imported(
      `${DAYLIO_HEADER}2024-01-01,,,20:00,good,a | b,,${note}\n2024-01-02,,,20:00,good,a,,${note}`,
    );
    expect(pluck(rows, 'description')).toEqual([note.slice(0, -7), 'the end', note.slice(0, -7)]);
    expect(warnings).toEqual([
      expect.stringMatching(/row 2.*goes on/),
      expect.stringMatching(/row 3.*7 characters.*"the end"/),
    ]);
  });
});

const HABITS = `Position,Name,Type,Question,Description,FrequencyNumerator,FrequencyDenominator,Color,Unit,Target Type,Target Value,Archived?
001,"Read, a lot",YES_NO,,,3,7,#fff,,,,false
002,Run,NUMERICAL,,,1,1,#fff,km,AT_LEAST,5.0,true
003,run,YES_NO,,,1,30,#fff,,,,false
004,Smoke,NUMERICAL,,,1,1,#fff,,AT_MOST,0.0,false
`;
const OVERVIEW =
  'Date,Read, a lot,Run,run,Smoke,\n2024-01-03,YES_MANUAL,2500,YES_MANUAL,NO,\n2024-01-02,SKIP,0,YES_AUTO,UNKNOWN,\n';
const LOOP = {
  'Habits.csv': HABITS,
  'Checkmarks.csv': OVERVIEW,
  '001 Read a lot/Checkmarks.csv': 'Date,Value,Notes\n2024-01-03,YES_MANUAL,\n2024-01-02,SKIP,\n',
  '002 Run/Checkmarks.csv': 'Date,Value,Notes\n2024-01-03,2500,\n',
  '003 run/Checkmarks.csv': 'Date,Value,Notes\n2024-01-03,YES_MANUAL,\n2024-01-02,YES_AUTO,\n',
  '004 Smoke/Checkmarks.csv': 'Date,Value,Notes\n',
};
const LOOP_DAYS = ['2024-01-03 Read, a lot', '2024-01-03 Run', '2024-01-03 run (2)'];

describe('Loop', () => {
  test.each([
    ['whole', LOOP],
    ['without its folders', { 'Habits.csv': HABITS, 'Checkmarks.csv': OVERVIEW }],
    [
      'with positions in Arabic digits',
      { ...LOOP, 'Habits.csv': HABITS.replace(/^00(\d)/gm, (_, digit) => `٠٠${'٠١٢٣٤'[digit]}`) },
    ],
  ])('its zip, %s, has goals, days off, archives and namesakes', async (_, files) => {
    expect(await imported(zip(files))).toMatchObject({
      days: LOOP_DAYS,
      behaviors: [
        {
          name: 'Read, a lot',
          goal: 'build',
          times: 3,
          days: 7,
          since: '2024-01-03',
          skips: ['2024-01-02'],
          archived: false,
        },
        { name: 'Run', goal: 'build', times: 1, days: 1, archived: true },
        { name: 'run (2)', times: 1, days: 30, archived: false },
        { name: 'Smoke', goal: 'break' },
      ],
    });
    expect(await imported(zip(LOOP))).toMatchObject({
      id: null,
      duplicates: 3,
      warnings: expect.not.arrayContaining([expect.stringContaining('differs')]),
    });
  });

  const NUMBERS = 'Date,Read, a lot,Run,run,Smoke,\n2024-01-03,2,2500,2,0,\n2024-01-02,3,0,1,-1,\n';
  test.each([
    ['names', OVERVIEW],
    ['numbers', NUMBERS],
    ['objects', NUMBERS.replace(/(?<=,)(-?\d+)(?=,)/g, 'Entry(timestamp=2024-01-03, value=$1)')],
    [
      'names, zipped with the scores',
      zip({ 'Checkmarks.csv': OVERVIEW, 'Scores.csv': 'Date,Run,\n' }),
    ],
  ])('its Checkmarks.csv alone is read, in %s', async (_, file) => {
    expect(await imported(file)).toMatchObject({
      format: 'loop',
      days: LOOP_DAYS,
      behaviors: [{ skips: ['2024-01-02'] }, {}, {}, {}],
    });
    expect((await imported(zip(LOOP))).created.entries).toBe(0);
  });

  test('a home-made grid of 0 and 1 is not taken for it', async () => {
    expect(await imported('Date,Read,Run,\n2024-01-03,1,0,\n2024-01-02,1,1,')).toMatchObject({
      format: 'spreadsheet',
      created: { entries: 3 },
    });
  });

  test('a newer export brings an archive mark, but not what was removed here', async () => {
    const [read, run] = (await imported(zip(LOOP))).behaviors;
    await user.ok('PUT', `/behaviors/${read.id}/goal`, { goal: null });
    await user.ok('DELETE', `/behaviors/${read.id}/skips/2024-01-02`);
    await user.ok('DELETE', `/behaviors/${run.id}/archive`);
    expect(
      (
        await imported(
          zip({ ...LOOP, 'Habits.csv': HABITS.replace('3,7,#fff,,,,false', '3,7,#fff,,,,true') }),
        )
      ).behaviors,
    ).toMatchObject([{ goal: null, skips: [], archived: true }, { archived: false }, {}, {}]);
  });
});

const HABITBULL = `HabitName,HabitDescription,HabitCategory,CalendarDate,Value,CommentText
Run,Round the park,Fitness,2024-01-01,1,Cold
Run,Round the park,Fitness,2024-01-02,0,
Pages,,Mind,2024-01-01,30,
Pages,,Mind,2024-01-02,-2150000000,
`;
const STREAKS = `task_id,title,icon,entry_type,entry_date,entry_timestamp,quantity,page
A,Run,shoe,completed_manually,20240101,2024-01-02T03:00:00Z,0.0,0
A,Run,shoe,missed_auto,20240102,2024-01-03T03:00:00Z,0.0,0
A,Run,shoe,skipped_manually,20240103,2024-01-04T03:00:00Z,0.0,0
`;
const WAY_OF_LIFE =
  'Date,Run,Notes (Run),Read,Notes (Read)\n2024-01-01,Green,Cold,Red,-\n2024-01-02,Red,Rain,-,-\n2024-01-03,Blue,-,-,-\n';
const HABITKIT = JSON.stringify({
  habits: [{ id: 'a', name: 'Run', description: 'Round the park', archived: true }],
  completions: [
    {
      habitId: 'a',
      date: '2023-12-31T15:00:00.000Z',
      timezoneOffsetInMinutes: 540,
      amountOfCompletions: 3,
      note: 'Cold',
    },
    {
      habitId: 'a',
      date: '2024-01-01T15:00:00.000Z',
      timezoneOffsetInMinutes: 540,
      amountOfCompletions: 0,
      note: null,
    },
  ],
});
const BEAVER = JSON.stringify({
  habits: [
    {
      name: 'Run',
      status: 'archive',
      records: [
        { day: '2024-01-01', done: true, text: 'Cold' },
        { day: '2024-01-02', done: false, text: 'Rain' },
      ],
    },
  ],
});

const RUN = {
  trigger: 'Unknown',
  behavior: 'Run',
  occurredAt: '2024-01-01T12:00:00.000+01:00',
  timeKnown: false,
};
const COLD_RUN = { ...RUN, description: 'Cold', result: null };

test.each([
  [
    'habitbull',
    HABITBULL,
    {
      rows: [COLD_RUN, { behavior: 'Pages', result: '30' }],
      behaviors: [{}, { description: 'Round the park' }],
    },
  ],
  ['streaks', STREAKS, { rows: [RUN], behaviors: [{ skips: ['2024-01-03'] }] }],
  [
    'way-of-life',
    WAY_OF_LIFE,
    { rows: [COLD_RUN], behaviors: [{ skips: ['2024-01-03'] }], warnings: warning(/"Rain"/) },
  ],
  [
    'habitkit',
    HABITKIT,
    {
      rows: [{ ...COLD_RUN, occurredAt: '2024-01-01T12:00:00.000+09:00', result: '3' }],
      behaviors: [{ description: 'Round the park', archived: true }],
    },
  ],
  [
    'beaver',
    BEAVER,
    { rows: [COLD_RUN], behaviors: [{ archived: true }], warnings: warning(/"Rain"/) },
  ],
])(
  '%s gives only what was done, and once, even if a note changes',
  async (format, file, expected) => {
    expect(await imported(file)).toMatchObject({ format, ...expected });
    expect(await imported(file.replace('Cold', 'Icy'))).toMatchObject({
      id: null,
      duplicates: expected.rows.length,
    });
  },
);

test.each<[File, RegExp]>([
  ['SQLite format 3\0\u0010\0\u0001', /Loop's \.db backup.*Export as CSV/],
  [Buffer.from('d0cf11e0a1b11ae1', 'hex'), /\.xls.*Save it as \.xlsx/],
  ['%PDF-1.7\n', /is a PDF/],
  [gzipSync('Date,Habit'), /gzip/],
  ['<!DOCTYPE html><table>', /web page/],
  ['{"entries":[]}', /not from GET \/export, Daylio, HabitKit or Beaver/],
  [zip({ 'Index/Document.iwa': '', 'preview.jpg': '' }), /Numbers.*export it to Excel/],
  [zip({ '[Content_Types].xml': '', 'word/document.xml': '' }), /text document/],
  [zip({ 'a.jpg': '', 'b.jpg': '' }), /zip that holds "a.jpg", "b.jpg"/],
  [HABITS, /Loop's list of habits.*zip whole/],
  [zip({ 'Habits.csv': HABITS, 'Scores.csv': '' }), /not their check marks/],
  ['Date,Run,\n2024-01-01,0.2557,\n', /Loop's scores/],
  [LOOP['001 Read a lot/Checkmarks.csv'], /of one habit/],
  ['Date,a,b,c,\n2024-01-01,YES_MANUAL,NO,\n', /a name holds a comma/],
])('a file that is not read is told what it is, and what to send %#', async (file, message) => {
  expect(await refusal(file)).toEqual([expect.stringMatching(message)]);
});

test('a zip of several tables asks which', async () => {
  const file = zip({ 'a.csv': STREAKS, 'b.csv': HABITBULL, 'readme.md': '' });
  expect(await choices(file)).toEqual(['sheet=a.csv', 'sheet=b.csv']);
  expect((await imported(file, 'sheet=b.csv')).format).toBe('habitbull');
});

describe('a damaged or cut-off file gives no 5xx, and nothing is stored by half', () => {
  const GRID = [
    ['Date', 'Read', 'Run'],
    [new Date('2024-01-01'), true, false],
    [new Date('2024-01-02'), true, true],
  ];
  const damage = fc.record({
    isCut: fc.boolean(),
    at: fc.noBias(fc.nat(9999)),
    byte: fc.noBias(fc.nat(255)),
  });
  const OWN = JSON.stringify({
    ...{
      format: 'habit-journal',
      version: 2,
      triggers: [{ id: 't', name: 'a' }],
      behaviors: [{ id: 'b', name: 'b' }],
    },
    entries: [{ triggerId: 't', behaviorId: 'b', occurredAt: '2024-01-01' }],
  });

  test.each<[string, File]>([
    ['xlsx', xlsx({ Log: GRID })],
    ['ods', ods({ Log: GRID })],
    ['Daylio backup', daylioBackup(DIARY)],
    ['Loop zip', zip(LOOP)],
    ['our JSON', OWN],
    ['Daylio JSON', JSON.stringify(DIARY)],
    ['HabitKit', HABITKIT],
    ['Beaver', BEAVER],
    ['Daylio CSV', `${DAYLIO_HEADER}2024-01-01,,,20:00,good,a | b,,"x, y"\n`],
    ['Loop overview', OVERVIEW],
    ['HabitBull', HABITBULL],
    ['Streaks', STREAKS],
    ['Way of Life', WAY_OF_LIFE],
    ['turned grid', 'Habit,2026-03-01,2026-03-02\nRead,x,x\nRun,,x'],
  ])('%s', async (_, file) => {
    const whole = Buffer.from(file);
    const { created } = (await user.import(whole, 'dryRun=true')).body;
    await fc.assert(
      fc.asyncProperty(damage, async ({ isCut, at, byte }) => {
        const place = 1 + (at % (whole.length - 1));
        const damaged = isCut
          ? whole.subarray(0, place)
          : Buffer.from(whole).fill(byte, place, place + 1);
        const { status, body } = await user.import(damaged);
        expect([200, 413, 422]).toContain(status);
        if (status !== 200) return;
        // A zip has checksums, and JSON an end. Other text that is cut at a row is a shorter file.
        const showsDamage = typeof file !== 'string' || (isCut && file.startsWith('{'));
        if (showsDamage) expect(body.created).toEqual(created);
        if (body.id)
          expect(await user.ok('DELETE', `/imports/${body.id}`)).toEqual({
            removed: body.created.entries,
            kept: 0,
          });
      }),
      { numRuns: 25 },
    );
    expect(await journalOf(user)).toEqual({ rows: [], days: [], triggers: [], behaviors: [] });
  });
});

describe('Daylio', () => {
  const HEADER = '\uFEFFfull_date,date,weekday,time,mood,activities,scales,note_title,note\n';
  const OLD =
    '2024-06-22,June 22,Saturday,3:26 AM,rad ,"run | tv / film ",Sleep: 7,Title,"<b>One</b><br>two <3"\n2024-06-21,June 21,Friday,20:39,sleepy,,,,\n';

  test('each activity is an entry, with the text on the first', async () => {
    expect(await imported(HEADER + OLD)).toMatchObject({
      format: 'daylio',
      warnings: [expect.stringContaining('"sleepy"')],
      rows: [
        {
          trigger: 'Daylio',
          behavior: 'Mood check-in',
          occurredAt: '2024-06-21T20:39:00.000+02:00',
          mood: null,
          result: 'sleepy',
        },
        {
          behavior: 'run',
          occurredAt: '2024-06-22T03:26:00.000+02:00',
          mood: 'great',
          description: 'Title\n\nOne\ntwo <3\n\nSleep: 7',
        },
        { behavior: 'tv / film', mood: 'great', description: null },
      ],
    });
  });

  test('a later export adds only its new rows, even in the same minute or after an edit', async () => {
    await imported(HEADER + OLD);
    const later = await imported(
      `${HEADER}2024-06-22,22 juin,samedi,03:26,meh,run,,,Again\n${OLD.replace('sleepy', 'bad')}`,
    );
    expect(later).toMatchObject({
      created: { entries: 1 },
      duplicates: 3,
      warnings: [expect.stringContaining('differs')],
    });
    expect(later.rows.at(-1).description).toBe('Again');
  });

  test.each([
    ['June 22,Friday', '2018-06-22'],
    ['7 września,piątek', '2018-09-07'],
    ['16 de octubre,martes', '2018-10-16'],
    ['5 listopada,poniedziałek', '2018-11-05'],
    ['5. listopada,petak', '2018-10-05'],
    ['3 марта,суббота', '2018-03-03'],
    ['6月22日,金曜日', '2018-06-22'],
  ])('the oldest layout has the date %s', async (date, day) => {
    const { rows } = await imported(
      `year,date,weekday,time,mood,activities,note\n2018,${date},10:00 pm,awful,,`,
    );
    expect([rows[0].occurredAt.slice(0, 16), rows[0].mood]).toEqual([`${day}T22:00`, 'struggling']);
  });
});

describe('Loop', () => {
  const current = {
    'Habits.csv':
      'Position,Name,Type,Question,Description,Unit\n001,"Читать, много",YES_NO,Did you read?,,\n002,Run,NUMERICAL,,,km\n003,Never,YES_NO,,,\n',
    'Checkmarks.csv': 'Date,Читать, много,Run,\n2024-01-01,YES_MANUAL,9000,\n',
    '001/Checkmarks.csv':
      'Date,Value,Notes\n2024-01-05,YES_MANUAL,Good book\n2024-01-04,YES_AUTO,\n2024-01-03,NO,Ill\n2024-01-02,SKIP,\n2024-01-01,UNKNOWN,\n',
    '001/Scores.csv': '2024-01-05,0.1\n',
    '002 Run/Checkmarks.csv': 'Date,Value,Notes\n2024-01-06,2500,\n2024-01-05,0,\n',
    '003 Never/Checkmarks.csv': 'Date,Value,Notes\n',
  };

  test.each(['', 'Loop export/', './', '/'])(
    'only days really done become entries (in the folder "%s")',
    async (folder) => {
      const file = zip({
        ...Object.fromEntries(Object.entries(current).map(([path, text]) => [folder + path, text])),
        '__MACOSX/._Habits.csv': 'x',
      });
      expect(await imported(file)).toMatchObject({
        format: 'loop',
        created: { triggers: 1, behaviors: 3, entries: 2 },
        warnings: [expect.stringMatching(/2024-01-03.*"Ill"/)],
        behaviors: [{ name: 'Never' }, { name: 'Run' }, { description: 'Did you read?' }],
        rows: [
          {
            trigger: 'Loop',
            behavior: 'Читать, много',
            description: 'Good book',
            occurredAt: '2024-01-05T12:00:00.000+01:00',
          },
          { behavior: 'Run', result: '2.5 km' },
        ],
      });
      expect((await imported(file)).duplicates).toBe(2);
    },
  );

  test('the older layout has numbers and no header', async () => {
    const habits =
      'Position,Name,Question,Description,NumRepetitions,Interval,Color\n001,Read,,,1,1,#fff\n';
    const { rows } = await imported(
      zip({
        'Habits.csv': habits,
        '001 Read/Checkmarks.csv': '2024-01-03,2\n2024-01-02,1\n2024-01-01,2\n2023-12-31,-1\n',
      }),
    );
    expect(rows.map((row: any) => row.occurredAt.slice(5, 10))).toEqual(['01-01', '01-03']);
  });
});
