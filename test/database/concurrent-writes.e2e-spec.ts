import { PASSWORD, pluck, times, unique, type User } from '../support/client.js';
import { startTestServer, type TestServer, useServer } from '../support/server.js';

const server = useServer();
// A second server on the same database, so that no queue inside one process can hide a race.
let replica: TestServer;
beforeAll(async () => {
  replica = await startTestServer({}, server.storage);
});

const onEitherServer = (user: User, index: number) => user.at(index % 2 ? server.url : replica.url);

test('50 simultaneous writes, some of which roll back, lose none that was acknowledged', async () => {
  const users = [await server.register(), await server.register(), await server.register()];
  await Promise.all(users.map((user) => user.post('/triggers', { name: 'Taken' })));
  const answers = await Promise.all(
    times(50, (index) => {
      const user = onEitherServer(users[index % 3]!, index);
      const entry = { triggerName: `t${index}`, behaviorName: 'b' };
      if (index % 5 === 0) return user.send('POST', '/triggers', { name: 'Taken' });
      return user.send('POST', index % 5 === 1 ? '/entries?dryRun=true' : '/entries', entry);
    }),
  );
  expect(pluck(answers, 'status')).toEqual(
    times(50, (index) => [409, 204, 201, 201, 201][index % 5]),
  );
  const acknowledged = answers.filter(({ status }) => status === 201).map(({ body }) => body.id);
  const stored = (await Promise.all(users.map((user) => user.list('/entries')))).flat();
  expect(pluck(stored, 'id').sort()).toEqual(acknowledged.sort());
  expect((await Promise.all(users.map((user) => user.list('/triggers')))).flat()).toHaveLength(33);
});

test('two simultaneous creations of one name give one 201 and one 409', async () => {
  const [a, b] = [await server.register(), await server.register()];
  for (let round = 0; round < 5; round++) {
    const name = unique('name');
    const races = [
      ['/triggers', { name }, a],
      ['/behaviors', { name }, b],
      ['/auth/register', { username: name, password: PASSWORD }, b],
    ] as const;
    for (const [path, body, rival] of races) {
      expect(
        (
          await Promise.all([
            a.status('POST', path, body),
            rival.at(replica.url).status('POST', path, body),
          ])
        ).sort(),
      ).toEqual([201, 409]);
    }
  }
});

test('simultaneous logging by new names makes one trigger and one behavior', async () => {
  const user = await server.register();
  const entries = await Promise.all(times(10, (index) => onEitherServer(user, index).log()));
  expect(new Set(entries.map((entry) => entry.triggerId + entry.behaviorId)).size).toBe(1);
});

test('simultaneous logging with one Idempotency-Key makes one entry', async () => {
  const user = await server.register();
  const keyed = await Promise.all(
    times(10, (index) =>
      onEitherServer(user, index).ok(
        'POST',
        '/entries',
        { triggerName: 'a', behaviorName: 'b' },
        { 'idempotency-key': 'k' },
      ),
    ),
  );
  expect(new Set(pluck(keyed, 'id')).size).toBe(1);
});

test('a behavior is either taken back or relied on, never both', async () => {
  const [creator, other] = [await server.register(), await server.register()];
  for (let round = 0; round < 30; round++) {
    const { id, links } = await creator.post('/behaviors', { name: unique('contested') });
    const [taken, logged] = await Promise.all([
      round % 2
        ? creator.status('DELETE', links.self)
        : creator.status('PATCH', links.self, { visibility: 'private' }),
      other.at(replica.url).status('POST', '/entries', { triggerName: 'a', behaviorId: id }),
    ]);
    expect(['409 201', '204 422', '200 422']).toContain(`${taken} ${logged}`);
  }
});

test('a reader never sees a write that is rolled back, or half of one', async () => {
  const user = await server.register();
  const batch = (name: string) => times(600, () => ({ triggerName: name, behaviorName: name }));
  const state = { writing: true };
  const writes = (async () => {
    for (let round = 0; round < 3; round++) {
      await user.post('/entries/batch?dryRun=true', batch('never'));
      await user.post('/entries/batch', batch(`real ${round}`));
    }
  })().finally(() => (state.writing = false));
  do {
    const { triggers } = await user.get(
      '/users/me?only=triggers.name,triggers.behaviors.entries.id',
    );
    for (const { name, behaviors } of triggers)
      expect([name.slice(0, 4), behaviors[0].entries.length]).toEqual(['real', 600]);
  } while (state.writing);
  await writes;
});

test("batches beside another user's import on the same shared behaviors all go through", async () => {
  const [creator, importer, other] = [
    await server.register(),
    await server.register(),
    await server.register(),
  ];
  for (let round = 0; round < 3; round++) {
    const names = times(5, () => unique('shared'));
    for (const name of names) await creator.post('/behaviors', { name });
    // The import leaves out the first behavior. A batch reads that one without waiting for a lock,
    // which opens its snapshot, and the import then changes the other four.
    const rows = times(5000, (index) => `2024-01-01,a,${names[1 + (index % 4)]}`);
    const batch = names.map((behaviorName) => ({ triggerName: 'a', behaviorName }));
    const done = importer.import(`date,cue,habit\n${rows.join('\n')}`);
    // The batches are dry runs: each marks the behaviors as relied on and then rolls back, so the
    // next one competes with the import for the same rows again.
    const state = { importing: true };
    void done.finally(() => (state.importing = false));
    do {
      expect(await other.at(replica.url).status('POST', '/entries/batch?dryRun=true', batch)).toBe(
        204,
      );
    } while (state.importing);
    expect((await done).body.created.entries).toBe(5000);
    await other.post('/entries/batch', batch);
  }
});
