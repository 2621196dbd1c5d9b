import { CleanupService } from '../../src/operations/cleanup/cleanup.service.js';
import { PASSWORD, pluck, times, unique, type User } from '../support/client.js';
import { Device } from '../support/device.js';
import { startTestServer, useServer } from '../support/server.js';
import { dump, query } from '../support/storage.js';

const server = useServer();
const DAY = 86_400_000;
let user: User;
beforeEach(async () => {
  user = await server.register();
});

const trash = (path: string) =>
  user.ok('DELETE', `${path}?trash=true${path.includes('entries') ? '' : '&cascade=true'}`);
const restore = (id: string) => user.post(`/trash/${id}/restore`);
const parentsOf = async ({ links }: any) => {
  const { triggerId, behaviorId } = await user.get(links.self);
  return {
    trigger: await user.get(`/triggers/${triggerId}`),
    behavior: await user.get(`/behaviors/${behaviorId}`),
  };
};

test('the trash lists what was deleted, newest first, and the journal shows none of it', async () => {
  const [first, second] = await user.logMany(times(3, () => ({ description: 'needle' })));
  await trash(first.links.self);
  await trash(second.links.trigger);
  const deletedAt = expect.stringMatching(/^\d{4}-.*Z$/);
  expect(await user.list('/trash?limit=1')).toEqual([
    { id: first.triggerId, type: 'trigger', label: 'Bored', entries: 2, deletedAt },
    { id: first.id, type: 'entry', label: 'Bored → Scroll', entries: 1, deletedAt },
  ]);
  for (const path of ['/users/me', '/export', '/entries', '/sync', '/insights/loops']) {
    expect(JSON.stringify(await user.get(path))).not.toMatch(/needle|Bored/);
  }
});

test('a delete without the flag, a refused one and a dry run put nothing into it', async () => {
  const [first, second] = await user.logMany([{}, {}]);
  await user.ok('DELETE', first.links.self);
  expect(await user.status('DELETE', `${second.links.trigger}?trash=true`)).toBe(409);
  await user.ok('DELETE', `${second.links.self}?trash=true&dryRun=true`);
  expect(await user.list('/trash')).toEqual([]);
});

test('what is deleted from the trash cannot be restored', async () => {
  const entries = await user.logMany([{}, {}, {}]);
  for (const { links } of entries) await trash(links.self);
  await user.ok('DELETE', `/trash/${entries[0].id}`);
  await user.ok('DELETE', '/trash?dryRun=true');
  expect(await user.list('/trash')).toHaveLength(2);
  await user.ok('DELETE', '/trash');
  for (const { id } of entries) expect(await user.status('POST', `/trash/${id}/restore`)).toBe(404);
});

test('two restores at once bring it back once', async () => {
  const entry = await user.log();
  await trash(entry.links.trigger);
  const statuses = await Promise.all(
    times(2, () => user.status('POST', `/trash/${entry.triggerId}/restore`)),
  );
  expect([statuses.sort(), await user.list('/entries')]).toEqual([[204, 404], [entry]]);
});

test('a cascade with more parents than one page holds comes back whole', async () => {
  const [{ links, behaviorId }] = await user.logMany(
    times(1100, (index) => ({ triggerName: `Cue ${index}` })),
  );
  const before = await user.get('/export');
  await trash(links.behavior);
  await restore(behaviorId);
  expect(await user.get('/export')).toEqual(before);
});

test('an entry whose id is that of a trigger in the trash does not displace it', async () => {
  const { triggerId, links } = await user.log();
  const twin = await user.log({ id: triggerId, triggerName: 'Tired' });
  await trash(links.trigger);
  expect(await user.status('DELETE', `${twin.links.self}?trash=true`)).toBe(409);
  expect(pluck(await user.list('/trash'), 'type')).toEqual(['trigger']);
});

describe.each(['trigger', 'behavior'] as const)('with regard to its %s, an entry', (parent) => {
  const idField = `${parent}Id`;

  test('comes back under a numbered name if the name was taken', async () => {
    const entry = await user.log({ [`${parent}Name`]: 'Taken' });
    await trash(entry.links[parent]);
    await user.log({ [`${parent}Name`]: 'TAKEN' });
    await restore(entry[idField]);
    expect((await parentsOf(entry))[parent]).toMatchObject({
      id: entry[idField],
      name: 'Taken (2)',
    });
  });

  test('brings it back if it was deleted for good', async () => {
    const entry = await user.log();
    const before = await user.get('/export');
    await trash(entry.links.self);
    await user.ok('DELETE', entry.links[parent]);
    await restore(entry.id);
    expect(await user.get('/export')).toEqual(before);
  });

  test('joins the one that has its name now', async () => {
    const entry = await user.log();
    await trash(entry.links.self);
    await user.ok('DELETE', entry.links[parent]);
    const newer = await user.log();
    await restore(entry.id);
    expect((await user.get(entry.links.self))[idField]).toBe(newer[idField]);
  });

  test('joins what that was merged into, even if that is in the trash by now', async () => {
    const [entry, other] = await user.logMany([{}, { [`${parent}Name`]: 'Other' }]);
    await trash(entry.links.self);
    await user.post(`${entry.links[parent]}/merge`, { into: other[idField] });
    await trash(other.links[parent]);
    for (const id of [entry.id, other[idField]]) await restore(id);
    await user.log();
    expect(pluck(await user.list('/entries'), idField)).toEqual(times(3, () => other[idField]));
  });

  test('is not lost when that is trashed twice', async () => {
    const [first] = await user.logMany([{}, {}]);
    await user.ok('PUT', `${first.links.trigger}/plan`, { behaviorId: first.behaviorId });
    await user.ok('PUT', `${first.links.behavior}/goal`, { goal: 'build' });
    await user.ok('PUT', `${first.links.behavior}/skips/2024-01-01`);
    const before = await user.get('/export');
    await trash(first.links.self);
    await trash(first.links[parent]);
    await restore(first.id);
    await trash(first.links[parent]);
    expect(await user.list('/trash')).toMatchObject([{ type: parent, entries: 2 }]);
    await restore(first[idField]);
    expect(await user.get('/export')).toEqual(before);
  });
});

describe('a shared behavior', () => {
  test.each([
    ['deleted', 'DELETE', undefined],
    ['made private', 'PATCH', { visibility: 'private', description: 'their secret' }],
    ['made something else', 'PATCH', { name: 'Something else' }],
  ])('that its creator has %s meanwhile is replaced by a private copy', async (_, method, body) => {
    const creator = await server.register();
    const shared = await creator.post('/behaviors', { name: unique('Walk'), type: 'health' });
    const entry = await user.log({ behaviorId: shared.id });
    await trash(entry.links.self);
    await creator.ok(method, shared.links.self, body);
    await restore(entry.id);
    const { behavior } = await parentsOf(entry);
    expect(behavior).toMatchObject({
      name: shared.name,
      type: 'health',
      description: null,
      visibility: 'private',
      mine: true,
    });
    expect(behavior.id).not.toBe(shared.id);
  });

  test('whose name someone else has taken comes back private', async () => {
    const shared = await user.post('/behaviors', { name: unique('Walk') });
    await trash(shared.links.self);
    await (await server.register()).post('/behaviors', { name: shared.name });
    await restore(shared.id);
    expect(await user.get(shared.links.self)).toMatchObject({
      name: shared.name,
      visibility: 'private',
    });
  });

  test('is published again by its own restore, and not by that of an entry', async () => {
    const shared = await user.post('/behaviors', { name: unique('Walk') });
    await user.post('/behaviors', { name: shared.name, visibility: 'private' });
    const [entry, other] = [await user.log({ behaviorId: shared.id }), await server.register()];
    const before = await user.get(shared.links.self);
    for (const path of [entry.links.self, shared.links.self]) await trash(path);
    await restore(entry.id);
    expect(await other.status('GET', shared.links.self)).toBe(404);
    await restore(shared.id);
    expect(await user.get(shared.links.self)).toEqual(before);
  });

  test('that nothing else of the journal uses gets the entries of one merged into it', async () => {
    const shared = await (await server.register()).post('/behaviors', { name: unique('Run') });
    const entry = await user.log();
    await trash(entry.links.self);
    await user.post(`${entry.links.behavior}/merge`, { into: shared.id });
    await restore(entry.id);
    expect((await user.get(entry.links.self)).behaviorId).toBe(shared.id);
  });

  test('that was deleted for good is not published again by its entry', async () => {
    const shared = await user.post('/behaviors', { name: unique('Walk') });
    const entry = await user.log({ behaviorId: shared.id });
    await trash(entry.links.self);
    await user.ok('DELETE', shared.links.self);
    await restore(entry.id);
    expect((await user.get(shared.links.self)).visibility).toBe('private');
  });
});

describe('what another user has set on a shared behavior without relying on it', () => {
  let shared: any;
  let other: User;
  let before: any;
  beforeEach(async () => {
    other = await server.register();
    shared = await user.post('/behaviors', { name: unique('Walk') });
    const old = await other.post('/behaviors', { name: 'Old', visibility: 'private' });
    await other.post(`${old.links.self}/merge`, { into: shared.id });
    await other.ok('PUT', `${shared.links.self}/archive`);
    before = await other.get('/export');
  });

  test("outlasts its creator's trash and restore, each time", async () => {
    expect(before.behaviors).toMatchObject([{ archived: true, formerNames: ['Old'] }]);
    for (let round = 0; round < 2; round++) {
      await trash(shared.links.self);
      await other.ok('DELETE', '/trash');
      await restore(shared.id);
      expect(await other.get('/export')).toEqual(before);
    }
    await other.ok('DELETE', `${shared.links.self}/archive`);
    await trash(shared.links.self);
    await restore(shared.id);
    expect((await other.get(shared.links.self)).archived).toBe(false);
  });

  test('is meanwhile out of their reach, as if the behavior were gone for good', async () => {
    await trash(shared.links.self);
    expect(await other.list('/trash')).toEqual([]);
    expect(await other.status('POST', `/trash/${shared.id}/restore`)).toBe(404);
    expect(await other.status('DELETE', `/trash/${shared.id}`)).toBe(404);
    const { behaviorId } = await other.log({ behaviorName: 'Old' });
    await restore(shared.id);
    expect((await other.log({ behaviorName: 'Old' })).behaviorId).toBe(behaviorId);
  });

  test('stays away if it comes back private', async () => {
    await trash(shared.links.self);
    await (await server.register()).post('/behaviors', { name: shared.name });
    await restore(shared.id);
    for (const table of ['archived_behaviors', 'former_names']) {
      const sql = `SELECT 1 FROM ${table} WHERE userId = ?`;
      expect(await query(server.storage, sql, [other.id])).toEqual([]);
    }
  });

  test("is not among the creator's data, and goes with the other's account", async () => {
    await trash(shared.links.self);
    const tables = Object.values(await dump(server.storage)).flat();
    expect(JSON.stringify(tables.filter(({ userId }) => userId === user.id))).not.toContain('Old');
    await other.ok('DELETE', '/users/me', { password: PASSWORD });
    expect(JSON.stringify(await dump(server.storage))).not.toContain(other.id);
    await restore(shared.id);
  });
});

test.each(['trigger', 'behavior'])(
  'a restored %s is still found by the name that it was imported under',
  async (parent) => {
    await user.import('Date,Cue,Habit\n2024-01-01,Dawn,Run');
    const [entry] = await user.list('/entries');
    await user.ok('PATCH', entry.links[parent], { name: 'Renamed' });
    await trash(entry.links[parent]);
    await restore(entry[`${parent}Id`]);
    expect((await user.import('Date,Cue,Habit\n2024-01-02,Dawn,Run')).body.created).toEqual({
      triggers: 0,
      behaviors: 0,
      entries: 1,
    });
  },
);

describe('after 30 days', () => {
  /** A server whose trash has a trigger from just over 30 days ago, and one from just under. */
  async function withOldTrash() {
    const own = await startTestServer();
    user = await own.register();
    const [old, recent] = await user.logMany(
      ['needle', 'recent'].map((name) => ({ triggerName: name, description: name })),
    );
    for (const [{ links, triggerId }, days] of [
      [old, 30.01],
      [recent, 29.99],
    ]) {
      await trash(links.trigger);
      await query(own.storage, 'UPDATE trash_items SET instant = ? WHERE id = ?', [
        Math.round(Date.now() - days * DAY),
        triggerId,
      ]);
    }
    const holds = async () =>
      new Set(JSON.stringify(await dump(own.storage)).match(/needle|recent/g));
    return { own, old, holds };
  }

  test('it cannot be seen or restored, even before the sweep', async () => {
    const { old } = await withOldTrash();
    expect(pluck(await user.list('/trash'), 'label')).toEqual(['recent']);
    expect(await user.status('POST', `/trash/${old.triggerId}/restore`)).toBe(404);
  });

  test('the sweep deletes it', async () => {
    const { own, holds } = await withOldTrash();
    expect(await holds()).toEqual(new Set(['needle', 'recent']));
    await own.app.get(CleanupService).sweep();
    expect(await holds()).toEqual(new Set(['recent']));
  });

  test('the next start deletes it', async () => {
    const { own, holds } = await withOldTrash();
    await own.stop();
    await startTestServer({}, own.storage);
    expect(await holds()).toEqual(new Set(['recent']));
  });
});

test('a deleted account leaves no row in any table', async () => {
  const own = await startTestServer({ NOTIFY_HOSTS: '127.0.0.1:1' });
  user = await own.register();
  const [kept, merged, trashed] = await user.logMany(
    ['a', 'b', 'c'].map((name) => ({ triggerName: name, behaviorName: name })),
  );
  await user.post(`${merged.links.behavior}/merge`, { into: kept.behaviorId });
  await trash(trashed.links.trigger);
  await user.ok('PUT', `${kept.links.trigger}/plan`, { behaviorName: 'Walk' });
  await user.ok('PUT', `${kept.links.behavior}/goal`, { goal: 'build' });
  for (const part of ['archive', 'skips/2024-01-01'])
    await user.ok('PUT', `${kept.links.behavior}/${part}`);
  await user.post('/reminders', { behaviorId: kept.behaviorId, time: '08:00' });
  await user.post('/channels', { type: 'ntfy', url: 'http://127.0.0.1:1/topic' });
  await new Device(user).catchUp();
  await user.ok('DELETE', '/users/me', { password: PASSWORD });
  // The key is the server's own.
  expect(Object.values({ ...(await dump(own.storage)), push_key: [] }).flat()).toEqual([]);
});
