import { pluck, unique, type User } from '../support/client.js';
import { useServer } from '../support/server.js';

const server = useServer();
let user: User;
let stranger: User;
beforeAll(async () => {
  stranger = await server.register();
});
beforeEach(async () => {
  user = await server.register();
});

const share = (creator: User) => creator.post('/behaviors', { name: unique('Shared') });

describe('leaving a shared behavior', () => {
  test("moves only one's own entries, unfreezes it, and redirects its name for oneself alone", async () => {
    const shared = await share(stranger);
    const [theirs, own] = [await stranger.log({ behaviorId: shared.id }), await user.log()];
    await user.log({ behaviorId: shared.id });
    expect(await user.post(`${shared.links.self}/merge`, { into: own.behaviorId })).toEqual({
      moved: 1,
    });
    expect(await stranger.get(theirs.links.self)).toEqual(theirs);
    expect((await user.log({ behaviorName: shared.name })).behaviorId).toBe(own.behaviorId);
    expect((await stranger.log({ behaviorName: shared.name })).behaviorId).toBe(shared.id);
    expect(await stranger.status('PATCH', shared.links.self, { description: 'x' })).toBe(200);
  });

  test("does not delete one's own while another user relies on it", async () => {
    const [shared, own] = [await share(user), await user.log()];
    await stranger.log({ behaviorId: shared.id });
    await user.post(`${shared.links.self}/merge`, { into: own.behaviorId });
    expect(await user.status('GET', shared.links.self)).toBe(200);
  });

  test('does not take its name from a private behavior that has it', async () => {
    const [shared, own] = [await share(stranger), await user.log()];
    const namesake = await user.post('/behaviors', { name: shared.name, visibility: 'private' });
    await user.post(`${shared.links.self}/merge`, { into: own.behaviorId });
    expect((await user.log({ behaviorName: shared.name })).behaviorId).toBe(namesake.id);
  });
});

describe.each([
  ['made private', 'PATCH', () => ({ visibility: 'private' })],
  ['renamed', 'PATCH', () => ({ name: unique('Smoking') })],
  ['deleted', 'DELETE', undefined],
])('once its creator has %s the behavior that it found, a former name', (_, method, body) => {
  let shared: any;
  beforeEach(async () => {
    const creator = await server.register();
    shared = await share(creator);
    const old = await user.post('/behaviors', { name: 'Old', visibility: 'private' });
    await user.post(`${old.links.self}/merge`, { into: shared.id });
    await creator.ok(method, shared.links.self, body?.());
  });

  test('finds it no more', async () => {
    expect((await user.log({ behaviorName: 'Old' })).behaviorId).not.toBe(shared.id);
  });

  test('is free, so that an import cannot tell which it was', async () => {
    const behaviors = [{ id: '1', name: 'Probe', formerNames: ['Old'] }];
    await user.import(
      JSON.stringify({ format: 'habit-journal', version: 2, triggers: [], behaviors, entries: [] }),
    );
    expect(pluck((await user.get('/export')).behaviors, 'formerNames')).toEqual([['Old']]);
  });
});
