import { join } from 'node:path';
import { pluck, times, unique } from '../support/client.js';
import { command } from '../support/command.js';
import { Device, flatJournal } from '../support/device.js';
import { startTestServer, useServer } from '../support/server.js';
import { dump, newFolder, query } from '../support/storage.js';

const server = useServer();
const NOTHING = { triggers: [], behaviors: [], entries: [], deleted: [], more: false };

/** A user with one entry, and a device that is up to date. */
async function synced(on = server) {
  const user = await on.register();
  const entry = await user.log();
  const device = new Device(user);
  await device.catchUp();
  return { user, entry, device };
}

describe('a page', () => {
  test('is empty, with the same cursor, while nothing changes', async () => {
    const { device } = await synced();
    const { cursor } = device;
    expect(await device.pull()).toEqual({ ...NOTHING, cursor });
  });

  test('holds only the entry that was logged', async () => {
    const { user, device } = await synced();
    const entry = await user.get(`${(await user.log()).links.self}?exclude=links`);
    expect(await device.pull()).toMatchObject({ ...NOTHING, entries: [entry] });
  });

  test('names a deleted record by its type and id alone', async () => {
    const { user, entry, device } = await synced();
    await user.ok('DELETE', entry.links.self);
    expect((await device.pull()).deleted).toEqual([{ type: 'entry', id: entry.id }]);
  });

  test('tells a new device of no earlier deletion', async () => {
    const { user, entry } = await synced();
    await user.ok('DELETE', entry.links.self);
    const device = new Device(user);
    const pages = [await device.pull(1), await device.pull(1)];
    expect(pages).toMatchObject([
      { deleted: [], more: true },
      { deleted: [], more: false },
    ]);
  });

  test('has 1,000 records by default, also in the middle of one large write', async () => {
    const user = await server.register();
    await user.logMany(times(1000, () => ({})));
    const first = await user.get('/sync');
    const second = await user.get(`/sync?cursor=${first.cursor}`);
    const sizes = [first, second].map(
      (page) => page.triggers.length + page.behaviors.length + page.entries.length,
    );
    expect([sizes, pluck([first, second], 'more')]).toEqual([
      [1000, 2],
      [true, false],
    ]);
  });

  test('ends early if its entries are very long', async () => {
    const user = await server.register();
    for (let batch = 0; batch < 2; batch++)
      await user.logMany(times(300, () => ({ description: '日'.repeat(10_000) })));
    const device = new Device(user);
    expect(await device.pull(5000)).toMatchObject({ more: true });
    expect(Object.keys((await device.catchUp(5000)).entries)).toHaveLength(600);
  });

  test("has someone else's shared behavior only while it is used", async () => {
    const { user, device } = await synced();
    const shared = await (await server.register()).post('/behaviors', { name: unique('Theirs') });
    const entry = await user.log({ behaviorId: shared.id });
    expect(pluck((await device.pull()).behaviors, 'id')).toEqual([shared.id]);
    await user.ok('DELETE', entry.links.self);
    expect((await device.pull()).deleted).toContainEqual({ type: 'behavior', id: shared.id });
  });

  test('can be read with a read-only token', async () => {
    const { user, device } = await synced();
    const { token } = await user.post('/auth/tokens', { name: 'Mirror', scope: 'read' });
    expect(await new Device(user.as(token)).catchUp()).toEqual(device.copy);
  });
});

test("the operator's commands reach the devices of all who use the behavior", async () => {
  const [creator, other] = [await synced(), await synced()];
  const { id } = await creator.user.post('/behaviors', { name: unique('Rude') });
  await other.user.log({ behaviorId: id });
  await other.user.ok('PUT', `${other.entry.links.trigger}/plan`, { behaviorId: id });
  await other.user.ok('PUT', `/behaviors/${id}/skips/2024-01-01`);
  await other.user.ok('PUT', `/behaviors/${id}/archive`);
  for (const args of [
    ['rename', id, 'Polite'],
    ['withdraw', id],
  ]) {
    for (const { device } of [creator, other]) await device.catchUp();
    expect((await command(server.storage, ['behavior', ...args])).code).toBe(0);
    for (const { user, device } of [creator, other])
      expect(await device.catchUp()).toEqual(await flatJournal(user));
  }
  const { triggers, behaviors } = await other.user.get('/export');
  expect(behaviors[0]).toMatchObject({ name: 'Polite', archived: true, skips: ['2024-01-01'] });
  expect(triggers[0].plan.behaviorId).toBe(behaviors[0].id);
});

describe('a cursor', () => {
  test('counts only the writes of its own user', async () => {
    const [quiet, busy] = [await synced(), await synced()];
    for (let write = 0; write < 3; write++) await busy.user.log();
    await quiet.user.log();
    const { cursor } = await quiet.device.pull();
    expect(Buffer.from(cursor, 'base64url').toString()).toMatch(/^2\/~\/\/1\/2\/[\w-]{43}$/);
  });

  test("of another user's gets 410", async () => {
    const [mine, theirs] = [await synced(), await synced()];
    expect(await mine.user.status('GET', `/sync?cursor=${theirs.device.cursor}`)).toBe(410);
  });

  test.each(['', 'x', Buffer.from('1/~//1/1/short').toString('base64url')])(
    '%j gets 422',
    async (cursor) => {
      const { body } = await (await server.register()).send('GET', `/sync?cursor=${cursor}`);
      expect(Object.keys(body.errors)).toEqual(['cursor']);
    },
  );

  test('gets 410 after a restore, and a fresh start works', async () => {
    const first = await startTestServer();
    const { user, device } = await synced(first);
    const file = join(await newFolder(), 'journal.backup');
    await command(first.storage, ['backup', file]);
    await first.stop();
    expect((await command(first.storage, ['restore', file, '--force'])).code).toBe(0);
    const again = user.at((await startTestServer({}, first.storage)).url);
    expect(await again.status('GET', `/sync?cursor=${device.cursor}`)).toBe(410);
    expect(await new Device(again).catchUp()).toEqual(device.copy);
  });

  test('gets 410 when the database went back by other means, even after further writes', async () => {
    const { user, device } = await synced();
    await user.log();
    await device.catchUp();
    await query(server.storage, 'DELETE FROM revisions WHERE userId = ? AND number > 1', [user.id]);
    for (let write = 0; write < 2; write++) await user.log();
    expect(await user.status('GET', `/sync?cursor=${device.cursor}`)).toBe(410);
  });
});

test('nothing but its id is kept of a deleted entry', async () => {
  const own = await startTestServer();
  const user = await own.register();
  const entry = await user.log({
    triggerName: 'needle',
    description: 'needle',
    occurredAt: '2001-02-03',
  });
  await user.ok('DELETE', `${entry.links.trigger}?cascade=true`);
  expect(JSON.stringify(await dump(own.storage))).not.toMatch(/needle|2001-02-03/);
});
