import { PASSWORD, pluck, times, unique, UNKNOWN_ID } from '../support/client.js';
import { useServer } from '../support/server.js';

const server = useServer();

test('a reminder is created with its defaults, read, changed, replaced and deleted', async () => {
  const user = await server.register();
  const { triggerId, behaviorId } = await user.log();
  const created = await user.post('/reminders', { time: '20:30' });
  const defaults = {
    triggerId: null,
    behaviorId: null,
    weekdays: [1, 2, 3, 4, 5, 6, 7],
    discreet: true,
    paused: false,
  };
  expect(created).toMatchObject({ ...defaults, nextAt: expect.stringMatching(/T20:30:00.000Z$/) });
  const { self } = created.links;
  const read = await user.send('GET', self);
  expect([read.body, await user.list('/reminders')]).toEqual([created, [created]]);

  const tag = { 'if-match': read.headers.get('etag')! };
  const changes = { triggerId, weekdays: [7, 2], discreet: false };
  expect(await user.ok('PATCH', self, changes, tag)).toMatchObject({
    ...changes,
    weekdays: [2, 7],
    time: '20:30',
  });
  expect(await user.status('PATCH', self, { paused: true }, tag)).toBe(412);
  expect(await user.status('PATCH', self, { behaviorId })).toBe(422);
  expect(await user.ok('PUT', self, { behaviorId, time: '00:00' })).toMatchObject({
    ...defaults,
    behaviorId,
  });
  await user.ok('DELETE', self);
  expect(await user.status('GET', self)).toBe(404);
});

test('bad input names its field', async () => {
  const user = await server.register();
  const cases = {
    time: ['24:00', '8:00', '08:60', '０８:００', 800, null],
    weekdays: [[], [0], [8], [1, 1], ['1'], [1.5], [[1]], 1, null],
    triggerId: [UNKNOWN_ID],
    behaviorId: [UNKNOWN_ID],
    nextAt: ['2021-01-01T00:00:00Z'],
  };
  for (const [field, values] of Object.entries(cases)) {
    for (const value of values) {
      const { body } = await user.send('POST', '/reminders', { time: '08:00', [field]: value });
      expect(Object.keys(body.errors)).toEqual([field]);
    }
  }
});

test('a user has at most 200, and a restore or an import that would pass that changes nothing', async () => {
  const user = await server.register();
  const { triggerId, links } = await user.log();
  await user.post('/reminders', { triggerId, time: '08:00' });
  await user.ok('DELETE', `${links.trigger}?cascade=true&trash=true`);
  const file = await user.get('/export');
  const withReminders = (count: number, time: string) =>
    JSON.stringify({ ...file, reminders: times(count, () => ({ time })) });
  expect((await user.import(withReminders(201, '09:00'))).status).toBe(422);
  await user.import(withReminders(200, '09:00'));
  expect(await user.status('POST', '/reminders', { time: '10:00' })).toBe(409);
  expect((await user.import(withReminders(1, '10:00'))).status).toBe(409);
  expect(await user.status('POST', `/trash/${triggerId}/restore`)).toBe(409);
  expect([(await user.list('/reminders')).length, (await user.list('/trash')).length]).toEqual([
    200, 1,
  ]);
});

describe.each(['trigger', 'behavior'])('a reminder for a %s', (parent) => {
  const idField = `${parent}Id`;

  test('goes to the trash with it, and comes back as it was', async () => {
    const user = await server.register();
    const entry = await user.log();
    const reminder = await user.post('/reminders', {
      [idField]: entry[idField],
      time: '08:00',
      weekdays: [3],
      paused: true,
    });
    await user.ok('DELETE', `${entry.links[parent]}?cascade=true&trash=true`);
    expect(await user.list('/reminders')).toEqual([]);
    await user.post(`/trash/${entry[idField]}/restore`);
    expect(await user.list('/reminders')).toEqual([reminder]);
  });

  test('follows a merge, less the days that the other has at that time', async () => {
    const user = await server.register();
    const [from, to] = await user.logMany([{ [`${parent}Name`]: 'From' }, {}]);
    const remind = (entry: any, time: string, weekdays: number[]) =>
      user.post('/reminders', { [idField]: entry[idField], time, weekdays });
    await remind(to, '08:00', [1, 2]);
    await remind(from, '08:00', [2, 3]);
    await remind(from, '08:00', [1]);
    await remind(from, '09:00', [1]);
    await user.post(`${from.links[parent]}/merge`, { into: to[idField] });
    const reminders = await user.list('/reminders');
    expect(pluck(reminders, 'weekdays')).toEqual([[1, 2], [3], [1]]);
    expect(pluck(reminders, idField)).toEqual(times(3, () => to[idField]));
  });

  test('is not swallowed by a paused one in a merge', async () => {
    const user = await server.register();
    const [from, to] = await user.logMany([{ [`${parent}Name`]: 'From' }, {}]);
    await user.post('/reminders', { [idField]: to[idField], time: '08:00', paused: true });
    await user.post('/reminders', { [idField]: from[idField], time: '08:00' });
    await user.post(`${from.links[parent]}/merge`, { into: to[idField] });
    expect(pluck(await user.list('/reminders'), 'paused')).toEqual([true, false]);
  });

  test('that was set again between two trips to the trash comes back once', async () => {
    const user = await server.register();
    const entry = await user.log();
    const remindAndTrash = async () => {
      await user.post('/reminders', { [idField]: entry[idField], time: '08:00' });
      await user.ok('DELETE', `${entry.links[parent]}?cascade=true&trash=true`);
    };
    await user.ok('DELETE', `${entry.links.self}?trash=true`);
    await remindAndTrash();
    await user.post(`/trash/${entry.id}/restore`);
    await remindAndTrash();
    await user.post(`/trash/${entry[idField]}/restore`);
    expect(await user.list('/reminders')).toHaveLength(1);
  });
});

test('one on a shared behavior puts that into the journal and freezes it, until the account is gone', async () => {
  const [creator, user] = [await server.register(), await server.register()];
  const { id, links } = await creator.post('/behaviors', { name: unique('Shared') });
  const { cursor } = await user.get('/sync');
  await user.post('/reminders', { behaviorId: id, time: '08:00' });
  expect(pluck((await user.get(`/sync?cursor=${cursor}`)).behaviors, 'id')).toEqual([id]);
  expect(await creator.status('PATCH', links.self, { name: 'Something else' })).toBe(409);
  await user.ok('DELETE', '/users/me', { password: PASSWORD });
  expect(await creator.status('DELETE', links.self)).toBe(204);
});

test('an export carries them, a second import adds none, and undo keeps one that was edited', async () => {
  const [user, elsewhere] = [await server.register(), await server.register()];
  const { triggerId, behaviorId } = await user.log();
  await user.post('/reminders', { triggerId, time: '07:00', weekdays: [6, 7] });
  await user.post('/reminders', { behaviorId, time: '08:00', discreet: false });
  await user.post('/reminders', { time: '09:00', paused: true });
  const file = await user.get('/export');

  const { body: report } = await elsewhere.import(JSON.stringify(file));
  expect([report.warnings, (await elsewhere.import(JSON.stringify(file))).body.id]).toEqual([
    [],
    null,
  ]);
  const [entry] = await elsewhere.list('/entries');
  const expected = file.reminders.map((reminder: any) => ({
    ...reminder,
    id: expect.any(String),
    triggerId: reminder.triggerId && entry.triggerId,
    behaviorId: reminder.behaviorId && entry.behaviorId,
  }));
  expect((await elsewhere.get('/export')).reminders).toEqual(expected);

  const [ofTrigger] = await elsewhere.list('/reminders');
  await elsewhere.ok('PATCH', ofTrigger.links.self, { time: '07:30' });
  expect((await elsewhere.import(JSON.stringify(file))).body.id).toBeNull();
  await elsewhere.ok('DELETE', `/imports/${report.id}`);
  expect(await elsewhere.get('/export')).toMatchObject({
    reminders: [{ time: '07:30' }],
    triggers: [{ name: 'Bored' }],
    behaviors: [],
  });
});

test('a bad reminder in a file is named', async () => {
  const user = await server.register();
  const reminders = [
    { time: '25:00' },
    { time: '08:00', weekdays: [] },
    { time: '08:00', triggerId: 'x' },
  ];
  const { body } = await user.import(JSON.stringify({ ...(await user.get('/export')), reminders }));
  expect(Object.keys(body.errors)).toEqual([
    'reminders.0.time',
    'reminders.1.weekdays',
    'reminders.2.triggerId',
  ]);
});
