import { PASSWORD, pluck, unique, type User } from '../support/client.js';
import { useServer } from '../support/server.js';
import { query } from '../support/storage.js';

const server = useServer({ QUOTA_MB: '50' });
let user: User;
beforeEach(async () => {
  user = await server.register();
});

const errorsOf = async (method: string, path: string, body: object) =>
  (await user.send(method, path, body)).body.errors;
const exported = async (name: string) =>
  (await user.get('/export')).behaviors.find((one: any) => one.name === name);

/** With a unit, an entry of 2.5, and a limit that was lowered from 10 to 5. */
async function measured(behaviorName: string, unit = 'cups') {
  const entry = await user.log({ behaviorName, amount: 2.5 });
  const path = entry.links.behavior as string;
  await user.ok('PUT', `${path}/unit`, { unit, usualAmount: 0.5 });
  for (const amount of [10, 5])
    await user.ok('PUT', `${path}/goal`, { goal: 'break', amount, since: '2024-01-01' });
  return { entry, path, id: entry.behaviorId as string };
}

const MEASURED = { unit: 'cups', usualAmount: 0.5, amount: 5, earlierGoals: [{ amount: 10 }] };

describe("an entry's amount", () => {
  test.each([null, 0, 0.001, 0.1, 1.005, 2.5, 999_999_999.999, 1_000_000_000])(
    'is %s as it was given',
    async (amount) => {
      const { links } = await user.log({ amount });
      expect((await user.get(links.self)).amount).toBe(amount);
    },
  );

  test.each([-1, -0.001, 0.0001, 1.2345, 1_000_000_000.001, 1e308, '2', '2,5', true, [1], {}])(
    'cannot be %j',
    async (amount) => {
      expect(
        await errorsOf('POST', '/entries', { triggerName: 'a', behaviorName: 'b', amount }),
      ).toEqual({
        amount: ['must be a number from 0 to 1000000000, with at most three decimals'],
      });
    },
  );

  test('is never taken from the usual amount', async () => {
    const { id: behaviorId } = await measured('Coffee');
    expect((await user.log({ behaviorId })).amount).toBeNull();
  });

  test('outlasts an edit by a client that does not know of it, and goes when it is set to null', async () => {
    const { links, triggerId, behaviorId } = await user.log({ amount: 3, result: 'old' });
    expect(await user.ok('PUT', links.self, { triggerId, behaviorId })).toMatchObject({
      amount: 3,
      result: null,
    });
    expect((await user.ok('PATCH', links.self, { urge: 1 })).amount).toBe(3);
    expect(
      (await user.ok('PUT', links.self, { triggerId, behaviorId, amount: null })).amount,
    ).toBeNull();
  });

  test('makes another request of one with the same idempotency key', async () => {
    const send = (amount: number) =>
      user.status(
        'POST',
        '/entries',
        { triggerName: 'a', behaviorName: 'b', amount },
        { 'idempotency-key': 'k' },
      );
    expect([await send(1), await send(1), await send(2)]).toEqual([201, 201, 422]);
  });
});

describe('a unit', () => {
  test('keeps its usual amount unless that is sent, and is cleared with it', async () => {
    const { path } = await measured('Coffee');
    const set = (body: object) => user.ok('PUT', `${path}/unit?only=unit,usualAmount`, body);
    expect(await set({ unit: ' mugs ' })).toEqual({ unit: 'mugs', usualAmount: 0.5 });
    expect(await set({ unit: 'mugs', usualAmount: 0 })).toEqual({ unit: 'mugs', usualAmount: 0 });
    expect(await set({ unit: null })).toEqual({ unit: null, usualAmount: null });
  });

  test.each([
    [{}, 'unit'],
    [{ unit: ' ' }, 'unit'],
    [{ unit: 'x'.repeat(41) }, 'unit'],
    [{ unit: 'km', usualAmount: -1 }, 'usualAmount'],
    [{ unit: null, usualAmount: 1 }, 'usualAmount'],
  ])('cannot be %j', async (body, field) => {
    const { links } = await user.log();
    expect(Object.keys(await errorsOf('PUT', `${links.behavior}/unit`, body))).toEqual([field]);
  });

  test("is one's own on a shared behavior, and its creator cannot delete it", async () => {
    const creator = await server.register();
    const { links } = await creator.post('/behaviors', { name: unique('Shared') });
    await user.ok('PUT', `${links.self}/unit`, { unit: 'pages' });
    await creator.ok('PUT', `${links.self}/unit`, { unit: 'minutes' });
    expect([
      (await user.get(links.self)).unit,
      (await creator.get(links.self)).unit,
      (await (await server.register()).get(links.self)).unit,
      await creator.status('DELETE', links.self),
    ]).toEqual(['pages', 'minutes', null, 409]);
  });
});

describe("a goal's amount", () => {
  let path: string;
  const set = (body: object) => user.ok('PUT', `${path}?only=goal,times,days,amount`, body);
  beforeEach(async () => {
    path = `${(await user.log()).links.behavior}/goal`;
  });

  test('takes the place of times, and the other way round', async () => {
    await set({ goal: 'build', times: 3, days: 7 });
    expect(await set({ goal: 'build', amount: 60 })).toEqual({
      goal: 'build',
      times: null,
      days: 7,
      amount: 60,
    });
    expect(await set({ goal: 'build', times: null, days: 1 })).toMatchObject({
      days: 1,
      amount: 60,
    });
    expect(await set({ goal: 'build', times: 2, days: 7 })).toMatchObject({
      times: 2,
      amount: null,
    });
  });

  test('does not turn from an aim into a limit unasked', async () => {
    await set({ goal: 'build', amount: 20, days: 7 });
    expect(await set({ goal: 'break' })).toEqual({
      goal: 'break',
      times: null,
      days: null,
      amount: null,
    });
    expect(await set({ goal: 'break', amount: 4 })).toMatchObject({ days: 1, amount: 4 });
    expect(await set({ goal: 'break', days: 7 })).toMatchObject({ days: 7, amount: 4 });
    expect(await set({ goal: 'break' })).toMatchObject({ days: 7, amount: 4 });
  });

  test.each([
    [{ goal: 'build', amount: 0 }, 'amount'],
    [{ goal: 'build', amount: 5, times: 1 }, 'times'],
    [{ goal: 'break', amount: 5, times: 1 }, 'times'],
    [{ goal: 'break', amount: null, days: 7 }, 'days'],
    [{ goal: 'break', amount: 0.0001 }, 'amount'],
    [{ goal: null, amount: 5 }, 'amount'],
  ])('cannot be %j', async (body, field) => {
    expect(Object.keys(await errorsOf('PUT', path, body))).toEqual([field]);
  });

  test('leaves no earlier goal behind on the day on which it was set, nor after it was cleared', async () => {
    for (const amount of [200, 20]) await set({ goal: 'build', amount });
    expect((await exported('Scroll')).earlierGoals).toEqual([]);
    const { path: limited } = await measured('Coffee');
    await user.ok('PUT', `${limited}/goal`, { goal: null });
    expect((await exported('Coffee')).earlierGoals).toEqual([]);
  });
});

test('sync brings each change of an amount, a unit and a limit', async () => {
  const { entry, path } = await measured('Coffee');
  let { cursor } = await user.get('/sync');
  const changesAfter = async (method: string, where: string, body: object) => {
    await user.ok(method, where, body);
    const page = await user.get(`/sync?cursor=${cursor}`);
    cursor = page.cursor;
    return [...page.entries, ...page.behaviors];
  };
  expect(await changesAfter('PATCH', entry.links.self, { amount: 0 })).toMatchObject([
    { amount: 0 },
  ]);
  expect(await changesAfter('PUT', `${path}/unit`, { unit: 'mugs' })).toMatchObject([
    { unit: 'mugs' },
  ]);
  expect(await changesAfter('PUT', `${path}/goal`, { goal: 'break', amount: 4 })).toMatchObject([
    { amount: 4 },
  ]);
});

test('the trash gives back the amounts, the unit and the earlier limits', async () => {
  const { path, id } = await measured('Coffee');
  const before = await user.get('/export');
  await user.ok('DELETE', `${path}?cascade=true&trash=true`);
  expect((await user.get('/export')).behaviors).toEqual([]);
  await user.post(`/trash/${id}/restore`);
  expect(await user.get('/export')).toEqual(before);
  expect(before).toMatchObject({ behaviors: [MEASURED], entries: [{ amount: 2.5 }] });
});

describe('a merge', () => {
  test('gives the unit and the limits to a behavior that has none', async () => {
    const { path } = await measured('Coffee');
    await user.post(`${path}/merge`, {
      into: (await user.log({ behaviorName: 'Tea' })).behaviorId,
    });
    expect((await user.get('/export')).behaviors).toMatchObject([{ name: 'Tea', ...MEASURED }]);
  });

  test("keeps the other's own, and converts no amount", async () => {
    const [{ path }, { id }] = [await measured('Coffee', 'litres'), await measured('Tea')];
    await user.post(`${path}/merge`, { into: id });
    const { behaviors, entries } = await user.get('/export');
    expect([behaviors, pluck(entries, 'amount')]).toMatchObject([
      [{ name: 'Tea', ...MEASURED }],
      [2.5, 2.5],
    ]);
  });
});

test('units and earlier limits count toward the quota, and go with the account', async () => {
  const { links } = await user.log();
  const set = (amount: number) =>
    user.ok('PUT', `${links.behavior}/goal`, { goal: 'break', amount, since: '2024-01-01' });
  const growthBy = async (write: () => Promise<unknown>) => {
    const before = (await user.get('/users/me/storage')).usedBytes;
    await write();
    return (await user.get('/users/me/storage')).usedBytes - before;
  };
  await set(10);
  const ofAnyWrite = await growthBy(() => set(10));
  // Two ids and 100 bytes for the row, and then a date or the unit.
  expect(await growthBy(() => set(5))).toBe(ofAnyWrite + 172 + 10);
  expect(await growthBy(() => user.ok('PUT', `${links.behavior}/unit`, { unit: 'km' }))).toBe(
    ofAnyWrite + 172 + 2,
  );

  await user.ok('DELETE', '/users/me', { password: PASSWORD });
  for (const table of ['units', 'earlier_goals'])
    expect(
      await query(server.storage, `SELECT 1 FROM ${table} WHERE userId = '${user.id}'`),
    ).toEqual([]);
});

test('the JSON export gives another account the same units, limits and figures', async () => {
  await measured('Coffee');
  const other = await server.register();
  const { body } = await other.import((await user.send('GET', '/export')).bytes);
  expect(body.warnings).toEqual([]);
  expect(await other.get('/export')).toMatchObject({
    behaviors: [MEASURED],
    entries: [{ amount: 2.5 }],
  });
  const figuresOf = async (one: User) => ({
    ...(await one.list('/insights/goals'))[0],
    behavior: null,
  });
  expect(await figuresOf(other)).toEqual(await figuresOf(user));

  await other.ok('DELETE', `/imports/${body.id}`);
  expect((await other.get('/export')).behaviors).toEqual([]);
});

test.each([
  [{ earlierGoals: 'none' }, 'earlierGoals'],
  [{ earlierGoals: [{ amount: 1 }] }, 'earlierGoals.0.replacedOn'],
  [
    { earlierGoals: [{ replacedOn: '2024-02-01' }, { replacedOn: '2024-02-01' }] },
    'earlierGoals.1.replacedOn',
  ],
  [{ earlierGoals: [{ replacedOn: '2024-02-01', amount: 0 }] }, 'earlierGoals.0.amount'],
  [{ amount: 0 }, 'amount'],
  [{ unit: 'km', usualAmount: '5' }, 'usualAmount'],
])('a JSON file whose behavior has %j is refused by name', async (fields, place) => {
  const behaviors = [{ id: 'b', name: 'b', goal: 'build', ...fields }];
  const file = { format: 'habit-journal', version: 2, triggers: [], behaviors, entries: [] };
  expect(Object.keys((await user.import(JSON.stringify(file))).body.errors)).toEqual([
    `behaviors.0.${place}`,
  ]);
});

test('the CSV export has the amount as its last column, with 0 apart from none', async () => {
  await user.logMany(
    [0, null, 1.234].map((amount, index) => ({ amount, occurredAt: `2024-01-0${index + 1}` })),
  );
  const lines: string[] = (await user.get('/export?format=csv')).trim().split('\r\n');
  expect(lines.map((line) => line.split(',').at(-1))).toEqual(['amount', '0', '', '1.234']);
});
