import fc from 'fast-check';
import { dayOf, entryFields } from '../support/arbitraries.js';
import { PASSWORD, times, unique, type User } from '../support/client.js';
import { useServer } from '../support/server.js';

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

/** Creates a trigger or a behavior, and returns only the fields that the model takes. */
async function createFlat(user: User, resource: 'triggers' | 'behaviors', name: string) {
  const nested = resource === 'triggers' ? 'behaviors' : 'triggers';
  return without(await user.post(`/${resource}`, { name }), nested, 'links', 'truncated');
}

/** Three shared behaviors, created out of order and returned in name order. */
async function shareBehaviors(creator: User) {
  const shared: any[] = [];
  for (const name of ['c', 'A', 'b']) shared.push(await createFlat(creator, 'behaviors', name));
  return shared.sort((a, b) => a.name.localeCompare(b.name));
}

/** Replaces the user's triggers and entries. The plan gives each entry's parents by position. */
async function replaceJournal(user: User, behaviors: any[], plan: any[]) {
  for (const { id } of await user.list('/triggers?only=id'))
    await user.ok('DELETE', `/triggers/${id}?cascade=true`);
  const triggers: any[] = [];
  for (const name of ['z', 'Y', 'x']) triggers.unshift(await createFlat(user, 'triggers', name));
  const stored = await user.logMany(
    plan.map((item) => ({
      ...item.fields,
      triggerId: triggers[item.trigger].id,
      behaviorId: behaviors[item.behavior].id,
    })),
  );
  return { triggers, behaviors, entries: stored.map((e): any => without(e, 'links')) };
}

type Journal = Awaited<ReturnType<typeof replaceJournal>>;

async function expectViews(user: User, dayStartHour: number, journal: Journal) {
  const { triggers, behaviors, entries } = journal;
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
  expect(await user.get('/users/me?only=triggers,behaviors&from=2024-03-13&to=2024-03-16')).toEqual(
    model(triggers, behaviors, inRange),
  );
}

test('both views match a simple model, for users who share their behaviors', async () => {
  const users = [await server.register(), await server.register({ dayStartHour: 4 })];
  const shared = await shareBehaviors(users[0]!);
  const entry = fc.record({
    user: fc.nat(1),
    trigger: fc.nat(2),
    behavior: fc.nat(2),
    fields: fc.record(entryFields),
  });

  await fc.assert(
    fc.asyncProperty(fc.array(entry, { maxLength: 30, size: 'max' }), async (plan) => {
      const journals = [];
      for (const [index, user] of users.entries()) {
        const behaviors = shared.map((behavior) => ({ ...behavior, mine: index === 0 }));
        const own = plan.filter((item) => item.user === index);
        journals.push(await replaceJournal(user, behaviors, own));
      }
      await expectViews(users[0]!, 0, journals[0]!);
      await expectViews(users[1]!, 4, journals[1]!);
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

describe('If-None-Match', () => {
  /** One request of each kind that changes a journal, in an order in which all succeed. */
  function everyWrite({ id, triggerId, behaviorId }: any): [string, string, unknown?][] {
    return [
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
  }

  test('gets a 304 in one query, until any write', async () => {
    const user = await server.register();
    for (const write of everyWrite(await user.log())) {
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
