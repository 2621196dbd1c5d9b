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
  ['behavior', 'unit', { unit: 'km' }],
  ['trigger', 'plan', { behaviorName: 'Walk' }],
  ['trigger', 'archive', undefined],
  ['behavior', 'archive', undefined],
])("a %s's %s is not overwritten with a stale ETag", async (link, part, body) => {
  const path = (await fresh()).links[link];
  const tag = { 'if-match': await tagOf(path) };
  await user.ok('PUT', `${path}/${part}`, body, tag);
  expect(await user.status('PUT', `${path}/${part}`, body, tag)).toBe(412);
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
