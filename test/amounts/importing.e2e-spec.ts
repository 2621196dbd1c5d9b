import { HABITS } from '../import/app-files.js';
import { pluck, times, type User } from '../support/client.js';
import { daysAgo } from '../support/diaries.js';
import { importingAs, journalOf, zip } from '../support/importing.js';
import { startTestServer, useServer } from '../support/server.js';

const server = useServer();
let user: User;
beforeEach(async () => {
  user = await server.register();
});
const { imported } = importingAs(() => user);

const UNCLEAR =
  'Date,Habit,Amount,Mood\n2024-01-01,Water,"1,500",meh-ish\n2024-01-02,Water,"2,250",\n';
const amounts = async () => pluck((await journalOf(user)).rows, 'amount');

test('a dry run asks about 1,500, and each choice gives the number that it names', async () => {
  const { choices, preview } = (await user.import(UNCLEAR, 'dryRun=true')).body;
  expect(pluck(preview, 'amount')).toEqual([null, null]);
  expect(pluck(choices, 'label')).toEqual([
    '"1,500" is 1500, with a decimal point',
    '"1,500" is 1.5, with a decimal comma',
  ]);
  const previews = [];
  for (const { option, value } of choices) {
    const { body } = await user.import(UNCLEAR, `dryRun=true&${option}=${value}`);
    previews.push([pluck(body.preview, 'amount'), body.choices]);
  }
  expect(previews).toEqual([
    [[1500, 2250], undefined],
    [[1.5, 2.25], undefined],
  ]);
});

test('a second import fills in amounts and moods, and each undo takes back its own', async () => {
  const first = await imported(UNCLEAR);
  const second = await imported(UNCLEAR, 'decimal=point&moods=meh-ish:okay');
  expect(second).toMatchObject({
    created: { entries: 0 },
    rows: [{ amount: 1500, mood: 'okay', result: '1,500' }, { amount: 2250 }],
  });
  expect(second.warnings).toContain(
    'Amounts that an earlier import left empty were filled in: 2 entries',
  );
  await user.ok('DELETE', `/imports/${second.id}`);
  expect((await journalOf(user)).rows).toMatchObject([
    { amount: null, mood: null },
    { amount: null },
  ]);
  expect(await user.ok('DELETE', `/imports/${first.id}`)).toEqual({ removed: 2, kept: 0 });
});

test('an amount or a result that was changed here stays as it is, and a note is no obstacle', async () => {
  const { rows } = await imported(`${UNCLEAR}2024-01-03,Water,"3,000",\n`);
  for (const [index, change] of [
    { amount: 7 },
    { result: 'spilled half' },
    { description: 'Hot day' },
  ].entries())
    await user.ok('PATCH', `/entries/${rows[index].id}`, change);
  await imported(`${UNCLEAR}2024-01-03,Water,"3,000",\n`, 'decimal=point');
  expect(await amounts()).toEqual([7, null, 3000]);
});

test('rows that differ only in their amount stay apart when the file grows', async () => {
  const fileOf = (...some: number[]) =>
    `Date,Cue,Habit,Amount\n${some.map((one) => `2024-01-01,Thirst,Water,${one}`).join('\n')}`;
  await imported(fileOf(2, 3));
  expect(await imported(fileOf(4, 2, 3))).toMatchObject({ created: { entries: 1 }, warnings: [] });
  expect((await amounts()).sort()).toEqual([2, 3, 4]);
});

test('a CSV export from before an entry got its amount adds nothing', async () => {
  const { links } = await user.log();
  const file = (await user.send('GET', '/export?format=csv')).bytes;
  await user.ok('PATCH', links.self, { amount: 3 });
  expect(await imported(file)).toMatchObject({ id: null, duplicates: 1, rows: [{ amount: 3 }] });
});

test("one's own unit is kept with a warning, and one that was removed does not come back", async () => {
  const file = 'Date,Habit,Miles\n2024-01-01,Run,3';
  const path = `/behaviors/${(await imported(file)).rows[0].behaviorId}/unit`;
  await user.ok('PUT', path, { unit: 'km' });
  expect((await imported(file)).warnings).toContainEqual(
    expect.stringMatching(/in "km", and the file in "miles"/),
  );
  await user.ok('PUT', path, { unit: null });
  expect((await imported(file)).behaviors).toMatchObject([{ unit: null }]);
});

test('amounts are filled in for a journal that takes up most of its quota', async () => {
  user = await (await startTestServer({ QUOTA_MB: '1' })).register();
  const file = `Date,Habit,Amount\n${times(680, (index) => `2024-01-01,Water,"1,${100 + index}"`).join('\n')}`;
  await imported(file);
  expect((await user.get('/users/me/storage')).usedBytes).toBeGreaterThan(500_000);
  expect(pluck((await imported(file, 'decimal=point')).rows, 'amount')).not.toContain(null);
});

test.each([
  ['was left long ago, has no streak for the time since', [`${daysAgo(400)},9000,`], 0],
  [
    'went on with zeros until now, has its streak',
    [`${daysAgo(1)},0,`, `${daysAgo(400)},9000,`],
    399,
  ],
])('a limit from Loop whose habit %s', async (_, marks, currentStreak) => {
  await imported(
    zip({
      'Habits.csv': `${HABITS.split('\n')[0]}\n001,Beer,NUMERICAL,,,1,1,#fff,,AT_MOST,5,false`,
      '001 Beer/Checkmarks.csv': ['Date,Value,Notes', ...marks].join('\n'),
    }),
  );
  expect(await user.list('/insights/goals')).toMatchObject([
    { amount: 5, currentStreak, longestStreak: currentStreak },
  ]);
});

test('a target that is filled in does not judge the days that were logged by hand', async () => {
  const fileWith = (requiredNumberOfCompletionsPerDay: number) =>
    JSON.stringify({
      habits: [{ id: 'a', name: 'Read' }],
      intervals: [{ habitId: 'a', type: 'day', requiredNumberOfCompletionsPerDay }],
      completions: [{ habitId: 'a', date: daysAgo(3), amountOfCompletions: 25 }],
    });
  await imported(fileWith(1));
  await user.logMany([2, 1].map((age) => ({ behaviorName: 'Read', occurredAt: daysAgo(age) })));
  expect((await imported(fileWith(20))).warnings).toContain(
    'Targets that an earlier import left out were filled in: 1 goal',
  );
  expect(await user.list('/insights/goals')).toMatchObject([{ amount: 20, currentStreak: 3 }]);
});
