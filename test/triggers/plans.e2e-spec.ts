import { times, unique, UNKNOWN_ID, type User } from '../support/client.js';
import { useServer } from '../support/server.js';

const server = useServer();
let user: User;
let entry: any;
let path: string;
beforeEach(async () => {
  user = await server.register({ dayStartHour: 4 });
  entry = await user.log({ resisted: true, occurredAt: '2024-01-01' });
  path = `${entry.links.trigger}/plan`;
});

const WALK = { behaviorName: 'Walk', since: '2024-02-01' };

describe('a plan', () => {
  test('creates its behavior as a private one, and shows on the trigger everywhere', async () => {
    const { plan } = await user.ok('PUT', path, { ...WALK, note: 'Shoes by the door' });
    expect(await user.get(`/behaviors/${plan.behaviorId}`)).toMatchObject({
      name: 'Walk',
      visibility: 'private',
    });
    const { triggers, behaviors } = await user.get('/users/me');
    expect([triggers[0].plan, behaviors[0].triggers[0].plan]).toEqual(
      times(2, () => ({
        behaviorId: plan.behaviorId,
        note: 'Shoes by the door',
        since: WALK.since,
      })),
    );
  });

  test('keeps its start with a new note, and begins again with a new behavior', async () => {
    await user.ok('PUT', path, WALK);
    expect((await user.ok('PUT', path, { behaviorName: 'Walk', note: 'x' })).plan.since).toBe(
      WALK.since,
    );
    const { plan } = await user.ok('PUT', path, { behaviorName: 'Read' });
    expect([plan.note, Date.now() - Date.parse(plan.since) < 2 * 86_400_000]).toEqual([null, true]);
  });

  test('stays through an edit of its trigger, and goes with DELETE', async () => {
    await user.ok('PUT', path, WALK);
    expect((await user.ok('PUT', entry.links.trigger, { name: 'Idle' })).plan).not.toBeNull();
    expect([await user.status('DELETE', path), await user.status('DELETE', path)]).toEqual([
      204, 204,
    ]);
    expect((await user.get(entry.links.trigger)).plan).toBeNull();
  });

  test('goes with its behavior', async () => {
    const { plan } = await user.ok('PUT', path, WALK);
    await user.ok('DELETE', `/behaviors/${plan.behaviorId}`);
    expect((await user.get(entry.links.trigger)).plan).toBeNull();
  });

  test('freezes a shared behavior while it lasts', async () => {
    const creator = await server.register();
    const { id, links } = await creator.post('/behaviors', { name: unique('Shared') });
    await user.ok('PUT', path, { behaviorId: id });
    expect(await creator.status('DELETE', links.self)).toBe(409);
    await user.ok('DELETE', path);
    expect(await creator.status('DELETE', links.self)).toBe(204);
  });

  test.each([
    [{}, 'behaviorId'],
    [{ behaviorId: UNKNOWN_ID }, 'behaviorId'],
    [{ ...WALK, behaviorId: UNKNOWN_ID }, 'behaviorName'],
    [{ ...WALK, since: '2024-02-30' }, 'since'],
    [{ ...WALK, note: 'x'.repeat(1001) }, 'note'],
  ])('is refused, and creates nothing (%#)', async (body, field) => {
    expect(Object.keys((await user.send('PUT', path, body)).body.errors)).toEqual([field]);
    expect(await user.list('/behaviors?mine=true')).toHaveLength(1);
  });
});

describe('a placeholder does not get the plan of a real trigger', () => {
  let planned: any;
  let placeholder: any;
  beforeEach(async () => {
    await user.import('Date,Habit\n2024-01-01,Run');
    [placeholder] = await user.list('/triggers?q=Unknown');
    planned = await user.log({ behaviorName: 'Walk' });
    await user.ok('PUT', path, WALK);
  });
  const merge = () => user.post(`${planned.links.trigger}/merge`, { into: placeholder.id });
  const triggers = () => user.list('/triggers?only=placeholder,plan');
  const WITHOUT_PLAN = [{ placeholder: true, plan: null }];

  test('by a merge', async () => {
    await merge();
    expect(await triggers()).toEqual(WITHOUT_PLAN);
  });

  test("by the restore of the plan's behavior", async () => {
    await user.ok('DELETE', `${planned.links.behavior}?cascade=true&trash=true`);
    await merge();
    await user.post(`/trash/${planned.behaviorId}/restore`);
    expect(await triggers()).toEqual(WITHOUT_PLAN);
  });

  test('by an import, which says so', async () => {
    const file = JSON.stringify(await user.get('/export'));
    await user.ok('DELETE', path);
    await merge();
    expect((await user.import(file)).body.warnings).toContainEqual(
      expect.stringMatching(/plan for "Bored" was left out.*placeholder/),
    );
    expect(await triggers()).toEqual(WITHOUT_PLAN);
  });
});

test('a plan that an earlier release put on a placeholder outlasts an import and the trash', async () => {
  const plan = { behaviorId: '1', since: '2024-01-01', note: 'Shoes' };
  await user.import(
    JSON.stringify({
      ...{ format: 'habit-journal', version: 2, entries: [] },
      behaviors: [{ id: '1', name: 'Walk' }],
      triggers: [{ id: '1', name: 'Daylio', placeholder: true, plan }],
    }),
  );
  const [{ id }] = await user.list('/triggers?q=Daylio');
  await user.ok('DELETE', `/triggers/${id}?trash=true`);
  await user.post(`/trash/${id}/restore`);
  expect(await user.get(`/triggers/${id}`)).toMatchObject({
    placeholder: true,
    plan: { note: 'Shoes' },
  });
});
