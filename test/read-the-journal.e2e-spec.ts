import fc from 'fast-check';
import { dayOf, entryFields } from './support/arbitraries.js';
import { PASSWORD, pluck, times, unique } from './support/client.js';
import { useServer } from './support/server.js';

const server = useServer();

function without(record: any, ...fields: string[]) {
  return Object.fromEntries(Object.entries(record).filter(([key]) => !fields.includes(key)));
}

/** The two views by brute force, from flat records that are in name order. */
function model(triggers: any[], behaviors: any[], entries: any[]) {
  const newestFirst = entries.toSorted(
    (a, b) => Date.parse(b.occurredAt) - Date.parse(a.occurredAt) || (a.id < b.id ? 1 : -1),
  );
  const between = (trigger: any, behavior: any) =>
    newestFirst.filter((e) => e.triggerId === trigger.id && e.behaviorId === behavior.id);
  const used = (parent: any) => parent.entries.length > 0;
  return {
    triggers: triggers.map((t) => ({
      ...t,
      behaviors: behaviors.map((b) => ({ ...b, entries: between(t, b) })).filter(used),
    })),
    behaviors: behaviors
      .map((b) => ({
        ...b,
        triggers: triggers.map((t) => ({ ...t, entries: between(t, b) })).filter(used),
      }))
      .filter((b) => b.triggers.length > 0),
  };
}

test('both views match a simple model, for users who share their behaviors', async () => {
  const users = [await server.register(), await server.register({ dayStartHour: 4 })];
  const shared: any[] = [];
  for (const name of ['c', 'A', 'b'])
    shared.unshift(
      without(await users[0]!.post('/behaviors', { name }), 'triggers', 'links', 'truncated'),
    );
  shared.sort((a, b) => a.name.localeCompare(b.name));
  const entry = fc.record({
    user: fc.nat(1),
    trigger: fc.nat(2),
    behavior: fc.nat(2),
    fields: fc.record(entryFields),
  });

  await fc.assert(
    fc.asyncProperty(fc.array(entry, { maxLength: 30, size: 'max' }), async (plan) => {
      const expected = [];
      for (const [index, user] of users.entries()) {
        for (const { id } of await user.list('/triggers?only=id'))
          await user.ok('DELETE', `/triggers/${id}?cascade=true`);
        const triggers: any[] = [];
        for (const name of ['z', 'Y', 'x'])
          triggers.unshift(
            without(await user.post('/triggers', { name }), 'behaviors', 'links', 'truncated'),
          );
        const own = plan.filter((item) => item.user === index);
        const stored = await user.logMany(
          own.map((item) => ({
            ...item.fields,
            triggerId: triggers[item.trigger].id,
            behaviorId: shared[item.behavior].id,
          })),
        );
        const behaviors = shared.map((behavior) => ({ ...behavior, mine: index === 0 }));
        expected.push({
          user,
          triggers,
          behaviors,
          entries: stored.map((e) => without(e, 'links')) as any[],
          dayStartHour: index * 4,
        });
      }
      for (const { user, triggers, behaviors, entries, dayStartHour } of expected) {
        const views = model(triggers, behaviors, entries);
        expect(await user.get('/users/me?only=triggers,behaviors')).toEqual(views);
        expect(await user.list('/triggers?limit=2')).toEqual(views.triggers);
        for (const view of views.triggers)
          expect(await user.get(`/triggers/${view.id}?exclude=links,truncated`)).toEqual(view);
        for (const view of views.behaviors)
          expect(await user.get(`/behaviors/${view.id}?exclude=links,truncated`)).toEqual(view);
        const inRange = entries.filter(
          (e) => dayOf(e, dayStartHour) >= '2024-03-13' && dayOf(e, dayStartHour) <= '2024-03-16',
        );
        expect(
          await user.get('/users/me?only=triggers,behaviors&from=2024-03-13&to=2024-03-16'),
        ).toEqual(model(triggers, behaviors, inRange));
      }
    }),
    { numRuns: 15 },
  );
});

test('a login brings the whole journal', async () => {
  const user = await server.register();
  const entry = await user.log();
  const login = await server.anonymous.post('/auth/login', {
    username: user.username,
    password: PASSWORD,
  });
  expect(login).toMatchObject({
    tokenType: 'Bearer',
    expiresIn: 900,
    user: await user.get('/users/me'),
  });
  expect(login.user.behaviors[0].triggers[0].entries[0].id).toBe(entry.id);
});

describe('only and exclude', () => {
  test('keep and drop dot paths, and exclude wins', async () => {
    const user = await server.register();
    const { id } = await user.log({ mood: 'good' });
    const { username } = user;
    expect(await user.get('/users/me?only=username,triggers.name')).toEqual({
      username,
      triggers: [{ name: 'Bored' }],
    });
    expect(await user.get('/users/me?only=behaviors.name')).toEqual({
      behaviors: [{ name: 'Scroll' }],
    });
    expect(await user.get('/users/me?only=triggers.behaviors.name')).toEqual({
      triggers: [{ behaviors: [{ name: 'Scroll' }] }],
    });
    expect(await user.get('/users/me?only=username,id&exclude=id')).toEqual({ username });
    const journal = await user.get('/users/me?exclude=behaviors.triggers.entries');
    expect(journal.behaviors[0].triggers[0]).not.toHaveProperty('entries');
    expect(journal.triggers[0].behaviors[0].entries).toHaveLength(1);
    expect(await user.get('/entries?only=mood')).toEqual({
      data: [{ mood: 'good' }],
      links: expect.anything(),
    });
    expect(await user.get(`/entries/${id}?only=links.self`)).toEqual({
      links: { self: `/api/v1/entries/${id}` },
    });
    const login = await server.anonymous.post('/auth/login?only=username', {
      username,
      password: PASSWORD,
    });
    expect([login.user, typeof login.accessToken]).toEqual([{ username }, 'string']);
  });

  test.each(['passwordHash', 'triggers.nope', 'username.length', 'constructor', ''])(
    'name the unknown path "%s", and store nothing',
    async (path) => {
      const user = await server.register();
      const answer = await user.send('PATCH', `/users/me?exclude=${path}`, { dayStartHour: 3 });
      expect([answer.status, answer.body.errors]).toEqual([
        422,
        { exclude: [`has an unknown path: "${path}"`] },
      ]);
      expect((await user.get('/users/me')).dayStartHour).toBe(0);
    },
  );

  test('leave unread what they leave out', async () => {
    const user = await server.register();
    await user.log();
    const sqlOf = async (path: string) =>
      pluck(await server.queriesOf(() => user.get(path)), 'sql').join('\n');
    expect(await sqlOf('/users/me')).toMatch(/reward/);
    expect(await sqlOf('/users/me?only=username')).not.toMatch(/entries|triggers|behaviors/);
    expect(await sqlOf('/users/me?only=triggers.name')).not.toMatch(
      /entries|behaviors|description/,
    );
    expect(
      await sqlOf('/users/me?exclude=triggers.behaviors.entries,behaviors.triggers.entries'),
    ).not.toMatch(/reward|mood/);
    expect(await sqlOf('/triggers?exclude=behaviors')).not.toMatch(/entries/);
    expect(await sqlOf('/entries?only=mood')).not.toMatch(/reward|description/);
  });
});

describe('If-None-Match', () => {
  test('gets a 304 in one query, until any write', async () => {
    const user = await server.register();
    const { id, triggerId, behaviorId } = await user.log();
    const writes: [string, string, unknown?][] = [
      ['POST', '/triggers', { name: 'New' }],
      ['POST', '/entries', { triggerId, behaviorId }],
      ['POST', '/entries/batch', [{ triggerId, behaviorId }]],
      ['POST', '/import', Buffer.from('date,cue,habit\n2024-01-01,a,b')],
      ['PATCH', '/users/me', { dayStartHour: 2 }],
      ['PATCH', `/entries/${id}`, { urge: 1 }],
      ['PUT', `/triggers/${triggerId}`, { name: 'Renamed' }],
      ['PATCH', `/behaviors/${behaviorId}`, { type: 'health' }],
      ['PUT', `/behaviors/${behaviorId}/goal`, { goal: 'break' }],
      ['DELETE', `/entries/${id}`],
      ['DELETE', `/behaviors/${behaviorId}?cascade=true`],
      ['DELETE', `/triggers/${triggerId}`],
    ];
    for (const write of writes) {
      const headers = {
        'if-none-match': (await user.send('GET', '/users/me')).headers.get('etag')!,
      };
      const queries = await server.queriesOf(async () => {
        expect(await user.status('GET', '/users/me', undefined, headers)).toBe(304);
      });
      expect(queries).toHaveLength(1);
      expect(await user.status('GET', '/users/me?only=id', undefined, headers)).toBe(200);
      await user.ok(...write);
      expect([write[1], await user.status('GET', '/users/me', undefined, headers)]).toEqual([
        write[1],
        200,
      ]);
    }
  });
});

test('a large answer is compressed for clients that ask', async () => {
  const user = await server.register();
  await user.logMany(times(50, () => ({ description: unique('text') })));
  const plain = await user.send('GET', '/users/me', undefined, { 'accept-encoding': 'identity' });
  expect(plain.headers.get('content-encoding')).toBeNull();
  for (const encoding of ['gzip', 'br']) {
    const packed = await user.send('GET', '/users/me', undefined, { 'accept-encoding': encoding });
    expect([packed.headers.get('content-encoding'), packed.body]).toEqual([encoding, plain.body]);
  }
});
