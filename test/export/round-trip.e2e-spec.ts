import fc from 'fast-check';
import { awkwardName, awkwardText, entryFields } from '../support/arbitraries.js';
import { pluck, unique, type User } from '../support/client.js';
import { startTestServer, type TestServer, useServer } from '../support/server.js';

const server = useServer();
let fresh: TestServer;
beforeAll(async () => {
  fresh = await startTestServer();
});

const exported = async (user: User, format = 'json') =>
  (await user.send('GET', `/export?format=${format}`)).bytes;

/** Ids become their order of first appearance, so references are still compared. */
function withoutIds(file: Buffer) {
  const seen: string[] = [];
  return file
    .toString()
    .replace(/[0-9a-f]{8}-[0-9a-f-]{27}/g, (id) =>
      String(seen.includes(id) ? seen.indexOf(id) : seen.push(id) - 1),
    );
}

/** A user with settings, an unused trigger, a shared behavior with a goal, and these entries. */
async function userWith(entries: object[], description: string | null) {
  const user = await server.register({ timeZone: 'Asia/Kathmandu', dayStartHour: 5 });
  await user.post('/triggers', { name: 'Unused', category: 'place', description });
  const shared = await user.post('/behaviors', {
    name: unique('Shared'),
    type: 'social',
    description,
  });
  await user.ok('PUT', `${shared.links.self}/goal`, { goal: 'build' });
  await user.logMany(entries);
  return user;
}

/** The file gives a newcomer the same journal, and importing it again adds nothing for either. */
async function expectRoundTrip(user: User, format: string, count: number) {
  const file = await exported(user, format);
  const newcomer = await fresh.register();
  expect((await newcomer.import(file)).body).toMatchObject({
    format,
    created: { entries: count },
    duplicates: 0,
    warnings: [],
  });
  expect(withoutIds(await exported(newcomer, format))).toBe(withoutIds(file));
  for (const owner of [user, newcomer]) {
    expect((await owner.import(file)).body).toEqual({
      id: null,
      format,
      created: { triggers: 0, behaviors: 0, entries: 0 },
      duplicates: count,
      leftOut: { count: 0, rows: [] },
      warnings: [],
      warningDetails: [],
    });
  }
}

test('an export that is imported into another server is exported from there unchanged', async () => {
  const text = fc.option(awkwardText);
  const entry = fc.record({
    ...entryFields,
    triggerName: awkwardName,
    behaviorName: awkwardName,
    description: text,
    reward: text,
    result: text,
  });
  await fc.assert(
    fc.asyncProperty(fc.array(entry, { maxLength: 12 }), text, async (entries, description) => {
      const withTwins = [...entries, ...entries.slice(0, 2)];
      const user = await userWith(withTwins, description);
      for (const format of ['json', 'csv']) await expectRoundTrip(user, format, withTwins.length);
    }),
    { numRuns: 25 },
  );
  // The imports published none of the shared behaviors in the files.
  expect(await (await fresh.register()).list('/behaviors')).toEqual([]);
});

test('goals, days off, plans, archives, former names and unknown times make the round trip', async () => {
  const user = await server.register({ weekStart: 7 });
  const [entry, typo] = await user.logMany([
    { occurredAt: '2024-01-01' },
    { triggerName: 'Broed', behaviorName: 'Scrol' },
  ]);
  await user.import('full_date,time,mood,activities\n2024-01-02,20:00,rad,friends');
  await user.post(`${typo.links.trigger}/merge`, { into: entry.triggerId });
  await user.post(`${typo.links.behavior}/merge`, { into: entry.behaviorId });
  await user.ok('PUT', `${entry.links.trigger}/plan`, {
    behaviorName: 'Walk',
    note: '"Shoes"',
    since: '2024-02-01',
  });
  await user.ok('PUT', `${entry.links.behavior}/goal`, {
    goal: 'build',
    times: 3,
    days: 7,
    since: '2023-12-01',
  });
  await user.ok('PUT', `${entry.links.behavior}/skips/2024-01-03`);
  for (const parent of ['trigger', 'behavior'])
    await user.ok('PUT', `${entry.links[parent]}/archive`);
  expect(await user.get('/export')).toMatchObject({
    settings: { weekStart: 7 },
    triggers: [
      { archived: true, plan: { note: '"Shoes"', since: '2024-02-01' }, formerNames: ['Broed'] },
      { placeholder: true },
    ],
    behaviors: [
      {},
      {
        archived: true,
        times: 3,
        days: 7,
        since: '2023-12-01',
        skips: ['2024-01-03'],
        formerNames: ['Scrol'],
      },
      {},
    ],
    entries: [{ timeKnown: false }, {}, {}],
  });
  await expectRoundTrip(user, 'json', 3);
});

test('a shared and a private behavior of one name stay apart', async () => {
  const user = await server.register();
  const name = unique('Twin');
  for (const visibility of ['shared', 'private'])
    await user.log({ behaviorId: (await user.post('/behaviors', { name, visibility })).id });
  const [file, newcomer] = [await exported(user), await fresh.register()];
  expect((await newcomer.import(file)).body.warnings).toEqual([
    expect.stringContaining(`${name} (2)`),
  ]);
  expect(pluck((await newcomer.get('/users/me')).behaviors, 'name')).toEqual([name, `${name} (2)`]);
  for (const owner of [user, newcomer]) expect((await owner.import(file)).body.duplicates).toBe(2);
  expect((await user.import(await exported(user, 'csv'))).body.duplicates).toBe(2);
});

test('an old export brings back what was deleted, and overwrites nothing', async () => {
  const user = await server.register();
  const [edited, deleted] = await user.logMany([{ description: 'one' }, { description: 'two' }]);
  const file = await exported(user);
  await user.ok('PATCH', edited.links.self, { description: 'edited' });
  await user.ok('PATCH', edited.links.trigger, { name: 'Renamed' });
  await user.ok('PATCH', '/users/me', { dayStartHour: 3 });
  await user.ok('DELETE', deleted.links.self);
  const { body } = await user.import(file);
  expect(body).toMatchObject({
    created: { triggers: 0, entries: 1 },
    duplicates: 1,
    warnings: [expect.stringContaining('differs'), expect.stringContaining('settings')],
  });
  expect(pluck(await user.list('/entries'), 'description').sort()).toEqual(['edited', 'two']);
});

test.each([{ name: 'Rewritten' }, { description: 'Rewritten' }, { type: 'finance' }])(
  "an export comes back as it was, although a stranger's behavior in it now has %j",
  async (change) => {
    const [user, stranger] = [await server.register(), await server.register()];
    const { id, name, links } = await stranger.post('/behaviors', { name: unique('Walk') });
    const entry = await user.log({ behaviorId: id });
    const file = await exported(user);
    await user.ok('DELETE', entry.links.self);
    await stranger.ok('PATCH', links.self, change);
    expect((await user.import(file)).body.created).toEqual({
      triggers: 0,
      behaviors: 1,
      entries: 1,
    });
    expect((await user.get('/users/me')).behaviors).toMatchObject([
      { name, description: null, type: 'other', visibility: 'private' },
    ]);
    expect((await user.import(file)).body).toMatchObject({ duplicates: 1, warnings: [] });
  },
);

test('text that looks like rows of CSV comes back from CSV', async () => {
  const [user, newcomer] = [await server.register(), await server.register()];
  const description = '"Enough," I said.\n2024-01-01,a,b,c,d,e,f,g,h,i';
  await user.log({ description });
  expect((await newcomer.import(await exported(user, 'csv'))).body.warnings).toEqual([]);
  expect(await newcomer.list('/entries?only=description')).toEqual([{ description }]);
});
