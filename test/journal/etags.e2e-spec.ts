import { randomUUID } from 'node:crypto';
import { pluck, times, unique, type User } from '../support/client.js';
import { useServer } from '../support/server.js';

const server = useServer();
let user: User;
beforeAll(async () => {
  user = await server.register();
});

const tagOf = async (path: string) => (await user.send('GET', path)).headers.get('etag')!;
const fresh = () => user.log({ triggerName: unique('Cue'), behaviorName: unique('Habit') });

describe.each([
  ['self', () => ({ triggerName: 'Bored', behaviorName: 'Scroll' }), ''],
  ['trigger', () => ({ name: unique('Renamed') }), '?cascade=true'],
  ['behavior', () => ({ name: unique('Renamed') }), '?cascade=true'],
])('the ETag of links.%s', (link, replacement, cascade) => {
  let path: string;
  beforeEach(async () => {
    path = (await fresh()).links[link];
  });
  const edit = (tag: string, description = 'edited') =>
    user.send('PATCH', path, { description }, { 'if-match': tag });

  test("is the same in a write's answer and in the next read, whatever is selected", async () => {
    const { headers } = await user.send('PATCH', `${path}?only=id`, { description: 'edited' });
    expect([await tagOf(path), await tagOf(`${path}?only=id`)]).toEqual(
      times(2, () => headers.get('etag')),
    );
  });

  test('lets a write through while it is current', async () => {
    expect((await edit(await tagOf(path))).status).toBe(200);
  });

  test('stops every write once it is stale, and nothing changes', async () => {
    const stale = { 'if-match': await tagOf(path) };
    const current = await user.ok('PATCH', path, { description: 'from the phone' });
    expect([
      await user.status('PATCH', path, { description: 'from the laptop' }, stale),
      await user.status('PATCH', `${path}?dryRun=true`, {}, stale),
      await user.status('PUT', path, replacement(), stale),
      await user.status('DELETE', path + cascade, undefined, stale),
    ]).toEqual([412, 412, 412, 412]);
    expect(await user.get(path)).toEqual(current);
  });

  test('lets exactly one of several simultaneous writes through', async () => {
    const tag = await tagOf(path);
    const answers = await Promise.all(times(4, (index) => edit(tag, `edit ${index}`)));
    expect(pluck(answers, 'status').sort()).toEqual([200, 412, 412, 412]);
  });

  test('matches as a proxy changed it, in a list, and as *', async () => {
    for (const written of [
      (tag: string) => `W/${tag}`,
      (tag: string) => tag.replace(/"$/, '-gzip"'),
      (tag: string) => `"x", ${tag}`,
      () => '*',
    ]) {
      expect((await edit(written(await tagOf(path)))).status).toBe(200);
    }
  });

  test('is not sent for a dry run, which stored nothing', async () => {
    expect((await user.send('PATCH', `${path}?dryRun=true`, {})).headers.get('etag')).toBeNull();
  });
});

test.each([
  ['/entries', { triggerName: 'Bored', behaviorName: 'Scroll' }],
  ['/triggers', { name: 'New' }],
  ['/behaviors', { name: 'New', visibility: 'private' }],
])('POST %s answers with the ETag that a read gives', async (path, body) => {
  const { headers, body: record } = await user.send('POST', path, body);
  expect(headers.get('etag')).toMatch(/^"[\w-]+"$/);
  expect(await tagOf(record.links.self)).toBe(headers.get('etag'));
});

test("a new entry leaves its parents' ETags alone", async () => {
  const { links, triggerId, behaviorId } = await fresh();
  const tags = async () => [await tagOf(links.trigger), await tagOf(links.behavior)];
  const before = await tags();
  await user.log({ triggerId, behaviorId });
  expect(await tags()).toEqual(before);
});

test("a merge changes its entries' ETags", async () => {
  const [source, target] = [await fresh(), await fresh()];
  const before = await tagOf(source.links.self);
  await user.post(`${source.links.trigger}/merge`, { into: target.triggerId });
  expect(await tagOf(source.links.self)).not.toBe(before);
});

test.each([
  ['behavior', 'goal', { goal: 'build' }],
  ['trigger', 'plan', { behaviorName: 'Walk' }],
  ['trigger', 'archive', undefined],
  ['behavior', 'archive', undefined],
])("a %s's %s is not overwritten with a stale ETag", async (link, part, body) => {
  const path = (await fresh()).links[link];
  const tag = { 'if-match': await tagOf(path) };
  await user.ok('PUT', `${path}/${part}`, body, tag);
  expect(await user.status('PUT', `${path}/${part}`, body, tag)).toBe(412);
});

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

test("a trigger's ETag never hides a new entry under it behind a 304", async () => {
  const owner = await server.register();
  const { links } = await owner.log();
  const etag = (await owner.send('GET', links.trigger)).headers.get('etag')!;
  await owner.log();
  const headers = { 'if-none-match': etag, 'cache-control': 'max-age=0' };
  const { status, body } = await owner.send('GET', links.trigger, undefined, headers);
  expect([status, body.behaviors[0].entries.length]).toEqual([200, 2]);
});
