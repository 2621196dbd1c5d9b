import { randomUUID } from 'node:crypto';
import { pluck, times, unique, type User } from '../support/client.js';
import { useServer } from '../support/server.js';

const server = useServer();
let user: User;
beforeAll(async () => {
  user = await server.register();
});
const fresh = () => user.log({ triggerName: unique('Cue'), behaviorName: unique('Habit') });

describe('an entry that brings its own id', () => {
  const offline = (fields = {}) => ({
    id: randomUUID(),
    triggerName: unique('Cue'),
    behaviorName: 'Walk',
    ...fields,
  });

  test('is stored under it, in any letter case', async () => {
    const id = randomUUID();
    expect(await user.send('POST', '/entries', offline({ id: id.toUpperCase() }))).toMatchObject({
      status: 201,
      body: { id },
    });
  });

  test('is answered as it now stands when it comes again, and stores nothing', async () => {
    const body = offline();
    const { links } = await user.post('/entries', body);
    await user.ok('PATCH', links.trigger, { name: unique('Renamed') });
    const edited = await user.ok('PATCH', links.self, { mood: 'good' });
    const before = await user.get('/export');
    expect(await user.send('POST', '/entries', body)).toMatchObject({ status: 200, body: edited });
    expect(await user.get('/export')).toEqual(before);
  });

  test('is known again after the trigger that it names was merged away', async () => {
    const [source, target] = [await fresh(), await fresh()];
    const body = { id: randomUUID(), triggerId: source.triggerId, behaviorName: 'Walk' };
    await user.post('/entries', body);
    await user.post(`${source.links.trigger}/merge`, { into: target.triggerId });
    expect(await user.send('POST', '/entries', body)).toMatchObject({
      status: 200,
      body: { triggerId: target.triggerId },
    });
  });

  test.each([
    ['self', ''],
    ['self', '?trash=true'],
    ['trigger', '?cascade=true'],
  ])('gets 410 after DELETE of links.%s%s', async (link, options) => {
    const body = offline();
    const { links } = await user.post('/entries', body);
    await user.ok('DELETE', links[link] + options);
    expect(await user.status('POST', '/entries', body)).toBe(410);
    expect(await user.status('GET', links.self)).toBe(404);
  });

  test('is known again once it is restored', async () => {
    const body = offline();
    await user.ok('DELETE', `${(await user.post('/entries', body)).links.self}?trash=true`);
    await user.post(`/trash/${body.id}/restore`);
    expect(await user.status('POST', '/entries', body)).toBe(200);
  });

  test('is stored once when it is sent four times at once', async () => {
    const body = offline();
    const statuses = await Promise.all(times(4, () => user.status('POST', '/entries', body)));
    expect(statuses.sort()).toEqual([200, 200, 200, 201]);
  });

  test('fails no batch, whether it is stored, deleted or there twice', async () => {
    const [stored, deleted, twice] = [offline(), offline(), offline()];
    await user.post('/entries/batch', [stored, deleted]);
    await user.ok('DELETE', `/entries/${deleted.id}`);
    const { status, body } = await user.send('POST', '/entries/batch', [
      stored,
      deleted,
      twice,
      offline({ id: undefined }),
      twice,
    ]);
    expect([status, body.deleted]).toEqual([201, [deleted.id]]);
    expect(pluck(body.data, 'id')).toEqual([stored.id, twice.id, expect.any(String), twice.id]);
    expect(await user.status('POST', '/entries/batch', [stored, deleted])).toBe(200);
  });

  test('keeps its index in the errors of a batch', async () => {
    const stored = offline();
    await user.post('/entries', stored);
    const { body } = await user.send('POST', '/entries/batch', [
      stored,
      offline({ occurredAt: '1950-01-01' }),
    ]);
    expect(Object.keys(body.errors)).toEqual(['1.occurredAt']);
  });

  test('can share a batch and an Idempotency-Key with one that brings none', async () => {
    const batch = [offline(), offline({ id: undefined, mood: 'good' })];
    const send = () => user.ok('POST', '/entries/batch', batch, { 'idempotency-key': 'mixed' });
    const first = await send();
    expect(await send()).toEqual(first);
  });

  test('is nothing to another user who uses the same id', async () => {
    const [body, other] = [offline(), await server.register()];
    const mine = await user.post('/entries', body);
    expect(await other.status('POST', '/entries', body)).toBe(201);
    await other.ok('DELETE', mine.links.self);
    expect(await user.get(mine.links.self)).toEqual(mine);
  });

  test('cannot change it later', async () => {
    const { body } = await user.send('PATCH', (await fresh()).links.self, { id: randomUUID() });
    expect(body.errors).toEqual({ id: ['is read-only'] });
  });
});
