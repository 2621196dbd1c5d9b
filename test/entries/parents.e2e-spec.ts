import { pluck, unique, type User, UNKNOWN_ID } from '../support/client.js';
import { useServer } from '../support/server.js';

const server = useServer();
let user: User;
async function newUser() {
  user = await server.register();
}

describe('an entry and its parents', () => {
  beforeEach(newUser);

  test('every link of a record leads somewhere', async () => {
    const entry = await user.log();
    const records = [
      entry,
      await user.get(entry.links.trigger),
      await user.get(entry.links.behavior),
      await user.get('/users/me'),
    ];
    for (const link of records.flatMap((record) => Object.values<string>(record.links))) {
      expect(await user.status('GET', link)).toBe(200);
    }
  });

  test.each(['trigger', 'behavior'])(
    'a %s with entries is deleted only with cascade',
    async (parent) => {
      const [{ links }] = await user.logMany([{}, {}]);
      const kept = await user.log({ triggerName: 'Other', behaviorName: 'Other' });
      for (const suffix of ['', '?cascade=false']) {
        expect(await user.send('DELETE', links[parent] + suffix)).toMatchObject({
          status: 409,
          body: { message: expect.stringContaining('2 entries') },
        });
      }
      await user.ok('DELETE', `${links[parent]}?cascade=true`);
      expect(pluck(await user.list('/entries'), 'id')).toEqual([kept.id]);
    },
  );

  test('PUT does not publish a behavior when visibility is left out', async () => {
    const entry = await user.log();
    expect((await user.ok('PUT', entry.links.behavior, { name: 'Secret' })).visibility).toBe(
      'private',
    );
  });

  test('PUT does not move an entry when occurredAt is left out', async () => {
    const entry = await user.log({ occurredAt: '2020-05-05T10:00:00+02:00' });
    const { triggerId, behaviorId } = entry;
    expect((await user.ok('PUT', entry.links.self, { triggerId, behaviorId })).occurredAt).toBe(
      entry.occurredAt,
    );
  });
});

describe('logging by name', () => {
  let other: User;
  beforeAll(async () => {
    await newUser();
    other = await server.register();
  });

  const shareOne = () => other.post('/behaviors', { name: unique('Yoga') });

  test('finds a shared behavior, whatever the letter case and outer spaces', async () => {
    const { id, name } = await shareOne();
    expect((await user.log({ behaviorName: ` ${name.toUpperCase()}` })).behaviorId).toBe(id);
  });

  test('prefers your own behavior to a shared one that you logged before', async () => {
    const { name } = await shareOne();
    await user.log({ behaviorName: name });
    const own = await user.post('/behaviors', { name, visibility: 'private' });
    expect((await user.log({ behaviorName: name })).behaviorId).toBe(own.id);
  });

  test('creates one private behavior for a new name', async () => {
    const [first, second] = await user.logMany([
      { behaviorName: 'Brand new' },
      { behaviorName: 'BRAND NEW' },
    ]);
    expect(second.behaviorId).toBe(first.behaviorId);
    expect(await user.get(first.links.behavior)).toMatchObject({
      name: 'Brand new',
      visibility: 'private',
      mine: true,
    });
  });

  test('prefers your own behavior in a PATCH too', async () => {
    const { name } = await shareOne();
    const own = await user.post('/behaviors', { name, visibility: 'private' });
    const { links } = await user.log();
    expect((await user.ok('PATCH', links.self, { behaviorName: name })).behaviorId).toBe(own.id);
  });
});

test('a refused entry has its unusable parents listed without a write', async () => {
  const user = await server.register();
  const body = { triggerId: UNKNOWN_ID, behaviorId: (await user.log()).behaviorId, urge: 11 };
  const queries = await server.queriesOf(async () => {
    const { errors } = (await user.send('POST', '/entries', body)).body;
    expect(Object.keys(errors)).toEqual(['urge', 'triggerId']);
  });
  expect(queries.filter(({ sql }) => /^\s*(?!SELECT)\w|LOCK IN|FOR UPDATE/.test(sql))).toEqual([]);
});
