import { pluck, times, type User } from '../support/client.js';
import { Device, flatJournal } from '../support/device.js';
import { csv, importingAs, journalOf } from '../support/importing.js';
import { useServer } from '../support/server.js';
import { xlsx } from '../support/workbooks.js';

const server = useServer();
let user: User;
beforeEach(async () => {
  user = await server.register({ timeZone: 'Europe/Berlin' });
});
const { imported } = importingAs(() => user);

const undo = (id: string) => user.ok('DELETE', `/imports/${id}`);
const runs = (...days: number[]) =>
  csv([['Date', 'Cue', 'Habit'], ...days.map((day) => [`2026-03-${day + 10}`, 'Dawn', 'Run'])]);

describe('a newer file', () => {
  const rename = (kind: string, id: string, name: string) =>
    user.ok('PATCH', `/${kind}/${id}`, { name });

  test.each([
    ['that repeats the old days', runs(1, 2)],
    ['with new days only', runs(2)],
  ])('%s follows a rename', async (_, file) => {
    const [{ triggerId, behaviorId }] = (await imported(runs(1))).rows;
    await rename('triggers', triggerId, 'Sunrise');
    await rename('behaviors', behaviorId, 'Jog');
    expect((await user.import(file, 'dryRun=true')).body.preview).toMatchObject([
      { triggerName: 'Sunrise', behaviorName: 'Jog' },
    ]);
    expect(await imported(file)).toMatchObject({
      created: { triggers: 0, behaviors: 0, entries: 1 },
      rows: times(2, () => ({ triggerId, behaviorId })),
      warnings: [
        expect.stringContaining('"Sunrise"'),
        expect.stringMatching(/"Run" has become "Jog"/),
      ],
    });
    expect((await user.log({ behaviorName: 'Run' })).behaviorId).not.toBe(behaviorId);
  });

  test('follows its entries rather than a new record of the old name, and a rename and then a merge', async () => {
    const [{ behaviorId }] = (await imported(runs(1))).rows;
    await rename('behaviors', behaviorId, 'Jog');
    const other = await user.post('/behaviors', { name: 'Run', visibility: 'private' });
    expect((await imported(runs(1, 2))).days).toEqual(['2026-03-11 Jog', '2026-03-12 Jog']);
    await rename('behaviors', other.id, 'Sport');
    await user.post(`/behaviors/${behaviorId}/merge`, { into: other.id });
    expect((await imported(runs(3))).days.at(-1)).toBe('2026-03-13 Sport');
  });

  test('does not follow an entry that was moved', async () => {
    const [{ id }] = (await imported(runs(1))).rows;
    await user.ok('PATCH', `/entries/${id}`, { behaviorName: 'Walk' });
    expect((await imported(runs(1, 2))).days).toEqual(['2026-03-11 Walk', '2026-03-12 Run']);
  });

  test('does not keep to a trigger that only an option, or a renamed placeholder, gave to other rows', async () => {
    await imported('Date,Habit\n2026-03-01,Run', 'trigger=Morning');
    const { rows } = await imported('Date,Habit\n2026-03-01,Run\n2026-03-02,Read');
    await rename('triggers', rows[1].triggerId, 'Evening');
    expect(pluck((await imported('Date,Habit\n2026-03-03,Smoke')).rows, 'trigger')).toEqual([
      'Morning',
      'Evening',
      'Unknown',
    ]);
  });

  test('from another server follows a rename too', async () => {
    const source = await server.register();
    await source.log({ occurredAt: '2026-03-01' });
    const [{ behaviorId }] = (await imported(JSON.stringify(await source.get('/export')))).rows;
    await rename('behaviors', behaviorId, 'Phone');
    await source.log({ occurredAt: '2026-03-02' });
    expect((await imported(JSON.stringify(await source.get('/export')))).days).toEqual([
      '2026-03-01 Phone',
      '2026-03-02 Phone',
    ]);
  });
});

test('moods on a second import fills those left empty, and can be undone by itself', async () => {
  const file = csv([
    ['Date', 'Habit', 'Result', 'Mood'],
    ...['', 'Tired', '', ''].map((result, day) => [`2026-03-1${day}`, 'Run', result, 'Sad']),
  ]);
  const moods = async () => (await journalOf(user)).rows.map(({ mood, result }) => [mood, result]);
  const first = await imported(file);
  await user.ok('PATCH', `/entries/${first.rows[2].id}`, { mood: 'good' });
  await user.ok('PATCH', `/entries/${first.rows[3].id}`, { description: 'Mine' });
  const [unmapped, device] = [await moods(), new Device(user)];
  await device.catchUp(5);

  const wrong = await imported(file, 'moods=sad:great');
  expect(wrong).toMatchObject({
    created: { entries: 0 },
    duplicates: 4,
    warnings: expect.arrayContaining([expect.stringMatching(/filled in: 3 entries/)]),
  });
  expect(await undo(wrong.id)).toEqual({ removed: 0, kept: 0 });
  expect(await moods()).toEqual(unmapped);

  await imported(file, 'moods=sad:bad');
  expect(await moods()).toEqual([
    ['bad', null],
    ['bad', 'Tired'],
    ['good', 'Sad'],
    ['bad', null],
  ]);
  expect(await device.catchUp(5)).toEqual(await flatJournal(user));
  expect(await user.list('/entries?q=sad')).toHaveLength(1);
  expect(
    (await imported(file)).warnings.filter((text: string) => text.includes('differs')),
  ).toHaveLength(2);
  expect(await undo(first.id)).toEqual({ removed: 2, kept: 2 });
});

describe('a file that is read better than it was adds nothing when it comes again', () => {
  const MERGED = [
    ['Date', 'Cue', 'Habit', 'Mood'],
    ['2026-03-01', 'Bored', 'Tea', 'good'],
    ['2026-03-01', '', 'Nap', ''],
  ];
  const TIMES = 'Date,Hour,Minute,Habit\n2026-03-01,7,5,Tea\n2026-03-01,9,0,Tea';
  const MOODS =
    'full_date,weekday,time,mood,note\n2026-03-01,Sunday,08:15,good,Sun\n2026-03-02,Monday,08:15,bad,';

  // The first of each pair is read now as release 0.2.0 read the second.
  test.each([
    [
      'merged cells',
      xlsx({ Log: MERGED }),
      '',
      xlsx({ Log: MERGED }, { merges: ['B2:B3', 'D2:D3'] }),
    ],
    ['an hour and a minute', TIMES, 'columns=Hour:ignore', TIMES],
    ["Daylio's moods alone", MOODS, 'columns=full_date:date', MOODS],
  ])('with %s', async (_, before, query, now) => {
    const owner = await server.register();
    expect((await owner.import(before, query)).body.created.entries).toBe(2);
    expect((await owner.import(now)).body).toMatchObject({
      created: { entries: 0 },
      duplicates: 2,
    });
  });
});
