import { pluck, type User } from '../support/client.js';
import { useServer } from '../support/server.js';

const server = useServer();

describe('search and filters', () => {
  let user: User;
  let entries: any[];
  beforeAll(async () => {
    user = await server.register();
    await user.post('/triggers', {
      name: 'Скука',
      category: 'emotion',
      description: 'Nothing to do',
    });
    await user.post('/behaviors', { name: 'Long walk', type: 'health' });
    await (await server.register()).post('/behaviors', { name: 'Short walk' });
    entries = await user.logMany([
      { triggerName: 'Скука', description: 'Sat in the CAFÉ', mood: 'good' },
      { behaviorName: 'Long walk', reward: '100% calm', resisted: true },
      { result: 'snake_case C:\\temp cafe ΟΔΟΣΤΡΩΜΑ 退屈だ' },
    ]);
  });
  const found = async (query: string) =>
    (await user.list(`/entries?${query}`)).map(({ id }) => pluck(entries, 'id').indexOf(id)).sort();

  test.each([
    ['café', [0]],
    ['cafe', [2]],
    ['СКУКА', [0]],
    ['скука  sat scroll', [0]],
    ['скука calm', []],
    ['WALK', [1]],
    ['οδος', [2]],
    ['退屈', [2]],
    ['%', [1]],
    ['_', [2]],
    ['\\', [2]],
    ["' OR 1=1 --", []],
    [' ', [0, 1, 2]],
  ])('q=%s finds %j', async (q, expected) => {
    expect(await found(`q=${encodeURIComponent(q)}`)).toEqual(expected);
  });

  test.each(["can't", 'can’t', 'CANʼT', '"no"', '“no”'])(
    'q=%s finds curled and plain marks alike, in text and in names',
    async (q) => {
      const writer = await server.register();
      for (const text of ['I can’t say “no”', 'I can\'t say "no"', 'I cant say no']) {
        await writer.log({ description: text });
        await writer.log({ triggerName: text });
        await writer.log({ behaviorName: text });
      }
      const counts = [];
      for (const list of ['entries', 'triggers', 'behaviors'])
        counts.push((await writer.list(`/${list}?q=${encodeURIComponent(q)}`)).length);
      expect(counts).toEqual([6, 2, 2]);
    },
  );

  test('entries filter by each field', async () => {
    expect(await found('mood=good')).toEqual([0]);
    expect(await found('resisted=false')).toEqual([0, 2]);
    expect(await found(`triggerId=${entries[1].triggerId}`)).toEqual([1, 2]);
    expect(
      await found(
        `triggerId=${entries[1].triggerId}&behaviorId=${entries[0].behaviorId.toUpperCase()}`,
      ),
    ).toEqual([2]);
  });

  test.each([
    ['/triggers?q=NOTHING', ['Скука']],
    ['/triggers?category=place', []],
    ['/triggers?category=emotion', ['Скука']],
    ['/behaviors?q=walk', ['Long walk', 'Short walk']],
    ['/behaviors?type=health', ['Long walk']],
    ['/behaviors?mine=true', ['Long walk', 'Scroll']],
    ['/behaviors?mine=false', ['Short walk']],
  ])('%s lists %j', async (path, names) => {
    expect(pluck(await user.list(path), 'name')).toEqual(names);
  });

  test('search follows edits and renames', async () => {
    const editor = await server.register();
    const { links } = await editor.log({ description: 'before', reward: 'kept' });
    await editor.ok('PATCH', links.self, { description: 'after' });
    await editor.ok('PATCH', links.trigger, { name: 'Renamed' });
    expect(await editor.list('/entries?q=after+kept+renamed')).toHaveLength(1);
    expect([await editor.list('/entries?q=before'), await editor.list('/entries?q=bored')]).toEqual(
      [[], []],
    );
  });
});
