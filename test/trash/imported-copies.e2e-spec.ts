import { pluck, times, type User } from '../support/client.js';
import { Device, flatJournal } from '../support/device.js';
import { csv, importingAs, journalOf } from '../support/importing.js';
import { useServer } from '../support/server.js';

const server = useServer();
let user: User;
beforeEach(async () => {
  user = await server.register();
});
const { imported } = importingAs(() => user);

const LISTS = { entry: 'entries', trigger: 'triggers', behavior: 'behaviors' };
type Type = keyof typeof LISTS;
const idOf = (row: any, type: Type) => (type === 'entry' ? row.id : row[`${type}Id`]);

const runs = (...days: number[]) =>
  csv([['Date', 'Cue', 'Habit'], ...days.map((day) => [`2026-03-${day + 10}`, 'Dawn', 'Run'])]);
const trash = (row: any, type: Type = 'entry') =>
  user.ok(
    'DELETE',
    `/${LISTS[type]}/${idOf(row, type)}?trash=true${type === 'entry' ? '' : '&cascade=true'}`,
  );
const restore = (row: any, type: Type = 'entry') => user.post(`/trash/${idOf(row, type)}/restore`);
const note = (row: any, description: string) =>
  user.ok('PATCH', `/entries/${row.id}`, { description });
const rows = async () => (await journalOf(user)).rows;

describe.each(['entry', 'trigger', 'behavior'] as const)('a restored %s', (type) => {
  test('takes the place of what the same file made again, on devices too', async () => {
    const before = (await imported(runs(1, 1, 2))).rows;
    const device = new Device(user);
    await trash(before[0], type);
    expect((await imported(runs(1, 1, 2))).rows).toHaveLength(3);
    await device.catchUp();
    await restore(before[0], type);
    expect(pluck(await rows(), 'id')).toEqual(pluck(before, 'id'));
    expect(await device.catchUp()).toEqual(await flatJournal(user));
    expect((await imported(runs(1, 1, 2))).rows).toHaveLength(3);
  });

  test.each(['json', 'csv'])('takes the place of what a %s export brought back', async (format) => {
    const [row] = await user.logMany([{ description: 'Mine' }, { triggerName: 'Tired' }]);
    await user.ok('PATCH', row.links.self, { mood: 'good' });
    const before = await rows();
    const { bytes } = await user.send('GET', `/export?format=${format}`);
    await trash(row, type);
    expect((await imported(bytes)).rows).toHaveLength(2);
    await restore(row, type);
    expect(pluck(await rows(), 'id')).toEqual(pluck(before, 'id'));
  });

  test("is joined by a newer file's rows, also after a rename, and undo takes back only those", async () => {
    const [row] = (await imported(runs(1))).rows;
    await user.ok('PATCH', `/triggers/${row.triggerId}`, { name: 'Sunrise' });
    await user.ok('PATCH', `/behaviors/${row.behaviorId}`, { name: 'Jog' });
    await trash(row, type);
    const { id } = await imported(runs(1, 2));
    await restore(row, type);
    expect(await rows()).toHaveLength(2);
    await user.ok('DELETE', `/imports/${id}`);
    expect(pluck(await rows(), 'id')).toEqual([row.id]);
  });
});

test('an entry that was moved since its export is known by its id', async () => {
  const row = await user.log();
  const { bytes } = await user.send('GET', '/export');
  await user.ok('PATCH', row.links.self, { occurredAt: '2026-03-01' });
  await trash(row);
  await imported(bytes);
  await restore(row);
  expect(pluck(await rows(), 'id')).toEqual([row.id]);
});

test.each([
  ['the one in the trash was added to', 'Cold, wet', null, ['Cold, wet']],
  ['the copy was added to', null, 'Cold, dark', ['Cold, dark']],
  ['both were added to', 'Cold, wet', 'Cold, dark', ['Cold, wet', 'Cold, dark']],
  ['the one in the trash was rewritten', 'Wet', null, ['Wet', 'Cold']],
  ['the copy was rewritten', null, 'Dark', ['Cold', 'Dark']],
])('no word is lost where %s', async (_, first, second, notes) => {
  const file = 'Date,Cue,Habit,Notes\n2026-03-01,Dawn,Run,Cold';
  const [row] = (await imported(file)).rows;
  if (first) await note(row, first);
  await trash(row);
  const [copy] = (await imported(file)).rows;
  if (second) await note(copy, second);
  await restore(row);
  expect(pluck(await rows(), 'description')).toEqual(notes);
});

test('both stay if each was given a mood', async () => {
  const [row] = (await imported(runs(1))).rows;
  await user.ok('PATCH', `/entries/${row.id}`, { mood: 'good' });
  await trash(row);
  const [copy] = (await imported(runs(1))).rows;
  await user.ok('PATCH', `/entries/${copy.id}`, { mood: 'bad' });
  await restore(row);
  expect(pluck(await rows(), 'mood')).toEqual(['good', 'bad']);
});

test('both stay if the row has changed at its source', async () => {
  const file = (text: string) => `Date,Run,Notes\n2026-03-01,x,${text}`;
  const [row] = (await imported(file('Old'))).rows;
  await trash(row);
  await imported(file('New'));
  await restore(row);
  expect(pluck(await rows(), 'description')).toEqual(['Old', 'New']);
});

test('an identical row that a newer file added is no copy', async () => {
  await imported(runs(1));
  for (const row of (await imported(runs(1, 1))).rows) {
    await trash(row);
    await restore(row);
  }
  expect(await rows()).toHaveLength(2);
});

test('an entry of another habit at the same time is no copy', async () => {
  const [row] = (await imported(runs(1))).rows;
  await trash(row, 'behavior');
  await imported(runs(1).replace('Run', 'Read'));
  await restore(row, 'behavior');
  expect((await journalOf(user)).days).toEqual(['2026-03-11 Read', '2026-03-11 Run']);
});

test('each of two identical rows takes the place of one copy', async () => {
  const before = (await imported(runs(1, 1))).rows;
  for (const row of before) await trash(row);
  await imported(runs(1, 1));
  for (const row of before) {
    await restore(row);
    expect(await rows()).toHaveLength(2);
  }
  expect(pluck(await rows(), 'id')).toEqual(pluck(before, 'id'));
});

test('a behavior of many entries comes back beside its emptied namesake', async () => {
  const file = runs(...times(1200, (index) => index % 20));
  const [row] = (await imported(file)).rows;
  await trash(row, 'behavior');
  await imported(file);
  await restore(row, 'behavior');
  const journal = await journalOf(user);
  expect(pluck(journal.behaviors, 'name')).toEqual(['Run', 'Run (2)']);
  expect(pluck(journal.rows, 'behaviorId')).toEqual(times(1200, () => row.behaviorId));
});
