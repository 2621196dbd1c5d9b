import fc from 'fast-check';
import { entryFields } from '../support/arbitraries.js';
import {
  type Answer,
  PASSWORD,
  pluck,
  times,
  unique,
  UNKNOWN_ID,
  type User,
} from '../support/client.js';
import { type MessageService, startMessageService } from '../support/message-service.js';
import { apiRoutes } from '../support/openapi.js';
import { startTestServer, type TestServer } from '../support/server.js';
import { query } from '../support/storage.js';

// With a quota, so that the figure of what A stores is among what A can see.
let server: TestServer;
let service: MessageService;
beforeAll(async () => {
  service = await startMessageService();
  server = await startTestServer({ QUOTA_MB: '1000', NOTIFY_HOSTS: service.host });
});

type Request = [path: string, body?: unknown];
interface Ids {
  triggerId: string;
  behaviorId: string;
  entryId: string;
  trashedId: string;
  importId: string;
  reminderId: string;
  channelId: string;
}

/** With an entry whose parents are only there to be merged, and a sync cursor. */
type Observer = User & { spare: { triggerId: string; behaviorId: string }; cursor: string };

const NAMES = ['Bored', 'Scroll', 'Secret', 'Common'];

/** A's requests for each route. `ids` are in turn A's own, B's, and some that never existed. */
function probes(
  a: Observer,
  { triggerId, behaviorId, entryId, trashedId, importId, reminderId, channelId }: Ids,
): Record<string, Request[]> {
  const entries = [
    { triggerId, behaviorId },
    { triggerName: 'Secret', behaviorName: 'Secret' },
  ];
  const names = NAMES.map((name) => ({ name }));
  const privateNames = names.map((fields) => ({ ...fields, visibility: 'private' }));
  const filters = ['', `?triggerId=${triggerId}`, `?behaviorId=${behaviorId}`];
  const scopes = [
    '',
    `&triggerId=${triggerId}&triggerId=${a.spare.triggerId}`,
    `&behaviorId=${behaviorId}`,
    `&withoutTriggerId=${triggerId}&withoutBehaviorId=${behaviorId}`,
  ];
  const dry = (path: string, bodies: unknown[] = [undefined]) =>
    bodies.map((body): Request => [`${path}?dryRun=true`, body]);
  const get = (path: string, queries = ['']) => queries.map((suffix): Request => [path + suffix]);
  const trigger = `/triggers/${triggerId}`;
  const behavior = `/behaviors/${behaviorId}`;
  const toTrash = (path: string): Request => [`${path}?dryRun=true&trash=true&cascade=true`];
  const reminder = `/reminders/${reminderId}`;
  const reminders = [{ triggerId }, { behaviorId }].map((subject) => ({
    ...subject,
    time: '08:00',
  }));
  const wrong = 'not the password';
  return {
    'POST /auth/register': [['/auth/register', { username: a.username, password: PASSWORD }]],
    'POST /auth/login': [['/auth/login', { username: a.username, password: PASSWORD }]],
    'POST /auth/refresh': [['/auth/refresh', { refreshToken: triggerId }]],
    'POST /auth/logout': get('/auth/logout?refused'),
    'GET /auth/methods': get('/auth/methods'),
    'POST /auth/browser/register': [
      ['/auth/browser/register', { username: a.username, password: PASSWORD }],
    ],
    'POST /auth/browser/login': [
      ['/auth/browser/login', { username: a.username, password: PASSWORD }],
    ],
    'POST /auth/browser/refresh': get('/auth/browser/refresh'),
    'POST /auth/browser/logout': get('/auth/browser/logout'),
    ...Object.fromEntries(
      ['start', 'callback', 'login', 'register', 'confirm', 'connection'].map((step) => [
        `POST /auth/browser/sso/${step}`,
        [[`/auth/browser/sso/${step}`, {}]],
      ]),
    ),
    'DELETE /auth/browser/sso/connection': [['/auth/browser/sso/connection', {}]],
    'POST /auth/totp': [['/auth/totp', {}]],
    'POST /auth/totp/confirm': [['/auth/totp/confirm', { code: '123456' }]],
    'POST /auth/totp/recovery-codes': [['/auth/totp/recovery-codes', {}]],
    'DELETE /auth/totp': [['/auth/totp', {}]],
    'GET /users/me/security': get('/users/me/security'),
    'GET /users/me/storage': get('/users/me/storage'),
    'GET /auth/sessions': get('/auth/sessions'),
    'DELETE /auth/sessions': get('/auth/sessions'),
    'DELETE /auth/sessions/{id}': get(`/auth/sessions/${entryId}`),
    'POST /auth/tokens': [['/auth/tokens', { name: 'Secret' }]],
    'GET /auth/tokens': get('/auth/tokens'),
    'DELETE /auth/tokens/{id}': get(`/auth/tokens/${entryId}`),
    'PUT /users/me/password': [['/users/me/password', { currentPassword: wrong }]],
    'DELETE /users/me': [['/users/me', {}]],
    'PATCH /users/me': [['/users/me', { dayStartHour: -1 }]],
    'GET /users/me': get('/users/me', ['', '?only=behaviors.triggers.name']),
    'POST /entries': dry('/entries', [
      ...entries,
      { ...entries[1], id: entryId },
      { ...entries[1], id: trashedId },
    ]),
    'POST /entries/batch': dry('/entries/batch', [entries]),
    'GET /entries': get('/entries', [
      ...filters,
      '?q=secret',
      '?limit=1',
      '?order=asc&include=trigger,behavior',
    ]),
    'GET /entries/{id}': get(`/entries/${entryId}`),
    'PUT /entries/{id}': dry(`/entries/${entryId}`, entries),
    'PATCH /entries/{id}': dry(`/entries/${entryId}`, entries),
    'DELETE /entries/{id}': [
      ...dry(`/entries/${entryId}`),
      [`/entries/${entryId}?dryRun=true&trash=true`],
    ],
    'POST /triggers': dry('/triggers', names),
    'GET /triggers': get('/triggers', ['', '?q=secret', '?limit=1']),
    'GET /triggers/{id}': get(`/triggers/${triggerId}`),
    'PUT /triggers/{id}': dry(`/triggers/${triggerId}`, names),
    'PATCH /triggers/{id}': dry(`/triggers/${triggerId}`, names),
    'DELETE /triggers/{id}': [...dry(trigger), toTrash(trigger)],
    'POST /triggers/{id}/merge': [
      ...dry(`${trigger}/merge`, [{ into: a.spare.triggerId }]),
      ...dry(`/triggers/${a.spare.triggerId}/merge`, [{ into: triggerId }]),
    ],
    'PUT /triggers/{id}/archive': dry(`${trigger}/archive`),
    'DELETE /triggers/{id}/archive': dry(`${trigger}/archive`),
    'PUT /triggers/{id}/plan': [
      ...dry(`${trigger}/plan`, [{ behaviorName: 'Secret' }]),
      ...dry(`/triggers/${a.spare.triggerId}/plan`, [{ behaviorId }]),
    ],
    'DELETE /triggers/{id}/plan': dry(`${trigger}/plan`),
    'POST /behaviors': dry('/behaviors', [...names, ...privateNames]),
    'GET /behaviors': get('/behaviors', [
      '',
      '?q=secret',
      '?mine=false',
      '?inJournal=true',
      '?inJournal=false&visibility=private',
      '?archived=true',
      '?limit=1',
    ]),
    'GET /behaviors/{id}': get(`/behaviors/${behaviorId}`),
    'PUT /behaviors/{id}': dry(`/behaviors/${behaviorId}`, names),
    'PATCH /behaviors/{id}': dry(`/behaviors/${behaviorId}`, privateNames),
    'DELETE /behaviors/{id}': [...dry(behavior), toTrash(behavior)],
    'POST /behaviors/{id}/merge': [
      ...dry(`${behavior}/merge`, [{ into: a.spare.behaviorId }]),
      ...dry(`/behaviors/${a.spare.behaviorId}/merge`, [{ into: behaviorId }]),
    ],
    'PUT /behaviors/{id}/archive': dry(`${behavior}/archive`),
    'DELETE /behaviors/{id}/archive': dry(`${behavior}/archive`),
    'GET /behaviors/{id}/skips': get(`${behavior}/skips`),
    'PUT /behaviors/{id}/skips/{day}': dry(`${behavior}/skips/2024-03-11`),
    'DELETE /behaviors/{id}/skips/{day}': dry(`${behavior}/skips/2024-03-11`),
    'GET /trash': get('/trash'),
    'POST /trash/{id}/restore': dry(`/trash/${trashedId}/restore`),
    'DELETE /trash/{id}': dry(`/trash/${trashedId}`),
    'DELETE /trash': dry('/trash'),
    'GET /sync': get('/sync', ['', '?limit=2', `?cursor=${a.cursor}`]),
    'GET /insights/plans': get('/insights/plans'),
    'PUT /behaviors/{id}/unit': dry(`/behaviors/${behaviorId}/unit`, [{ unit: 'km' }]),
    'PUT /behaviors/{id}/goal': dry(`/behaviors/${behaviorId}/goal`, [{ goal: 'build' }]),
    'GET /insights/frequent': get('/insights/frequent', filters.slice(0, 2)),
    'GET /insights/today': get('/insights/today'),
    'GET /insights/loops': get('/insights/loops'),
    'GET /insights/swaps': get('/insights/swaps'),
    'GET /insights/goals': get('/insights/goals?to=2024-03-31'),
    'GET /insights/calendar': get('/insights/calendar', filters),
    'GET /insights/rhythm': get('/insights/rhythm', filters),
    'GET /insights/last-times': get('/insights/last-times', filters.slice(0, 2)),
    'GET /insights/review': get('/insights/review?from=2024-03-10&to=2099-12-31', scopes),
    'GET /insights/weeks': get('/insights/weeks?from=2024-01-01', scopes),
    'GET /insights/map.svg': get('/insights/map.svg'),
    'GET /insights/calendar.svg': get(
      '/insights/calendar.svg',
      filters.map((filter) => `${filter || '?'}&to=2024-03-31`),
    ),
    'GET /insights/usual-time': get('/insights/usual-time', filters.slice(1, 2)),
    'POST /reminders': dry('/reminders', reminders),
    'GET /reminders': get('/reminders'),
    'GET /reminders/{id}': get(reminder),
    'PUT /reminders/{id}': dry(reminder, reminders),
    'PATCH /reminders/{id}': dry(reminder, reminders),
    'DELETE /reminders/{id}': dry(reminder),
    'GET /channels/push-key': get('/channels/push-key'),
    'POST /channels': [['/channels', { type: 'ntfy', url: 'http://127.0.0.1:1/unlisted' }]],
    'GET /channels': get('/channels'),
    'POST /channels/{id}/test': get(`/channels/${channelId}/test`),
    'DELETE /channels/{id}': get(`/channels/${channelId}`),
    'GET /imports': get('/imports'),
    'DELETE /imports/{id}': dry(`/imports/${importId}`),
    'GET /export': get('/export', ['', '?format=csv']),
    'POST /import': dry('/import', [
      Buffer.from('date,cue,habit\n2024-03-10,Secret,Secret\n2024-03-10,Bored,Common'),
    ]),
  };
}

/** Everything that A can see, with the ids that A itself sent blanked out. */
async function observe(a: Observer, ids: Ids) {
  const seen: Record<string, string> = {};
  const requests = probes(a, ids);
  const blank = (text: string) =>
    Object.values<string>({ ...ids }).reduce((rest, id) => rest.replaceAll(id, 'ID'), text);
  for (const route of apiRoutes) {
    if (!requests[route.name]) throw new Error(`Add a privacy probe for ${route.name}`);
    for (const [index, [path, body]] of requests[route.name]!.entries()) {
      const answer: Answer = await a.send(route.method, path, body);
      if (route.name.endsWith('/login') && answer.status === 200) {
        await a.as(answer.body.accessToken).post('/auth/logout');
        answer.body = answer.body.user;
      }
      seen[`${route.name} ${index}`] = blank(
        JSON.stringify([answer.status, answer.headers.get('etag'), answer.body]),
      );
    }
  }
  return seen;
}

const action = fc.record({
  kind: fc.constantFrom(
    'log',
    'log',
    'log',
    'move',
    'rename',
    'goal',
    'import',
    'delete entry',
    'delete trigger',
    'trespass',
    'upkeep',
    'upkeep',
  ),
  triggerName: fc.constantFrom(...NAMES),
  behaviorName: fc.constantFrom(...NAMES),
  fields: fc.record({ ...entryFields, description: fc.constant('a secret') }),
});

/** B logs an entry, and then does what the action's kind says. */
async function perform(
  b: User,
  { kind, triggerName, behaviorName, fields }: any,
  sharedId: string,
  entryOfA: any,
) {
  const { links, id, behaviorId } = await b.log({ triggerName, behaviorName, ...fields });
  if (kind === 'move') await b.ok('PATCH', links.self, { behaviorId: sharedId });
  if (kind === 'rename')
    await b.send('PATCH', links.trigger, { name: behaviorName, description: 'secret' });
  if (kind === 'goal') {
    await b.ok('PUT', `${links.behavior}/unit`, { unit: 'of B', usualAmount: 7 });
    // The second leaves the first behind as an earlier goal.
    for (const amount of [9, 8])
      await b.ok('PUT', `${links.behavior}/goal`, { goal: 'break', amount, since: '2024-01-01' });
  }
  if (kind === 'import') {
    const file = `date,cue,habit\n2024-03-10,${triggerName},${behaviorName}`;
    await b.ok('DELETE', `/imports/${await importOne(b, `${file}\n2024-03-10,${id},Common`)}`);
    await b.import(file);
  }
  if (kind === 'delete entry') await b.ok('DELETE', links.self);
  if (kind === 'delete trigger') await b.ok('DELETE', `${links.trigger}?cascade=true`);
  if (kind === 'upkeep') {
    for (const part of ['archive', 'skips/2024-03-11'])
      await b.ok('PUT', `/behaviors/${sharedId}/${part}`);
    await b.post('/reminders', { behaviorId: sharedId, time: '08:00' });
    await b.ok('PUT', `${links.trigger}/plan`, { behaviorId: sharedId, note: 'secret' });
    await b.ok('DELETE', `${links.self}?trash=true`);
    if (behaviorId !== sharedId) await b.post(`${links.behavior}/merge`, { into: sharedId });
    await b.post(`/trash/${id}/restore`);
    await b.ok('DELETE', '/trash');
  }
  if (kind === 'trespass') {
    await b.send('POST', '/entries', { id: entryOfA.id, triggerName, behaviorName });
    await b.send('POST', `${entryOfA.links.trigger}/merge`, { into: (await b.log()).triggerId });
    await b.send('PATCH', links.self, { triggerId: entryOfA.triggerId });
    for (const link of Object.values<string>(entryOfA.links))
      await b.send('DELETE', link.includes('entries') ? link : `${link}?cascade=true`);
  }
}

/** Logs a private and a shared behavior often enough for a swap. Returns one entry of each. */
async function fillJournal(a: Observer) {
  const own = await a.logMany(
    ['Scroll', 'Common'].flatMap((behaviorName, index) =>
      times(3, () => ({ behaviorName, mood: index ? 'good' : 'bad', occurredAt: '2024-03-12' })),
    ),
  );
  await a.ok('PUT', `/behaviors/${own[0].behaviorId}/goal`, { goal: 'break' });
  await a.ok('PUT', `${own[0].links.trigger}/plan`, { behaviorId: own[3].behaviorId });
  a.cursor = (await a.get('/sync')).cursor;
  a.spare = await a.log({ triggerName: 'Spare', behaviorName: 'Spare', occurredAt: '2024-03-12' });
  return [own[0], own[3]];
}

async function importOne(user: User, file: string): Promise<string> {
  return (await user.import(file)).body.id;
}

/** Leaves a record in the trash, an import to undo, a reminder, and a channel to a topic that all share. */
async function leaveTraces(user: User) {
  const { id, triggerId, links } = await user.log();
  await user.ok('DELETE', `${links.self}?trash=true`);
  return {
    reminderId: (await user.post('/reminders', { triggerId, time: '08:00' })).id,
    channelId: (await user.post('/channels', { type: 'ntfy', url: `${service.url}/same` })).id,
    trashedId: id,
    importId: await importOne(user, `date,habit\n2024-03-09,${unique('Imported')}`),
  };
}

function idsOf(
  { id, triggerId, behaviorId }: any,
  traces: Omit<Ids, 'entryId' | 'triggerId' | 'behaviorId'>,
): Ids {
  return { entryId: id, triggerId, behaviorId, ...traces };
}

const UNKNOWN_IDS: Ids = {
  entryId: UNKNOWN_ID,
  triggerId: UNKNOWN_ID,
  behaviorId: UNKNOWN_ID,
  trashedId: UNKNOWN_ID,
  importId: UNKNOWN_ID,
  reminderId: UNKNOWN_ID,
  channelId: UNKNOWN_ID,
};

test("nothing that B does changes any answer to A, and B's ids act like ids that never existed", async () => {
  const [a, b] = [(await server.register()) as Observer, await server.register()];
  // A third user creates the shared behavior. Its creator could tell that B relies on it,
  // because it can then no longer be changed.
  const common = await (await server.register()).post('/behaviors', { name: 'Common' });
  const [onPrivate, onShared] = await fillJournal(a);
  // Channels have no dry run, so A leaves its own alone.
  const traces = { ...(await leaveTraces(a)), channelId: UNKNOWN_ID };
  const observeOwn = async () => [
    await observe(a, idsOf(onPrivate, traces)),
    await observe(a, idsOf(onShared, traces)),
  ];
  const before = await observeOwn();
  const unknown = await observe(a, UNKNOWN_IDS);

  await fc.assert(
    fc.asyncProperty(fc.array(action, { minLength: 6, maxLength: 12 }), async (actions) => {
      for (const next of actions) await perform(b, next, common.id, onPrivate);
      const theirs = idsOf(
        // A new name, since after a merge any of the others can find the shared behavior.
        await b.log({
          triggerName: 'Secret',
          behaviorName: unique('Secret'),
          occurredAt: '2024-03-10',
        }),
        await leaveTraces(b),
      );
      expect(await observeOwn()).toEqual(before);
      expect(await observe(a, theirs)).toEqual(unknown);
    }),
    { numRuns: 5, endOnFailure: true },
  );
  expect(service.requests).toBe(0);
});

describe("an entry on someone else's trigger", () => {
  let a: User;
  let mine: any;
  let theirs: any;
  beforeAll(async () => {
    a = await server.register();
    [mine, theirs] = [await a.log(), await (await server.register()).log()];
  });

  test('is refused by the API like one on an unknown trigger', async () => {
    for (const [method, path] of [
      ['POST', '/entries'],
      ['PUT', mine.links.self],
      ['PATCH', mine.links.self],
    ]) {
      const attempt = (triggerId: string) =>
        a.send(method, path, { triggerId, behaviorId: mine.behaviorId });
      const answer = await attempt(theirs.triggerId);
      expect([answer.status, answer.body]).toEqual([422, (await attempt(UNKNOWN_ID)).body]);
    }
  });

  test('is refused by the database', async () => {
    await expect(
      query(server.storage, 'UPDATE entries SET triggerId = ? WHERE id = ?', [
        theirs.triggerId,
        mine.id,
      ]),
    ).rejects.toThrow(/foreign key/i);
  });
});

test("one user cannot end another's login or token", async () => {
  const [a, b] = [await server.register(), await server.register()];
  await b.post('/auth/tokens', { name: 'x', scope: 'read' });
  for (const path of ['/auth/sessions', '/auth/tokens']) {
    const ids = pluck(await b.list(path), 'id');
    expect(pluck(await a.list(path), 'id')).not.toContain(ids[0]);
    expect(await a.status('DELETE', `${path}/${ids[0]}`)).toBe(404);
    expect(pluck(await b.list(path), 'id')).toEqual(ids);
  }
});
