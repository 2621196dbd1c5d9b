import { pluck, type User } from '../support/client.js';
import { daylioBackup, importingAs, zip } from '../support/importing.js';
import { useServer } from '../support/server.js';
import {
  BEAVER,
  DAYLIO_HEADER,
  DIARY,
  HABITBULL,
  HABITKIT,
  HABITS,
  LOOP,
  OVERVIEW,
  STREAKS,
  WAY_OF_LIFE,
} from './app-files.js';

const server = useServer();
let user: User;
beforeEach(async () => {
  user = await server.register({ timeZone: 'Europe/Berlin' });
});
const { imported, refusal } = importingAs(() => user);
const warning = (text: RegExp) => expect.arrayContaining([expect.stringMatching(text)]);

describe("Daylio's backup", () => {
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

describe('Daylio', () => {
  const HEADER = '\uFEFFfull_date,date,weekday,time,mood,activities,scales,note_title,note\n';
  const OLD =
    '2024-06-22,June 22,Saturday,3:26 AM,rad ,"run | tv / film ",Sleep: 7,Title,"<b>One</b><br>two <3"\n2024-06-21,June 21,Friday,20:39,sleepy,,,,\n';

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
});
