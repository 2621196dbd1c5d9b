import { pluck, times, unique, UNKNOWN_ID, type User } from '../support/client.js';
import { Device, flatJournal } from '../support/device.js';
import { csv, importingAs, journalOf, zip } from '../support/importing.js';
import { useServer } from '../support/server.js';
import { query } from '../support/storage.js';

const server = useServer();
let user: User;
beforeEach(async () => {
  user = await server.register({ timeZone: 'Europe/Berlin' });
});
const { imported, choices } = importingAs(() => user);

const undo = (id: string) => user.ok('DELETE', `/imports/${id}`);
const runs = (...days: number[]) =>
  csv([['Date', 'Cue', 'Habit'], ...days.map((day) => [`2026-03-${day + 10}`, 'Dawn', 'Run'])]);

test('a dry run shows the first 20 entries as they would be stored, and how each header was read', async () => {
  const file = csv([
    ['Day', 'Date', 'Run', 'Score', 'Notes'],
    ...times(21, (day) => ['Mon', `2026-03-${day + 10}`, 'x', '5%', `n${day}`]),
  ]);
  const { body } = await user.import(file, 'dryRun=true');
  expect(body).toMatchObject({ id: null, created: { entries: 21 } });
  expect(body.columns.map(({ header, readAs }: any) => `${header}:${readAs}`).join()).toBe(
    'Day:ignore,Date:occurredAt,Run:habit,Score:ignore,Notes:description',
  );
  expect(await user.list('/imports')).toEqual([]);

  const real = await imported(
    file,
    `columns=${body.columns.map(({ header, readAs }: any) => `${header}:${readAs}`).join()}`,
  );
  expect(real).not.toHaveProperty('preview');
  expect(
    real.rows
      .slice(0, 20)
      .map((row: any) => ({ ...row, triggerName: row.trigger, behaviorName: row.behavior })),
  ).toMatchObject(body.preview);
});

test('imports that stored something are listed, newest first', async () => {
  const [first, again, second] = [
    await imported(runs(1)),
    await imported(runs(1)),
    await imported(runs(1, 2)),
  ];
  expect(again.id).toBeNull();
  expect(await user.list('/imports?limit=1')).toEqual([
    {
      id: second.id,
      format: 'spreadsheet',
      createdAt: expect.any(String),
      created: { triggers: 0, behaviors: 0, entries: 1 },
    },
    { id: first.id, format: 'spreadsheet', createdAt: expect.any(String), created: first.created },
  ]);
});

describe('undo', () => {
  test('takes back a wrong dateOrder, and the file then imports as the first time', async () => {
    const file = 'Date,Habit\n01/02/2026,Run\n03/02/2026,Read';
    expect(await choices(file)).toEqual(['dateOrder=dmy', 'dateOrder=mdy']);
    const wrong = await imported(file, 'dateOrder=mdy');
    const device = new Device(user);
    await device.catchUp(5);

    expect(await user.status('DELETE', `/imports/${wrong.id}?dryRun=true`)).toBe(204);
    expect(await undo(wrong.id)).toEqual({ removed: 2, kept: 0 });
    expect(await journalOf(user)).toEqual({ rows: [], days: [], triggers: [], behaviors: [] });
    expect(await device.catchUp(5)).toEqual(await flatJournal(user));
    for (const table of ['imports', 'imported_records', 'imported_names'])
      expect(
        await query(server.storage, `SELECT userId FROM ${table} WHERE userId = ?`, [user.id]),
      ).toEqual([]);
    for (const id of [wrong.id, UNKNOWN_ID])
      expect(await user.status('DELETE', `/imports/${id}`)).toBe(404);
    expect(await imported(file, 'dateOrder=dmy')).toMatchObject({
      created: wrong.created,
      days: ['2026-02-01 Run', '2026-02-03 Read'],
    });
  });

  test('keeps what was edited since, what was there before, and what is in use', async () => {
    await user.log({ triggerName: 'Old', behaviorName: 'Old', occurredAt: '2026-01-01' });
    const shared = unique('Shared');
    const names = [
      'Old',
      'Edited',
      'Deleted',
      'Restored',
      'Logged',
      'Planned',
      'Aimed',
      shared,
      'Merged',
    ];
    const { id, rows } = await imported(
      csv([['Date', 'Cue', 'Habit'], ...names.map((name) => ['2026-03-01', name, name])]),
    );
    const row = (name: string) => rows.findLast(({ behavior }: any) => behavior === name);
    await user.ok('PATCH', `/entries/${row('Edited').id}`, { mood: 'good' });
    await user.ok('DELETE', `/entries/${row('Deleted').id}`);
    await user.ok('DELETE', `/entries/${row('Restored').id}?trash=true`);
    await user.post(`/trash/${row('Restored').id}/restore`);
    await user.log({ triggerName: 'Logged', behaviorName: 'Logged', occurredAt: '2026-04-01' });
    await user.ok('PUT', `/triggers/${row('Planned').triggerId}/plan`, { behaviorName: 'Planned' });
    await user.ok('PUT', `/behaviors/${row('Aimed').behaviorId}/goal`, { goal: 'break' });
    await user.ok('PATCH', `/behaviors/${row(shared).behaviorId}`, { visibility: 'shared' });
    await (await server.register()).log({ behaviorId: row(shared).behaviorId });
    await user.post(`/triggers/${row('Merged').triggerId}/merge`, { into: row('Old').triggerId });

    expect(await undo(id)).toEqual({ removed: 7, kept: 1 });
    const { days, triggers, behaviors } = await journalOf(user);
    expect(days).toEqual(['2026-01-01 Old', '2026-03-01 Edited', '2026-04-01 Logged']);
    expect(pluck(triggers, 'name')).toEqual(['Edited', 'Logged', 'Old', 'Planned']);
    expect(pluck(behaviors, 'name')).toEqual([
      'Aimed',
      'Edited',
      'Logged',
      'Old',
      'Planned',
      shared,
    ]);
  });

  test('of our JSON removes its goals, plans, days off and marks, whatever its timestamps say', async () => {
    const own = await user.log({ triggerName: 'Own', behaviorName: 'Own' });
    await user.ok('PUT', `${own.links.behavior}/skips/2026-03-01`);
    const before = await user.get('/export');
    const behavior = (name: string) => ({
      id: name,
      name,
      goal: 'build',
      archived: true,
      skips: ['2026-03-01', '2026-03-02'],
    });
    const file = {
      ...{ format: 'habit-journal', version: 2, behaviors: [behavior('Own'), behavior('New')] },
      triggers: ['Own', 'New'].map((name) => ({
        id: name,
        name,
        plan: { behaviorId: 'New', since: '2026-03-01' },
      })),
      entries: [
        {
          triggerId: 'New',
          behaviorId: 'New',
          occurredAt: '2026-03-05',
          createdAt: '2020-01-01',
          updatedAt: '2090-01-01',
        },
      ],
    };
    expect(await undo((await imported(JSON.stringify(file))).id)).toEqual({ removed: 1, kept: 0 });
    expect(await user.get('/export')).toEqual(before);

    const { id, behaviors, triggers } = await imported(JSON.stringify(file));
    await user.ok('PUT', `/behaviors/${behaviors[0].id}/goal`, { goal: 'break' });
    await user.ok('PUT', `/triggers/${triggers[0].id}/plan`, { behaviorName: 'New', note: 'Mine' });
    await undo(id);
    expect(await journalOf(user)).toMatchObject({
      behaviors: [{ name: 'New', goal: 'break', skips: [] }, { goal: null }],
      triggers: [{ plan: { note: 'Mine' } }, { plan: null }],
    });
  });

  test("leaves a later import's entries, and is not for others or for a token that only reads", async () => {
    const [first, second] = [await imported(runs(1)), await imported(runs(1, 2))];
    const { token } = await user.post('/auth/tokens', { name: 'x', scope: 'read' });
    expect(await user.as(token).status('DELETE', `/imports/${first.id}`)).toBe(403);
    expect(await (await server.register()).status('DELETE', `/imports/${first.id}`)).toBe(404);
    expect(await undo(first.id)).toEqual({ removed: 1, kept: 0 });
    expect((await journalOf(user)).days).toEqual(['2026-03-12 Run']);
    await undo(second.id);
    expect(await journalOf(user)).toMatchObject({ triggers: [], behaviors: [] });
  });

  test('keeps a record that was given a description, and not one that was only renamed', async () => {
    const { id, triggers, behaviors } = await imported(runs(1));
    await user.ok('PATCH', `/triggers/${triggers[0].id}`, { name: 'Sunrise' });
    await user.ok('PATCH', `/behaviors/${behaviors[0].id}`, { description: 'Round the lake' });
    await undo(id);
    expect(await journalOf(user)).toMatchObject({ triggers: [], behaviors: [{ name: 'Run' }] });
  });

  test('finds a goal and days off after a merge, which a newer file does not archive', async () => {
    const loop = (archived: boolean) =>
      zip({
        'Habits.csv': `Position,Name,NumRepetitions,Interval,Archived?\n001,Run,3,7,${archived}`,
        '001/Checkmarks.csv': '2026-03-01,2\n2026-03-02,3',
      });
    const own = await user.log({ behaviorName: 'Jog' });
    const { id, rows } = await imported(loop(false));
    await user.post(`/behaviors/${rows[0].behaviorId}/merge`, { into: own.behaviorId });
    expect(await imported(loop(true))).toMatchObject({
      id: null,
      behaviors: [{ goal: 'build', skips: ['2026-03-02'], archived: false }],
    });
    await undo(id);
    expect((await journalOf(user)).behaviors).toMatchObject([
      { name: 'Jog', goal: null, skips: [] },
    ]);
  });
});
