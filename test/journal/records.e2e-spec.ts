import { pluck, times, unique, UNKNOWN_ID, type User } from '../support/client.js';
import { useServer } from '../support/server.js';
import { dump, query } from '../support/storage.js';

const server = useServer();
let user: User;
async function newUser() {
  user = await server.register();
}

describe.each([
  [
    'triggers',
    { name: 'Tired' },
    { description: 'Late', category: 'emotion' },
    { description: null, category: null },
  ],
  [
    'behaviors',
    { name: 'Nap', visibility: 'private' },
    { description: 'Short', type: 'health' },
    { description: null, type: 'other' },
  ],
  [
    'entries',
    { triggerName: 'Tired', behaviorName: 'Nap' },
    { description: 'a', reward: 'b', result: 'c', mood: 'good', urge: 0, resisted: true },
    { description: null, reward: null, result: null, mood: null, urge: null, resisted: false },
  ],
])('%s', (resource, required, optional, defaults) => {
  describe('that exist', () => {
    beforeEach(newUser);

    test('are created with their defaults, at the address in Location', async () => {
      const created = await user.send('POST', `/${resource}`, required);
      const path = created.headers.get('location')!;
      expect([created.status, path]).toEqual([201, `/api/v1/${resource}/${created.body.id}`]);
      expect(created.body).toMatchObject({
        ...defaults,
        id: expect.stringMatching(/^.{14}7/),
        links: { self: path },
      });
      expect(await user.get(path)).toEqual(created.body);
    });

    test('keep the fields that a PATCH leaves out', async () => {
      const created = await user.post(`/${resource}`, required);
      const path = created.links.self;
      const patched = await user.ok('PATCH', path, optional);
      expect(patched).toEqual({ ...created, ...optional, updatedAt: patched.updatedAt });
      expect(await user.ok('PATCH', path, {})).toMatchObject(optional);
      expect(await user.get(path)).toMatchObject(optional);
    });

    test('lose the fields that a PUT leaves out', async () => {
      const created = await user.post(`/${resource}`, required);
      const path = created.links.self;
      await user.ok('PATCH', path, optional);
      await user.ok('PUT', path, required);
      expect(await user.get(path)).toEqual({ ...created, updatedAt: expect.any(String) });
    });

    test('are gone after a DELETE', async () => {
      const path = (await user.post(`/${resource}`, required)).links.self;
      expect(await user.status('DELETE', path)).toBe(204);
      expect(await user.status('GET', path)).toBe(404);
    });

    test('are checked but not stored in a dry run', async () => {
      const { links } = await user.post(`/${resource}`, required);
      const other =
        resource === 'entries' ? { ...required, triggerName: 'New' } : { ...required, name: 'New' };
      const before = await dump(server.storage);
      expect(await user.status('POST', `/${resource}?dryRun=true`, other)).toBe(204);
      expect(await user.status('PUT', `${links.self}?dryRun=TRUE`, other)).toBe(204);
      expect(await user.status('PATCH', `${links.self}?dryRun=true`, optional)).toBe(204);
      expect(await user.status('DELETE', `${links.self}?dryRun=true`)).toBe(204);
      expect(await user.status('POST', `/${resource}?dryRun=true`, required)).toBe(
        resource === 'entries' ? 204 : 409,
      );
      expect(await user.status('POST', `/${resource}?dryRun=yes`, other)).toBe(422);
      expect(await user.status('POST', `/${resource}?dryrun=true`, other)).toBe(422);
      expect(await dump(server.storage)).toEqual(before);
      expect(await user.status('POST', `/${resource}?dryRun=false`, other)).toBe(201);
    });
  });

  describe('that do not exist', () => {
    beforeAll(newUser);

    test.each([UNKNOWN_ID, 'nonsense', '%E0%A4%A', '%00', "1'%20OR%20'1"])(
      'answer 404 for the id %s',
      async (id) => {
        expect(await user.status('GET', `/${resource}/${id}`)).toBe(404);
        expect(await user.status('PUT', `/${resource}/${id}`, required)).toBe(404);
        expect(await user.status('DELETE', `/${resource}/${id}`)).toBe(404);
      },
    );
  });
});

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

describe('a shared behavior', () => {
  let other: User;
  beforeAll(async () => {
    await newUser();
    other = await server.register();
  });

  /** A new shared behavior that its creator has logged. */
  async function share() {
    const { id, links } = await user.post('/behaviors', { name: unique('Run') });
    await user.log({ behaviorId: id });
    return { id, path: links.self };
  }

  /** The statuses of dry runs that make it private, rename it and delete it. */
  const attempts = async (who: User, path: string) => [
    await who.status('PATCH', `${path}?dryRun=true`, { visibility: 'private' }),
    await who.status('PUT', `${path}?dryRun=true`, { name: unique('Jog') }),
    await who.status('DELETE', `${path}?dryRun=true&cascade=true`),
  ];

  test("is shown to others without its creator's id", async () => {
    const { path } = await share();
    expect(await other.get(path)).toMatchObject({ mine: false, visibility: 'shared' });
    expect(JSON.stringify(await other.get(path))).not.toContain(user.id);
  });

  test('can be changed by its creator alone', async () => {
    const { path } = await share();
    expect(await attempts(other, path)).toEqual([403, 403, 403]);
    expect(await attempts(user, path)).toEqual([204, 204, 204]);
  });

  test('cannot be changed while someone else has an entry on it', async () => {
    const { id, path } = await share();
    await other.log({ behaviorId: id });
    expect(await attempts(user, path)).toEqual([409, 409, 409]);
  });

  test('cannot be changed while someone else has a goal on it', async () => {
    const { path } = await share();
    await other.ok('PUT', `${path}/goal`, { goal: 'build' });
    expect(await attempts(user, path)).toEqual([409, 409, 409]);
  });

  test('shows each user their own goal', async () => {
    const { path } = await share();
    await other.ok('PUT', `${path}/goal`, { goal: 'build' });
    expect([(await user.get(path)).goal, (await other.get(path)).goal]).toEqual([null, 'build']);
  });

  test('can be made private once nobody else relies on it any more', async () => {
    const { id, path } = await share();
    const entry = await other.log({ behaviorId: id });
    await other.ok('DELETE', entry.links.self);
    await other.ok('PUT', `${path}/goal`, { goal: 'build' });
    await other.ok('PUT', `${path}/goal`, { goal: null });
    await user.ok('PATCH', path, { visibility: 'private' });
    expect(await other.status('GET', path)).toBe(404);
  });

  test('has a name that is unique among shared ones only', async () => {
    const name = unique('Swim');
    await other.post('/behaviors', { name, visibility: 'private' });
    await user.post('/behaviors', { name });
    expect(await other.status('POST', '/behaviors', { name: name.toUpperCase() })).toBe(409);
    const own = await user.post('/behaviors', { name, visibility: 'private' });
    expect(await user.status('PATCH', own.links.self, { visibility: 'shared' })).toBe(409);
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

describe('a batch', () => {
  beforeEach(newUser);

  test('comes back in the order sent', async () => {
    const stored = await user.logMany(times(1000, (index) => ({ description: String(index) })));
    expect(pluck(stored, 'description')).toEqual(times(1000, String));
  });

  test('of more than 1,000 entries is refused', async () => {
    expect(
      await user.status(
        'POST',
        '/entries/batch',
        times(1001, () => ({ triggerName: 'a', behaviorName: 'b' })),
      ),
    ).toBe(422);
  });

  test('is all or nothing, and lists every fault by index', async () => {
    const good = { triggerName: 'a', behaviorName: 'b' };
    const answer = await user.send('POST', '/entries/batch', [
      good,
      { ...good, mood: 'meh' },
      7,
      { triggerId: UNKNOWN_ID },
      { ...good, behaviorId: 'x', occurredAt: '2999-01-01' },
    ]);
    expect(Object.keys(answer.body.errors).sort()).toEqual([
      '1.mood',
      '2',
      '3.behaviorId',
      '3.triggerId',
      '4.behaviorId',
      '4.behaviorName',
      '4.occurredAt',
    ]);
    expect((await user.get('/users/me')).triggers).toEqual([]);
  });
});

describe.each([
  ['/entries', (entry: object) => entry],
  ['/entries/batch', (entry: object) => [entry]],
])('an Idempotency-Key on %s', (path, wrap) => {
  const entry = { triggerName: 'a', behaviorName: 'b', description: 'very private' };
  const key = { 'idempotency-key': 'key-1' };
  beforeEach(newUser);

  test('stores once and gives one answer to simultaneous requests', async () => {
    const answers = await Promise.all(times(10, () => user.send('POST', path, wrap(entry), key)));
    for (const { status, body } of answers) expect([status, body]).toEqual([201, answers[0]!.body]);
    expect(await user.list('/entries')).toHaveLength(1);
  });

  /** Stores the entry under the key, deletes it again, and returns the first answer. */
  async function storeAndDelete() {
    const answer = await user.ok('POST', path, wrap(entry), key);
    const [stored] = await user.list('/entries');
    await user.ok('DELETE', `${stored.links.trigger}?cascade=true`);
    return answer;
  }

  test('repeats the first answer after a deletion, whatever the order of the fields', async () => {
    const first = await storeAndDelete();
    const reordered = { description: entry.description, behaviorName: 'b', triggerName: 'a' };
    expect(await user.ok('POST', path, wrap(reordered), key)).toEqual(first);
    expect(await user.list('/entries')).toEqual([]);
  });

  test('keeps no readable text of a deleted entry', async () => {
    await storeAndDelete();
    expect(
      JSON.stringify(await query(server.storage, 'SELECT * FROM idempotency_keys')),
    ).not.toContain('very private');
  });

  test('is not used up by a failure or a dry run', async () => {
    expect(await user.status('POST', path, wrap({ ...entry, urge: 99 }), key)).toBe(422);
    expect(await user.status('POST', `${path}?dryRun=true`, wrap({ ...entry, urge: 1 }), key)).toBe(
      204,
    );
    await user.ok('POST', path, wrap(entry), key);
  });

  test('is refused with another body', async () => {
    await user.ok('POST', path, wrap(entry), key);
    expect(
      (await user.send('POST', path, wrap({ ...entry, urge: 1 }), key)).body.errors,
    ).toHaveProperty('Idempotency-Key');
  });

  test('belongs to one user', async () => {
    await user.ok('POST', path, wrap(entry), key);
    const other = await server.register();
    expect(await other.status('POST', path, wrap({ ...entry, urge: 1 }), key)).toBe(201);
  });
});
