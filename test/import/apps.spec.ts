import { gzipSync } from 'node:zlib';
import { pluck } from '../support/client.js';
import { daylioBackup, type File, zip } from '../support/importing.js';
import { DAYLIO_HEADER, DIARY, HABITBULL, HABITS, LOOP, STREAKS } from './app-files.js';
import { readingIn } from './read.js';
const { read, refusal, choices } = readingIn('Europe/Berlin');

describe("Daylio's backup", () => {
  test('has the offset, and the level of every mood', async () => {
    expect(await read(daylioBackup(DIARY, { 'assets/photos/2024/1/a': 'x' }))).toMatchObject({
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
    expect(pluck((await read(withMoods(moods.split(',')))).rows, 'mood')).toEqual([
      'great',
      'good',
      'okay',
      'bad',
      'struggling',
    ]);
  });

  test("does not take somebody's own mood for another language's", async () => {
    expect(pluck((await read(withMoods(['rad', 'meh', 'horrible']))).rows, 'mood')).toEqual([
      'great',
      'okay',
      null,
    ]);
  });

  test('has times as phones write them, and leaves out a column when told', async () => {
    const file = `${DAYLIO_HEADER}2024-01-01,,,20 h 05,good,a | b,,Secret\n2024-01-02,,,晚上8:05,good,,,\n2024-01-03,,,凌晨12:05,good,,,`;
    const { format, rows } = await read(file, 'columns=note:ignore');
    expect([
      format,
      rows[0].description,
      rows.map((row: any) => row.occurredAt.slice(11, 16)),
    ]).toEqual(['daylio', null, ['20:05', '20:05', '20:05', '00:05']]);
  });

  test('spreads a long note over the entries of its row, and says what does not fit', async () => {
    const note = `${'😀'.repeat(10_000)}the end`;
    const { rows, warnings } = await read(
      `${DAYLIO_HEADER}2024-01-01,,,20:00,good,a | b,,${note}\n2024-01-02,,,20:00,good,a,,${note}`,
    );
    expect(pluck(rows, 'description')).toEqual([note.slice(0, -7), 'the end', note.slice(0, -7)]);
    expect(warnings).toEqual([
      expect.stringMatching(/row 2.*goes on/),
      expect.stringMatching(/row 3.*7 characters.*"the end"/),
    ]);
  });
});

test.each<[File, RegExp]>([
  ['SQLite format 3\0\u0010\0\u0001', /Loop's \.db backup.*Export as CSV/],
  [Buffer.from('d0cf11e0a1b11ae1', 'hex'), /\.xls.*Save it as \.xlsx/],
  ['%PDF-1.7\n', /is a PDF/],
  [gzipSync('Date,Habit'), /gzip/],
  ['<!DOCTYPE html><table>', /web page/],
  ['{"entries":[]}', /not from GET \/export, Daylio, HabitKit or Beaver/],
  [zip({ 'Index/Document.iwa': '', 'preview.jpg': '' }), /Numbers.*export it to Excel/],
  [zip({ '[Content_Types].xml': '', 'word/document.xml': '' }), /text document/],
  [
    zip({
      '_rels/.rels':
        '<Relationships><Relationship Type="/officeDocument" Target="word/document.xml"/></Relationships>',
      'word/document.xml': '<w:document/>',
    }),
    /text document/,
  ],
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
  expect((await read(file, 'sheet=b.csv')).format).toBe('habitbull');
});

describe('Daylio', () => {
  const HEADER = '\uFEFFfull_date,date,weekday,time,mood,activities,scales,note_title,note\n';
  const OLD =
    '2024-06-22,June 22,Saturday,3:26 AM,rad ,"run | tv / film ",Sleep: 7,Title,"<b>One</b><br>two <3"\n2024-06-21,June 21,Friday,20:39,sleepy,,,,\n';

  test('each activity is an entry, with the text on the first', async () => {
    expect(await read(HEADER + OLD)).toMatchObject({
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

  test.each([
    ['June 22,Friday', '2018-06-22'],
    ['7 września,piątek', '2018-09-07'],
    ['16 de octubre,martes', '2018-10-16'],
    ['5 listopada,poniedziałek', '2018-11-05'],
    ['5. listopada,petak', '2018-10-05'],
    ['3 марта,суббота', '2018-03-03'],
    ['6月22日,金曜日', '2018-06-22'],
  ])('the oldest layout has the date %s', async (date, day) => {
    const { rows } = await read(
      `year,date,weekday,time,mood,activities,note\n2018,${date},10:00 pm,awful,,`,
    );
    expect([rows[0].occurredAt.slice(0, 16), rows[0].mood]).toEqual([`${day}T22:00`, 'struggling']);
  });
});

describe('Loop', () => {
  test('the older layout has numbers and no header', async () => {
    const habits =
      'Position,Name,Question,Description,NumRepetitions,Interval,Color\n001,Read,,,1,1,#fff\n';
    const { rows } = await read(
      zip({
        'Habits.csv': habits,
        '001 Read/Checkmarks.csv': '2024-01-03,2\n2024-01-02,1\n2024-01-01,2\n2023-12-31,-1\n',
      }),
    );
    expect(rows.map((row: any) => row.occurredAt.slice(5, 10))).toEqual(['01-01', '01-03']);
  });
});

describe("an app's file that is not whole, or was saved again", () => {
  const OVERVIEW = 'Date,Swim,Cook\n3/4/2026,2,-1\n3/3/2026,1,0\n3/2/2026,-1,2';

  test("is Loop's overview without the commas that end its lines", async () => {
    const days = ['2026-03-02 Cook', '2026-03-04 Swim'];
    for (const query of ['', '&columns=Swim:habit'])
      expect(await read(OVERVIEW, `dateOrder=mdy${query}`)).toMatchObject({ format: 'loop', days });
    expect((await read(OVERVIEW, 'dateOrder=mdy&columns=Swim:ignore')).days).toEqual([days[0]]);
  });

  test("is not Loop's where the numbers are ratings", async () => {
    const ratings = OVERVIEW.replace('1,0', '1,-2');
    expect((await read(ratings, 'dateOrder=mdy&columns=Swim:habit')).format).toBe('spreadsheet');
  });

  test("is one of Loop's habits, once that is named", async () => {
    const file =
      'Date,Value,Notes\n2026-03-03,YES_MANUAL,Cold\n2026-03-02,YES_AUTO,\n2026-03-01,SKIP,';
    expect(await refusal(file)).toEqual([expect.stringContaining('option behavior')]);
    expect(await read(file, 'behavior=Swim')).toMatchObject({
      rows: [{ behavior: 'Swim', description: 'Cold' }],
      behaviors: [{ skips: ['2026-03-01'] }],
    });
  });

  test("is Daylio's without its activities", async () => {
    expect(await read('full_date,weekday,time,mood\n2026-03-01,Sunday,08:15,rad')).toMatchObject({
      format: 'daylio',
      rows: [{ behavior: 'Mood check-in', mood: 'great' }],
    });
  });

  test("is the file that Beaver's server keeps", async () => {
    const habits = [{ name: 'Swim', records: [{ day: '2026-03-01', done: true }] }];
    expect((await read(JSON.stringify({ data: { habits } }))).days).toEqual(['2026-03-01 Swim']);
  });
});
